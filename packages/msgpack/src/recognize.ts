const SIGNS: readonly [name: string, start: RegExp][] = [
  ['JSON text', /^\s*(\{\s*["}]|\[\s*([-"\d[\]{]|true|false|null)|"[^"\n]*"\s*$|\/[/*] )/],
  ['XML or HTML text', /^\s*<[?!a-z]/i],
  ['YAML text', /^\s*(---\s|%YAML|# |- \S|[\w"'.-]+:\s)/],
  ['text', /^[^\p{Cc}\ufffd]{16}/u],
];

/** Names the format of an input that plainly starts as text or gzip does. */
export function recognize(input: Uint8Array): string | undefined {
  const [first, second] = input;
  if (first === 0x1f && second === 0x8b) return 'gzip';
  const encoding = first === 0xff && second === 0xfe ? 'utf-16le' : 'utf-8';
  const start = new TextDecoder(encoding).decode(input.subarray(0, 128));
  return SIGNS.find(([, sign]) => sign.test(start))?.[0];
}
