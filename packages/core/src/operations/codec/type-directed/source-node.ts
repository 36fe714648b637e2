/**
 * What a node is before any type is known:
 * - `'null'`: it says that it has no value.
 * - `'empty'`: it holds nothing, or only whitespace.
 * - `'scalar'`: it holds only text.
 * - `'object'`: it has named parts.
 * - `'list'`: it can only be a list.
 */
export type NodeKind = 'null' | 'empty' | 'scalar' | 'object' | 'list';

type UnknownKeys = 'ignore' | 'warn' | 'error' | 'keep';

/** Takes what a node has to say about one way of reading it. */
export interface NodeReport {
  /** The option `unknownKeys` at this node. Undefined for a reading that only looks ahead. */
  readonly unknownKeys?: UnknownKeys | undefined;
  /** Something is lost in this reading. It reaches `onWarning`. */
  warn(message: string): void;
  /** The node has a part for which this reading has no place. The option `unknownKeys` decides what follows. */
  unknownKey(key: string): void;
  /** The node is wrong for this reading. It becomes a `value` issue. */
  refuse(message: string): void;
}

/** What a class or a `t.object` expects under one key. */
export interface KeyOutline {
  /** True when a missing key is an issue. */
  readonly required: boolean;
  /** True when the field's `byFormat` gives the key. Any other key may have been chosen with no thought of this format. */
  readonly isNamedForFormat: boolean;
  /** True when the declared type may be a list. */
  readonly isList: boolean;
  /** True when leaving the key out reads as this data would. It knows null, `[]` and `''`. */
  isImplied(data: unknown): boolean;
}

/** What a format may know of a class, a `t.object` or a map. The same type always has the same outline object. */
export interface ObjectOutline {
  /** Undefined for a `t.object` and a map. */
  readonly className?: string | undefined;
  /** The format's own options for the class, from its `byFormat`. The format checks them. */
  readonly options: Readonly<Record<string, unknown>>;
  /** The discriminator, which is among `keys`. */
  readonly tagKey?: string | undefined;
  /** The declared keys and aliases. Undefined for a map or a record, whose keys are data. */
  readonly keys?: ReadonlyMap<string, KeyOutline> | undefined;
  /** The keys of the fields that are not read, whether or not they are among `keys`. No other part may stand for one. */
  readonly protectedKeys?: ReadonlySet<string> | undefined;
  /** What becomes of the other keys. A flattened record takes them all as its own, which are data and never syntax. */
  readonly otherKeys?: UnknownKeys | 'record' | undefined;
}

/**
 * A part of a document whose shape depends on the declared type. An XML element may be a string, an object or a list of
 * one. The core asks for the reading that the type needs, and a node that has no such reading returns undefined.
 *
 * A union asks one node several times. Return the same node for the same part each time, so that a recursive union
 * takes linear time.
 */
export abstract class SourceNode {
  abstract readonly kind: NodeKind;
  /** Says what the node is in the format's own words, in a message about a wrong type. */
  abstract readonly description: string;

  /** True for empty text that stands in for a required key which the document lacks. A patch leaves that field alone. */
  declare readonly isImplied?: boolean;

  /** Its exact text, for a string. */
  abstract asText(report: NodeReport): string | undefined;
  /** For a number, a boolean or a constant: a `SourceScalar`, or text that has no other reading. */
  abstract asScalar(report: NodeReport): unknown;
  abstract asList(report: NodeReport): readonly SourceNode[] | undefined;
  /** A new object with its parts under the outline's keys. Any other part has a key too, and is an unknown key. */
  abstract asObject(outline: ObjectOutline, report: NodeReport): Record<string, SourceNode> | undefined;
  /**
   * Asked after `asObject` under `unknownKeys: 'keep'`: what the object is to keep of this node beyond its keys, if
   * anything. `typeDirected.keptDetailsOf` gives it back on writing. It should not hold the document in memory.
   */
  keptDetails?(): unknown;
  /** Plain data, for `t.unknown`, a kept key, or a hook that has no `from`. */
  abstract asUntyped(report: NodeReport): unknown;
  /** The node that would stand here if the document held `data`, which a hook has made and wants read by a type. */
  abstract nodeOf(data: unknown): SourceNode | undefined;

  get [Symbol.toStringTag](): string {
    return 'SourceNode';
  }
}

/** The part of the core that a format names as its `typeDirected`. */
export interface TypeDirected {
  /** The outline of an object in the data that `encode` or `edit` gets. Undefined for untyped data. */
  outlineOf(data: object): ObjectOutline | undefined;
  /** What such an object has kept of the node that it was read from. */
  keptDetailsOf(data: object): unknown;
}
