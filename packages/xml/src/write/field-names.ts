// Most keys are a field's own child element. Their names and tags are worked out once for each class.

import { getOrCreate } from '@objmap/internal/maps';
import { resolve } from '../keys.js';
import type { Layout } from '../layout.js';
import { type Name, type Namespaces, qualified } from '../namespaces.js';
import { textProblem } from '../syntax/escapes.js';
import { isLong } from '../syntax/repetition.js';

export class FieldName implements Name {
  readonly prefix: string;
  readonly local: string;
  readonly uri: string;
  readonly startTag: string;
  readonly endTag: string;

  constructor({ prefix, local, uri }: Name) {
    this.prefix = prefix;
    this.local = local;
    this.uri = uri;
    this.startTag = `<${qualified(prefix, local)}>`;
    this.endTag = `</${qualified(prefix, local)}>`;
  }
}

type FieldNames = ReadonlyMap<string, FieldName>;

const known = new WeakMap<Namespaces, WeakMap<Layout, FieldNames>>();

function findFieldNames(layout: Layout, namespaces: Namespaces): FieldNames {
  const names = new Map<string, FieldName>();
  for (const [key, { wrappers, target }] of layout.keys) {
    const name = wrappers.length === 0 && target.kind === 'element' && resolve(target.name, namespaces);
    if (name && !isLong(key) && !textProblem(key)) names.set(key, new FieldName(name));
  }
  return names;
}

/** By key. `namespaces` are those in force in the object's element. */
export function fieldNamesOf(layout: Layout, namespaces: Namespaces): FieldNames {
  const byLayout = known.get(namespaces) ?? getOrCreate(known, namespaces, () => new WeakMap());
  return byLayout.get(layout) ?? getOrCreate(byLayout, layout, () => findFieldNames(layout, namespaces));
}
