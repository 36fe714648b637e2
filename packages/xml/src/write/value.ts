// A value that is about to become an element.

import { isRecord } from '@objmap/internal/plain-object';
import { type ParsedKey, parseKey } from '../keys.js';
import type { Layout } from '../layout.js';
import { isSimpleName, type Namespaces } from '../namespaces.js';
import {
  type Data,
  declarationsIn,
  isMarkupData,
  layoutOfData,
  parseLooseKey,
  parseMapKey,
  parseRecordKey,
} from './data.js';

/** A value, with what it says about its own element. */
export interface Value {
  readonly data: unknown;
  readonly layout: Layout | undefined;
  /** The namespaces that it declares, and all that are in force in it. */
  readonly declared: ReadonlyMap<string, string> | undefined;
  readonly namespaces: Namespaces;
  /** Its `#name`. */
  readonly ownName: unknown;
}

/** `isNameless` is true where no key tells the element's name. Only there may untyped data have a `#name`. */
export function withOwnParts(data: unknown, outer: Namespaces, isNameless: boolean): Value {
  const layout = layoutOfData(data);
  if (layout) {
    const ownName = layout.top.nameKey && (data as Data)['#name'];
    return { data, layout, declared: layout.options.namespaces, namespaces: layout.namespacesIn(outer), ownName };
  }
  const declared = isRecord(data) ? declarationsIn(data) : undefined;
  const ownName = isNameless && isRecord(data) ? data['#name'] : undefined;
  return { data, layout, declared, namespaces: outer.with(declared), ownName };
}

export function classNameOf(layout: Layout | undefined): string | undefined {
  const name = layout?.outline.className;
  return name !== undefined && isSimpleName(name) ? name : undefined;
}

/** The name of an element that neither a key nor its own `#name` gives one. */
export function defaultNameOf(layout: Layout | undefined): string {
  return layout?.options.root ?? classNameOf(layout) ?? 'item';
}

/** A key of a map, of a flattened record or of untyped data, or a kept one. A kept `#xml` is no markup, or it could stand in for fields. */
export function parseUndeclaredKey(key: string, data: Data, { layout, namespaces }: Value): ParsedKey {
  if (layout && !layout.outline.keys) return parseMapKey(key, namespaces);
  if (layout?.outline.otherKeys === 'record') return parseRecordKey(key, data[key], namespaces, layout);
  const isMarkup = key === '#xml' && !layout && isMarkupData(data);
  return isMarkup ? parseKey(key) : parseLooseKey(key, data[key], namespaces, layout);
}
