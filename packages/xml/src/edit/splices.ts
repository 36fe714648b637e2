interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Changes to a text, given by its old offsets. Deletions may overlap, and insertions at one offset keep their order. */
export class Splices {
  private readonly splices: Splice[] = [];

  replace(start: number, end: number, text: string): void {
    this.splices.push({ start, end, text });
  }

  insert(offset: number, text: string): void {
    if (text) this.replace(offset, offset, text);
  }

  delete(start: number, end: number): void {
    this.replace(start, end, '');
  }

  /** The changed text, or its part between two offsets. */
  applyTo(text: string, from = 0, to: number = text.length): string {
    let result = '';
    let copiedEnd = from;
    for (const splice of this.splices.sort((a, b) => a.start - b.start || a.end - b.end)) {
      result += text.slice(copiedEnd, Math.max(splice.start, copiedEnd)) + splice.text;
      copiedEnd = Math.max(splice.end, copiedEnd);
    }
    return result + text.slice(copiedEnd, to);
  }
}
