// The option `flatten`: the layout of an object that has the keys of some of its fields among its own.

import type { PlainObject } from '@objmap/internal/plain-object';
import { quote } from '@objmap/internal/wording';
import type { Field } from '../../kernel/describe/field.js';
import { claimKeys, spellingsOf } from '../../kernel/describe/keys.js';
import type { Problems } from '../../kernel/errors/problems.js';
import { cluesOf } from '../../kernel/objects/clues.js';
import { KeyedLayout } from '../../kernel/objects/keyed-layout.js';
import type { FieldWriter } from '../../kernel/objects/write-field.js';
import type { FieldPlan } from '../../kernel/plan/field-plan.js';
import type { FieldReader, KeyRole } from '../../kernel/plan/layout.js';
import type { ObjectPlan } from '../../kernel/plan/object-plan.js';
import type { Run } from '../../kernel/step/run.js';
import { isFielded } from '../../kernel/types/objects.js';
import type { Clue, ClueFinder } from '../../kernel/types/union-fit.js';
import { PartReader, PartWriter } from './map-part.js';
import { isRecordPart, type Part, planIn, possibleKeysOf, settlePart } from './part.js';

export class FlattenedLayout extends KeyedLayout {
  /** The parts that are mapped. */
  readonly parts: readonly Part[];
  /** With those that `groups` leave out. */
  private readonly partsByField = new Map<FieldPlan, Part>();

  constructor(plan: ObjectPlan, allFields: readonly FieldPlan[], problems: Problems) {
    super(plan);
    for (const field of allFields) {
      const part = !field.hasKey && settlePart(field, problems.at(`${plan.name}.${field.property}`));
      if (part) this.partsByField.set(field, part);
    }
    this.parts = [...this.partsByField.values()].filter((part) => part.field.mapped);
    checkKeys(plan, this.parts, problems);
  }

  override roleOf(key: string, record: PlainObject, run: Run): KeyRole {
    if (this.plan.knownKeys.has(key) || this.partWithKey(key, record, run)) return 'known';
    if (key === this.plan.discriminator) return 'unknown';
    return protectsOtherKeys(this.plan) ? 'protected' : roleByName(this.plan, key, record, run);
  }

  /** The part that a key of a record belongs to, if any: the one that names it, or else one that takes any key. */
  private partWithKey(key: string, record: PlainObject, run: Run): Part | undefined {
    const named = this.parts.find((part) => roleInPart(part, key, record, run) === 'known');
    if (named || roleByName(this.plan, key, record, run) !== 'unknown') return named;
    const takers = this.parts.filter((part) => part.field.reads && takesAnyKeyIn(part, record, run));
    // A fallback would keep the key.
    const mayTake = (part: Part): boolean => hasRecord(part) || !protectsOtherKeys(this.plan);
    return takers.find(isRecordPart) ?? takers.find(mayTake);
  }

  override possibleKeys(): string[] {
    return [...this.plan.knownKeys, ...this.parts.flatMap(possibleKeysOf)];
  }

  override keysOf(field: FieldPlan): string[] {
    const part = this.partsByField.get(field);
    if (!part) return super.keysOf(field);
    const keysInside = ({ fields, layout, protection }: ObjectPlan): string[] => [
      ...fields.flatMap((inner) => layout.keysOf(inner)),
      ...protection().keys,
    ];
    return [...possibleKeysOf(part), ...part.plans().flatMap(keysInside)];
  }

  override takesOtherKeys(field: FieldPlan): boolean {
    const part = this.partsByField.get(field);
    const takes = ({ isFallback, fields, layout, protection }: ObjectPlan): boolean =>
      isFallback || protection().coversOtherKeys || fields.some((inner) => layout.takesOtherKeys(inner));
    return part !== undefined && (isRecordPart(part) || part.plans().some(takes));
  }

  override keyedFields(): FieldPlan[] {
    const fieldsOfPart = ({ plans }: Part): FieldPlan[] => plans().flatMap((plan) => plan.layout.keyedFields());
    return this.plan.fields.flatMap((field) =>
      field.hasKey ? field : fieldsOfPart(this.partsByField.get(field) as Part),
    );
  }

  /** Adds the clues of the parts, and one for each further key of the record that they take. */
  override clueFinder(matchesTag: Clue['matches']): ClueFinder {
    const own = cluesOf(this.plan, matchesTag);
    const finders = this.parts.map(clueFinderOfPart);
    return (record, run) => {
      const named = finders.flatMap((find) => find(record, run));
      const isFurther = (key: string): boolean =>
        !named.some((clue) => clue.keys.includes(key)) && this.partWithKey(key, record, run) !== undefined;
      const further = Object.keys(record).filter(isFurther);
      return [...own, ...named, ...further.map((key) => ({ keys: [key], required: false, matches: undefined }))];
    };
  }

  override fieldReader(field: FieldPlan): FieldReader {
    if (field.hasKey) return super.fieldReader(field);
    return new PartReader(field, this.plan, (key, record, run) => this.partWithKey(key, record, run)?.field === field);
  }

  protected override fieldWriter(field: FieldPlan): FieldWriter {
    if (field.hasKey) return super.fieldWriter(field);
    const hasTags = this.parts.some(hasFamily);
    return new PartWriter(field, this.plan, (written, data, run) => {
      // A tag decides which keys its family has, and may be written before or after the other parts.
      const whole = hasTags ? { ...data, ...written } : written;
      return Object.keys(whole).filter((key) => {
        const roleIn = (record: PlainObject): KeyRole => roleByName(this.plan, key, record, run);
        if (!Object.hasOwn(written, key)) return roleIn(whole) !== roleIn(data);
        const part = this.partWithKey(key, whole, run);
        return Object.hasOwn(data, key) || (part ? part.field !== field : roleIn(whole) !== 'unknown');
      });
    });
  }
}

/** The flattened parts of an object. Patches, schemas and type-directed formats go through them. */
export function partsOf({ layout }: ObjectPlan): readonly Part[] {
  return layout instanceof FlattenedLayout ? layout.parts : [];
}

/** What a key is to an object, leaving aside the parts that take any key. Whoever knows a key wins over whoever protects it. */
function roleByName(plan: ObjectPlan, key: string, record: PlainObject, run: Run): KeyRole {
  if (key === plan.discriminator || plan.knownKeys.has(key)) return 'known';
  const roles = partsOf(plan).map((part) => roleInPart(part, key, record, run));
  if (roles.includes('known')) return 'known';
  return roles.includes('protected') || plan.protection().keys.has(key) ? 'protected' : 'unknown';
}

function roleInPart(part: Part, key: string, record: PlainObject, run: Run): KeyRole {
  if (key === part.table?.key) return 'known';
  const plan = planIn(part, record, run);
  return plan ? roleByName(plan, key, record, run) : 'unknown';
}

/** True when a part takes any key of this record. A fallback class does, as it keeps what it does not know. */
function takesAnyKeyIn(part: Part, record: PlainObject, run: Run): boolean {
  const plan = planIn(part, record, run);
  return plan
    ? plan.isFallback || partsOf(plan).some((inner) => takesAnyKeyIn(inner, record, run))
    : isRecordPart(part);
}

/** True for a flattened record, or a part that has one. It takes the keys that nothing else does. */
export function hasRecord(part: Part): boolean {
  return isRecordPart(part) || part.plans().flatMap(partsOf).some(hasRecord);
}

function hasFamily(part: Part): boolean {
  return !!part.table || part.plans().flatMap(partsOf).some(hasFamily);
}

function protectsOtherKeys(plan: ObjectPlan): boolean {
  return plan.protection().coversOtherKeys || partsOf(plan).some((part) => part.plans().some(protectsOtherKeys));
}

function clueFinderOfPart({ field: { type, scope, description } }: Part): ClueFinder {
  if (!isFielded(type.unwrapped)) return () => [];
  const find = scope.clueFinder(type.unwrapped);
  return description.required ? find : (record, run) => find(record, run).map((clue) => ({ ...clue, required: false }));
}

/** Reports each key that a part shares with another field, or with the tag. */
function checkKeys({ fields, name, discriminator }: ObjectPlan, parts: readonly Part[], problems: Problems): void {
  const owners = new Map<string, Field>();
  for (const field of fields.filter(({ hasKey, reads, writes }) => hasKey && (reads || writes))) {
    for (const key of spellingsOf(field)) owners.set(key, field);
  }
  let restTaker: FieldPlan | undefined;
  for (const part of parts) {
    const report = problems.at(`${name}.${part.field.property}`);
    const keys = possibleKeysOf(part);
    if (discriminator !== undefined && keys.includes(discriminator))
      report(`the discriminator has the key ${quote(discriminator)} too; give one of them another name`);
    claimKeys(keys, part.field, owners, report);
    if (!hasRecord(part)) continue;
    if (restTaker) report(`${restTaker.property} takes all other keys too; flatten only one record`);
    restTaker = part.field;
  }
}
