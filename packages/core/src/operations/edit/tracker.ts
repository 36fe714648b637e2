import { getOrCreate } from '@objmap/internal/maps';
import { isObject } from '@objmap/internal/plain-object';
import { withoutTag } from '@objmap/internal/tagged-value';
import type { Key } from '../../kernel/data/walk.js';
import { KEPT, keptKeysOf } from '../../kernel/objects/unknown-keys.js';
import type { FieldPlan } from '../../kernel/plan/field-plan.js';
import type { ObjectPlan } from '../../kernel/plan/object-plan.js';
import type { Observer } from '../../kernel/step/run.js';
import { isContainer } from './containers.js';
import { Fingerprints } from './fingerprint.js';

/** Follows objects from the text's data to the program's values, and from those to the data that they are written as. */
export class Tracker {
  readonly fingerprints: Fingerprints = new Fingerprints();
  /** The plan of each class or `t.object`, by its written data. */
  readonly plans: Map<unknown, ObjectPlan> = new Map();
  /** The data that each value was read from. `update` gets a finished value, so there it stays empty. */
  readonly origins: Map<unknown, unknown> = new Map();
  /** Those of these values that have been written since this was last cleared. */
  readonly written: Set<unknown> = new Set();
  /** The same values, by their written data. */
  private readonly identities = new Map<unknown, object>();
  /** The objects that were read under `unknownKeys: 'keep'`, by their written data. */
  private readonly keepers = new Map<unknown, object>();
  private readonly fields = new Map<ObjectPlan, readonly FieldPlan[]>();

  readonly reading: Observer = {
    converted: (data, value) => {
      // A hook reads a copy of its data.
      if (isObject(value)) this.origins.set(value, this.origins.get(data) ?? data);
    },
  };

  readonly writing: Observer = {
    converted: (value, data, plan) => {
      if (plan) this.plans.set(data, plan as ObjectPlan);
      if (plan && KEPT in (value as object)) this.keepers.set(data, value as object);
      if (!this.origins.has(value) || !isContainer(data)) return;
      this.written.add(value);
      // A hook's input is reported after its result, and so wins.
      this.identities.set(withoutTag(data), value as object);
    },
  };

  planOf(data: unknown): ObjectPlan | undefined {
    return this.plans.get(withoutTag(data));
  }

  /** The field that a key of some data, or an alias of it, belongs to. */
  fieldOf(data: unknown, key: Key): FieldPlan | undefined {
    const plan = this.planOf(data);
    const fields = plan && getOrCreate(this.fields, plan, () => plan.layout.keyedFields());
    return fields?.find((field) => field.key === key || field.aliases.includes(key as string));
  }

  /** The object that was read from the text, and is now written as this data. */
  identityOf(data: unknown): object | undefined {
    return this.identities.get(withoutTag(data));
  }

  /** True for the data of an object that was read under `unknownKeys: 'keep'`, even if it had none to keep. */
  bringsKeptKeys(data: unknown): boolean {
    return this.keepers.has(withoutTag(data));
  }

  /** True for a key that the model does not map, and writes only because it kept it. */
  isKeptKey(data: unknown, key: Key): boolean {
    const keeper = this.keepers.get(withoutTag(data));
    return keeper !== undefined && Object.hasOwn(keptKeysOf(keeper) ?? {}, key);
  }

  areEqual(a: unknown, b: unknown): boolean {
    return this.fingerprints.of(a) === this.fingerprints.of(b);
  }
}
