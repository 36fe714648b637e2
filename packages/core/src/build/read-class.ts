// Which class to build: the declared one, or the subclass that the data's tag names.
import type { Fields } from '../data/record.js';
import { modelOf } from '../describe/model.js';
import { FAIL } from '../run/fault.js';
import type { Step } from '../run/run.js';
import type { Resolved } from '../types/kind.js';
import { toRecord } from '../types/record.js';
import { type Clue, literalsOf } from '../types/union-fit.js';
import { buildOnce } from './once.js';
import { shapeReader } from './read-object.js';
import type { Scope } from './scope.js';
import { shapeOf } from './shape.js';
import { type TagTable, tagTableOf } from './tag-table.js';

/** The scope for a subclass: hooks that are for the declared class have had their turn. */
export function subclassScope(type: Resolved, scope: Scope): Scope {
  return scope.hooksFor(type, 'unmarshal').reduce((rest, hook) => rest.without(hook), scope);
}

function exactReader(type: Resolved, scope: Scope): Step {
  return buildOnce(scope.plan.fieldReaders, type, () => shapeReader(shapeOf(type, scope)));
}

function familyReader(table: TagTable, below: Scope): Step {
  const steps = new Map<Resolved, Step>();
  const stepFor = (member: Resolved): Step => {
    const step =
      steps.get(member) ??
      (below.hooksFor(member, 'unmarshal').length ? below.reader(member) : exactReader(member, below));
    steps.set(member, step);
    return step;
  };
  const reference: Step = (data, run, depth) => {
    const record = toRecord(data, run);
    if (record === FAIL) return FAIL;
    const member = table.choose(record, run);
    return member ? stepFor(member)(data, run, depth) : table.refuse(record, run);
  };

  let latest: Step;
  let count = 0;
  const build = (): Step => {
    const byTag = new Map([...table.members].map(([tag, member]) => [tag, stepFor(member)]));
    count = table.family.length;
    latest = below.plan.generator?.byTag(table.key, byTag, table.family, current, reference) ?? reference;
    return latest;
  };
  const current: Step = (data, run, depth) => (count === table.family.length ? latest : build())(data, run, depth);
  return build();
}

export function objectReader(type: Resolved, scope: Scope): Step {
  if (type.kind === 'object') return shapeReader(shapeOf(type, scope));
  const table = tagTableOf(type, scope);
  return table ? familyReader(table, subclassScope(type, scope)) : exactReader(type, scope);
}

/** What a union can tell a class or a `t.object` by. */
export function cluesOf(type: Resolved, scope: Scope): (record: Fields) => readonly Clue[] {
  const table = tagTableOf(type, scope);
  const known = new Map<Resolved, Clue[]>();
  return (record) => {
    const member = table?.choose(record) ?? type;
    const clues =
      known.get(member) ??
      shapeOf(member, scope).slots.map(({ key, type, converters, description: { aliases, required } }) => ({
        keys: [key, ...aliases],
        required,
        literals: converters.length ? undefined : literalsOf(type),
      }));
    known.set(member, clues);
    if (!table) return clues;
    const { tag, fallback } = modelOf(member).options;
    const byTag = { keys: [table.key], required: tag === undefined, literals: fallback ? undefined : table.members };
    return [byTag, ...clues.filter((clue) => clue.keys[0] !== table.key)];
  };
}
