import type { Path } from '../../../kernel/data/walk.js';
import type { Place } from '../../../kernel/errors/issue.js';
import type { Wire } from '../format.js';

/** A position in the whole input. */
export interface Position {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
  /** True after a carriage return. A line feed that comes next belongs to the same line end. */
  readonly isAfterReturn: boolean;
}

export const BEGINNING: Position = { offset: 0, line: 1, column: 1, isAfterReturn: false };

/** The position of every so many characters is kept. A list of all lines could take many times the size of the text. */
const CHECKPOINT_DISTANCE = 2048;

const LINE_END = /\r\n?|\n/g;

/** The position after a text that begins at `start`. */
export function positionAfter(start: Position, text: string): Position {
  if (text === '') return start;
  let line = start.isAfterReturn && text.startsWith('\n') ? start.line - 1 : start.line;
  let lineStart = 0;
  for (LINE_END.lastIndex = 0; LINE_END.test(text); line++) lineStart = LINE_END.lastIndex;
  const column = lineStart === 0 ? start.column + text.length : text.length - lineStart + 1;
  return { offset: start.offset + text.length, line, column, isAfterReturn: text.endsWith('\r') };
}

/** A part of an input that starts with a document, and can tell where its offsets lie in the whole. */
export class DocumentSource<W extends Wire = Wire> {
  private checkpoints: Position[] | undefined;

  constructor(
    readonly wire: W,
    /** The input's name, and the document's number. */
    readonly place: Pick<Place, 'source' | 'document'>,
    private readonly start = BEGINNING,
    /** Where its value stands, if it is only one item of a document. */
    readonly path?: Path,
  ) {}

  positionAt(offset: number): Position {
    const { wire, start } = this;
    if (typeof wire !== 'string') return { ...start, offset: start.offset + offset };
    const isInsideLineEnd = wire[offset - 1] === '\r' && wire[offset] === '\n';
    if (!isInsideLineEnd) return this.positionInText(wire, offset);
    const before = this.positionInText(wire, offset - 1);
    return { ...before, offset: before.offset + 1, column: before.column + 1, isAfterReturn: false };
  }

  private positionInText(text: string, offset: number): Position {
    this.checkpoints ??= [this.start];
    const { checkpoints } = this;
    const index = Math.floor(Math.max(0, Math.min(offset, text.length)) / CHECKPOINT_DISTANCE);
    while (checkpoints.length <= index) {
      const end = checkpoints.length * CHECKPOINT_DISTANCE;
      checkpoints.push(positionAfter(checkpoints.at(-1) as Position, text.slice(end - CHECKPOINT_DISTANCE, end)));
    }
    return positionAfter(checkpoints[index] as Position, text.slice(index * CHECKPOINT_DISTANCE, offset));
  }

  lineAt(offset: number | undefined): Pick<Place, 'line' | 'column'> | undefined {
    if (offset === undefined || typeof this.wire !== 'string') return undefined;
    const { line, column } = this.positionAt(offset);
    return { line, column };
  }

  placeAt(offset: number | undefined): Place {
    if (offset === undefined) return this.place;
    return { ...this.place, ...this.lineAt(offset), offset: this.start.offset + offset };
  }
}
