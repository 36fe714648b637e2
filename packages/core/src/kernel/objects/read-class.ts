// Which class to build: the declared one, or the subclass that the data's tag names.

import { getOrCreate } from '@objmap/internal/maps';
import type { PlainObject } from '@objmap/internal/plain-object';
import { buildOnce } from '../plan/build-once.js';
import type { Scope } from '../plan/scope.js';
import { type TagTable, tagTableOf } from '../plan/tag-table.js';
import { FAIL } from '../step/fault.js';
import type { Reader } from '../step/step.js';
import { type ClassType, type FieldedType, ObjectType } from '../types/objects.js';
import { toRecord } from '../types/record.js';
import { generatorOf } from './engine.js';

function classReader(type: ClassType, scope: Scope): Reader {
  return buildOnce(scope.plan.classReaders, type, () => scope.objectPlan(type).layout.reader());
}

/** In `memberScope`, the hooks for the declared class have had their turn. */
function familyReader(table: TagTable, memberScope: Scope): Reader {
  const readers = new Map<ClassType, Reader>();
  const readerOf = (member: ClassType): Reader =>
    getOrCreate(readers, member, () =>
      memberScope.hasReadHooks(member) ? memberScope.reader(member) : classReader(member, memberScope),
    );
  const reference: Reader = (data, run, depth, parent, key) => {
    const isList = Array.isArray(data) && memberScope.takesLists(table.type);
    const record = isList ? (data as unknown as PlainObject) : toRecord(data, run);
    if (record === FAIL) return FAIL;
    const member = table.choose(record, run);
    return member ? readerOf(member)(data, run, depth, parent, key) : table.refuse(record, run);
  };

  // A member that is declared wrongly shows now, whatever the data.
  table.members.byTag.forEach(readerOf);
  return generatorOf(memberScope.plan)?.byTag(table, memberScope, readerOf, reference) ?? reference;
}

export function fieldedReader(type: FieldedType, scope: Scope): Reader {
  if (type instanceof ObjectType) return scope.objectPlan(type).layout.reader();
  const table = tagTableOf(type, scope);
  return table ? familyReader(table, scope.afterHooksFor(type, 'unmarshal')) : classReader(type, scope);
}
