import type { Issue, Limits, Mixin, ObjmapError, TypeLike } from '@objmap/core';
import type { Codec } from '@objmap/core/codec';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { yaml } from '@objmap/yaml';
import type { FormatName } from './formats.js';
import type { Input } from './input.js';

/** The flags of every command that reads data. */
export interface ReadFlags {
  readonly from?: FormatName;
  readonly limit?: Limits;
  readonly yamlVersion?: '1.1' | '1.2';
  readonly nonFinite?: 'error' | 'null' | 'literal';
  readonly unknownKeys?: 'ignore' | 'warn' | 'error' | 'keep';
}

/** Who hears of what goes wrong in an input. */
export interface Listener {
  onWarning(issue: Issue): void;
  /** If given, takes the error of a bad document, and reading goes on. */
  onError?(error: ObjmapError): void;
}

/** Reads every document of an input as `type`, one at a time. */
export async function* readDocuments(
  input: Input,
  type: TypeLike,
  flags: ReadFlags,
  { onWarning, onError }: Listener,
  mixins: readonly Mixin[] = [],
): AsyncGenerator<unknown, void> {
  const codec = codecOf(input.format, flags);
  const options = { onWarning, mixins, unknownKeys: flags.unknownKeys };
  let isEmpty = true;
  const ended = (): void => {
    isEmpty = false;
    input.lines.release();
  };
  const skip = (error: ObjmapError): void => {
    onError?.(error);
    ended();
  };
  for await (const value of codec.decodeStream(type, input.chunks, { ...options, onError: onError && skip })) {
    ended();
    yield value;
  }
  // JSON Lines may hold no record. Any other empty file is for its format to read or refuse.
  if (isEmpty && input.format !== 'jsonl') yield codec.decode(type, new Uint8Array(), options);
}

/** The codec of a format, set as the flags say. */
export function codecOf(format: FormatName, { limit: limits, yamlVersion, nonFinite }: ReadFlags): Codec {
  if (format === 'msgpack') return msgpack.with({ limits });
  if (format === 'yaml') return yaml.with({ limits, version: yamlVersion });
  return json.with({ limits, nonFinite, jsonc: format === 'jsonc' });
}
