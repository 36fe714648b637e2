/** How other formats start. The first that matches counts. */
const TEXT_FORMATS: readonly [name: string, start: RegExp][] = [
  ['JSON text', /^\s*(\{\s*["}]|\[\s*([-"\d[\]{]|true|false|null)|"[^"\n]*"\s*$|\/[/*] )/],
  ['XML or HTML text', /^\s*<[?!a-z]/i],
  ['YAML text', /^\s*(---\s|%YAML|# |- \S|[\w"'.-]+:\s)/],
  ['text', /^[^\p{Cc}\ufffd]{16}/u],
];

/** Enough for the patterns, after some leading white space. */
const SAMPLE_BYTES = 128;

/** Names the format of an input that plainly starts as text or gzip does. */
export function recognize(input: Uint8Array): string | undefined {
  const [first, second] = input;
  // The two bytes that identify gzip (RFC 1952).
  if (first === 0x1f && second === 0x8b) return 'gzip';
  const hasUtf16Mark = first === 0xff && second === 0xfe;
  const sample = new TextDecoder(hasUtf16Mark ? 'utf-16le' : 'utf-8').decode(input.subarray(0, SAMPLE_BYTES));
  return TEXT_FORMATS.find(([, start]) => start.test(sample))?.[0];
}
