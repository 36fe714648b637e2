// The text of a value, apart from any place in a document.

import { toNode } from '../write/write.js';
import { indent } from './draft.js';
import { isBlockCollection } from './spans.js';
import { blockLines, type Indentation } from './style.js';

/** A value as it is written outside brackets. */
export interface BlockFragment {
  /** The comments above its key or dash. */
  readonly above: readonly string[];
  /** What stands on the line of its key or dash. */
  readonly head: string;
  /** The further lines. Those of a collection start at column 0; any others count from the key or dash. */
  readonly body: readonly string[];
  /** True for a list or a map without brackets. */
  readonly isCollection: boolean;
}

/** A value as it is written between brackets. */
export interface FlowFragment {
  readonly above: readonly string[];
  readonly lines: readonly string[];
  /** The comment after its comma, or empty text. */
  readonly beside: string;
}

/** What stands before a value outside brackets. */
export type BlockPosition = 'root' | 'item' | 'value';

/** How far the content of a list item stands from its dash. */
export const DASH_WIDTH: number = '- '.length;

/** Writes new data. */
export function fragmentOf(data: unknown, indentation: Indentation, allowsBlockScalar: boolean): BlockFragment {
  const node = toNode(data);
  const lines = blockLines(node, indentation, allowsBlockScalar);
  const isCollection = isBlockCollection(node);
  const head = isCollection && !node.tag ? '' : (lines.shift() as string);
  return { above: [], head, body: lines, isCollection };
}

/** The lines of a fragment, counted from its key or dash. The first is what follows the indicator on its line. */
export function linesAfterIndicator(
  { head, body, isCollection }: BlockFragment,
  position: BlockPosition,
  indentation: Indentation,
): string[] {
  const firstLine = head === '' ? '' : ` ${head}`;
  if (!isCollection || position === 'root') return [firstLine, ...body];
  if (position === 'item') {
    const isCompact = head === '' && body[0] !== '';
    return isCompact ? [` ${body[0]}`, ...indent(body.slice(1), DASH_WIDTH)] : [firstLine, ...indent(body, DASH_WIDTH)];
  }
  const isList = /^-(?: |$)/.test(body.find((line) => !/^\s*(?:#|$)/.test(line)) ?? '');
  return [firstLine, ...indent(body, isList && !indentation.indentSeq ? 0 : indentation.indent)];
}

/** The lines of a fragment that is a whole document. */
export function rootLines({ above, head, body }: BlockFragment): string[] {
  return head === '' ? [...above, ...body] : [...above, head, ...body];
}
