import { endsWithLineBreak, lineBreakOf } from '@objmap/internal/lines';

/** White space and comments, up to and with the end of their line. */
const REST_OF_LINE = /^[ \t]*(?:\/\*.*?\*\/[ \t]*)*(?:\/\/[^\r\n]*)?(?:\r\n?|\n|$)/;

/** Puts the documents of a sequence in a new order. Each takes along the comments above it and those on its line. */
export function arrange(parts: readonly string[], order: readonly (number | string)[]): string {
  const whole = parts.join('');
  const lineBreak = lineBreakOf(whole);
  const texts = cutAtLineEnds(parts);
  const arranged = order
    .map((entry) => (typeof entry === 'string' ? entry.replace(/\n$/, lineBreak) : (texts[entry] as string)))
    .filter((text) => text !== '')
    .map((text) => (endsWithLineBreak(text) ? text : text + lineBreak))
    .join('');
  const hadFinalLineBreak = whole === '' || endsWithLineBreak(whole);
  return hadFinalLineBreak ? arranged : arranged.replace(/(?:\r\n?|\n)$/, '');
}

/** `split` cuts directly after each document. This gives each the rest of its line too. */
function cutAtLineEnds(parts: readonly string[]): string[] {
  const rests = parts.map((part, index) => (index === 0 ? '' : (REST_OF_LINE.exec(part)?.[0] ?? '')));
  return parts.map((part, index) => part.slice(rests[index]?.length) + (rests[index + 1] ?? ''));
}
