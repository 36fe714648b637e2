// Walks the edits beside the outline, and decides on the form of each new value: a pair, dotted keys, or sections.
import { sourceOfEdit } from '@objmap/internal/edits';
import { getOrCreate } from '@objmap/internal/maps';
import { isRecord, type PlainObject } from '@objmap/internal/plain-object';
import type { Entry, Key, Mention, Node, Span } from '../read/outline.js';
import { keyLiteral } from '../write/scalars.js';
import { joinKeys, takesHeader, Writer } from '../write/writer.js';
import { Draft, type PairPlace, type SectionPlace } from './draft.js';
import type { EditTree, WritingEdit } from './edit-tree.js';
import { type Commented, commentLines, Excerpt, uncommented } from './excerpt.js';
import { OpenTable } from './open-table.js';
import { respell, respellConverted } from './respell.js';
import { isHeader, type Source } from './source.js';
import { type DocumentStyle, styleOf } from './style.js';

export class Editor {
  readonly writer: Writer;
  private readonly style: DocumentStyle;
  private readonly draft: Draft;
  private readonly inlineKeys = new Map<Node, ReadonlySet<Key>>();

  /** `sourceFor` gives the document of a text that values are moved from. */
  constructor(
    private readonly source: Source,
    private readonly sourceFor: (text: string) => Source,
  ) {
    this.style = styleOf(source);
    this.writer = new Writer(this.style);
    this.draft = new Draft(source, this.style);
  }

  apply(edits: EditTree): string {
    const { source } = this;
    if (edits.own?.op === 'set') return this.replaceDocument(edits.own);
    this.editMembers(source.root, edits, 0);
    return this.draft.result();
  }

  /** The arrays of tables that gain an item which is no table, as paths. They must become plain arrays first. */
  mixedArrays(node: Node, edits: EditTree, path: readonly Key[] = []): (readonly Key[])[] {
    const isTable = (edit: WritingEdit): boolean => this.excerptOf(edit)?.isTable ?? isRecord(edit.value);
    if (node.kind === 'tables' && !edits.newItems.every(isTable)) return [path];
    return [...edits.members].flatMap(([key, inner]) => {
      const member = node.members?.get(key);
      return member && !member.value ? this.mixedArrays(member, inner, [...path, key]) : [];
    });
  }

  /** Writes arrays of tables between brackets, with the same data. */
  inlineArrays(paths: readonly (readonly Key[])[]): string {
    const { source, draft } = this;
    const places = new Map<Node, PairPlace>();
    for (const path of paths) {
      const array = source.find(path) as Node;
      const parent = source.find(path.slice(0, -1)) as Node;
      const place = getOrCreate(places, parent, () => draft.placeForPairs(parent, path.length - 1));
      draft.remove(array, true);
      place.add([this.pairOf(place, this.keyOf(array), new Excerpt(source, array, this.style).inline())]);
    }
    return draft.result();
  }

  /** The comments that head the file stay. */
  private replaceDocument(edit: WritingEdit): string {
    const { source, draft } = this;
    const excerpt = this.excerptOf(edit);
    const text = excerpt?.isTable ? excerpt.sections('', false) : this.writer.document(edit.value);
    const [first] = source.document.entries;
    draft.replace({ start: first ? source.top(first) : source.text.length, end: source.text.length }, text);
    return draft.result();
  }

  private editMembers(node: Node, edits: EditTree, depth: number): void {
    if (node.kind === 'array' || node.kind === 'tables') this.editItems(node, edits, depth);
    else this.editTable(new OpenTable(node, depth, this.draft), edits);
  }

  private editTable(table: OpenTable, edits: EditTree): void {
    const { node, depth } = table;
    const renamed = new Set<Key | undefined>();
    for (const { own } of edits.members.values()) if (own?.op === 'set') renamed.add(own.fromKey);
    let remaining = node.members?.size ?? 0;
    for (const [key, inner] of edits.members) {
      const member = node.members?.get(key);
      const { own } = inner;
      if (own?.op === 'remove') {
        remaining--;
        if (member && !renamed.has(key)) this.draft.remove(member, own.withComments ?? false);
      } else if (!own) {
        this.editMembers(member as Node, inner, depth + 1);
        if (member?.kind === 'tables' && isEmptied(member, inner)) this.addEmpty(table.pairs, this.keyOf(member), '[]');
      } else if (member) this.replaceMember(table, member, own);
      else {
        remaining++;
        if (own.fromKey === undefined) this.writeMember(table, keyLiteral(String(key)), own);
        else this.rename(node.members?.get(own.fromKey) as Node, own);
      }
    }
    if (remaining === 0 && depth > 0 && !node.header && !node.brackets) this.keepEmptyTable(table);
  }

  /** A table that only its members imply needs an entry of its own once they are gone. */
  private keepEmptyTable({ node, depth, pairs }: OpenTable): void {
    const pair = node.mentions.find((mention) => !isHeader(mention));
    if (pair) this.addEmpty(this.placeOf(pair, depth), this.keyOf(node, pair), '{}');
    else pairs.add([]);
  }

  /** The place for a pair that stands in for a member. It shares the dotted key of the member's parent. */
  private placeOf({ entry, part }: Mention, depth: number): PairPlace {
    return this.draft.placeAfter({ entry, part: part - 1 }, depth);
  }

  private addEmpty(place: PairPlace, key: string, text: '[]' | '{}'): void {
    place.add([this.pairOf(place, key, uncommented(text))]);
  }

  private editItems(list: Node, edits: EditTree, depth: number): void {
    for (const [index, inner] of edits.members) {
      const item = list.members?.get(index) as Node;
      const { own } = inner;
      if (!own) this.editMembers(item, inner, depth + 1);
      else if (own.op === 'remove') this.draft.remove(item, own.withComments ?? false);
      else if (!this.replaceInPlace(item, own)) {
        this.draft.remove(item, own.withComments ?? false);
        this.insertItem(list, (index as number) + 1, own, depth);
      }
    }
    for (const [index, items] of edits.insertions) for (const edit of items) this.insertItem(list, index, edit, depth);
  }

  private insertItem(list: Node, index: number, edit: WritingEdit, depth: number): void {
    const { draft } = this;
    if (list.brackets) {
      draft.addItem(list.brackets, index, this.inline(edit));
      return;
    }
    const previous = list.members?.get(index - 1);
    const firstHeader = list.mentions[0]?.entry as Entry;
    const place = (previous && draft.placeAfterSections(previous, depth)) ?? draft.placeBefore(firstHeader, depth);
    const { indents } = draft.placeBefore(previous?.header ?? firstHeader, depth);
    const inlineKeys = getOrCreate(this.inlineKeys, list, () => inlineKeysOf(list));
    const name = this.source.nameOf(list);
    const moved = this.excerptOf(edit)?.sections(name, true);
    place.add(moved ?? this.writer.at(edit.path).item(edit.value as PlainObject, name, indents, inlineKeys));
  }

  private rename(member: Node, edit: WritingEdit): void {
    // The writer refuses a key that TOML cannot hold.
    this.writer.at(edit.path);
    const key = keyLiteral(String(edit.path.at(-1)));
    for (const { entry, part } of member.mentions) this.draft.replace(entry.keys[part] as Span, key);
  }

  /** Changes only the text of a value, if it is written in one piece and the new one takes over its comments. */
  private replaceInPlace(old: Node, edit: WritingEdit): boolean {
    if (!old.value || edit.fresh || sourceOfEdit(edit)) return false;
    const { entry } = old.mentions[0] as Mention;
    // The writer is asked in any case, because it refuses what TOML cannot hold.
    const plain = this.writer.at(edit.path).value(edit.value, !entry.body.owner);
    const oldText = this.source.slice(old.value);
    const converted = edit.isConverted ? respellConverted(edit.value, plain, oldText, old.kind) : undefined;
    this.draft.replace(old.value, converted ?? respell(edit.value, oldText, old.kind) ?? plain);
    return true;
  }

  /** The new value stands where the old one did, and in its form, as far as it can. */
  private replaceMember(table: OpenTable, old: Node, edit: WritingEdit): void {
    if (this.replaceInPlace(old, edit)) return;
    const { draft, source } = this;
    const first = old.mentions[0] as Mention;
    const above = edit.withComments ? [] : source.above(first.entry);
    draft.remove(old, true);
    const place = isHeader(first)
      ? { sections: draft.placeBefore(first.entry, table.depth + 1) }
      : { pairs: this.placeOf(first, table.depth + 1) };
    this.writeMember(table, this.keyOf(old), edit, { ...place, above });
  }

  /** Text that moves keeps its form if it can. `old` tells of the value that is replaced. */
  private writeMember(table: OpenTable, key: string, edit: WritingEdit, old: OldPlace = { above: [] }): void {
    const excerpt = this.excerptOf(edit);
    const suitsHeaders = old.sections !== undefined || (!old.pairs && !table.prefersInline);
    const wantsHeaders = excerpt ? excerpt.hasHeaders : suitsHeaders && takesHeader(edit.value);
    const sections = wantsHeaders ? (old.sections ?? table.sections) : undefined;
    if (sections) {
      const comments = commentLines(old.above, sections.indents.header);
      sections.add(comments + this.sections(edit, joinKeys(this.source.nameOf(table.node), key), sections));
      return;
    }
    const place = old.pairs ?? table.pairs;
    const [first, ...rest] = this.pairs(place, key, edit, excerpt) as [Commented, ...Commented[]];
    place.add([{ ...first, above: [...old.above, ...first.above] }, ...rest]);
  }

  private pairs(place: PairPlace, key: string, edit: WritingEdit, excerpt: Excerpt | undefined): Commented[] {
    const fullKey = joinKeys(place.prefix, key);
    const isDotted = excerpt?.node.kind === 'table' && !excerpt.hasHeaders;
    if (isDotted) return excerpt.pairs(fullKey);
    if (excerpt || place.indent === undefined) return [this.pairOf(place, key, this.inline(edit))];
    return [uncommented(this.writer.at(edit.path).pair(fullKey, edit.value, place.indent))];
  }

  private pairOf({ prefix }: PairPlace, key: string, value: Commented): Commented {
    return { ...value, text: joinKeys(prefix, key) + this.style.equals + value.text };
  }

  private inline(edit: WritingEdit): Commented {
    return this.excerptOf(edit)?.inline() ?? uncommented(this.writer.at(edit.path).value(edit.value));
  }

  private sections(edit: WritingEdit, name: string, { indents }: SectionPlace): string {
    const moved = this.excerptOf(edit)?.sections(name, false);
    return moved ?? this.writer.at(edit.path).sections(edit.value as PlainObject, name, indents);
  }

  /** A member's key, as the text spells it. */
  private keyOf(member: Node, { entry, part }: Mention = member.mentions[0] as Mention): string {
    return this.source.slice(entry.keys[part] as Span);
  }

  private excerptOf(edit: WritingEdit): Excerpt | undefined {
    const origin = sourceOfEdit(edit);
    if (!origin) return undefined;
    const source = origin.text === undefined ? this.source : this.sourceFor(origin.text);
    const node = source.find(origin.path);
    return node && new Excerpt(source, node, this.style);
  }
}

/** Where a replaced value stood, and the comments above it that speak of its key. */
interface OldPlace {
  readonly pairs?: PairPlace;
  readonly sections?: SectionPlace;
  readonly above: readonly string[];
}

/** The keys whose values the items of an array of tables write between brackets, as a lock file does. */
function inlineKeysOf(list: Node): Set<Key> {
  const members = [...(list.members?.values() ?? [])].flatMap((item) => [...(item.members ?? [])]);
  return new Set(members.flatMap(([key, { brackets }]) => (brackets?.entries.length ? [key] : [])));
}

function isEmptied(list: Node, edits: EditTree): boolean {
  const removals = [...edits.members.values()].filter(({ own }) => own?.op === 'remove');
  return edits.insertions.size === 0 && removals.length === list.members?.size;
}
