/** What to add to a syntax error when the text starts as another format does. */
export function recognizeText(text: string): string {
  const match = /^\s*(?:(<)|(\[[\w.-]+\]\s+)?[\w.-]+ ?(=)|---|[#%]|(-|[\w"'.-]+:)(\s|$))/.exec(text.slice(0, 200));
  return match ? `; the input looks like ${match[1] ? 'XML or HTML' : match[3] ? 'TOML or INI' : 'YAML'}` : '';
}

/** Names bytes that are not text. A map or list header cannot start UTF-8 text. */
export function recognize([first = 0, second]: Uint8Array): string | undefined {
  if (first === 0x1f && second === 0x8b) return 'gzip';
  return first >> 5 === 4 || first >> 2 === 0x37 ? 'MessagePack' : undefined;
}
