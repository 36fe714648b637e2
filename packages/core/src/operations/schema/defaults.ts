import { secretsHeldBy } from '../../features/secrets/held-secrets.js';
import { isFunction } from '../../kernel/errors/option-rules.js';
import { isFromClock } from '../../kernel/objects/clock.js';
import { createObject } from '../../kernel/objects/instances.js';
import { stableDefault } from '../../kernel/objects/stable-default.js';
import { valueWriter } from '../../kernel/objects/write-field.js';
import type { FieldPlan } from '../../kernel/plan/field-plan.js';
import { NO_VALUE } from '../../kernel/plan/missing-key.js';
import type { ObjectPlan } from '../../kernel/plan/object-plan.js';
import { FAIL } from '../../kernel/step/fault.js';
import { Run } from '../../kernel/step/run.js';
import { perform, safely } from '../call/perform.js';
import type { SchemaDocument } from './builder.js';

/** A value as its field writes it, in JSON text. Undefined if it cannot be written. */
function written(value: unknown, field: FieldPlan, run: Run): string | undefined {
  const result = safely(() => perform(valueWriter(field), value, run));
  return result.ok ? JSON.stringify(result.value) : undefined;
}

/** The values that the fields of one object declare, as those fields write them. */
interface SampleData {
  /** What a missing key stands for. It is undefined unless it is the same for every object. */
  defaultOf(field: FieldPlan): unknown;
  examplesOf(field: FieldPlan): unknown[] | undefined;
}

export function sampleDataOf(plan: ObjectPlan, { settings, secretClasses }: SchemaDocument): SampleData {
  const blank = createObject(plan, new Run(settings));
  const textOf = (value: unknown, field: FieldPlan): string | undefined =>
    blank === FAIL || secretsHeldBy(value).length > 0
      ? undefined
      : written(value, field, new Run(settings).withSelf(blank));

  return {
    defaultOf(field) {
      const { options, initialValue, description } = field;
      const declared = options.default === undefined ? initialValue : options.default;
      const isSecret = description.secret || secretClasses.has(plan.model?.class);
      // A default that a function makes may differ from one run of the program to the next.
      const isShown = field.reads && !isSecret && declared !== undefined && !isFunction(declared);
      const value = isShown ? stableDefault(field, plan, settings, isFromClock) : NO_VALUE;
      const text = value === NO_VALUE ? undefined : textOf(value, field);
      return text === undefined ? undefined : JSON.parse(text);
    },
    examplesOf(field) {
      const { example } = field.description;
      const text = example === undefined ? undefined : textOf(example, field);
      return text === undefined ? undefined : [JSON.parse(text)];
    },
  };
}
