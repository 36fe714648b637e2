// Finds the items of the list at a path of one large document.

import { LimitError, ParseError } from '@objmap/core';
import type { ItemScanner } from '@objmap/core/codec';
import { CLOSE_BRACE, COMMA, DOUBLE_QUOTE, OPEN_BRACE, OPEN_BRACKET } from '@objmap/internal/characters';
import { decode } from '../decode.js';
import type { Settings } from '../options.js';
import { AT_FAULT, AT_START, type Context, checkBetween, contextOf, inComment } from './context.js';
import { type Path, PathFollower } from './path-follower.js';
import {
  AFTER_BACKSLASH,
  AFTER_SLASH,
  BETWEEN_TOKENS,
  IN_BROKEN_LINE,
  IN_LINE_COMMENT,
  IN_STRING,
  IN_WORD,
  isClosing,
  isOpening,
  StructureScanner,
  VALUE,
} from './structure.js';

type Piece = ReturnType<ItemScanner['scan']>[number];

/** What surrounds the items is checked and let go in pieces of about this length. */
const PIECE_LENGTH = 2 ** 15;
/** The parser gets this much of what follows a fault, so that it sees the whole token. */
const LOOKAHEAD = 100;
/** As in `\u00e5`. */
const LONGEST_ESCAPE = 6;

const ONLY_A_COMMA = /^[ \t\r\n]*,[ \t\r\n]*$/;

class ListScanner extends StructureScanner implements ItemScanner {
  private pieces: Piece[] = [];
  private readonly path: PathFollower;
  /** Where the next piece starts. */
  private start = 0;
  private startContext = AT_START;
  /** The contexts that every item but the first has, once there has been one. */
  private beforeItem: Context | undefined = undefined;
  private afterItem: Context | undefined = undefined;
  /** The number of brackets around the item that is being passed, or -1 outside of items. */
  private itemDepth = -1;
  private hasRoot = false;
  private isKey = false;
  /** The offset at which the structure stopped making sense, and the error to give if the parser finds no other. */
  private fault: { readonly offset: number; readonly error: (offset: number) => Error } | undefined = undefined;

  constructor(
    at: Path,
    private readonly settings: Settings,
  ) {
    super(settings.jsonc);
    this.path = new PathFollower(at);
  }

  scan(chunk: string, isLast: boolean): readonly Piece[] {
    this.pieces = [];
    this.scanChunk(chunk);
    if (this.state === IN_BROKEN_LINE) this.noteFault(this.end);
    if (this.fault) {
      if (isLast || this.end >= this.fault.offset + LOOKAHEAD) this.addFault(this.fault);
    } else if (isLast) this.addLast();
    else this.letGo();
    return this.pieces;
  }

  protected onStart(code: number, offset: number): boolean {
    if (this.fault) return false;
    if (this.itemDepth >= 0) {
      // A missing comma, or a key without quotes, spoils one item. After any other mistake, its end is anyone's guess.
      const isSound =
        !this.isMisplaced(code) || (!isOpening(code) && (code === DOUBLE_QUOTE || this.lastToken !== VALUE));
      this.isKey = this.expectsKey;
      return isSound || this.noteFault(offset);
    }
    const depth = this.openBrackets.length;
    if (depth === 0 ? this.hasRoot : this.isMisplaced(code)) return this.noteFault(offset);
    if (this.path.isItemAt(depth)) {
      this.addGapBeforeItem(offset);
      this.itemDepth = depth;
    } else {
      if (offset - this.start > PIECE_LENGTH) this.addSkipped(offset);
      const { depth: maximum } = this.settings.limits;
      if (isOpening(code) && depth >= maximum) {
        return this.noteFault(offset, (at) => new LimitError('depth', maximum, { offset: at }));
      }
      if (!this.expectsKey) this.path.startValue(code, depth, offset);
      else if (this.path.wantsKeyAt(depth)) this.startRecording(offset);
    }
    this.isKey = this.expectsKey;
    this.hasRoot = true;
    return true;
  }

  protected onEnd(end: number, code: number, opening?: number): void {
    if (this.fault) return;
    const depth = this.openBrackets.length;
    if (isClosing(code)) {
      this.isKey = false;
      if (opening !== (code === CLOSE_BRACE ? OPEN_BRACE : OPEN_BRACKET)) this.noteFault(end);
      else if (this.itemDepth < 0) this.path.close(depth, end - 1);
    }
    if (this.itemDepth < 0) {
      const key = this.stopRecording(end);
      if (key !== undefined) this.path.takeKey(key, depth, end - key.length);
    } else if (depth === this.itemDepth && !this.fault) {
      this.afterItem ??= this.context();
      this.addItem(end, this.afterItem);
    }
  }

  protected onSeparator(_code: number, offset: number): void {
    if (this.itemDepth < 0 && this.lastToken !== VALUE) this.noteFault(offset);
  }

  protected onBrokenLine(end: number): void {
    this.noteFault(end);
  }

  private noteFault(offset: number, error = unreadable): false {
    this.fault ??= { offset, error };
    return false;
  }

  private context(): Context {
    if (!this.hasRoot) return inComment(AT_START, this.state);
    return contextOf(this.openBrackets, this.lastToken, this.isKey, this.state);
  }

  private add(piece: Piece, nextContext: Context): void {
    this.pieces.push(piece);
    this.start = piece.end;
    this.startContext = nextContext;
  }

  private addItem(end: number, nextContext: Context): void {
    this.add({ end, isItem: true, decode: this.decodeItem }, nextContext);
    this.itemDepth = -1;
  }

  private readonly decodeItem = (text: string): unknown => {
    const parsed = decode(text, this.settings);
    const { rest } = parsed.details;
    if (rest !== undefined) throw new ParseError('expected "," or "]"', { offset: rest });
    return parsed;
  };

  private addSkipped(end: number): void {
    const [from, to] = [this.startContext, this.context()];
    const check = (text: string): void => checkBetween(from, text, to, this.settings);
    this.add({ end, decode: check, issue: this.path.issueBefore(end) }, to);
  }

  /** Nearly every gap is one comma, which needs no parser. */
  private addGapBeforeItem(end: number): void {
    if (this.startContext !== this.afterItem || this.lastToken !== COMMA || this.path.issueBefore(end)) {
      this.addSkipped(end);
      return;
    }
    this.beforeItem ??= this.context();
    this.add({ end, decode: this.checkGap }, this.beforeItem);
  }

  private readonly checkGap = (text: string): void => {
    if (!ONLY_A_COMMA.test(text))
      checkBetween(this.afterItem as Context, text, this.beforeItem as Context, this.settings);
  };

  /** At the end of a chunk: gives up what need not be held any longer, even in the middle of a string or a comment. */
  private letGo(): void {
    const { state, end } = this;
    if (state === IN_WORD || state === AFTER_SLASH) return;
    const mayBeInEscape = (state === IN_STRING || state === AFTER_BACKSLASH) && end - this.lastEscape < LONGEST_ESCAPE;
    const cut = mayBeInEscape ? this.lastEscape : end;
    const length = cut - this.start;
    if (this.itemDepth < 0) {
      if (length > PIECE_LENGTH || this.path.issueBefore(cut)) this.addSkipped(cut);
    } else if (length > this.settings.limits.bytes) this.addItem(cut, this.context());
  }

  private addFault({ offset, error }: NonNullable<ListScanner['fault']>): void {
    const { start, startContext } = this;
    const check = (text: string): never => {
      try {
        checkBetween(startContext, text, AT_FAULT, this.settings);
      } catch (found) {
        // The text goes on beyond this piece, so a bracket that is open at its end is no fault.
        if (!(found instanceof ParseError && NEVER_CLOSED.test(found.reason))) throw found;
      }
      throw error(offset - start);
    };
    this.add({ end: Math.min(this.end, offset + LOOKAHEAD), decode: check }, AT_FAULT);
  }

  private addLast(): void {
    const isAtRest = this.state === BETWEEN_TOKENS || this.state === IN_WORD || this.state === IN_LINE_COMMENT;
    if (!isAtRest || this.openBrackets.length > 0) this.addFault({ offset: this.end, error: cutShort });
    else if (!this.hasRoot) this.addFault({ offset: this.end, error: empty });
    else this.addSkipped(this.end);
  }
}

const NEVER_CLOSED = /cut short|never closed/;

const parseError =
  (reason: string) =>
  (offset: number): Error =>
    new ParseError(reason, { offset });
const unreadable = parseError('the syntax is broken here, or the nesting is too deep');
const cutShort = parseError('the input is cut short: it ends before the document does');
const empty = parseError('the input is empty');

/** Makes the scanner for `decodeItems`. */
export function splitItems(at: Path, settings: Settings): ItemScanner {
  return new ListScanner(at, settings);
}
