import { getOrCreate } from '@objmap/internal/maps';
import { isObject, type PlainObject, setKey } from '@objmap/internal/plain-object';
import { withoutTag } from '@objmap/internal/tagged-value';
import { partsOf } from '../../features/flatten/layout.js';
import { KEPT, keptKeysOf } from '../../kernel/data/kept.js';
import type { Key } from '../../kernel/data/walk.js';
import { initialValueOf } from '../../kernel/describe/access.js';
import type { FieldPlan } from '../../kernel/plan/field-plan.js';
import type { ObjectPlan } from '../../kernel/plan/object-plan.js';
import type { Observer } from '../../kernel/step/run.js';
import { isContainer, isList } from './containers.js';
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

  /** The originals of the copies that patches have made. */
  readonly originals: Map<unknown, unknown> = new Map();
  /** The data that each object with fields was last written as. */
  private readonly latestData = new Map<unknown, unknown>();
  private readonly parts = new Map<unknown, readonly unknown[]>();

  readonly reading: Observer = {
    converted: (data, value) => {
      // A hook reads a copy of its data.
      if (isObject(value)) this.origins.set(value, this.origins.get(data) ?? data);
    },
  };

  readonly writing: Observer = {
    converted: (value, data, plan) => {
      if (plan) this.noteObject(value as object, data, plan as ObjectPlan);
      // What a hook has from `ctx.marshal` is written once more, as untyped data.
      else if (isContainer(data)) this.noteCopy(value, withoutTag(data));
      const original = this.originals.get(value) ?? value;
      if (!this.origins.has(original) || !isContainer(data)) return;
      this.written.add(original);
      // A hook's input is reported after its result, and so wins.
      this.identities.set(withoutTag(data), original as object);
    },
  };

  private noteObject(object: object, data: unknown, plan: ObjectPlan): void {
    this.plans.set(data, plan);
    if (KEPT in object) this.keepers.set(data, object);
    const parts = partsOf(plan).flatMap(({ field: { writes, access, property } }) => {
      const part = writes && this.latestData.get(initialValueOf(property, access, object));
      return part ? [part, ...this.partsOf(part)] : [];
    });
    if (parts.length > 0) this.parts.set(data, parts);
    this.latestData.set(object, data);
  }

  private noteCopy(data: unknown, copy: unknown): void {
    for (const table of [this.plans, this.identities, this.keepers, this.parts] as Map<unknown, unknown>[]) {
      if (table.has(data)) table.set(copy, table.get(data));
    }
  }

  /** The data of the objects that are flattened into some data, at any depth. */
  partsOf(data: unknown): readonly unknown[] {
    return this.parts.get(withoutTag(data)) ?? [];
  }

  /** True for the list that a class with `asArray` is written as. */
  isPositional(data: unknown): boolean {
    return isList(data) && this.planOf(data) !== undefined;
  }

  /** Such a list as the record that the class would be without `asArray`. */
  asRecord(list: unknown): PlainObject {
    const items = withoutTag(list) as unknown[];
    const { fields, scope, type } = this.planOf(list) as ObjectPlan;
    const plan = scope.objectPlan(type);
    const record: PlainObject = plan.discriminator === undefined ? {} : { [plan.discriminator]: items[0] };
    for (const { property, key, writes, nullIsMissing } of fields) {
      const item = items[Number(key)];
      const keyed = plan.fields.find((field) => field.property === property) as FieldPlan;
      if (writes && item !== undefined && !(item === null && nullIsMissing)) setKey(record, keyed.key, item);
    }
    this.noteCopy(items, record);
    this.plans.set(record, plan);
    return record;
  }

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
