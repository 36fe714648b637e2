import type { DirectAccess } from '../../kernel/data/direct.js';
import type { NativeTypes } from '../../kernel/data/native.js';
import type { Limits } from '../../kernel/errors/limits.js';
import type { ItemScanner } from './item-scanner.js';
import type { Parsed } from './parsed.js';
import type { TypeDirected } from './type-directed/source-node.js';

/** What a format is written as: text or bytes. */
export type Wire = string | Uint8Array;

/** What a format's functions are told: its own options with their defaults filled in, and the limits in force. */
export type FormatSettings<Own> = Readonly<Required<Own>> & {
  readonly limits: Readonly<Required<Limits>>;
  /** For a format with `safeBytes` that counts memory as it parses: the bytes of heap that a larger document may take. */
  readonly heapBudget?: number;
  /** For the same format: the option `heapSize`, if it was given. In a small heap, documents below `safeBytes` count too. */
  readonly givenHeapSize?: number | undefined;
  /** Where all documents of a sequence are held at once: the heap that they take so far. Such a format adds to it. */
  readonly heldHeap?: { bytes: number };
};

/** One of a format's own options. */
export interface FormatOption<T> {
  readonly default: T;
  /** Completes "the option must be ...". */
  readonly expected: string;
  accepts(value: unknown): boolean;
}

/**
 * One change to a document. Every path speaks of the old text, so edits do not shift each other, and no edit lies
 * inside a value that another replaces or removes. Keys are spelled as in the text; numbers are list indexes.
 *
 * - `set` replaces the value at `path`, or adds the last key to a map that exists. An empty path is the whole document.
 * - `insert` puts an item before the one at `path`; the list's length appends. Several at one place keep their order.
 * - `remove` deletes a key or an item.
 *
 * For a type-directed format, each path has its `parents`: the list or object that each step is taken in, as it was read,
 * or for a new key as it is written. `typeDirected.outlineOf` tells what their keys mean.
 *
 * A format that ignores the other optional members still gets the right data, but comments do not follow what moves.
 */
export type Edit =
  | {
      readonly op: 'set' | 'insert';
      readonly path: readonly (string | number)[];
      readonly parents?: readonly unknown[];
      /** What to write. Where old text moves, it is the data of that text, and is made only when it is asked for. */
      readonly value: unknown;
      /** The value is the old item at this index of the same list, which another edit removes. Move its text. */
      readonly from?: number;
      /** The value is that of this key of the same map, which another edit removes. Rename the key. */
      readonly fromKey?: string;
      /**
       * The value is written already, at `path` of the document `text`, which may be the one being edited. Copy its
       * text, with its comments and all that is in it. If it is to leave its old place, another edit says so.
       */
      readonly source?: {
        readonly path: readonly (string | number)[];
        readonly text: string;
        readonly parents?: readonly unknown[];
      };
      /** The value takes over nothing from the one that it replaces, such as a comment on its line or a tag. */
      readonly fresh?: boolean;
      /** The comments directly above the old value go with it. */
      readonly withComments?: boolean;
      /** Only the tag of a list or a map changes, to that of `value`. Other edits may lie inside. */
      readonly tagOnly?: boolean;
      /**
       * The model reads the old scalar as another type than the text has, as `t.decimal` reads a number as a string.
       * So the value may be written with the text's type. If that does not read back, the edit comes again without this.
       */
      readonly isConverted?: boolean;
    }
  | {
      readonly op: 'remove';
      readonly path: readonly (string | number)[];
      readonly parents?: readonly unknown[];
      /** The comments beside and directly above the value go with it. */
      readonly withComments?: boolean;
    };

/** What a format's `edit` is told beyond its settings. */
export interface EditContext {
  /** True when the text is one document of a sequence. */
  readonly inSequence: boolean;
  /** Tells the user of something that an edit costs. */
  warn(path: readonly (string | number)[], message: string): void;
}

/**
 * A format, as `defineCodec` takes it. Only `name`, `encode` and `decode` are required.
 *
 * A format speaks of places as offsets into the input that it was handed (UTF-16 units of text, or bytes). The core
 * adds the line, the column, the source's name and the place in a stream.
 */
export interface Format<W extends Wire, Own extends object = object> {
  /** The name that hooks and converters select by. */
  readonly name: string;
  /** True when `decode` takes bytes. Otherwise it gets text, decoded from UTF-8 or UTF-16, with no byte-order mark. */
  readonly binary?: W extends string ? false : true;
  /** What the format carries beyond the plain structure. The core converts the rest. */
  readonly native?: NativeTypes<FormatSettings<Own>>;
  readonly options?: { readonly [Name in keyof Own]-?: FormatOption<Own[Name]> };
  /** The default of `limits.bytes`: a size of document that the default heap holds. */
  readonly maxBytes?: number;
  /** A size up to which even the costliest document fits the default heap. Default: `maxBytes`. */
  readonly safeBytes?: number;
  /**
   * The bytes of heap that reading and mapping a document takes, at most. It may stop counting above `budget`. It is
   * asked before a document is read or edited, unless that is surely small enough. One that would not fit is a `LimitError`.
   */
  estimateHeap?(input: W, budget: number): number;
  /** The characters that `encode` writes before a value for each level around it. Deep data multiplies them. Default: 0. */
  indentation?(settings: FormatSettings<Own>): number;
  /** Ends the message about a document that is too large to read: what to do instead. */
  readonly sizeAdvice?: string | undefined;
  /** True when an input with no document reads as `{}` for a class or map, and as null otherwise. Else it is an error. */
  readonly allowEmpty?: boolean;
  /**
   * True saves copies. It promises that `decode` gives a tree that nothing else holds, whose parts may end up in the
   * result, and that `encode` neither changes nor keeps its data, which may then hold the program's own lists and objects.
   */
  readonly sharesData?: boolean;
  /** The export `typeDirected`, for a format whose text cannot tell one from many, or empty from absent. */
  readonly typeDirected?: TypeDirected;

  /**
   * Writes a plain structure, which may hold the format's native types. It is fresh, has no cycle, and is within the
   * depth limit. Keys go in the order of `Object.keys`, which is how `sortedKeys` reaches every format.
   */
  encode(data: unknown, settings: FormatSettings<Own>): W;
  /**
   * Reads the first document, as a plain structure or as a `Parsed`. The structure may hold bigints, Dates,
   * Uint8Arrays, Maps and `SourceScalar`s, whatever `native` says. Throw a `ParseError` or a `LimitError`; anything
   * else that is thrown becomes the cause of one.
   */
  decode(input: W, settings: FormatSettings<Own>): Parsed | unknown;

  /** Writes one document of a sequence, with its separator. This gives the codec `encodeAll` and `encodeStream`. */
  encodeItem?(data: unknown, settings: FormatSettings<Own>, index: number): W;
  /**
   * Makes a scanner that finds where documents end. Gives `decodeAll` and `decodeStream`. The scanner gets each chunk
   * once, and returns rising offsets, counted from the start of the stream, at which to cut; they may lie in earlier
   * chunks. Each piece, and what is left at the end, goes to `decode`. A scanner never throws: where it sees a fault
   * it cuts, and `decode` reports it.
   */
  split?(settings: FormatSettings<Own>): (chunk: W) => readonly number[];
  /** For a text format: makes a scanner that finds the items at a path of one document. Gives `decodeItems`. */
  splitItems?(at: readonly (string | number)[], settings: FormatSettings<Own>): ItemScanner;
  /**
   * For a binary format: a reader and a writer of single values. Generated code then goes straight between bytes and
   * instances. A sequence's items are written so if `encodeItem` is the same function as `encode`.
   */
  readonly direct?: W extends string ? undefined : DirectAccess<FormatSettings<Own>>;
  /**
   * For a text format with rules of its own on encodings: the text of a whole input that came as bytes. Return undefined
   * to have it read as UTF-8 or UTF-16, or throw a `ParseError`. Sequences do not use it.
   */
  decodeText?(bytes: Uint8Array): string | undefined;
  /** Applies edits to the text of one document, and leaves all else as it is. Gives `edit`, `editAll` and `update`. */
  edit?(text: string, edits: readonly Edit[], settings: FormatSettings<Own>, context?: EditContext): string;
  /**
   * Puts a sequence together when `editAll` has added, removed or moved documents. `parts` is the whole old text, cut
   * as `split` says; `order` holds the index of each part that is wanted, and what `encodeItem` wrote for each new
   * document. Parts that hold no document are always among them. Default: they are joined as they are.
   */
  arrange?(parts: readonly string[], order: readonly (number | string)[], settings: FormatSettings<Own>): string;
  /** For a text format handed bytes that are not text: the name of the format that they seem to be. */
  recognize?(bytes: Uint8Array): string | undefined;
}
