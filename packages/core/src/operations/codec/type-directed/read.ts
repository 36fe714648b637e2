// Puts the shaping of nodes before the ordinary readers.

import { isObject, isPlain } from '@objmap/internal/plain-object';
import { NO_REPORT } from '@objmap/internal/source-nodes';
import { isDate } from '../../../kernel/data/built-ins.js';
import { once } from '../../../kernel/data/caches.js';
import { isSameData } from '../../../kernel/data/equal.js';
import type { Scope } from '../../../kernel/plan/scope.js';
import { type TagTable, tagTableOf } from '../../../kernel/plan/tag-table.js';
import type { TypeDirection } from '../../../kernel/plan/type-direction.js';
import { FAIL } from '../../../kernel/step/fault.js';
import type { Reader } from '../../../kernel/step/step.js';
import { changeWarningsSince, rebaseWarnings } from '../../../kernel/step/warnings.js';
import { ClassType } from '../../../kernel/types/objects.js';
import { ResolvedType } from '../../../kernel/types/resolved-type.js';
import { UnionType } from '../../../kernel/types/union.js';
import { readUnknown } from '../../../kernel/types/untyped-reading.js';
import { refuseAsArray } from './outlines.js';
import { nodeUnionReader } from './read-union.js';
import { builtInShaperOf, shaperOf } from './shape.js';
import { exactShaper, Family } from './shape-object.js';
import { lookAhead, type Shaper, untypedShaper } from './shaper.js';
import { SourceNode } from './source-node.js';

/** Shapes a node, and reads the result. Data that is no node is read as it is. */
export function shapingFirst(shape: Shaper, read: Reader, readNode: Reader = read): Reader {
  return (node, run, depth, parent, key) => {
    if (!(node instanceof SourceNode)) return read(node, run, depth, parent, key);
    const { warningCount } = run;
    const data = shape(node, run);
    if (data === node) return readNode(node, run, depth, parent, key);
    const value = data === FAIL ? FAIL : read(data, run, depth, parent, key);
    if (value !== FAIL) run.settings.observer?.shaped?.(node, data);
    // The call's input holds the node and not its data, so that is where the warnings must be looked for.
    changeWarningsSince(warningCount, run, (added) => rebaseWarnings(added, data, node));
    return value;
  };
}

/** Reads a node that shaping has left as it was. A wrapper's own reader passes it on to the type inside. */
function leftNodeReader(type: ResolvedType, scope: Scope, builtIn: Reader): Reader {
  if (type instanceof UnionType) return nodeUnionReader(type, scope, (member) => scope.reader(member));
  if (!(type instanceof ClassType)) return builtIn;
  // Of classes, only one with a discriminator leaves a node.
  const read = once(() => new Family(tagTableOf(type, scope) as TagTable, type, scope).readUnshaped(builtIn));
  return (node, run, depth, parent, key) => read()(node, run, depth, parent, key);
}

export function nodeReader(type: ResolvedType, scope: Scope, builtIn: Reader): Reader {
  refuseAsArray(type, scope);
  return shapingFirst(builtInShaperOf(type, scope), builtIn, leftNodeReader(type, scope, builtIn));
}

export function lazyNodeReader(type: ResolvedType, scope: Scope, makeView: Reader): Reader {
  return shapingFirst(shaperOf(type, scope), makeView);
}

export const shapeAs: TypeDirection['shapeAs'] = (target, scope, node, run) => {
  const shape = target instanceof ResolvedType ? shaperOf(target, scope) : exactShaper(target, shaperOf);
  return { data: lookAhead(shape, node as SourceNode, run), before: (read) => shapingFirst(shape, read) };
};

export function untypedNodeReader(scope: Scope, read: Reader = readUnknown): Reader {
  return shapingFirst(untypedShaper(scope), read);
}

/** True for data that a format could have held. */
function isPlainData(data: unknown): boolean {
  if (Array.isArray(data)) return data.every((item) => item !== undefined && isPlainData(item));
  if (isPlain(data)) return Object.values(data).every((value) => value === undefined || isPlainData(value));
  return isObject(data) ? isDate(data) : typeof data !== 'function' && typeof data !== 'symbol';
}

function withoutUndefined(data: unknown): unknown {
  if (Array.isArray(data)) return data.map(withoutUndefined);
  if (!isPlain(data)) return data;
  const present = Object.entries(data).filter(([, value]) => value !== undefined);
  return Object.fromEntries(present.map(([key, value]) => [key, withoutUndefined(value)]));
}

/**
 * What a hook hands to `ctx.unmarshal`, as a node again, so that the type can still settle its shape. `source` is what the
 * hook's input was made of. Undefined where `given` is to be read as it is.
 */
export function nodeForHook(given: unknown, source: unknown): SourceNode | undefined {
  if (!(source instanceof SourceNode) || given === undefined || given === null || !isPlainData(given)) return undefined;
  return isSameData(given, source.asUntyped(NO_REPORT)) ? source : source.nodeOf(withoutUndefined(given));
}
