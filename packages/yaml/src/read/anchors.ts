import { LimitError, ParseError } from '@objmap/core';
import { quote } from '@objmap/internal/wording';
import { aliasBudgetOf, HeapLimitError } from '../heap-budget.js';
import type { Settings } from '../options.js';

/** An anchored node, and how much it holds with its aliases expanded. */
interface Anchor {
  isBeingRead: boolean;
  data: unknown;
  nodes: number;
  characters: number;
  levels: number;
}

/** How much text the aliases of one document may expand to. It is about half of the longest string that V8 makes. */
const ALIAS_CHARACTERS = 256 * 2 ** 20;

/** The default of `limits.aliasNodes`. A higher limit raises the budget for text in proportion. */
const DEFAULT_ALIAS_NODES = 1_000_000;

/** Aliased bytes are copied for each use, so they count as one node for every so many. */
const BYTES_PER_NODE = 64;

/** What a small heap allows for each node and character of an alias. It leaves room to edit the document or write it back. */
const HEAP_PER_NODE = 2000;
const HEAP_PER_CHARACTER = 32;

/** What a node takes once it has been read and mapped. */
const HELD_PER_NODE = 130;

/** Copying an entry from one map to another takes about as long as expanding this many nodes. */
const NODES_PER_COPY = 10;

/**
 * The anchors of one document. An alias gives its anchor's data again, uncopied, so reading it is cheap however much it
 * stands for. This class measures what the aliases will expand to later, and holds that to the limits.
 */
export class Anchors {
  readonly #anchors = new Map<string, Anchor>();
  #nodes = 0;
  #characters = 0;
  #deepest = 0;
  #aliasNodes = 0;
  #aliasCharacters = 0;
  #mergedEntries = 0;

  private readonly limits: Settings['limits'];

  constructor(private readonly settings: Settings) {
    this.limits = settings.limits;
  }

  /** Counts a scalar whose text has this length. */
  countScalar(length: number): void {
    this.#nodes++;
    this.#characters += length;
  }

  /** Counts the bytes of a `!!binary` scalar. */
  countBytes(length: number): void {
    this.#nodes += Math.floor(length / BYTES_PER_NODE);
  }

  /** Counts a list or a map that stands inside `depth` others. */
  countCollection(depth: number, offset: number): void {
    this.#nodes++;
    this.#reach(depth + 1, offset);
  }

  /**
   * Counts the entries that a `<<` has copied. Merges that are written inside each other copy the same entries at each
   * level, with no alias to count.
   */
  countMerge(entries: number, offset: number): void {
    const { aliasNodes } = this.limits;
    this.#mergedEntries += entries;
    const repeatedCopies = this.#mergedEntries - this.#nodes;
    if (repeatedCopies * NODES_PER_COPY > aliasNodes) throw new LimitError('aliasNodes', aliasNodes, { offset });
  }

  /** Ends the document. Where those of a sequence are held together, what they expand to adds up. */
  finish(): void {
    const { heldHeap, heapBudget = Infinity, givenHeapSize } = this.settings;
    if (!heldHeap) return;
    const nodes = givenHeapSize ? this.#nodes - this.#aliasNodes : 0;
    const perAliasNode = givenHeapSize ? HEAP_PER_NODE : HELD_PER_NODE;
    heldHeap.bytes += nodes * HELD_PER_NODE + this.#aliasNodes * perAliasNode;
    if (heldHeap.bytes > heapBudget)
      throw new HeapLimitError(this.settings, { offset: 0 }, 'holding so many documents');
  }

  /** Reads an anchored node by calling `read`, and remembers its data and its size. */
  define(name: string, depth: number, read: () => unknown): unknown {
    const anchor: Anchor = { isBeingRead: true, data: undefined, nodes: 0, characters: 0, levels: 0 };
    this.#anchors.set(name, anchor);
    const before = { nodes: this.#nodes, characters: this.#characters, deepest: this.#deepest };
    this.#deepest = depth;
    anchor.data = read();
    anchor.isBeingRead = false;
    anchor.nodes = this.#nodes - before.nodes;
    anchor.characters = this.#characters - before.characters;
    anchor.levels = this.#deepest - depth;
    this.#deepest = Math.max(before.deepest, this.#deepest);
    return anchor.data;
  }

  /** The data that an alias stands for. */
  resolve(name: string, depth: number, offset: number): unknown {
    const anchor = this.#anchors.get(name);
    if (!anchor || anchor.isBeingRead) {
      const cause = anchor ? 'stands inside its own anchor, which makes a cycle' : 'has no anchor before it';
      throw new ParseError(`the alias ${quote(`*${name}`)} ${cause}`, { offset });
    }
    const { data, nodes, characters, levels } = anchor;
    this.#nodes += nodes;
    this.#characters += characters;
    this.#aliasNodes += nodes;
    this.#aliasCharacters += characters;
    this.#checkExpansion(offset);
    this.#reach(depth + levels, offset);
    return data;
  }

  #checkExpansion(offset: number): void {
    const { aliasNodes } = this.limits;
    if (this.#aliasNodes > aliasNodes) throw new LimitError('aliasNodes', aliasNodes, { offset });
    const heap = this.#aliasNodes * HEAP_PER_NODE + this.#aliasCharacters * HEAP_PER_CHARACTER;
    if (heap > aliasBudgetOf(this.settings))
      throw new HeapLimitError(this.settings, { offset }, 'expanding the aliases');
    const characters = Math.floor(ALIAS_CHARACTERS * Math.max(1, aliasNodes / DEFAULT_ALIAS_NODES));
    if (this.#aliasCharacters <= characters) return;
    const reason =
      `more than ${characters} characters of text from aliases and merges; ` +
      `the option limits.aliasNodes, above ${DEFAULT_ALIAS_NODES}, raises this limit in proportion`;
    throw new LimitError('aliasNodes', aliasNodes, { offset }, reason);
  }

  #reach(depth: number, offset: number): void {
    if (depth <= this.#deepest) return;
    if (depth > this.limits.depth) throw new LimitError('depth', this.limits.depth, { offset });
    this.#deepest = depth;
  }
}
