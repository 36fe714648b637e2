/**
 * What is to happen to a node and below it. A wish names a map's entries by their keys, as an edit's path does, and
 * may lead through aliases and merges. A change counts entries as they stand in the text.
 */
export interface Plan<Step> {
  /** The data or node that takes this one's place. */
  replacement?: { readonly value: unknown };
  /** What takes the place of this entry's key. */
  key?: { readonly value: unknown };
  removed?: boolean;
  readonly children: Map<Step, Plan<Step>>;
  /** What goes before the item with each number: one-item lists in a list, one-entry Maps in a map. */
  readonly inserts: Map<number, unknown[]>;
  /** The inserts that are items of this very list, each with its old number. */
  moves?: Map<unknown, number>;
}

/** A plan in terms of the data. */
export type Wish = Plan<string | number>;

/** A plan in terms of the text. */
export type Change = Plan<number>;

/** A plan that does nothing yet. */
export function plan<Step>(): Plan<Step> {
  return { children: new Map(), inserts: new Map() };
}

/** The plan one step down, made if need be. */
export function childOf<Step>(parent: Plan<Step>, step: Step): Plan<Step> {
  const child = parent.children.get(step) ?? plan<Step>();
  parent.children.set(step, child);
  return child;
}

/** Adds an item before the one at `index`, after any that were added there already. */
export function insert<Step>(parent: Plan<Step>, index: number, item: unknown): void {
  const items = parent.inserts.get(index) ?? [];
  parent.inserts.set(index, items);
  items.push(item);
}
