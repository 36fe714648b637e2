// Shapes the parts of an object, each by the field that reads it.

import { getOrCreate } from '@objmap/internal/maps';
import { getKey, type PlainObject, setKey } from '@objmap/internal/plain-object';
import { NO_REPORT } from '@objmap/internal/source-nodes';
import { hasRecord, partsOf } from '../../../features/flatten/layout.js';
import { type Part, possibleKeysOf } from '../../../features/flatten/part.js';
import { IMPLIED_LIST, IMPLIED_NULL } from '../../../kernel/data/implied.js';
import { valueAs } from '../../../kernel/data/source-scalar.js';
import type { FieldPlan } from '../../../kernel/plan/field-plan.js';
import type { ObjectPlan } from '../../../kernel/plan/object-plan.js';
import type { Scope } from '../../../kernel/plan/scope.js';
import type { TagTable } from '../../../kernel/plan/tag-table.js';
import { FAIL } from '../../../kernel/step/fault.js';
import type { Run } from '../../../kernel/step/run.js';
import { asChoices } from '../../../kernel/types/constants.js';
import { findConstant } from '../../../kernel/types/readings.js';
import { RecordType } from '../../../kernel/types/record.js';
import type { ResolvedType } from '../../../kernel/types/resolved-type.js';
import { likenessOf } from './report.js';
import { deferring, emptyAs, type Shaper, shapePart, untypedShaper } from './shaper.js';
import { SourceNode } from './source-node.js';
import { hasHookForNull, isEmptyWhenAbsent, readingTypesOf } from './traits.js';

/** Gives the shaper of a field's type. It is passed in, because it calls this module in turn. */
export type ShaperFinder = (type: ResolvedType, scope: Scope) => Shaper;

/** A tag as the family spells it: exact text, or else what the text means if that is a tag, or if all tags are numbers. */
export function tagOf(node: SourceNode, { members: { allTags } }: TagTable): unknown {
  const text = node.asText(NO_REPORT);
  if (text === undefined) return likenessOf(node);
  if (allTags.has(text)) return text;
  const tags = [...allTags.keys()];
  const scalar = node.asScalar(NO_REPORT);
  const known = findConstant(asChoices(tags), scalar);
  const number = valueAs(scalar, 'number');
  const isNumeric = typeof number === 'number' && tags.length > 0 && tags.every((tag) => typeof tag === 'number');
  return known ?? (isNumeric ? number : text);
}

/** True for a fallback that has a field for its tag. That field's type says how the tag is read. */
export function readsOwnTag({ isFallback, fields, discriminator }: ObjectPlan): boolean {
  return isFallback && fields.some(({ readKeys }) => readKeys.includes(discriminator as string));
}

function isAbsent({ readKeys }: FieldPlan, parts: PlainObject): boolean {
  return !readKeys.some((key) => Object.hasOwn(parts, key));
}

/** Shaping runs outside the guard of a secret field. So it leaves a node that has warnings to the reader, which is inside. */
function guardedShaper({ guard }: FieldPlan, shape: Shaper): Shaper {
  if (!guard) return shape;
  return (node, run, parent, key) => {
    const { warningCount } = run;
    const data = shape(node, run, parent, key);
    return run.warningCount > warningCount ? FAIL : data;
  };
}

function fieldShaper(field: FieldPlan, findShaper: ShaperFinder): Shaper {
  const { type, scope, readConverters, description } = field;
  const shape =
    readConverters.length > 0 ? deferring(type, scope, readConverters) : guardedShaper(field, findShaper(type, scope));
  const hasDefault = !description.required && !type.nullable && !type.optional;
  return hasDefault ? emptyAs(undefined, readingTypesOf(type, scope, readConverters), shape) : shape;
}

/** Leaves the nodes under some keys to their readers. A null needs no type, and deletes an entry in a patch. */
function leaving(keys: ReadonlySet<unknown>, shape: Shaper): Shaper {
  return (node, run, parent, key) => (keys.has(key) && node.kind !== 'null' ? node : shape(node, run, parent, key));
}

export class PartsShaper {
  private readonly shapers = new Map<string, Shaper>();
  private readonly requiredLists: readonly FieldPlan[];
  private readonly nullables: readonly FieldPlan[];
  private readonly shapeKept: Shaper | undefined;
  private readonly ofFlattened = new Map<ObjectPlan, PartsShaper>();

  constructor(
    private readonly plan: ObjectPlan,
    private readonly findShaper: ShaperFinder,
  ) {
    for (const field of plan.fields) {
      for (const key of field.readKeys) this.shapers.set(key, fieldShaper(field, findShaper));
    }
    const keyed = plan.fields.filter(({ readKeys }) => readKeys.length > 0);
    this.requiredLists = keyed.filter(isEmptyWhenAbsent);
    // A null may have been left out. Under `construct` it has to be there, or an initializer would take its place.
    const isNullable = (field: FieldPlan): boolean =>
      field.whenMissing.gives === 'empty' && field.type.nullable && !hasHookForNull(field);
    this.nullables = plan.model?.options.construct ? keyed.filter(isNullable) : [];
    this.shapeKept = plan.unknownKeys === 'keep' ? untypedShaper(plan.scope) : undefined;
  }

  /** Replaces the nodes in `parts` with data, and returns it. */
  shape(parts: PlainObject, run: Run): PlainObject {
    const { plan, shapers, shapeKept } = this;
    if (partsOf(plan).length > 0) return this.shapeWithFlattened(parts, run);
    for (const key of Object.keys(parts)) {
      const shape = shapers.get(key) ?? (plan.knownKeys.has(key) ? undefined : shapeKept);
      if (shape) shapePart(shape, parts, key, run);
    }
    this.addImplied(parts);
    return parts;
  }

  /** Adds what the absence of a key stands for. */
  private addImplied(parts: PlainObject): void {
    for (const field of this.requiredLists) if (isAbsent(field, parts)) setKey(parts, field.key, IMPLIED_LIST);
    for (const field of this.nullables) if (isAbsent(field, parts)) setKey(parts, field.key, IMPLIED_NULL);
  }

  private shapeWithFlattened(parts: PlainObject, run: Run): PlainObject {
    const otherKeys = new Set(Object.keys(parts));
    const undecided = new Set<string>();
    const shapeOther = this.shapeNamedKeys(parts, otherKeys, undecided, run) ?? this.shapeKept;
    if (!shapeOther) return parts;
    const shape = leaving(undecided, shapeOther);
    for (const key of otherKeys) shapePart(shape, parts, key, run);
    return parts;
  }

  /**
   * Shapes the keys of this object and of its flattened fields, and takes them out of `otherKeys`. Returns the shaper
   * for the other keys, if a flattened record or fallback takes them.
   *
   * A patch may leave out the tag of a flattened family. Only its target then tells whether a key is the family's, so
   * the keys that may be are gathered in `undecided`, and are left to whichever reader takes them.
   */
  private shapeNamedKeys(
    parts: PlainObject,
    otherKeys: Set<string>,
    undecided: Set<string>,
    run: Run,
  ): Shaper | undefined {
    for (const key of [...this.plan.knownKeys, ...this.shapers.keys()]) {
      const shape = otherKeys.delete(key) ? this.shapers.get(key) : undefined;
      if (shape) shapePart(shape, parts, key, run);
    }
    this.addImplied(parts);

    let shapeRecordValue: Shaper | undefined;
    let shapeOfPart: Shaper | undefined;
    for (const flattened of partsOf(this.plan).filter(({ field }) => field.reads)) {
      const { field, table } = flattened;
      const { unwrapped } = field.type;
      if (unwrapped instanceof RecordType)
        shapeRecordValue = guardedShaper(field, this.findShaper(unwrapped.value(), field.scope));
      if (table && !Object.hasOwn(parts, table.key)) for (const key of possibleKeysOf(flattened)) undecided.add(key);
      const part = this.partIn(flattened, parts, otherKeys, run);
      const shapeOther =
        part?.shapeNamedKeys(parts, otherKeys, undecided, run) ?? (part?.plan.isFallback && part.shapeKept);
      if (shapeOther) shapeOfPart ??= guardedShaper(field, shapeOther);
    }
    return shapeRecordValue ?? shapeOfPart;
  }

  /** The shaper of a flattened class or `t.object`. Undefined for a record, and for a part that is missing. */
  private partIn(flattened: Part, parts: PlainObject, otherKeys: Set<string>, run: Run): PartsShaper | undefined {
    const { field, table, plans } = flattened;
    const isPresent = possibleKeysOf(flattened).some((key) => otherKeys.has(key));
    if (!isPresent && !field.description.required && !hasRecord(flattened)) return undefined;
    const plan = table ? chooseMember(table, field.scope, parts, otherKeys, run) : plans()[0];
    const findShaper: ShaperFinder = (type, scope) => guardedShaper(field, this.findShaper(type, scope));
    return plan && getOrCreate(this.ofFlattened, plan, () => new PartsShaper(plan, findShaper));
  }
}

/** Shapes the tag of a flattened field, and returns the plan of the class that it names. */
function chooseMember(
  table: TagTable,
  scope: Scope,
  parts: PlainObject,
  otherKeys: Set<string>,
  run: Run,
): ObjectPlan | undefined {
  const node = getKey(parts, table.key);
  const tag = node instanceof SourceNode ? tagOf(node, table) : undefined;
  const member = table.choose({ [table.key]: tag }, run);
  const plan = member && scope.objectPlan(member);
  if (tag !== undefined && !(plan && readsOwnTag(plan))) {
    setKey(parts, table.key, tag);
    otherKeys.delete(table.key);
  }
  return plan;
}
