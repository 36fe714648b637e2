import { LimitError, ParseError } from '@objmap/core';
import type { Parsed } from '@objmap/core/codec';
import { detach } from '@objmap/internal/strings';
import { withoutTag } from '@objmap/internal/tagged-value';
import { quote } from '@objmap/internal/wording';
import { isAlias, isMap, isScalar, isSeq, type ParsedNode, type Scalar, type YAMLMap, type YAMLSeq } from 'yaml';
import type { Settings, Version } from '../options.js';
import { type Content, type Entry, isMerge, tagOf } from '../syntax/nodes.js';
import { Tagged } from '../tagged.js';
import { Anchors } from './anchors.js';
import { DroppedTags } from './dropped-tags.js';
import { KeyNumbering } from './key-numbering.js';
import { MapBuilder } from './map-builder.js';
import { isMapData, keyText, type MapData, pairsOf, withKeyText } from './map-data.js';
import { readPlain } from './plain-scalar.js';
import { COLLECTION_TAGS, SCALAR_TAGS } from './tagged-scalar.js';
import { dropTag, isDeferredMerge, keepTag } from './unknown-tag.js';

type Warning = NonNullable<Parsed['details']['warnings']>[number];

/** The path to a node, as a chain from its last step to its first. */
type PathLink = { readonly parent: PathLink; readonly step: string | number } | undefined;

/** Turns the library's nodes of one document into data, in one pass. */
export class NodeReader {
  readonly warnings: Warning[] = [];
  /** Set at the first unknown tag under `tags: 'warn'`. */
  droppedTags: DroppedTags | undefined;
  readonly #anchors: Anchors;
  readonly #anchoredNodes = new Map<string, Content>();
  readonly #numbering = new KeyNumbering();

  constructor(
    private readonly version: Version,
    private readonly settings: Settings,
  ) {
    this.#anchors = new Anchors(settings);
  }

  /** Reads the root of the document. */
  readRoot(node: ParsedNode | null): unknown {
    const data = this.#read(node, 0, undefined);
    this.#anchors.finish();
    return this.#stripped(data);
  }

  /** Reads a node that stands inside `depth` collections. */
  #read(node: ParsedNode | null, depth: number, path: PathLink): unknown {
    if (!node) return null;
    if (isAlias(node)) return this.#anchors.resolve(node.source, depth, node.range[0]);
    if (!node.anchor) return this.#withTag(node, depth, path);
    this.#anchoredNodes.set(node.anchor, node);
    return this.#anchors.define(node.anchor, depth, () => this.#withTag(node, depth, path));
  }

  warn(message: string, offset: number, path?: PathLink): void {
    this.warnings.push(new LazyWarning(message, offset, path));
  }

  #stripped(data: unknown): unknown {
    return this.droppedTags ? this.droppedTags.strip(data) : data;
  }

  #withTag(node: Content, depth: number, path: PathLink): unknown {
    if (isScalar(node)) node.source = detach(node.source);
    const tag = tagOf(node);
    if (!tag || isStandardTag(tag, node)) return this.#content(node, tag, depth, path);
    const plainText = isScalar(node) && node.type === 'PLAIN' ? node.source : undefined;
    if (this.settings.tags === 'keep')
      return keepTag(detach(tag), this.#content(node, undefined, depth, path), plainText);
    this.warn(`the tag ${quote(tag)} is not known; its value is read without it`, node.range[0], path);
    this.droppedTags ??= new DroppedTags();
    return dropTag(tag, this.#content(node, undefined, depth, path), plainText);
  }

  #content(node: Content, standardTag: string | undefined, depth: number, path: PathLink): unknown {
    if (isScalar(node)) return this.#scalar(node, standardTag);
    this.#anchors.countCollection(depth, node.range[0]);
    if (isMap(node)) return standardTag === '!!set' ? this.#set(node, depth, path) : this.#map(node, depth, path);
    if (standardTag === '!!omap') return this.#orderedMap(node, depth, path);
    return node.items.map((item, step) => this.#read(item, depth + 1, { parent: path, step }));
  }

  #scalar(node: Scalar.Parsed, tag: string | undefined): unknown {
    this.#anchors.countScalar(node.source.length);
    const checkDigits = (count: number): void => {
      const { digits } = this.settings.limits;
      if (count > digits) throw new LimitError('digits', digits, { offset: node.range[0] });
    };
    if (!tag) return node.type === 'PLAIN' ? readPlain(node.source, this.version, checkDigits) : node.source;
    const data = SCALAR_TAGS.get(tag)?.(node.source, this.version, checkDigits);
    if (data === undefined) throw errorAt(node, `${quote(node.source)} does not fit the tag ${tag}`);
    if (data instanceof Uint8Array) this.#anchors.countBytes(data.length);
    return data;
  }

  #set(node: YAMLMap.Parsed, depth: number, path: PathLink): unknown[] {
    return pairsOf(this.#map(node, depth, path)).map(([member, value]) => {
      if (withoutTag(value) !== null) throw errorAt(node, 'the members of a !!set take no values');
      return member;
    });
  }

  #orderedMap(node: YAMLSeq.Parsed, depth: number, path: PathLink): MapData {
    const map = new MapBuilder(this.#numbering);
    for (const item of node.items) {
      const data = withoutTag(this.#read(item, depth, path));
      const [pair, second] = isMapData(data) ? pairsOf(data) : [];
      if (!pair || second) throw errorAt(item, 'each item of an !!omap is a map with one key');
      if (!map.add(...pair)) throw repeatedKey(item, pair[0]);
    }
    return map.build();
  }

  #map(node: YAMLMap.Parsed, depth: number, path: PathLink): MapData {
    const map = new MapBuilder(this.#numbering);
    for (const entry of node.items) {
      if (isMerge(entry)) {
        this.#merge(map, entry, depth, path);
        continue;
      }
      const key = this.#key(entry.key, depth + 1, path);
      const value = this.#read(entry.value, depth + 1, { parent: path, step: keyText(key) ?? '?' });
      if (!map.add(key, value)) throw repeatedKey(entry.key, key);
    }
    const { dispute } = map;
    if (dispute) throw disputedKey(node, dispute.key);
    return map.build();
  }

  #merge(map: MapBuilder, { key, value }: Entry, depth: number, path: PathLink): void {
    // The merged entries end up at this map's own depth.
    const sources = this.#read(value, isSeq(value) ? depth - 1 : depth, path);
    if (isDeferredMerge(sources)) {
      if (!map.add('<<', sources)) throw repeatedKey(key, '<<');
      return;
    }
    const entries = map.merge(sources);
    if (entries === undefined) throw errorAt(key, '"<<" merges a map or a list of maps; quote it to mean a key');
    this.#anchors.countMerge(entries, key.range[0]);
  }

  #key(node: ParsedNode, depth: number, path: PathLink): unknown {
    const key = this.#stripped(this.#read(node, depth, path));
    if (isScalar(node) && node.type === 'PLAIN' && node.source[0] === '\u00a0') {
      this.warn('this key starts with a no-break space (U+00A0), which does not indent it', node.range[0], path);
    }
    const content = isAlias(node) ? this.#anchoredNodes.get(node.source) : node;
    return isScalar(content) && !(key instanceof Tagged) ? withKeyText(key, content.source) : key;
  }
}

/** True for a tag that YAML defines. Throws if it stands on the wrong kind of node. */
function isStandardTag(tag: string, node: Content): boolean {
  const wanted = SCALAR_TAGS.has(tag) ? 'scalar' : COLLECTION_TAGS.get(tag);
  if (!wanted) return false;
  const found = kindOf(node);
  if (wanted !== found) throw errorAt(node, `the tag ${tag} needs a ${wanted}, not a ${found}`);
  return true;
}

function kindOf(node: Content): 'map' | 'list' | 'scalar' {
  if (isMap(node)) return 'map';
  return isSeq(node) ? 'list' : 'scalar';
}

/** Builds its path on demand, so that many tags deep in a document take little memory. */
class LazyWarning implements Warning {
  constructor(
    readonly message: string,
    readonly offset: number,
    private readonly lastLink: PathLink,
  ) {}

  get path(): (string | number)[] {
    const path = [];
    for (let link = this.lastLink; link; link = link.parent) path.push(link.step);
    return path.reverse();
  }
}

function errorAt(node: ParsedNode, reason: string): ParseError {
  return new ParseError(reason, { offset: node.range[0] });
}

function disputedKey(map: YAMLMap.Parsed, key: unknown): ParseError {
  const text = keyText(key);
  const reason =
    `"<<" is repeated, with different values for ${text === undefined ? 'a key' : `the key ${quote(text)}`}; ` +
    'set that key in this map, or write "<<: [*a, *b]", where the first wins';
  return errorAt((map.items.filter(isMerge).at(-1) as Entry).key, reason);
}

function repeatedKey(node: ParsedNode, key: unknown): ParseError {
  const text = keyText(key);
  return errorAt(node, `${text === undefined ? 'this key' : `the key ${quote(text)}`} is repeated`);
}
