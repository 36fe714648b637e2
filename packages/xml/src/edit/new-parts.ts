// Makes the elements and attributes for an edit's value, as `encode` would make them at that place.

import { MappingError } from '@objmap/core';
import { getOrCreate } from '@objmap/internal/maps';
import { isPlain } from '@objmap/internal/plain-object';
import { ENTRY_KEY, type ParsedKey, parseKey } from '../keys.js';
import type { Name, Namespaces } from '../namespaces.js';
import { isEscapedKey } from '../read/untyped-keys.js';
import { entryKeyOf } from '../syntax/tree.js';
import { type Data, declarationsIn, layoutOfData } from '../write/data.js';
import { ElementBuilder } from '../write/elements.js';
import type { OutputElement } from '../write/output.js';
import { parseUndeclaredKey, type Value } from '../write/value.js';
import { type Entry, isEntry, type List, type Locator, type Owner, type Trail } from './locator.js';

/** True for a map that has `<entry key="…">` even for a key that is a name, as Java's properties do. */
function usesEntries({ layout, element: { children } }: Owner): boolean {
  const key = children[0] && entryKeyOf(children[0]);
  return !!layout && !layout.outline.keys && !!key && !isEscapedKey(key.value);
}

const declarations = new WeakMap<Data, ReadonlyMap<string, string>>();

export class NewParts {
  /** `trail` leads to the value. */
  constructor(
    private readonly locator: Locator,
    private readonly trail: Trail = { path: [] },
  ) {}

  parseKeyOf(entry: Entry, data: unknown): ParsedKey {
    const { owner, key } = entry;
    const declared = owner.layout?.keys.get(key);
    if (declared) return declared;
    // The text of a field that is not read moves with its flattened part.
    if (owner.layout?.protects(key)) return parseKey(key);
    return usesEntries(owner) ? ENTRY_KEY : parseUndeclaredKey(key, { [key]: data }, this.valueOf(owner));
  }

  /** An element that holds only what the key adds to its parent. Undefined for a value that is left out. */
  entry(
    entry: Entry,
    data: unknown,
    parsed: ParsedKey = this.parseKeyOf(entry, data),
    skipped = 0,
  ): OutputElement | undefined {
    return this.build((builder) => builder.entry(entry.key, data, parsed, this.valueOf(entry.owner)), skipped);
  }

  /** The element for an item of a list, or with no `list` for the root. */
  item(list: List | undefined, data: unknown): OutputElement {
    if (!list) return this.root(data);
    const holder = isEntry(list)
      ? this.entry(list, [data], undefined, 1)
      : this.build((builder) => builder.holder([data], undefined, this.locator.namespacesIn(list)), 1);
    return holder?.children[0] as OutputElement;
  }

  /** The name that a `#name` spells. */
  name(data: unknown, namespaces: Namespaces): Name {
    return this.build((builder) => builder.context.nameOf(data, namespaces), 0) as Name;
  }

  /** The root keeps its name and its prefixes, unless the data has a say in them. */
  private root(data: unknown): OutputElement {
    const { root } = this.locator;
    const layout = layoutOfData(data);
    const isUntyped = isPlain(data) && !layout;
    const namespaces = isUntyped ? root.namespaces : this.locator.namespacesIn(root);
    const name = layout?.top.nameKey ? undefined : root.element;
    const output = this.build((builder) => builder.holder([data], name, namespaces), name ? 0 : 1)
      .children[0] as OutputElement;
    if (!isUntyped) output.declared = root.element.declared;
    return output;
  }

  private valueOf({ layout, namespaces }: Owner): Value {
    // Untyped data may gain a prefix together with a key that has it.
    const parent = this.trail.parents?.at(-1);
    const declared =
      !layout && isPlain(parent)
        ? getOrCreate(declarations, parent, () => declarationsIn(parent) ?? new Map())
        : undefined;
    return { data: undefined, layout, namespaces: namespaces.with(declared), declared, ownName: undefined };
  }

  /** `skipped` counts the steps at the start of an issue's path that lead to the value itself. */
  private build<Result>(run: (builder: ElementBuilder) => Result, skipped: number): Result {
    const builder = new ElementBuilder(false);
    const result = run(builder);
    const issues = builder.context.issues.map((issue) => ({
      ...issue,
      path: [...this.trail.path, ...issue.path.slice(skipped)],
    }));
    if (issues.length > 0) throw new MappingError(issues);
    return result;
  }
}
