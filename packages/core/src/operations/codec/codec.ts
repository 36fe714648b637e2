import type { Infer, TypeLike } from '../../kernel/declare/type.js';
import type { LimitError, MappingError, ParseError } from '../../kernel/errors/errors.js';
import type { MapOptions } from '../call/options.js';
import type { Result } from '../call/perform.js';
import type { Wire } from './format.js';
import type { Source } from './input/source.js';
import type { Input } from './input/wire.js';
import type { ReservedOption } from './reserved-options.js';
import type { KeyOrder } from './sort-keys.js';

/** The errors that `safeDecode` returns. */
export type DecodeError = MappingError | ParseError | LimitError;

/** The mapping options that a format's own option of the same name takes the place of. */
type Shadowable = Exclude<keyof MapOptions, ReservedOption>;

/** The mapping options, those of every codec, and a format's own. */
export type CodecOptions<Own = object> = Omit<MapOptions, Shadowable> &
  Omit<Pick<MapOptions, Shadowable>, keyof Own> &
  Partial<Own> & {
    /** The input's name, such as a file's path, for error messages. */
    readonly source?: string;
    /** Writes keys in order: by UTF-16 code units, or by a comparator. */
    readonly sortedKeys?: KeyOrder;
  } & Omit<HeapOptions, keyof Own>;

interface HeapOptions {
  /** The bytes of heap that the program has. A document that could fill it is not read or written. Default: 4 GiB. */
  readonly heapSize?: number;
}

/** The options of a call that writes. */
export type EncodeOptions<Own> = CodecOptions<Own> & {
  /** The type of the value. Default: its run-time type. */
  readonly type?: TypeLike;
};

/** The options of a call that reads several documents. */
type SequenceOptions<Own> = CodecOptions<Own> & {
  /** Gets the error of a bad document, and reading goes on with the next. Without it, the error is thrown. */
  readonly onError?: (error: DecodeError) => void;
};

/** What a format of this kind reads. */
export type InputOf<W> = W extends string ? Input : Exclude<Input, string>;

/** Bytes that are written have a buffer of their own kind, so that `fetch` and `Response` take them. */
export type OutputOf<W> = W extends string ? string : ReturnType<Uint8Array['slice']>;

/** Serializes and deserializes one format. Its methods can be passed around unbound. */
export interface Codec<W extends Wire = Wire, Own = object> {
  /** Carries the type parameters for the compiler. Never set. */
  readonly '~format'?: [W, Own];
  /** Serializes a value to one document. Throws a `MappingError` if the value does not fit its type. */
  encode(value: unknown, options?: EncodeOptions<Own>): OutputOf<W>;
  /** Parses one document, validates it and deserializes it as a type. `t.unknown` gives untyped data. */
  decode<L extends TypeLike>(type: L, input: InputOf<W>, options?: CodecOptions<Own>): Infer<L>;
  /** Like `decode`, but returns `{ ok: true, value }` or `{ ok: false, error }`. A view class is validated whole. */
  safeDecode<L extends TypeLike>(
    type: L,
    input: InputOf<W>,
    options?: CodecOptions<Own>,
  ): Result<Infer<L>, DecodeError>;
  /** Serializes each value to a document, as in JSON Lines. The option `type` is the type of one value. */
  encodeAll(values: Iterable<unknown>, options?: EncodeOptions<Own>): OutputOf<W>;
  /** Deserializes every document of an input. */
  decodeAll<L extends TypeLike>(type: L, input: InputOf<W>, options?: SequenceOptions<Own>): Infer<L>[];
  /** Serializes lazily, with one chunk for each value. */
  encodeStream(values: Source<unknown>, options?: EncodeOptions<Own>): AsyncGenerator<OutputOf<W>, void>;
  /** Deserializes documents from chunks that may end at any byte. It holds one document in memory at a time. */
  decodeStream<L extends TypeLike>(
    type: L,
    chunks: Source<InputOf<W>>,
    options?: SequenceOptions<Own>,
  ): AsyncGenerator<Infer<L>, void>;
  /** Returns a codec with more default options. Its mixins take precedence over this one's. */
  with(options: CodecOptions<Own>): this;
}

/** A codec that also applies patches. `defineCodec` returns one. */
export interface PatchingCodec<W extends Wire = Wire, Own = object> extends Codec<W, Own> {
  /** Applies one document to `target` as a merge patch, and returns `target`. If it throws, it has changed nothing. */
  decodeInto<T extends object>(target: T, input: InputOf<W>, options?: EncodeOptions<Own>): T;
}

/** A codec that can write a changed value into its old text. */
export interface EditingCodec<Own = object> extends Codec<string, Own> {
  /** Writes the changes in `value` into `text`, and keeps its comments, order, layout and unmapped keys. */
  update(text: Input, value: unknown, options?: EncodeOptions<Own>): string;
}

/** A codec that can edit a text without a guess, because it follows each object from the text to its new place. */
export interface ExactEditingCodec<Own = object> extends EditingCodec<Own>, PatchingCodec<string, Own> {
  /** Reads `text`, lets `change` alter the value, and returns the text with only the differences written. */
  edit<L extends TypeLike>(
    type: L,
    text: Input,
    change: (value: Infer<L>, replace: (root: Infer<L>) => void) => unknown,
    options?: CodecOptions<Own>,
  ): string;
  /** Like `edit`, for the list of all documents in `text`. `type` is the type of one document. */
  editAll<L extends TypeLike>(
    type: L,
    text: Input,
    change: (documents: Infer<L>[], replace: (documents: Infer<L>[]) => void) => unknown,
    options?: CodecOptions<Own>,
  ): string;
}

/** The codec of a format that holds one document in an input. Its methods for sequences only throw. */
export interface SingleDocumentCodec<Own = object> extends ExactEditingCodec<Own> {
  /** @deprecated This format has no sequences of documents, so this throws. Use `encode`. */
  encodeAll: ExactEditingCodec<Own>['encodeAll'];
  /** @deprecated This format has no sequences of documents, so this throws. Use `decode`. */
  decodeAll: ExactEditingCodec<Own>['decodeAll'];
  /** @deprecated This format has no sequences of documents, so this throws. Use `encode`. */
  encodeStream: ExactEditingCodec<Own>['encodeStream'];
  /** @deprecated This format has no sequences of documents, so this throws. Use `decode`. */
  decodeStream: ExactEditingCodec<Own>['decodeStream'];
  /** @deprecated This format has no sequences of documents, so this throws. Use `edit`. */
  editAll: ExactEditingCodec<Own>['editAll'];
}

/** The part of a codec that reads one large document item by item. */
export interface ItemDecoder<Own = object> {
  /**
   * Deserializes the items of one document, from chunks that may end at any byte. It holds one item in memory at a time.
   * `type` is the type of one item.
   */
  decodeItems<L extends TypeLike>(
    type: L,
    chunks: Source<Input>,
    options?: SequenceOptions<Own> & {
      /** The keys that lead from the root to the items. Default: the items stand directly in the root. */
      readonly at?: readonly (string | number)[];
    },
  ): AsyncGenerator<Infer<L>, void>;
}
