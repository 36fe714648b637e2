import { LimitError, ParseError } from '@objmap/core';
import { type Parsed, SourceScalar } from '@objmap/core/codec';
import { type Alias, isAlias, isMap, isScalar, isSeq, type ParsedNode, type Scalar, type YAMLMap } from 'yaml';
import type { Settings, Version } from '../options.js';
import { type Content, isMerge, tagOf } from '../syntax/nodes.js';
import { Fingerprints, isMapData, keyText, MapBuilder, type MapData, pairsOf } from './map-builder.js';
import { readPlain } from './plain-scalar.js';
import { COLLECTION_TAGS, SCALAR_TAGS } from './tagged-scalar.js';

type Warning = NonNullable<Parsed['details']['warnings']>[number];

/** The path to a node, last step first. */
type Trail = { readonly parent: Trail; readonly step: string | number } | undefined;

/** An anchored node, with how many nodes and levels it holds once it has been read. */
interface Anchor {
  readonly node: Content;
  read?: { readonly data: unknown; readonly size: number; readonly height: number };
}

/** Aliased bytes are copied for each use, so they count as one node for every so many. */
const BYTES_PER_NODE = 64;

/** Turns one document's nodes into data, in one pass. An alias gives its anchor's data again, uncopied. */
export class NodeReader {
  readonly warnings: Warning[] = [];
  readonly #anchors = new Map<string, Anchor>();
  readonly #fingerprints = new Fingerprints();
  #nodes = 0;
  #aliasNodes = 0;
  #deepest = 0;

  constructor(
    private readonly version: Version,
    private readonly limits: Settings['limits'],
  ) {}

  /** Reads a node that stands inside `depth` collections. */
  read(node: ParsedNode | null, depth = 0, trail?: Trail): unknown {
    if (!node) return null;
    if (isAlias(node)) return this.#alias(node, depth);
    if (!node.anchor) return this.#content(node, depth, trail);

    const anchor: Anchor = { node };
    this.#anchors.set(node.anchor, anchor);
    const [nodes, deepest] = [this.#nodes, this.#deepest];
    this.#deepest = depth;
    const data = this.#content(node, depth, trail);
    anchor.read = { data, size: this.#nodes - nodes, height: this.#deepest - depth };
    this.#deepest = Math.max(deepest, this.#deepest);
    return data;
  }

  warn(message: string, offset: number, trail?: Trail): void {
    this.warnings.push(new TrailWarning(message, offset, trail));
  }

  #alias(alias: Alias.Parsed, depth: number): unknown {
    const anchor = this.#anchors.get(alias.source);
    if (!anchor?.read) {
      const cause = anchor ? 'stands inside its own anchor, which makes a cycle' : 'has no anchor before it';
      throw fault(alias, `the alias ${show(`*${alias.source}`)} ${cause}`);
    }
    const { data, size, height } = anchor.read;
    this.#nodes += size;
    this.#aliasNodes += size;
    this.#within('aliasNodes', this.#aliasNodes, alias);
    this.#reach(depth + height, alias);
    return data;
  }

  #content(node: Content, depth: number, trail: Trail): unknown {
    this.#nodes++;
    const tag = this.#standardTag(node, trail);
    if (isScalar(node)) return this.#scalar(node, tag);
    this.#reach(depth + 1, node);
    if (isMap(node)) {
      const map = this.#map(node, depth, trail);
      if (tag !== '!!set') return map;
      return pairsOf(map).map(([member, value]) => {
        if (value !== null) throw fault(node, 'the members of a !!set take no values');
        return member;
      });
    }
    if (tag !== '!!omap') return node.items.map((item, step) => this.read(item, depth + 1, { parent: trail, step }));

    const map = new MapBuilder(this.#fingerprints);
    for (const item of node.items) {
      const data = this.read(item, depth, trail);
      const [pair, more] = isMapData(data) ? pairsOf(data) : [];
      if (!pair || more) throw fault(item, 'each item of an !!omap is a map with one key');
      if (!map.add(...pair)) throw repeated(item, pair[0]);
    }
    return map.build();
  }

  /** The node's tag if it is a standard one, checked against the kind of node. Any other is reported. */
  #standardTag(node: Content, trail: Trail): string | undefined {
    const tag = tagOf(node);
    if (!tag) return undefined;
    const wanted = SCALAR_TAGS.has(tag) ? 'scalar' : COLLECTION_TAGS.get(tag);
    const found = isMap(node) ? 'map' : isSeq(node) ? 'list' : 'scalar';
    if (wanted === found) return tag;
    if (wanted) throw fault(node, `the tag ${tag} needs a ${wanted}, not a ${found}`);
    this.warn(`the tag ${show(tag)} is not known; its value is read without it`, node.range[0], trail);
    return undefined;
  }

  #scalar(node: Scalar.Parsed, tag: string | undefined): unknown {
    const check = (digits: number): void => this.#within('digits', digits, node);
    if (!tag) return node.type === 'PLAIN' ? readPlain(node.source, this.version, check) : node.source;
    const data = SCALAR_TAGS.get(tag)?.(node.source, this.version, check);
    if (data === undefined) throw fault(node, `${show(node.source)} does not fit the tag ${tag}`);
    if (data instanceof Uint8Array) this.#nodes += Math.floor(data.length / BYTES_PER_NODE);
    return data;
  }

  #map(node: YAMLMap.Parsed, depth: number, trail: Trail): MapData {
    const map = new MapBuilder(this.#fingerprints);
    let merged = false;
    for (const entry of node.items) {
      if (isMerge(entry)) {
        if (merged) throw fault(entry.key, 'the key "<<" is repeated; merge several maps with "<<: [*a, *b]"');
        merged = true;
        // The merged entries end up at this map's own depth.
        const sources = this.read(entry.value, isSeq(entry.value) ? depth - 1 : depth, trail);
        for (const source of Array.isArray(sources) ? sources : [sources]) {
          if (!isMapData(source)) throw fault(entry.key, '"<<" merges a map or a list of maps; quote it to mean a key');
          map.merge(source);
        }
      } else {
        const key = this.#key(entry.key, depth + 1, trail);
        const value = this.read(entry.value, depth + 1, { parent: trail, step: keyText(key) ?? '?' });
        if (!map.add(key, value)) throw repeated(entry.key, key);
      }
    }
    return map.build();
  }

  /** Every scalar key carries its text, even null and a tagged one. */
  #key(node: ParsedNode, depth: number, trail: Trail): unknown {
    const key = this.read(node, depth, trail);
    if (isScalar(node) && node.type === 'PLAIN' && node.source[0] === '\u00a0') {
      this.warn('this key starts with a no-break space (U+00A0), which does not indent it', node.range[0], trail);
    }
    if (keyText(key) !== undefined) return key;
    const content = isAlias(node) ? this.#anchors.get(node.source)?.node : node;
    if (!isScalar(content)) return key;
    const { value, readings } = key instanceof SourceScalar ? key : { value: key, readings: {} };
    return new SourceScalar(value, { ...readings, string: content.source });
  }

  #reach(depth: number, node: ParsedNode): void {
    this.#within('depth', depth, node);
    this.#deepest = Math.max(this.#deepest, depth);
  }

  #within(limit: 'depth' | 'digits' | 'aliasNodes', amount: number, node: ParsedNode): void {
    if (amount > this.limits[limit]) throw new LimitError(limit, this.limits[limit], { offset: node.range[0] });
  }
}

/** Builds its path on demand, so that many tags deep in a document take little memory. */
class TrailWarning implements Warning {
  constructor(
    readonly message: string,
    readonly offset: number,
    private readonly trail: Trail,
  ) {}

  get path(): (string | number)[] {
    const path = [];
    for (let link = this.trail; link; link = link.parent) path.push(link.step);
    return path.reverse();
  }
}

function fault(node: ParsedNode, reason: string): ParseError {
  return new ParseError(reason, { offset: node.range[0] });
}

function repeated(node: ParsedNode, key: unknown): ParseError {
  const text = keyText(key);
  return fault(node, `${text === undefined ? 'this key' : `the key ${show(text)}`} is repeated`);
}

function show(text: string): string {
  return JSON.stringify(text.length > 48 ? `${text.slice(0, 48)}…` : text);
}
