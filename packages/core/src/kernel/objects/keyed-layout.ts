import { type PlainObject, setKey } from '@objmap/internal/plain-object';
import { spellingsOf } from '../describe/keys.js';
import type { FieldPlan } from '../plan/field-plan.js';
import type { FieldReader, KeyRole, Layout } from '../plan/layout.js';
import type { ObjectPlan } from '../plan/object-plan.js';
import { enterContainer } from '../step/cycles.js';
import { FAIL } from '../step/fault.js';
import type { Run } from '../step/run.js';
import type { Reader, Writer } from '../step/step.js';
import { toRecord } from '../types/record.js';
import type { Clue, ClueFinder } from '../types/union-fit.js';
import { cluesOf } from './clues.js';
import { generatorOf } from './engine.js';
import { KeyedFieldReader } from './read-field.js';
import { ObjectReader } from './read-object.js';
import { FieldWriter } from './write-field.js';
import { objectWriter, writeInto } from './write-object.js';

/** The layout in which each field stands under its key. The other layouts extend it. */
export class KeyedLayout implements Layout {
  constructor(protected readonly plan: ObjectPlan) {}

  roleOf(key: string, _record: PlainObject, _run: Run): KeyRole {
    const { knownKeys, discriminator, protection } = this.plan;
    if (knownKeys.has(key)) return 'known';
    const { keys, coversOtherKeys } = protection();
    return key !== discriminator && (coversOtherKeys || keys.has(key)) ? 'protected' : 'unknown';
  }

  possibleKeys(): string[] {
    return [...this.plan.knownKeys];
  }

  keysOf(field: FieldPlan): string[] {
    return spellingsOf(field);
  }

  takesOtherKeys(_field: FieldPlan): boolean {
    return false;
  }

  keyedFields(): readonly FieldPlan[] {
    return this.plan.fields;
  }

  clueFinder(matchesTag: Clue['matches']): ClueFinder {
    const clues = cluesOf(this.plan, matchesTag);
    return () => clues;
  }

  fieldReader(field: FieldPlan): FieldReader {
    return new KeyedFieldReader(field, this.plan);
  }

  protected fieldWriter(field: FieldPlan): FieldWriter {
    return new FieldWriter(field, this.plan);
  }

  reader(): Reader {
    const { plan } = this;
    const reader = new ObjectReader(plan);
    const reference: Reader = (data, run, depth) => {
      const record = toRecord(data, run);
      if (record === FAIL || !enterContainer(data, run, depth)) return FAIL;
      const object = reader.read(data, record, run, depth + 1);
      if (object !== FAIL) run.settings.observer?.converted(data, object, plan);
      return object;
    };
    return generatorOf(plan.scope.plan)?.objectReader(reader, reference) ?? reference;
  }

  writer(checkingClass: (write: Writer) => Writer): Writer {
    const { plan } = this;
    const writers = plan.fields.filter((field) => field.writes).map((field) => this.fieldWriter(field));
    const reference = checkingClass(
      objectWriter(plan, (object, run, depth) => {
        const data: PlainObject = {};
        // The tag comes first. A fallback's own tag, from a field or from its kept keys, takes this place later.
        if (plan.discriminator !== undefined) setKey(data, plan.discriminator, plan.options.tag);
        return writeInto(data, plan, writers, object, run, depth);
      }),
    );
    return generatorOf(plan.scope.plan)?.objectWriter(plan, writers, reference) ?? reference;
  }
}
