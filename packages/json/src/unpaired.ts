import { CLOSE_LIST, END, tokenize } from './tokens.js';

/**
 * Finds by the indentation which bracket has no partner, in a text that has one too few or one too many. The first
 * pair whose lines are indented differently is not the pair that was meant: this gives the offset of its opening bracket
 * where one is `missing`, and otherwise of its closing one.
 */
export function unpaired(text: string, missing: boolean): number | undefined {
  const tokens = tokenize(text);
  const open: [offset: number, indent: number][] = [];
  for (let indent = 0, end = 0, kind = tokens.next(); kind !== END; end = tokens.end, kind = tokens.next()) {
    const { start } = tokens;
    const line = text.slice(end, start).lastIndexOf('\n') + 1;
    if (line || !end) indent = start - end - line;
    // The four brackets come first among the kinds, and the odd ones open.
    if (kind > CLOSE_LIST) continue;
    if (kind % 2) open.push([start, indent]);
    else {
      const [offset, outer = indent] = open.pop() ?? [];
      if (missing ? indent < outer : indent > outer) return missing ? offset : start;
      if (!open.length) break;
    }
  }
  return undefined;
}
