// Where the keys of a class or a `t.object` stand in its element. Worked out once, for reading and writing alike.

import { DeclarationError } from '@objmap/core';
import type { ObjectOutline } from '@objmap/core/codec';
import { addToGroup, getOrCreate } from '@objmap/internal/maps';
import { type KeyName, type ParsedKey, parseKey, uriOf } from './keys.js';
import { type Namespaces, qualified } from './namespaces.js';
import { type ClassOptions, classOptionsOf } from './options.js';

/** A declared element or attribute: the key that takes it, or for a wrapper the keys inside it. */
export interface Match {
  readonly name: KeyName;
  readonly key: string;
  readonly inside?: Level;
}

/** The keys that stand directly in one element: the object's own, or a wrapper. */
export class Level {
  /** By local name. */
  readonly elements = new Map<string, Match[]>();
  readonly attributes = new Map<string, Match[]>();
  /** Every key in this element, at any depth. */
  readonly keys: string[] = [];
  textKey: string | undefined;
  markupKey: string | undefined;
  nameKey: string | undefined;
  restKey: string | undefined;
  /** A `*` or an `#xml` that is not read. It stands for all other children, which no one else may take. */
  protectedRestKey: string | undefined;
  protectsText = false;

  /** `path` is what the keys in this element start with: `''`, or such as `'a/'`. */
  constructor(readonly path: string) {}
}

export class Layout {
  readonly options: ClassOptions;
  readonly top = new Level('');
  /** The wrappers, by their paths. */
  readonly wrappers = new Map<string, Level>();
  readonly keys = new Map<string, ParsedKey>();
  /** The prefixes that must be declared, each with a key that has it. */
  private readonly prefixes = new Map<string, string>();
  /** One of the keys that stand in `<entry key="…">`. */
  private entryKey: string | undefined;
  private readonly namespacesByOuter = new WeakMap<Namespaces, Namespaces>();

  constructor(readonly outline: ObjectOutline) {
    this.options = classOptionsOf(outline);
    for (const key of outline.keys?.keys() ?? []) this.add(key);
    for (const level of [this.top, ...this.wrappers.values()]) this.checkMarkupIsAlone(level);
    for (const key of outline.protectedKeys ?? []) this.addProtected(key);
  }

  /** True for the key of a field that is not read. */
  protects(key: string): boolean {
    return this.outline.protectedKeys?.has(key) ?? false;
  }

  /** True where `<entry key="…">` is a field's, whatever else could take an element of that name. */
  takesEntry(key: string): boolean {
    return this.keys.get(key)?.target.kind === 'entry' || (this.protects(key) && parseKey(key).target.kind === 'entry');
  }

  /** True for a key of a map or of a flattened record. */
  isDataKey(key: string): boolean {
    return !this.outline.keys || (this.outline.otherKeys === 'record' && !this.keys.has(key));
  }

  /** The level that a key's target stands in. */
  levelOf({ wrappers }: ParsedKey): Level {
    return wrappers.length === 0 ? this.top : (this.wrappers.get(wrappers.at(-1)?.path as string) as Level);
  }

  /** The namespaces in force in the object's element, given those around it. */
  namespacesIn(outer: Namespaces): Namespaces {
    const known = this.namespacesByOuter.get(outer);
    if (known) return known;
    const namespaces = outer.with(this.options.namespaces);
    for (const [prefix, key] of this.prefixes) {
      if (namespaces.uriOf(prefix) === undefined) this.refusePrefix(prefix, key);
    }
    this.namespacesByOuter.set(outer, namespaces);
    return namespaces;
  }

  /** One of the keys that take child elements at a level, if there is any. */
  childKeyIn(level: Level): string | undefined {
    const match = [...level.elements.values()].flat().find(({ key }) => this.keys.has(key));
    return level.restKey ?? match?.key ?? (level === this.top ? this.entryKey : undefined);
  }

  refusePrefix(prefix: string, key: string): never {
    this.refuse(`the key "${key}" has the prefix ${prefix}; declare it in XML's option namespaces`);
  }

  private add(key: string): void {
    const parsed = parseKey(key);
    this.keys.set(key, parsed);
    let level = this.top;
    for (const { name, path } of parsed.wrappers) {
      let inside = this.wrappers.get(path);
      if (!inside) {
        inside = new Level(path);
        this.wrappers.set(path, inside);
        this.addMatch(level.elements, { name, key, inside });
      }
      inside.keys.push(key);
      level = inside;
    }
    const { target } = parsed;
    if (target.kind === 'element') this.addMatch(level.elements, { name: target.name, key });
    else if (target.kind === 'attribute') this.addMatch(level.attributes, { name: target.name, key });
    else if (target.kind === 'entry') this.entryKey ??= key;
    else level[`${target.kind}Key`] = key;
  }

  /**
   * A field that is left out still has its element, so that neither `*` nor a kept key carries that along. It may clash
   * with a field of another group, which then comes first.
   */
  private addProtected(key: string): void {
    const { wrappers, target } = parseKey(key);
    let level = this.top;
    for (const { name, path } of wrappers) {
      const inside = this.wrappers.get(path) ?? new Level(path);
      if (!this.wrappers.has(path)) addToGroup(level.elements, name.local, { name, key, inside });
      this.wrappers.set(path, inside);
      level = inside;
    }
    if ('name' in target && !this.keys.has(key)) {
      addToGroup(target.kind === 'element' ? level.elements : level.attributes, target.name.local, {
        name: target.name,
        key,
      });
    }
    if (target.kind === 'rest' || target.kind === 'markup') level.protectedRestKey = key;
    if (target.kind === 'text' || target.kind === 'markup') level.protectsText = true;
  }

  private checkMarkupIsAlone(level: Level): void {
    const { markupKey, textKey } = level;
    if (markupKey === undefined) return;
    const rival = textKey ?? this.childKeyIn(level);
    if (rival !== undefined)
      this.refuse(`the key "${markupKey}" takes all content, so "${rival}" would get none in XML`);
  }

  private addMatch(matches: Map<string, Match[]>, match: Match): void {
    const { prefix, local, uri } = match.name;
    const namesakes = matches.get(local) ?? [];
    const rival = namesakes.find(({ name }) => name.uri === uri && (uri !== undefined || name.prefix === prefix));
    if (rival) this.refuse(`the keys "${rival.key}" and "${match.key}" both take <${qualified(prefix, local)}> in XML`);
    matches.set(local, [...namesakes, match]);
    // A key such as `og:title` may be meant for JSON. Without such a prefix it is an entry, as any key that is no name.
    const mayBeEntry =
      matches === this.top.elements && !match.inside && !this.outline.keys?.get(match.key)?.isNamedForFormat;
    if (prefix && uri === undefined && !mayBeEntry) this.prefixes.set(prefix, match.key);
  }

  private refuse(problem: string): never {
    throw new DeclarationError([`${this.outline.className ?? 't.object'}: ${problem}`]);
  }
}

const layouts = new WeakMap<ObjectOutline, Layout>();

export function layoutOf(outline: ObjectOutline): Layout {
  return layouts.get(outline) ?? getOrCreate(layouts, outline, () => new Layout(outline));
}

/** The declared element or attribute of this name. Names match by URI, never by prefix. */
export function findMatch(
  level: Level,
  { local, uri }: { local: string; uri: string },
  namespaces: Namespaces,
  isAttribute: boolean,
): Match | undefined {
  const namesakes = (isAttribute ? level.attributes : level.elements).get(local);
  return namesakes?.find(({ name }) => uriOf(name, namespaces, isAttribute) === uri);
}
