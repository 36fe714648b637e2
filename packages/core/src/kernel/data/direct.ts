// What a format may supply so that generated code goes straight between its documents and the program's values.
// Whatever that code cannot handle still passes as plain data, so `value` must agree with `decode` and `encode`.

/** What `prepare` makes of a key. Only the format looks inside. */
export type PreparedKey = object;

/**
 * Reads one document, value by value. A `depth` is the number of lists and maps around the next value. A method may
 * throw anything at damaged input: the document then goes to the format's `decode`, which says what is wrong.
 */
export interface DirectReader {
  /** The offset of the next value. It may be set to any offset that it has had. */
  position: number;
  /** Reads the next value as `decode` would. The data is fresh, and its numbers are exact. */
  value(depth: number): unknown;
  /** As `value`, with each `SourceScalar`'s own value in its place. Only a reader that gives any needs this method. */
  untypedValue?(depth: number): unknown;
  /** As `value`, where a string is likely. */
  string(depth: number): unknown;
  /** As `value`, where a number is likely. */
  number(depth: number): unknown;
  /** True before a list or a map. */
  isAtContainer(): boolean;
  /** Enters a list and gives its length. Before any other value it stays, and gives -1. */
  enterList(): number;
  /**
   * Enters a map, unless its first key is not a string, and gives its size. Keys and values follow in turn. Before any
   * other value it stays, and gives -1.
   */
  enterRecord(): number;
  /** Reads the next value if it is a string. Before any other value it stays, and gives undefined. */
  key(): string | undefined;
  /** Moves past the next value if it is this key. It may miss a key that is spelled in an unusual way. */
  take(key: PreparedKey): boolean;
  /** Moves past the next value, which will be read later. */
  skip(): void;
  /** Moves past the next value for good, and throws wherever `value` would. */
  discard(depth: number): void;
  /** Says that the reader is no longer needed. */
  close(): void;
}

/** Writes one document, value by value. One that is never finished is dropped. */
export interface DirectWriter {
  /** Writes plain data as `encode` would. */
  value(data: unknown): void;
  string(text: string): void;
  number(value: number): void;
  key(key: PreparedKey): void;
  /** Starts a list. Its items follow. Whatever it returns is handed to `shortenList`. */
  startList(length: number): unknown;
  /** Ends a list that has fewer items than were announced. Without it, a class with `asArray` passes as plain data. */
  shortenList?(start: unknown, announced: number, length: number): void;
  /** Starts a map that probably has `size` entries, and gives its offset. Keys and values follow in turn. */
  startMap(size: number): number;
  /** Ends the map at `start`, if it has another size than was announced. */
  resizeMap(start: number, announced: number, size: number): void;
  /** Gives the document. Only this may throw for a value that the format cannot hold. */
  finish(): Uint8Array;
}

/** The reader and the writer of a binary format. */
export interface DirectAccess<Settings = never> {
  /** Encodes a key once, for all documents. Undefined for text that the format cannot hold. */
  prepare(key: string): PreparedKey | undefined;
  reader(input: Uint8Array, settings: Settings): DirectReader;
  writer(settings: Settings): DirectWriter;
}
