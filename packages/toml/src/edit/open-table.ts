import type { Node } from '../read/outline.js';
import type { Draft, PairPlace, SectionPlace } from './draft.js';
import { isHeader } from './source.js';

/** A table that is being edited. Its places are looked for once. */
export class OpenTable {
  private pairPlace: PairPlace | undefined;
  private sectionPlace: SectionPlace | undefined;
  private inlineVerdict: boolean | undefined;

  constructor(
    readonly node: Node,
    readonly depth: number,
    private readonly draft: Draft,
  ) {}

  get pairs(): PairPlace {
    this.pairPlace ??= this.draft.placeForPairs(this.node, this.depth);
    return this.pairPlace;
  }

  get sections(): SectionPlace | undefined {
    this.sectionPlace ??= this.draft.placeAfterSections(this.node, this.depth);
    return this.sectionPlace;
  }

  /** True if a new table in it is written inline: as its other tables are, or because it is itself made of dotted keys. */
  get prefersInline(): boolean {
    const { node } = this;
    const members = (): Node[] => [...(node.members?.values() ?? [])];
    this.inlineVerdict ??=
      !members().some((member) => member.mentions.some(isHeader)) &&
      (members().some(({ kind }) => kind === 'inline table') || (this.depth > 0 && !node.header));
    return this.inlineVerdict;
  }
}
