import type { Infer, TypeLike } from '../../../kernel/declare/type.js';
import { Plan } from '../../../kernel/plan/plan.js';
import { type MapOptions, readRules } from '../../call/options.js';
import { performRead } from '../../call/perform.js';
import { plainSettings, withOptions } from '../../call/settings.js';
import { type StandardSchema, standardProperties } from '../standard.js';
import { formAssembler } from './assembler.js';
import { nestedIfFormData } from './form-data.js';
import type { FormInput } from './form-input.js';

/**
 * A Standard Schema for forms, and for calls between TypeScript programs. Its keys and its issues' paths are the
 * properties' names, whatever `name`, `aliases` and `rename` say. It takes values that already have their field's type,
 * and a `FormData`. `coerce` is on unless it is turned off.
 */
export function formSchema<L extends TypeLike>(
  type: L,
  options?: MapOptions,
): StandardSchema<Infer<L>, FormInput<Infer<L>>> {
  const defaults = { ...plainSettings, plan: new Plan(formAssembler, { format: 'json', coerce: true }, {}) };
  const given = withOptions(defaults, options, readRules);
  const settings = { ...given, plan: given.plan.with('rename', undefined) };
  const read = (input: unknown): unknown => performRead(settings.plan.reader(type), nestedIfFormData(input), settings);
  return { '~standard': standardProperties(read) };
}
