// Sorts the elements of the samples into classes. As in a DTD, elements of one name are one class, wherever they stand.
import { addToGroup } from '@objmap/internal/maps';
import { isPlural } from '../../print/words.js';
import { localOf } from './prefixes.js';
import type { SampleElement } from './sample.js';

/** The child elements of one name, over all the elements of a class. */
export interface ChildGroup {
  /** The name of the element around them, if it does nothing but hold them as a list. */
  readonly wrapper: string | undefined;
  readonly name: string;
  readonly elements: readonly SampleElement[];
  readonly isList: boolean;
  readonly isOptional: boolean;
  /** False if they hold only text, and so need no class. */
  readonly isClass: boolean;
}

/** The elements of one class. */
export interface ElementClass {
  readonly elements: readonly SampleElement[];
  readonly groups: readonly ChildGroup[];
  /** False if the groups, written one after another, would not have the children of some element in their order. */
  readonly keepsOrder: boolean;
  /** True if some element has text beside its children. Only markup keeps that in place, so there are no groups. */
  readonly isMixed: boolean;
}

function hasParts({ attributes, children }: SampleElement): boolean {
  return attributes.size > 0 || children.length > 0;
}

/** The name of the items, if these elements are all wrappers of a list, such as `<modules>` with `<module>`. */
function itemNameOf(wrappers: readonly SampleElement[]): string | undefined {
  if (wrappers.some(({ attributes, text, isNil }) => attributes.size > 0 || text !== undefined || isNil))
    return undefined;
  const [name, another] = new Set(wrappers.flatMap(({ children }) => children.map((child) => child.name)));
  if (name === undefined || another !== undefined) return undefined;
  const own = localOf((wrappers[0] as SampleElement).name);
  const isPluralOfItem = isPlural(own) && !isPlural(localOf(name)) && own.startsWith(localOf(name).slice(0, -1));
  return isPluralOfItem || wrappers.some(({ children }) => children.length > 1) ? name : undefined;
}

/** The names of the children, in an order that agrees with every element if there is one. */
function orderOf(parents: readonly SampleElement[]): string[] {
  const earlier = new Map<string, Set<string>>();
  for (const { children } of parents) {
    for (const [index, { name }] of children.entries()) {
      const names = earlier.get(name) ?? new Set();
      const previous = children[index - 1]?.name;
      earlier.set(name, previous === undefined ? names : names.add(previous));
    }
  }
  // A depth-first topological sort, with its own stack, since a chain of names may be long.
  const order = new Set<string>();
  const visited = new Set<string>();
  const stack = [...earlier.keys()].reverse();
  for (let name = stack.at(-1); name !== undefined; name = stack.at(-1)) {
    if (visited.has(name)) {
      order.add(name);
      stack.pop();
    } else {
      visited.add(name);
      for (const previous of earlier.get(name) ?? []) if (!visited.has(previous)) stack.push(previous);
    }
  }
  return [...order];
}

function classOf(elements: readonly SampleElement[]): ElementClass {
  const isMixed = elements.some(({ text, children }) => text !== undefined && children.length > 0);
  if (isMixed) return { elements, groups: [], keepsOrder: true, isMixed };
  const order = orderOf(elements);
  const children = new Map<string, SampleElement[]>();
  const holders = new Map<string, SampleElement[]>();
  for (const parent of elements) {
    for (const child of parent.children) {
      addToGroup(children, child.name, child);
      if (holders.get(child.name)?.at(-1) !== parent) addToGroup(holders, child.name, parent);
    }
  }
  const groups = order.map((name): ChildGroup => {
    const own = children.get(name) ?? [];
    const holderCount = holders.get(name)?.length ?? 0;
    const repeats = own.length > holderCount;
    const itemName = repeats ? undefined : itemNameOf(own);
    const items = itemName === undefined ? own : own.flatMap((wrapper) => wrapper.children);
    return {
      wrapper: itemName === undefined ? undefined : name,
      name: itemName ?? name,
      elements: items,
      isList: repeats || itemName !== undefined,
      // A list that is absent reads as empty, but an absent wrapper must stay absent.
      isOptional: !repeats && holderCount < elements.length,
      isClass: items.some(hasParts),
    };
  });
  const ranks = new Map(order.map((name, rank) => [name, rank]));
  const rankOf = (child: SampleElement | undefined): number => (child && ranks.get(child.name)) ?? 0;
  const keepsOrder = elements.every(({ children }) =>
    children.every((child, index) => rankOf(children[index - 1]) <= rankOf(child)),
  );
  return { elements, groups, keepsOrder, isMixed };
}

/** The key of the roots' class, which no element has for a name. */
export const ROOT = '';

/** The classes by the name of their elements. */
export function classesOf(roots: readonly SampleElement[]): Map<string, ElementClass> {
  const members = new Map([[ROOT, new Set(roots)]]);
  const classes = new Map<string, ElementClass>();
  // A class that gains elements is worked out again, and may pass more on to others.
  const pending = new Set([ROOT]);
  for (const name of pending) {
    pending.delete(name);
    const elementClass = classOf([...(members.get(name) ?? [])]);
    classes.set(name, elementClass);
    for (const group of elementClass.groups.filter(({ isClass }) => isClass)) {
      const known = members.get(group.name) ?? new Set();
      const sizeBefore = known.size;
      for (const element of group.elements) if (!element.isNil) known.add(element);
      members.set(group.name, known);
      if (known.size > sizeBefore || !classes.has(group.name)) pending.add(group.name);
    }
  }
  return classes;
}
