import { type Commented, hasComments } from './excerpt.js';

export const hasLineBreak = (text: string): boolean => text.includes('\n');

const countLineBreaks = (text: string): number => text.split('\n').length - 1;

/** The text between two entries that stay in their brackets, as it is being written. */
export class Stretch {
  text = '';
  /** The white space of a removed entry, which the next one takes over. */
  private inherited: string | undefined;
  private endsInComment = false;

  /** `newLine` is a line break with the indentation of the entries. */
  constructor(private readonly newLine: string) {}

  /** Adds text after some white space, or on a new line if a comment would take it in. */
  add(space: string, text: string, newLine: string = this.newLine): void {
    this.text += (this.endsInComment && !hasLineBreak(space) ? newLine : space) + text;
    this.endsInComment = false;
  }

  /** `comments` starts with its own white space. */
  addComments(comments: string): void {
    if (comments === '') return;
    const text = comments.trimStart();
    this.add(comments.slice(0, -text.length), text);
    this.endsInComment = true;
  }

  addEntry(usualSpace: string, entry: Commented): void {
    let space = this.takeSpace(hasComments(entry) ? this.newLine : usualSpace);
    for (const comment of entry.above) {
      this.addComments(space + comment);
      space = this.newLine;
    }
    this.add(space, entry.text);
    this.addComments(entry.beside);
  }

  /** Adds the white space and the comments before the entry that ends the stretch. */
  leadToOldEntry(lead: string): void {
    const comments = lead.trimStart();
    this.add(this.takeSpace(lead.slice(0, lead.length - comments.length)), comments);
  }

  inherit(space: string): void {
    const { inherited } = this;
    if (inherited === undefined || countLineBreaks(space) > countLineBreaks(inherited)) this.inherited = space;
  }

  /** The space for the next entry, which would otherwise have `own`. */
  private takeSpace(own: string): string {
    const { inherited = own } = this;
    this.inherited = undefined;
    return hasLineBreak(own) && countLineBreaks(own) >= countLineBreaks(inherited) ? own : inherited;
  }
}
