import { isSet } from '../data/built-ins.js';
import { type Branch, enter, FAIL, fail, isFull, mismatch, note } from '../run/fault.js';
import { type Run, type Step, stepAt } from '../run/run.js';
import { type Kind, LIST } from './kind.js';

/** Converts each item, with one step for all or one for each place. `owner` is what the items came out of. */
export function mapItems(
  items: readonly unknown[],
  steps: Step | readonly Step[],
  run: Run,
  depth: number,
  owner: object = items,
): unknown[] | typeof FAIL {
  if (depth >= run.watch && !enter(run, owner, depth)) return FAIL;
  // A copy that is then overwritten has no holes and no spare room.
  const results = [...items];
  let faults: Branch | undefined;
  for (let index = 0; index < items.length; index++) {
    const step = typeof steps === 'function' ? steps : (steps[index] as Step);
    const result = stepAt(step, items[index], items, index, run, depth + 1);
    if (result !== FAIL) results[index] = result;
    else {
      faults = note(faults, run, index);
      if (isFull(faults, run)) break;
    }
  }
  return faults ? fail(run, faults) : results;
}

function listStep(item: Step): Step {
  return (list, run, depth) => (Array.isArray(list) ? mapItems(list, item, run, depth) : mismatch(run, 'a list', list));
}

export const array: Kind = {
  expected: 'a list',
  forms: LIST,
  holds: (value, type, refined) => Array.isArray(value) && value.every((item) => type.inner.holds(item, refined)),
  reader: (type, scope) => listStep(scope.reader(type.inner)),
  writer: (type, scope) => listStep(scope.writer(type.inner)),
};

export const set: Kind = {
  expected: 'a list',
  forms: LIST,
  holds: (value, type, refined) => isSet(value) && array.holds([...value], type, refined),
  reader(type, scope) {
    const readList = array.reader(type, scope);
    return (data, run, depth) => {
      const items = readList(data, run, depth);
      return items === FAIL ? FAIL : new Set(items as unknown[]);
    };
  },
  writer(type, scope) {
    const item = scope.writer(type.inner);
    return (value, run, depth) =>
      isSet(value) ? mapItems([...value], item, run, depth, value) : mismatch(run, 'a Set', value);
  },
};

function tupleStep(items: readonly Step[], expected: string): Step {
  return (list, run, depth) => {
    if (!Array.isArray(list)) return mismatch(run, expected, list);
    if (list.length === items.length) return mapItems(list, items, run, depth);
    return fail(run, { code: 'value', expected, value: list, say: ` of ${list.length}` });
  };
}

export const tuple: Kind = {
  expected: (type) => `a list of ${type.of.length}`,
  forms: LIST,
  holds: (value, { of }, refined) =>
    Array.isArray(value) && value.length === of.length && of.every((item, at) => item.holds(value[at], refined)),
  reader: (type, scope) =>
    tupleStep(
      type.of.map((item) => scope.reader(item)),
      type.expected,
    ),
  writer: (type, scope) =>
    tupleStep(
      type.of.map((item) => scope.writer(item)),
      type.expected,
    ),
};
