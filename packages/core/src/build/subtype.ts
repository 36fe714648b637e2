import { type Class, node } from '../declare/type.js';
import type { Resolved } from '../types/kind.js';
import { resolve } from '../types/resolve.js';
import { canonical } from './canonical.js';

/** The type of a subclass, with what `t.generic` supplied for its base. */
export function subtypeOf(type: Resolved, subclass: Class): Resolved {
  return type.of.length ? canonical(node('class', type.node.of, [subclass, ...type.args.slice(1)])) : resolve(subclass);
}
