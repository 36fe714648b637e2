import { isAlias, isMap, isSeq, type ParsedNode, type YAMLMap } from 'yaml';
import { type Entry, isMerge } from '../syntax/nodes.js';
import type { Tree } from '../syntax/tree.js';
import { changesAlike } from './alike.js';
import type { AnchorStates } from './anchor-states.js';
import { type DataChange, discardsValue } from './change.js';

/** What a map with a `<<` needs before it can be changed, or before the maps that it merges can. */
export interface MergePlan {
  /** The merged entries of which it needs its own copy. */
  readonly copies: Iterable<Entry>;
  /** True when each `<<` must go, because no copy can take a merged key away. */
  readonly dissolves: boolean;
}

/** What stands after a `<<`: one map or alias, or a list of them. */
export function mergedParts({ value }: Entry): ParsedNode[] {
  return isSeq(value) ? value.items : [value as ParsedNode];
}

/** Also marks each change of the map that it gets from a merged map anyway. */
export function planMerge(
  tree: Tree,
  anchors: AnchorStates,
  map: YAMLMap.Parsed,
  change: DataChange | undefined,
): MergePlan {
  const entries = tree.entries(map);
  const ownEntries = new Set<Entry>(map.items);
  const merges = map.items.filter(isMerge);
  const sources = merges.flatMap((merge) => tree.sources(merge)).filter((source) => isMap(source));
  const sourcesWith = (name: string): number => sources.filter((source) => tree.entries(source).has(name)).length;
  const children = (change?.children ?? new Map()) as ReadonlyMap<string, DataChange>;
  const copies = new Set<Entry>();
  const followed = new Set<string>();
  let dissolves = false;

  for (const [merge, part] of merges.flatMap((each) => mergedParts(each).map((one) => [each, one] as const))) {
    const source = tree.resolve(part);
    const sourceChange = isAlias(part) ? anchors.changeOf(source) : undefined;
    if (!sourceChange) continue;
    if (!change?.removed) anchors.miss(source);
    dissolves ||= discardsValue(sourceChange) || !isMap(source) || (isSeq(merge.value) && Boolean(merge.value.anchor));

    for (const [name, sourceChild] of sourceChange.children as Map<string, DataChange>) {
      const entry = entries.get(name);
      const comesFromSource = entry === tree.entries(source).get(name);
      // Another source's value would show through, or two `<<` would come to disagree.
      const meetsAnother = (losesKey(sourceChild) || merges.length > 1) && sourcesWith(name) > 1;
      if (comesFromSource && !meetsAnother && changesAlike(sourceChild, children.get(name))) followed.add(name);
      else if (!entry || losesKey(children.get(name))) dissolves = true;
      else if (!ownEntries.has(entry)) copies.add(entry);
    }
  }
  for (const [name, child] of children) {
    const entry = entries.get(name);
    if (followed.has(name)) continue;
    if (losesKey(child)) dissolves ||= sourcesWith(name) > 0;
    else if (entry && !ownEntries.has(entry)) copies.add(entry);
  }
  for (const [name, child] of children) {
    const entry = entries.get(name);
    const isOwn = entry !== undefined && ownEntries.has(entry);
    if (!isOwn) child.followsAnchor = followed.has(name) && !dissolves;
  }

  const merged = [...entries.values()].filter((entry) => !ownEntries.has(entry));
  return { copies: dissolves ? merged : copies, dissolves };
}

function losesKey(change: DataChange | undefined): boolean {
  return Boolean(change?.removed || change?.newKey);
}
