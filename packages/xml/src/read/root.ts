// The model's namespaces at the root of a document.
import { modelNamespaces, type Namespaces } from '../namespaces.js';
import { namespaceMap, type Settings } from '../options.js';
import type { Element } from '../syntax/tree.js';

export function namespacesAround(settings: Settings): Namespaces {
  return modelNamespaces.with(namespaceMap(settings.namespaces));
}

/** Where the call declares no default namespace, the root's own is taken. A class may still declare another. */
export function withDefaultOfRoot(around: Namespaces, root: Element, settings: Settings): Namespaces {
  const isDeclared = settings.namespaces?.[''] !== undefined;
  return isDeclared ? around : around.with(new Map([['', root.namespaces.uriOf('') as string]]));
}
