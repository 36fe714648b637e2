// A patch may lack the tag or the keys that tell its class, since the value that it changes has one already.

import { classOf } from '@objmap/internal/classes';
import { isPlain } from '@objmap/internal/plain-object';
import type { Scope } from '../../assemble/scope.js';
import type { TypeDirection } from '../../assemble/type-direction.js';
import { subtypeOf } from '../../describe/canonical.js';
import { overlap, RECORD } from '../../types/forms.js';
import { ClassType } from '../../types/objects.js';
import type { ResolvedType } from '../../types/resolved-type.js';
import { UnionType } from '../../types/union.js';
import { shapingFirst } from './read.js';
import { shaperOf } from './shape.js';
import { exactShaper } from './shape-object.js';
import { lookAhead, type Shaper } from './shaper.js';
import { SourceNode } from './source-node.js';

/** Shapes a node as the value that is there now. Undefined where that is no object of the type. */
function shaperAsHeld(type: ResolvedType, scope: Scope, current: unknown): Shaper | undefined {
  if (type instanceof UnionType) {
    const holder = type
      .members()
      .find((member) => overlap(member.forms(scope.native), RECORD) && member.holds(current));
    return holder && !scope.hasReadHooks(holder) ? shaperOf(holder, scope) : undefined;
  }
  if (!(type instanceof ClassType) || !type.holds(current)) return undefined;
  return exactShaper(scope.objectPlan(subtypeOf(type, classOf(current))), shaperOf);
}

export const mergerForNode: TypeDirection['mergerForNode'] = ({ type, scope, current }, node, run, findMerger) => {
  if (!(node instanceof SourceNode) || node.kind !== 'object') return undefined;
  const shape = shaperAsHeld(type, scope, current);
  const data = shape && lookAhead(shape, node, run);
  const merge = isPlain(data) ? findMerger(data) : undefined;
  return shape && merge && shapingFirst(shape, merge);
};
