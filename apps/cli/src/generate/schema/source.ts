// A file that holds schemas, and errors at a place in it.
import { type Issue, MappingError, marshal, type ObjmapError, type TypeLike, t } from '@objmap/core';
import type { Codec } from '@objmap/core/codec';
import { getKey, isObject, isPlain, type PlainObject } from '@objmap/internal/plain-object';

/** The text of a schema, or of a file that it refers to. */
export interface SchemaSource {
  readonly input: string | Uint8Array;
  /** `json` or `yaml`. */
  readonly codec: Codec;
  /** Where it is. References to other files start from here. */
  readonly url?: string;
}

/** A schema that no model can be made of. `cause` is a `ParseError`, a `LimitError` or a `MappingError`, with its line. */
export class SchemaError extends Error {
  declare readonly cause: ObjmapError;

  constructor(
    readonly source: SchemaSource,
    cause: ObjmapError,
  ) {
    super(cause.message, { cause });
  }
}

const QUIET = { onWarning: () => {} };

/** The data of a source. */
export function parse(source: SchemaSource): unknown {
  const result = source.codec.safeDecode(t.unknown, source.input, QUIET);
  if (!result.ok) throw new SchemaError(source, result.error);
  return asJson(result.value);
}

/** YAML's timestamps and binary data become the strings that they are in JSON. */
function asJson(data: unknown): unknown {
  if (!isObject(data)) return data;
  if (!isPlain(data) && !Array.isArray(data)) return marshal(data);
  for (const [key, value] of Object.entries(data)) if (isObject(value)) Reflect.set(data, key, asJson(value));
  return data;
}

/** An error about the value at a path of the source's `data`. */
export function errorAt(source: SchemaSource, data: unknown, path: Issue['path'], message: string): SchemaError {
  // Only the codec knows the lines, so it reads the text again, as a type that refuses just that value.
  const result = source.codec.safeDecode(refusing(data, path), source.input, QUIET);
  const { line, column }: Partial<Issue> = (!result.ok && (result.error as MappingError).issues?.[0]) || {};
  const place = line === undefined || column === undefined ? {} : { line, column };
  return new SchemaError(source, new MappingError([{ code: 'value', path, message, ...place }]));
}

function refusing(data: unknown, [step, ...rest]: Issue['path']): TypeLike {
  if (step === undefined) return t.refine(t.unknown, () => false, 'refused');
  if (!Array.isArray(data)) return t.object({ [step]: refusing(getKey(data as PlainObject, String(step)), rest) });
  const items: TypeLike[] = data.map((item, index) => (index === step ? refusing(item, rest) : t.unknown));
  return t.tuple(...items);
}
