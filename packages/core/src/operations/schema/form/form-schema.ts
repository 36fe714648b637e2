import type { Infer, TypeLike } from '../../../kernel/declare/type.js';
import { Plan } from '../../../kernel/plan/plan.js';
import { type MapOptions, readRules } from '../../call/options.js';
import { performRead, performWrite } from '../../call/perform.js';
import { plainSettings, withOptions } from '../../call/settings.js';
import { checkDirection, type StandardOptions, type StandardSchema, standardProperties } from '../standard.js';
import { formAssembler } from './assembler.js';
import { nestedIfFormData } from './form-data.js';
import type { FormInput, FormOutput } from './form-types.js';

/**
 * A Standard Schema for the result of a call between TypeScript programs. It takes the program's value, and gives plain
 * data under the properties' names, without the protected fields.
 */
export function formSchema<L extends TypeLike>(
  type: L,
  options: MapOptions & { readonly direction: 'output' },
): StandardSchema<FormOutput<Infer<L>>, Infer<L>>;
/**
 * A Standard Schema for forms, and for calls between TypeScript programs. Its keys and its issues' paths are the
 * properties' names, whatever `name`, `aliases` and `rename` say. It takes values that already have their field's type,
 * and a `FormData`. `coerce` is on unless it is turned off.
 */
export function formSchema<L extends TypeLike>(
  type: L,
  options?: MapOptions & { readonly direction?: 'input' },
): StandardSchema<Infer<L>, FormInput<Infer<L>>>;
export function formSchema(type: TypeLike, { direction, ...options }: StandardOptions = {}): StandardSchema<unknown> {
  checkDirection(direction);
  // The types say that an enum is its value.
  const plan = new Plan(formAssembler, { format: 'json', coerce: true, enumsAsValue: true }, {});
  const given = withOptions({ ...plainSettings, plan }, options, readRules);
  const settings = { ...given, plan: given.plan.with('rename', undefined), type };
  const read = (input: unknown): unknown => performRead(settings.plan.reader(type), nestedIfFormData(input), settings);
  const write = (value: unknown): unknown => performWrite(value, settings);
  return { '~standard': standardProperties(direction === 'output' ? write : read) };
}
