import type { ItemScanner } from '@objmap/core/codec';
import { DOUBLE_QUOTE, OPEN_BRACE, OPEN_BRACKET } from '@objmap/internal/characters';

/** The option `at`. */
export type Path = readonly (string | number)[];

type PathIssue = NonNullable<ReturnType<ItemScanner['scan']>[number]['issue']>;

/** No value is quoted, since only the items have a model that says what is secret. */
function describe(firstCharacter: number): string {
  if (firstCharacter === OPEN_BRACE) return 'an object';
  if (firstCharacter === OPEN_BRACKET) return 'a list';
  return firstCharacter === DOUBLE_QUOTE ? 'a string' : 'a number, a boolean or null';
}

function keyIn(quoted: string): string | undefined {
  try {
    return JSON.parse(quoted);
  } catch {
    // The parser reports it.
    return undefined;
  }
}

/** Follows a path to its list, as it hears of the keys and values outside the items. `depth` counts the brackets around one. */
export class PathFollower {
  /** How many of the open brackets are on the path. The list's own is the last. */
  private reached = 0;
  /** For each of those but the list: whether its step has been found, and how many members it has had. */
  private readonly levels: { isFound: boolean; count: number }[] = [];
  private isKeyOnPath = false;
  private issue: PathIssue | undefined = undefined;

  constructor(private readonly at: Path) {}

  isItemAt(depth: number): boolean {
    return depth === this.reached && depth > this.at.length;
  }

  wantsKeyAt(depth: number): boolean {
    return depth === this.reached;
  }

  takeKey(quoted: string, depth: number, offset: number): void {
    this.isKeyOnPath = keyIn(quoted) === this.at[depth - 1];
    if (!this.isKeyOnPath || !this.levels[depth - 1]?.isFound) return;
    this.isKeyOnPath = false;
    this.note('duplicate', depth, 'this key is given twice, and the items under the first have been read', offset);
  }

  startValue(firstCharacter: number, depth: number, offset: number): void {
    if (depth !== this.reached || !this.takesNextValue(depth)) return;
    const expected = typeof this.at[depth] === 'string' ? OPEN_BRACE : OPEN_BRACKET;
    if (firstCharacter === expected) {
      this.reached++;
      if (depth < this.at.length) this.levels.push({ isFound: false, count: 0 });
      return;
    }
    const hint = depth === this.at.length && firstCharacter === OPEN_BRACE ? '; the option at must lead to one' : '';
    this.note('type', depth, `expected ${describe(expected)}, got ${describe(firstCharacter)}${hint}`, offset);
  }

  /** A list or an object has been closed. */
  close(depth: number, offset: number): void {
    if (depth >= this.reached) return;
    this.reached = depth;
    if (depth === this.at.length || this.levels.pop()?.isFound) return;
    this.note('missing', depth + 1, 'missing; the option at must lead to a list', offset);
  }

  /** What is wrong with the path, if that has shown before an offset. */
  issueBefore(end: number): PathIssue | undefined {
    return this.issue && this.issue.offset < end ? this.issue : undefined;
  }

  private takesNextValue(depth: number): boolean {
    const level = this.levels[depth - 1];
    if (!level) return true;
    const isOnPath = this.isKeyOnPath || level.count++ === this.at[depth - 1];
    this.isKeyOnPath = false;
    level.isFound ||= isOnPath;
    return isOnPath;
  }

  private note(code: PathIssue['code'], length: number, message: string, offset: number): void {
    this.issue ??= { code, path: this.at.slice(0, length), message, offset };
  }
}
