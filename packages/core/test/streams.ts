// What the formats' tests of streams share.

/** The bytes in two chunks, cut at each place, and then one byte a chunk. */
export function* cuttings(bytes: Uint8Array): Generator<Uint8Array[]> {
  for (let at = 0; at <= bytes.length; at++) yield [bytes.subarray(0, at), bytes.subarray(at)];
  yield Array.from(bytes, (byte) => Uint8Array.of(byte));
}

/** All that a stream gives. If it fails, `values` keeps what came before. */
export async function collect<T>(stream: AsyncIterable<T>, values: T[] = []): Promise<T[]> {
  for await (const value of stream) values.push(value);
  return values;
}

/** All that a stream gives, and the error that ends it, if one does. */
export async function drain<T>(stream: AsyncIterable<T>): Promise<{ values: T[]; error?: unknown }> {
  const values: T[] = [];
  try {
    return { values: await collect(stream, values) };
  } catch (error) {
    return { values, error };
  }
}
