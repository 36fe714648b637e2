import { addToGroup, getOrCreate } from '@objmap/internal/maps';

/** What takes the place of a value. */
export interface Replacement {
  /** Data, a node of the library, or an `Excerpt`. */
  readonly value: unknown;
  /** True when the old value's tag and comments go too. */
  readonly fresh?: boolean | undefined;
  /** True when the old value's tag goes, even if the new one has none. */
  readonly dropsTag?: boolean;
}

/** A new item of a list or, with a key, a new entry of a map. */
export interface NewItem {
  readonly key?: { readonly value: unknown };
  /** Data, a node of the library, or an `Excerpt`. */
  readonly value: unknown;
}

/** What is to happen to a node and below it. */
export interface Change<Step> {
  replacement?: Replacement;
  /** What takes the place of this entry's key. */
  newKey?: { readonly value: unknown };
  /** The new tag of a list or a map, as it is written. Empty text removes the tag. */
  newTag?: string;
  removed?: boolean;
  /** True when the comments directly above go with the value that is removed or replaced. */
  withComments?: boolean | undefined;
  /** True when an alias or a merge gets this change from its anchor, so that nothing is written here. */
  followsAnchor?: boolean;
  /** True when aliases follow this change, so that even a fresh value needs the anchor. */
  keepsAnchor?: boolean;
  readonly children: Map<Step, Change<Step>>;
  /** What goes before the item at each index. */
  readonly inserts: Map<number, NewItem[]>;
}

/** A change that names a map's entries by their keys, as an edit's path does. It may lead through aliases and merges. */
export type DataChange = Change<string | number>;

/** A change that counts a map's entries as they stand in the text. */
export type TextChange = Change<number>;

/** A change that does nothing yet. */
export function emptyChange<Step>(): Change<Step> {
  return { children: new Map(), inserts: new Map() };
}

/** The change one step down, which is made if there is none yet. */
export function childOf<Step>(parent: Change<Step>, step: Step): Change<Step> {
  return getOrCreate(parent.children, step, emptyChange<Step>);
}

/** Adds an item before the one at `index`, after any that were added there already. */
export function insert<Step>(parent: Change<Step>, index: number, item: NewItem): void {
  addToGroup(parent.inserts, index, item);
}

/** True when a change adds, removes or alters anything inside its node. */
export function reachesInside<Step>({ children, inserts }: Change<Step>): boolean {
  return children.size > 0 || inserts.size > 0;
}

/** True when nothing of the node's old value is left. */
export function discardsValue<Step>(change: Change<Step> | undefined): boolean {
  return Boolean(change?.removed || change?.replacement);
}

/** The list or map that holds just these items. */
export function collectionOf(items: readonly NewItem[], isMap: boolean): unknown {
  return isMap ? new Map(items.map(({ key, value }) => [key?.value, value])) : items.map(({ value }) => value);
}
