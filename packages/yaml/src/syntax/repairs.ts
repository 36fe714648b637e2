import { CST, type Document, visit } from 'yaml';
import { syntaxError } from './syntax-error.js';

/** Refuses a value that follows `? key` with no colon between them. The library drops it without a word. */
export function refuseStrayValues(text: string, token: CST.Document): void {
  if (!/(?:^|\s)\?\s/.test(text)) return;
  CST.visit(token, (item) => {
    if (!('explicitKey' in item) || !item.value) return;
    const hasColon = item.sep?.some(({ type }) => type === 'map-value-ind');
    if (hasColon) return;
    throw syntaxError(text, item.value.offset, 'expected ":" between the key after "?" and this value');
  });
}

/** In double quotes, each blank line after an escaped line break is a line feed. The library folds the first away. */
export function restoreBlankLines(text: string, document: Document.Parsed): void {
  if (!/\\\r?\n[ \t]*\r?\n/.test(text)) return;
  visit(document, {
    Scalar(_, node) {
      if (node.type !== 'QUOTE_DOUBLE' || !node.range) return;
      const source = text.slice(node.range[0], node.range[1]).replace(ESCAPE, escapeBlankLines);
      node.source = CST.resolveAsScalar({ type: 'double-quoted-scalar', offset: 0, indent: 0, source }).value;
    },
  });
}

/** An escaped line break with the white space after it, or any other escape. */
const ESCAPE = /\\(?:\r?\n([ \t\r\n]*)|.)/g;

/** Rewrites an escaped line break so that each blank line after it is the escape `\n` before it. */
function escapeBlankLines(match: string, whiteSpace: string | undefined): string {
  if (!whiteSpace) return match;
  const blankLines = whiteSpace.split('\n').length - 1;
  return `${'\\n'.repeat(blankLines)}\\\n`;
}
