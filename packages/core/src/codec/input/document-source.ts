import type { Place } from '../../errors/issue.js';
import type { Wire } from '../format.js';

/** Where a piece starts in the whole input. */
export interface Start {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
  /** True after a carriage return, whose line feed may start this piece. */
  readonly afterReturn?: boolean;
}

export const BEGINNING: Start = { offset: 0, line: 1, column: 1 };

function lineStartsOf(text: string): number[] {
  const starts: number[] = [];
  const breaks = /\r\n?|\n/g;
  while (breaks.test(text)) starts.push(breaks.lastIndex);
  return starts;
}

/** A part of an input that starts with a document, and can tell where its offsets lie in the whole. */
export class DocumentSource<W extends Wire = Wire> {
  private lineStarts: number[] | undefined;

  constructor(
    readonly wire: W,
    /** The input's name, and the document's number. */
    readonly place: Pick<Place, 'source' | 'document'>,
    private readonly start = BEGINNING,
  ) {}

  /** The start of whatever begins at an offset of this piece. */
  startAt(offset: number): Start {
    const { wire, start } = this;
    if (typeof wire !== 'string') return { ...start, offset: start.offset + offset };
    this.lineStarts ??= lineStartsOf(wire);
    let lines = 0;
    for (let high = this.lineStarts.length; lines < high; ) {
      const middle = (lines + high) >> 1;
      if ((this.lineStarts[middle] as number) <= offset) lines = middle + 1;
      else high = middle;
    }
    return {
      offset: start.offset + offset,
      line: start.line + lines - Number(lines > 0 && !!start.afterReturn && wire[0] === '\n'),
      column: lines ? offset - (this.lineStarts[lines - 1] as number) + 1 : start.column + offset,
      afterReturn: offset ? wire[offset - 1] === '\r' && wire[offset] !== '\n' : !!start.afterReturn,
    };
  }

  lineAt(offset: number | undefined): Pick<Place, 'line' | 'column'> | undefined {
    if (offset === undefined || typeof this.wire !== 'string') return undefined;
    const { line, column } = this.startAt(offset);
    return { line, column };
  }

  placeAt(offset: number | undefined): Place {
    return {
      ...this.place,
      ...this.lineAt(offset),
      ...(offset !== undefined && { offset: this.start.offset + offset }),
    };
  }
}
