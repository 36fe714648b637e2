import { type MapOptions, marshal, safeUnmarshal, type TypeLike } from '@objmap/core';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { yaml } from '@objmap/yaml';

/** The same two calls for plain data and each codec. */
interface Format {
  encode(value: unknown, options?: MapOptions & { type?: TypeLike }): unknown;
  safeDecode(
    type: TypeLike,
    input: never,
    options?: MapOptions,
  ): { ok: true; value: unknown } | { ok: false; error: Error };
}

export const textFormats = { json: json.with({ nonFinite: 'literal' }), yaml };

export const formats: Record<string, Format> = {
  plain: { encode: marshal, safeDecode: safeUnmarshal },
  msgpack,
  ...textFormats,
};

/** Reads input that must be sound. */
export function decode(format: Format, type: TypeLike, input: unknown, options: MapOptions): unknown {
  const result = format.safeDecode(type, input as never, options);
  if (result.ok) return result.value;
  throw new Error(`${result.error.message}\nin ${typeof input === 'string' ? input : 'its input'}`);
}
