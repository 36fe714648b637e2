// The parser complains where it can go no further, in the terms of the grammar. These find the slip that led there.
import { type Level, type Surroundings, surroundings, type Word } from './surroundings.js';

/** What is wrong, and where the change must be made. */
export type Cause = readonly [reason: string, offset: number];

/** The likely cause of a complaint, if it is one of the common slips. */
export function causeOf(text: string, offset: number, complaint: string): Cause | undefined {
  const around = surroundings(text, offset);
  return (
    openQuote(text, complaint, around) ??
    foreignComment(around) ??
    openBracket(complaint, around) ??
    badKey(text, complaint, around) ??
    badIndentation(text, complaint, around) ??
    textAfterValue(complaint, around)
  );
}

function openQuote(text: string, complaint: string, { before, word }: Surroundings): Cause | undefined {
  if (!before?.type.endsWith('quoted-scalar')) return undefined;
  const { source, offset } = before;
  // A quote that is left open may be closed by the one that opens a later value.
  const runsOn = source.includes('\n') && word?.offset === offset + source.length && word.type !== 'map-value-ind';
  if (!runsOn && !complaint.startsWith('Missing closing')) return undefined;
  const cut = text.includes('\n', offset) ? '' : 'the input is cut short: ';
  return [`${cut}this ${source[0]} is never closed`, offset];
}

function foreignComment({ word }: Surroundings): Cause | undefined {
  const mark = word && /^(?:\/[/*]|;|<!--)/.exec(word.source);
  return mark ? [`a comment starts with #, not ${mark[0]}`, word.offset] : undefined;
}

function openBracket(complaint: string, { unclosed, word }: Surroundings): Cause | undefined {
  if (!unclosed) return undefined;
  const { open, wrong } = unclosed;
  const close = open.source === '[' ? ']' : '}';
  if (wrong) return [`expected ${close}, got ${wrong.source}`, wrong.offset];
  if (!word) return [`the input is cut short: this ${open.source} is never closed`, open.offset];
  const or = complaint.includes('indented') ? ', or indent the lines inside it further' : '';
  return [`this ${open.source} is never closed; add the ${close}${or}`, open.offset];
}

function badKey(text: string, complaint: string, { word }: Surroundings): Cause | undefined {
  if (!word || !/^Implicit (map )?keys need/.test(complaint)) return undefined;
  return missingColon(text, word);
}

/** Explains a line that should have been `key: value`. */
function missingColon(text: string, { source, offset }: Word): Cause {
  if (/^-\S/.test(source)) return ['expected a space after the "-" of a list item', offset];
  const [key, sign] = /^[\w.-]+ *(=|:(?!\/\/))/.exec(source) ?? [];
  const at = offset + (key?.length ?? 1) - 1;
  if (sign) return [sign === ':' ? 'expected a space after this colon' : 'expected a colon and a space, not "="', at];
  const cut = text.includes('\n', offset) ? '' : '; the input may be cut short';
  return [`expected a colon and a space after this key${cut}`, offset];
}

function badIndentation(text: string, complaint: string, around: Surroundings): Cause | undefined {
  const { word, after, levels } = around;
  if (!word) return undefined;
  if (complaint.startsWith('Nested mappings')) {
    // An unquoted value goes on in the lines that are indented under it, here up to the colon of a key.
    const last = after?.type === 'map-value-ind' ? word.source.lastIndexOf('\n') + 1 : 0;
    if (!last || word.type !== 'scalar') return ['a value holds ": "; put it in quotes', word.offset];
    const indent = word.source.slice(last).search(/\S/);
    return misplaced(word.offset + last + indent, indent, levels);
  }
  const { indent, offset } = word;
  if (indent === undefined || !/same column|without - |at node end|token|implicit map key/.test(complaint)) {
    return undefined;
  }
  if (/^flow-.*-end$|^comma$/.test(word.type)) return undefined;
  const level = levels.find((each) => each.indent === indent);
  if (!level) return misplaced(offset, indent, levels);
  if (word.type === 'seq-item-ind') return ['this list item stands among keys; indent it under its own key', offset];
  if (level.first.type !== 'seq-item-ind') return unkeyed(text, level);
  if (/^-\S/.test(word.source)) return missingColon(text, word);
  return ['this line stands among list items; start it with "- ", or change its indentation', offset];
}

/** A level whose first line is no key holds a lone value, so nothing may follow at that level. */
function unkeyed(text: string, { first, count }: Level): Cause | undefined {
  return count === 1 && first.type === 'scalar' ? missingColon(text, first) : undefined;
}

function misplaced(offset: number, indent: number, levels: readonly Level[]): Cause | undefined {
  const outer = levels.filter((level) => level.indent < indent).pop();
  const inner = levels.find((level) => level.indent > indent);
  const say = (from: number, to: string): string => `this line is indented by ${from}; indent it by ${to}`;
  // Of two lines that disagree, the one above is at fault if it is alone at an odd column, or opens the document.
  const isOdd = (level: Level): boolean => level.indent % 2 === 1 && Math.abs(level.indent - indent) === 1;
  const odd = [inner, outer].find((level) => level?.count === 1 && (!outer || isOdd(level)));
  if (odd) return [`${say(odd.indent, `${indent}`)}, to line up with what follows`, odd.first.offset];
  const choices = [outer, inner].flatMap((level) => (level ? [level.indent] : []));
  if (!choices.length) return undefined;
  const or = inner ? '' : ', or remove the value of the key that it belongs under';
  return [`${say(indent, choices.join(' or '))}, to line up with the lines above${or}`, offset];
}

function textAfterValue(complaint: string, { before, word }: Surroundings): Cause | undefined {
  if (!before || !word || !/at node end|token/.test(complaint)) return undefined;
  if (before.type.endsWith('quoted-scalar')) {
    const mend = before.source[0] === '"' ? 'a " inside double quotes as \\"' : "a ' inside single quotes as ''";
    return [`text follows the closing quote; quote the whole value, and write ${mend}`, word.offset];
  }
  if (!/^flow-.*-end$/.test(before.type) || word.type !== 'scalar') return undefined;
  return [`text follows the closing ${before.source}; if the whole value is text, put it in quotes`, word.offset];
}
