// What the start of a text says of its format. The playground uses this too, so it imports no Node API.

/** A comment, a directive, `---`, a list item, a tag, an anchor, or a key and its colon: no JSON starts with these. */
const YAML_START = /^(#|%YAML|---|[-?]\s|[!&]|("[^"\r\n]*"|[^"{[/\s].*?) *:(\s|$))/;

/** Nearly any text is valid YAML with some meaning, so text that could be broken JSON is left to JSON's errors. */
export const startsAsYaml = (text: string): boolean => YAML_START.test(text);

/** True if the first line that is no comment or `[table]` is a key, `=` and the start of a value. */
export function startsAsToml(text: string): boolean {
  const isCommentOrHeader = (line: string): boolean => /^(#|$|\[.*\]\s*(#|$))/.test(line);
  const lines = text.split('\n').map((line) => line.trim());
  const firstPair = lines.find((line) => !isCommentOrHeader(line)) ?? '';
  return (
    /^([\w. -]|"[^"]*"|'[^']*')+=\s*(["'[{\d+-]|true|false|inf|nan)/.test(firstPair) && !firstPair.startsWith('- ')
  );
}

/** HTML is most often a server's error page in place of JSON, and JSON's error says so. */
export function startsAsXml(text: string): boolean {
  const isHtml = /^<(!doctype\s+)?html\b/i.test(text);
  const isYamlKey = /^<[^>]*>\s*:\s/.test(text);
  return /^<[?!_\p{L}]/u.test(text) && !isHtml && !isYamlKey;
}
