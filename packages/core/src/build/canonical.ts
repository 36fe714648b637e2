import { node } from '../declare/type.js';
import { hooksOf, hookTargets } from '../describe/hooks.js';
import type { Resolved } from '../types/kind.js';
import { resolve } from '../types/resolve.js';
import { Branches } from './once.js';

class Link extends Branches<Link> {
  type: Resolved | undefined;
}

const root = new Link();

/**
 * One type for all that are spelled alike, so that a `t.array(Line)` written into a call finds the steps of the last
 * one. A type that a hook matches by identity stays itself, and so does whatever is behind an arrow.
 */
export function canonical(given: unknown): Resolved {
  const type = resolve(given);
  if (typeof given === 'function' || hookTargets.has(type)) return type;
  if (!type.node.of.length && !/^(literal|enum)$/.test(type.kind)) return type;
  if (type.kind === 'class') hooksOf(type.class);
  const inside = type.node.of.map((inner) => canonical(inner).node);
  let link = root;
  for (const key of [type.kind, inside.length, ...inside, ...type.args])
    link = link.get(key) ?? link.add(key, new Link());
  link.type ??= resolve(node(type.kind, inside, type.args));
  return link.type;
}
