// Trees of parts, and random changes to them, for the tests of edits by identity.
import { field, t } from '@objmap/core';
import fc from 'fast-check';

export class Part {
  @field(String) name!: string;
  @field(t.int) size = 0;
  @field(t.optional(() => Part)) child?: Part;
  @field(t.array(() => Part)) list: Part[] = [];
  @field(t.record(() => Part)) byKey: Record<string, Part> = {};
}

export const { part: layout } = fc.letrec((tie) => {
  const leaf = fc.record({ inBrackets: fc.boolean(), list: fc.constant([]), byKey: fc.constant([]) });
  const branch = fc.record({
    inBrackets: fc.constantFrom(false, false, false, true),
    child: fc.option(tie('nested'), { nil: undefined, freq: 2 }),
    list: fc.array(tie('nested'), { maxLength: 3 }),
    byKey: fc.array(tie('nested'), { maxLength: 2 }),
  });
  return { nested: fc.oneof({ maxDepth: 2 }, leaf, branch), part: branch };
});

const ACTIONS = ['change', 'rename', 'move', 'move', 'swap', 'insert', 'remove', 'replace', 'wrap', 'rekey', 'copy'];
export const steps = fc.array(fc.tuple(fc.constantFrom(...ACTIONS), fc.nat(999), fc.nat(999), fc.nat(999)), {
  minLength: 1,
  maxLength: 6,
});

const childrenOf = ({ child, list, byKey }) => [...(child ? [child] : []), ...list, ...Object.values(byKey)];
const partsIn = (part) => [part, ...childrenOf(part).flatMap(partsIn)];

/** Each place that holds a part. */
function placesIn(holder) {
  return partsIn(holder).flatMap((parent) => [
    ...(parent.child ? [{ owner: parent, key: 'child' }] : []),
    ...parent.list.map((_, key) => ({ owner: parent.list, key })),
    ...Object.keys(parent.byKey).map((key) => ({ owner: parent.byKey, key })),
  ]);
}

/** Applies the steps to the parts below `holder`. `isList` keeps new parts out of the holder's other fields. */
function shuffle(holder, actions, isList) {
  let count = 0;
  const create = () => Object.assign(new Part(), { name: `new${count++}` });
  const take = ({ owner, key }) => {
    const part = owner[key];
    if (Array.isArray(owner)) owner.splice(key, 1);
    else delete owner[key];
    return part;
  };
  const put = (part, which, where) => {
    const parents = partsIn(holder);
    const parent = parents[which % parents.length];
    if (where % 3 === 0 || (isList && parent === holder)) parent.list.splice(where % (parent.list.length + 1), 0, part);
    else if (where % 3 === 1) parent.child = part;
    else parent.byKey[`key${count++}`] = part;
  };
  for (const [action, first, second, third] of actions) {
    const places = placesIn(holder);
    if (action === 'insert' || places.length === 0) {
      put(create(), second, third);
      continue;
    }
    const place = places[first % places.length];
    const { owner, key } = place;
    const part = owner[key];
    const other = places[second % places.length];
    const otherPart = other.owner[other.key];
    if (action === 'change') part.size = -++count;
    else if (action === 'rename') part.name = `renamed${count++}`;
    else if (action === 'remove') take(place);
    else if (action === 'move') put(take(place), second, third);
    else if (action === 'replace') owner[key] = create();
    else if (action === 'wrap') owner[key] = Object.assign(create(), third % 2 ? { child: part } : { list: [part] });
    else if (action === 'copy') Object.assign(part, { list: [...part.list].reverse(), byKey: { ...part.byKey } });
    else if (action === 'rekey' && /^k/.test(key)) owner[`key${count++}`] = take(place);
    else if (action === 'swap' && !partsIn(part).includes(otherPart) && !partsIn(otherPart).includes(part)) {
      [owner[key], other.owner[other.key]] = [otherPart, part];
    }
  }
}

/** Changes a list of documents, or with `isList` false the one in it. Returns the number that each old part had. */
export function change(roots, actions, isList) {
  const ids = new Map(roots.flatMap(partsIn).map((part) => [part, Number(part.name.slice(1))]));
  shuffle(isList ? Object.assign(new Part(), { list: roots }) : roots[0], actions, isList);
  return ids;
}

/** Each part's unmapped key in the text, beside the one that it should have. */
export function ownKeys(part, data, ids) {
  const members = [
    ...(part.child ? [[part.child, data.child]] : []),
    ...part.list.map((item, index) => [item, data.list[index]]),
    ...Object.entries(part.byKey).map(([key, item]) => [item, data.byKey[key]]),
  ];
  return [[data.own, ids.get(part)], ...members.flatMap(([item, inner]) => ownKeys(item, inner, ids))];
}
