// Named entities: those of the option `entities`, and the plain text that a DOCTYPE declares. Nothing is ever fetched.

import { LimitError, type Limits } from '@objmap/core';
import { escapeAttribute, escapeText, textProblem } from './escapes.js';
import { isLong } from './repetition.js';

const PREDEFINED: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['lt', '<'],
  ['gt', '>'],
  ['amp', '&'],
  ['quot', '"'],
  ['apos', "'"],
]);

/** All references of a document together may stand for this many characters, or for so many times its length. */
export const ENTITY_BUDGET = { least: 1_000_000, timesLength: 5 } as const;

/** The parts of a DOCTYPE that could hide a declaration, a reference to a parameter entity, and a declaration. */
const DOCTYPE_PART =
  /<!--.*?(?:-->|$)|<\?.*?(?:\?>|$)|"[^"]*"|'[^']*'|(%[^\s%;]+;)|<!ENTITY\s+([^\s%"'<]+)\s+(?:"([^"]*)"|'([^']*)')?/gs;

/** The character that `#160` or `#xA0` names, if XML allows it. */
function characterOf(name: string): string | undefined {
  const code = /^#(\d+|x[\da-fA-F]+)$/.test(name) ? Number(`0${name.slice(1)}`) : Number.NaN;
  const character = code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
  return character === undefined || textProblem(character) ? undefined : character;
}

/** What a reference stands for in content, and in an attribute, where its tabs and line breaks are spaces. */
interface Expansion {
  readonly inText: string;
  readonly inAttribute: string;
}

const asExpansion = (text: string | undefined): Expansion | undefined =>
  text === undefined ? undefined : { inText: text, inAttribute: text };

/** The entities of one document. */
export class Entities {
  /** The replacement text of each entity of the DOCTYPE. An external one has none. */
  private readonly declared = new Map<string, string | undefined>();
  private readonly expansions = new Map<string, Expansion | undefined>();
  private budget = 0;
  private spent = 0;
  /** The offset of the reference that is being read. */
  private offset = 0;

  constructor(
    private readonly given: Readonly<Record<string, string>> | undefined,
    documentLength: number,
    private readonly limits: Readonly<Pick<Required<Limits>, 'bytes' | 'depth'>>,
  ) {
    this.setBudget(documentLength);
  }

  /** A document that is read in parts gets more as it grows, and `limits.bytes` bounds what each part may spend. */
  setBudget(documentLength: number): void {
    const inProportion = Math.max(ENTITY_BUDGET.least, ENTITY_BUDGET.timesLength * documentLength);
    this.budget = Math.min(this.spent + this.limits.bytes, inProportion);
  }

  /** True if there are any beyond the five that XML has itself. */
  get hasOwn(): boolean {
    return this.given !== undefined || this.declared.size > 0;
  }

  /** Takes the declarations of a DOCTYPE. The first of a name holds. */
  declare(doctype: string): void {
    for (const [, parameter, name, doubleQuoted, singleQuoted] of doctype.matchAll(DOCTYPE_PART)) {
      // What a parameter entity declares is not read, and would have come first.
      if (parameter) return;
      if (name === undefined || isLong(name) || this.declared.has(name)) continue;
      const literal = doubleQuoted ?? singleQuoted;
      const text = literal?.replace(/&(#\w+);/g, (reference, code: string) => characterOf(code) ?? reference);
      this.declared.set(name, literal?.includes('%') ? undefined : text);
    }
  }

  /** True for an entity that has been read with success, or that XML has itself. */
  isKnown(name: string): boolean {
    return PREDEFINED.has(name) || this.expansions.get(name) !== undefined;
  }

  /** What `&name;` stands for. Undefined for an entity that is unknown or external, or that holds markup or itself. */
  textOf(name: string, isInAttribute: boolean): string | undefined {
    const expansion = this.expansionOf(name, 0);
    return isInAttribute ? expansion?.inAttribute : expansion?.inText;
  }

  /** The same for the parser, which spends the budget. `offset` is that of the reference. */
  read(name: string, isInAttribute: boolean, offset: number): string | undefined {
    this.offset = offset;
    const text = this.textOf(name, isInAttribute);
    if (text !== undefined && !PREDEFINED.has(name)) this.spent = this.checked(this.spent + text.length);
    return text;
  }

  /** Markup of this document, with text in place of the references that no other document would know. */
  expandedIn(markup: string): string {
    if (!this.hasOwn) return markup;
    const expand = (source: string, isInAttribute: boolean): string =>
      source.replace(/&([^#;]+);/g, (reference, name: string) => {
        if (PREDEFINED.has(name)) return reference;
        const text = this.textOf(name, isInAttribute) as string;
        return isInAttribute ? escapeAttribute(text).replaceAll("'", '&apos;') : escapeText(text);
      });
    const parts = /<!--.*?-->|<!\[CDATA\[.*?]]>|<\?.*?\?>|(<(?:[^"'>]+|"[^"]*"|'[^']*')*>)|([^<]+)/gs;
    return markup.replace(parts, (part, tag?: string, text?: string) => (tag || text ? expand(part, !text) : part));
  }

  private expansionOf(name: string, depth: number): Expansion | undefined {
    const builtIn = name.startsWith('#') ? characterOf(name) : PREDEFINED.get(name);
    if (builtIn !== undefined) return asExpansion(builtIn);
    if (!this.expansions.has(name)) {
      if (depth > this.limits.depth) throw new LimitError('depth', this.limits.depth, { offset: this.offset });
      // An entity that holds itself finds this entry.
      this.expansions.set(name, undefined);
      const source = this.declared.get(name);
      const given = this.given && Object.hasOwn(this.given, name) ? this.given[name] : undefined;
      this.expansions.set(name, source === undefined ? asExpansion(given) : this.expand(source, depth));
    }
    return this.expansions.get(name);
  }

  /** Strings are joined without being copied, so a text that is too long is found before it takes any memory. */
  private expand(source: string, depth: number): Expansion | undefined {
    let [inText, inAttribute] = ['', ''];
    for (const [part, name] of source.matchAll(/&([^&;]*);|[&<]|[^&<]+/g)) {
      if (part === '&' || part === '<') return undefined;
      const expansion =
        name === undefined
          ? { inText: part, inAttribute: part.replace(/[\t\n\r]/g, ' ') }
          : this.expansionOf(name, depth + 1);
      if (!expansion) return undefined;
      this.checked(inText.length + expansion.inText.length);
      inText += expansion.inText;
      inAttribute += expansion.inAttribute;
    }
    return { inText, inAttribute };
  }

  private checked(length: number): number {
    if (length <= this.budget) return length;
    const reason = `the entities stand for more than ${this.budget} characters; none from a DOCTYPE or from the option entities is expanded beyond that`;
    throw new LimitError('bytes', this.budget, { offset: this.offset }, reason);
  }
}
