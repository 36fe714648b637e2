import { CST, type Document, visit } from 'yaml';
import { syntaxError } from './syntax-error.js';

/** Refuses a value that follows `? key` with no colon between them. The library drops it without a word. */
export function refuseStrayValues(text: string, token: CST.Document): void {
  if (!/(?:^|\s)\?\s/.test(text)) return;
  CST.visit(token, (item) => {
    if (!('explicitKey' in item) || !item.value || item.sep?.some(({ type }) => type === 'map-value-ind')) return;
    throw syntaxError(text, item.value.offset, 'expected ":" between the key after "?" and this value');
  });
}

/** In double quotes, each blank line after an escaped line break is a line feed. The library folds the first away. */
export function restoreBlankLines(text: string, document: Document.Parsed): void {
  if (!/\\\r?\n[ \t]*\r?\n/.test(text)) return;
  visit(document, {
    Scalar(_, node) {
      if (node.type !== 'QUOTE_DOUBLE' || !node.range) return;
      const source = text
        .slice(node.range[0], node.range[1])
        .replace(/\\(?:\r?\n([ \t\r\n]*)|.)/g, (whole, blank: string | undefined) =>
          blank ? `${'\\n'.repeat(blank.split('\n').length - 1)}\\\n` : whole,
        );
      node.source = CST.resolveAsScalar({ type: 'double-quoted-scalar', offset: 0, indent: 0, source }).value;
    },
  });
}
