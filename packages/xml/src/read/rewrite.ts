// A hook may change the untyped data of an element and hand it to `ctx.unmarshal`. The data is turned back into
// elements, so that the same rules read it: wrappers, namespaces, and one element as a list of one.
import type { Name, Namespaces } from '../namespaces.js';
import { parse, UNLIMITED } from '../syntax/parse.js';
import type { Element } from '../syntax/tree.js';
import { ElementBuilder } from '../write/elements.js';
import { print } from '../write/printer.js';
import type { Document } from './node.js';

/**
 * An element with a child for each of the values, in a document of its own. The children are called `name`, or without
 * one as their data says. Undefined if XML cannot hold the values.
 */
export function rewrite(
  values: readonly unknown[],
  name: Name | undefined,
  namespaces: Namespaces,
  { settings }: Document,
): { parent: Element; document: Document } | undefined {
  const builder = new ElementBuilder();
  const holder = builder.holder(values, name, namespaces);
  if (builder.context.issues.length > 0) return undefined;
  const tree = parse(print(holder), UNLIMITED);
  return { parent: tree.root, document: { ...tree, settings } };
}
