// What the formats' tests of `decodeItems` share.

/** Text or bytes in chunks of one length. */
export function* chunksOf<W extends string | Uint8Array>(whole: W, length: number): Generator<W> {
  for (let at = 0; at < whole.length; at += length) yield whole.slice(at, at + length) as W;
}

/** The most text that a scanner leaves to be held while it is given these chunks. */
export function mostHeld(scanner, chunks: Iterable<string>): number {
  let [most, start, end] = [0, 0, 0];
  for (const chunk of chunks) {
    end += chunk.length;
    start = scanner.scan(chunk, false).at(-1)?.end ?? start;
    most = Math.max(most, end - start);
  }
  return most;
}
