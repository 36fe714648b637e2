// Shapes a node as a class or a `t.object`.

import { getOrCreate } from '@objmap/internal/maps';
import { getKey, isPlain, type PlainObject, setKey } from '@objmap/internal/plain-object';
import { NO_REPORT } from '@objmap/internal/source-nodes';
import { once } from '../../../kernel/data/caches.js';
import type { ObjectPlan } from '../../../kernel/plan/object-plan.js';
import type { Scope } from '../../../kernel/plan/scope.js';
import { type TagTable, tagTableOf } from '../../../kernel/plan/tag-table.js';
import type { Reader } from '../../../kernel/step/step.js';
import type { ClassType, FieldedType } from '../../../kernel/types/objects.js';
import { noteKeptDetails } from './kept-form.js';
import { outlineOfPlan, tagOutlineOf } from './outlines.js';
import { unreadable } from './report.js';
import { PartsShaper, readsOwnTag, type ShaperFinder, tagOf } from './shape-parts.js';
import { asking, type Shaper } from './shaper.js';
import type { ObjectOutline, SourceNode } from './source-node.js';
import { noteReadOutline } from './write.js';

const exactShapers = new WeakMap<ObjectPlan, Shaper>();

/** Shapes a node as exactly this class or `t.object`, whatever its tag. */
export function exactShaper(plan: ObjectPlan, findShaper: ShaperFinder): Shaper {
  return getOrCreate(exactShapers, plan, () => {
    const outline = outlineOfPlan(plan);
    const partsShaper = new PartsShaper(plan, findShaper);
    return asking(
      plan.type,
      plan.scope,
      (node, report) => {
        const parts = node.asObject(outline, report);
        if (parts && plan.unknownKeys === 'keep') noteKeptDetails(parts, node.keptDetails?.());
        return parts;
      },
      (parts, run) => {
        noteReadOutline(parts, outline, run);
        return partsShaper.shape(parts, run);
      },
    );
  });
}

/** Chooses the member of a family that a node stands for. */
export class Family {
  /** In this scope, the hooks for the declared class have had their turn. */
  private readonly memberScope: Scope;
  private readonly tagOutline: ObjectOutline;
  private readonly hookedMembers = new Map<ClassType, boolean>();

  constructor(
    private readonly table: TagTable,
    type: FieldedType,
    scope: Scope,
  ) {
    this.memberScope = scope.afterHooksFor(type, 'unmarshal');
    this.tagOutline = tagOutlineOf(scope.objectPlan(type));
  }

  /** A record with nothing but the node's tag. Undefined if the node is no object. */
  tagRecordOf(node: SourceNode): PlainObject | undefined {
    const { key } = this.table;
    const parts = node.asObject(this.tagOutline, NO_REPORT);
    const tag = parts && (getKey(parts, key) as SourceNode | undefined);
    return parts && (tag ? { [key]: tagOf(tag, this.table) } : {});
  }

  /** Reads a node that could not be shaped, because a hook reads its class or its tag names none. */
  readUnshaped(builtIn: Reader): Reader {
    return (node, run, depth, parent, key) => {
      const tagRecord = this.tagRecordOf(node as SourceNode) ?? {};
      const member = this.table.choose(tagRecord, run);
      // Without a member, the family's own reader says what is wrong with the tag.
      return member
        ? this.memberScope.reader(member)(node, run, depth, parent, key)
        : builtIn(tagRecord, run, depth, parent, key);
    };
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
    if (!member || family.hasHooks(member)) return node;
    const plan = scope.objectPlan(member);
    const record = exactShaper(plan, findShaper)(node, run, parent, key);
    const tag = getKey(tagRecord, table.key);
    if (isPlain(record) && tag !== undefined && !readsOwnTag(plan)) setKey(record, table.key, tag);
    return record;
  };
}

/** The shaper is made at its first use, because a class may contain itself. */
export function fieldedShaper(type: FieldedType, scope: Scope, findShaper: ShaperFinder): Shaper {
  const shaper = once(() => {
    const table = tagTableOf(type, scope);
    return table ? familyShaper(table, type, scope, findShaper) : exactShaper(scope.objectPlan(type), findShaper);
  });
  return (node, run, parent, key) => shaper()(node, run, parent, key);
}
