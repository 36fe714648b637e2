// Shapes a node as a class or a `t.object`.

import type { FieldPlan } from '../../assemble/objects/field-plan.js';
import { type ObjectPlan, objectPlanOf } from '../../assemble/objects/object-plan.js';
import { type TagTable, tagTableOf } from '../../assemble/objects/tag-table.js';
import type { Scope } from '../../assemble/scope.js';
import { getOrCreate, once } from '../../data/caches.js';
import { getKey, isPlain, type PlainObject, setKey } from '../../data/plain-object.js';
import { valueAs } from '../../data/source-scalar.js';
import type { Run } from '../../step/run.js';
import type { ClassType, FieldedType } from '../../types/objects.js';
import { findConstant } from '../../types/readings.js';
import type { ResolvedType } from '../../types/resolved-type.js';
import { outlineOfPlan, tagOutlineOf } from './outlines.js';
import { likenessOf, NO_REPORT, unreadable } from './report.js';
import { asking, deferring, type Shaper, shapePart, untypedShaper } from './shaper.js';
import type { ObjectOutline, SourceNode } from './source-node.js';
import { isEmptyWhenAbsent } from './traits.js';

/** Gives the shaper of a field's type. It is passed in, because it calls this module in turn. */
type ShaperFinder = (type: ResolvedType, scope: Scope) => Shaper;

function fieldShaper({ type, scope, readConverters }: FieldPlan, findShaper: ShaperFinder): Shaper {
  return readConverters.length > 0 ? deferring(type, scope, readConverters) : findShaper(type, scope);
}

function isAbsent({ readKeys }: FieldPlan, parts: PlainObject): boolean {
  return !readKeys.some((key) => Object.hasOwn(parts, key));
}

/** Makes the function that shapes the parts of an object, each by the field that reads it. */
function partsShaper(plan: ObjectPlan, findShaper: ShaperFinder): (parts: PlainObject, run: Run) => PlainObject {
  const shapers = new Map<string, Shaper>();
  for (const field of plan.fields) {
    for (const key of field.readKeys) shapers.set(key, fieldShaper(field, findShaper));
  }
  const requiredLists = plan.fields.filter(isEmptyWhenAbsent);
  // A null may have been left out. Under `construct` it has to be there, or an initializer would take its place.
  const isNullable = ({ whenMissing, type }: FieldPlan): boolean => whenMissing.gives === 'empty' && type.nullable;
  const nullables = plan.model?.options.construct ? plan.fields.filter(isNullable) : [];
  const shapeKept = plan.unknownKeys === 'keep' ? untypedShaper(plan.scope) : undefined;
  return (parts, run) => {
    for (const key of Object.keys(parts)) {
      const shape = shapers.get(key) ?? (plan.knownKeys.has(key) ? undefined : shapeKept);
      if (shape) shapePart(shape, parts, key, run);
    }
    for (const field of requiredLists) if (isAbsent(field, parts)) setKey(parts, field.key, []);
    for (const field of nullables) if (isAbsent(field, parts)) setKey(parts, field.key, null);
    return parts;
  };
}

const exactShapers = new WeakMap<ObjectPlan, Shaper>();

function exactShaper(plan: ObjectPlan, findShaper: ShaperFinder): Shaper {
  return getOrCreate(exactShapers, plan, () => {
    const outline = outlineOfPlan(plan);
    return asking(
      plan.type,
      plan.scope,
      (node, report) => node.asObject(outline, report),
      partsShaper(plan, findShaper),
    );
  });
}

/** A tag as the family spells it: exact text, or else what the text means if that is a tag, or if all tags are numbers. */
function tagOf(node: SourceNode, { members: { allTags } }: TagTable): unknown {
  const text = node.asText(NO_REPORT);
  if (text === undefined) return likenessOf(node);
  if (allTags.has(text)) return text;
  const scalar = node.asScalar(NO_REPORT);
  const known = findConstant(new Map([...allTags.keys()].map((tag) => [tag, tag])), scalar);
  const number = valueAs(scalar, 'number');
  const isNumeric =
    typeof number === 'number' && allTags.size > 0 && [...allTags.keys()].every((tag) => typeof tag === 'number');
  return known ?? (isNumeric ? number : text);
}

/** Chooses the member of a family that a node stands for. */
export class Family {
  /** In this scope, the hooks for the declared class have had their turn. */
  readonly memberScope: Scope;
  private readonly tagOutline: ObjectOutline;
  private readonly hookedMembers = new Map<ClassType, boolean>();

  constructor(
    private readonly table: TagTable,
    type: FieldedType,
    scope: Scope,
  ) {
    this.memberScope = scope.afterHooksFor(type, 'unmarshal');
    this.tagOutline = tagOutlineOf(objectPlanOf(type, scope));
  }

  /** A record with nothing but the node's tag. Undefined if the node is no object. */
  tagRecordOf(node: SourceNode): PlainObject | undefined {
    const { key } = this.table;
    const parts = node.asObject(this.tagOutline, NO_REPORT);
    const tag = parts && (getKey(parts, key) as SourceNode | undefined);
    return parts && (tag ? { [key]: tagOf(tag, this.table) } : {});
  }

  /** The member, if the node has one that a hook reads. */
  hookedMemberOf(node: SourceNode, run: Run): ClassType | undefined {
    const member = this.table.choose(this.tagRecordOf(node) ?? {}, run);
    return member && this.hasHooks(member) ? member : undefined;
  }

  hasHooks(member: ClassType): boolean {
    return getOrCreate(this.hookedMembers, member, () => this.memberScope.hasReadHooks(member));
  }
}

function familyShaper(table: TagTable, type: FieldedType, scope: Scope, findShaper: ShaperFinder): Shaper {
  const family = new Family(table, type, scope);
  return (node, run, parent, key) => {
    const tagRecord = family.tagRecordOf(node);
    if (!tagRecord) return unreadable(node, type, run);
    const member = table.choose(tagRecord, run);
    // The family's reader says what is wrong with the tag.
    if (!member) return tagRecord;
    if (family.hasHooks(member)) return node;
    const plan = objectPlanOf(member, scope);
    const record = exactShaper(plan, findShaper)(node, run, parent, key);
    // A fallback's field for the tag has a type of its own.
    if (plan.isFallback && plan.fields.some((field) => field.readKeys.includes(table.key))) return record;
    const tag = getKey(tagRecord, table.key);
    if (isPlain(record) && tag !== undefined) setKey(record, table.key, tag);
    return record;
  };
}

/** The shaper is made at its first use, because a class may contain itself. */
export function fieldedShaper(type: FieldedType, scope: Scope, findShaper: ShaperFinder): Shaper {
  const shaper = once(() => {
    const table = tagTableOf(type, scope);
    return table ? familyShaper(table, type, scope, findShaper) : exactShaper(objectPlanOf(type, scope), findShaper);
  });
  return (node, run, parent, key) => shaper()(node, run, parent, key);
}
