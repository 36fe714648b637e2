// In a format such as XML, a patch has no shape until a type gives it one. It may lack the tag or the keys that tell its
// class, since the value that it changes has one already.

import { classOf } from '@objmap/internal/classes';
import { isPlain } from '@objmap/internal/plain-object';
import { subtypeOf } from '../../kernel/describe/canonical.js';
import type { ObjectPlan } from '../../kernel/plan/object-plan.js';
import type { Run } from '../../kernel/step/run.js';
import type { Reader } from '../../kernel/step/step.js';
import { overlap, RECORD } from '../../kernel/types/forms.js';
import { ClassType } from '../../kernel/types/objects.js';
import type { ResolvedType } from '../../kernel/types/resolved-type.js';
import { UnionType } from '../../kernel/types/union.js';
import type { Held, MergerFinder } from './held.js';

/** The shape of the value that is there now. Undefined where that is no object of the type. */
function shapeOf({ type, scope, current }: Held): ResolvedType | ObjectPlan | undefined {
  if (type instanceof UnionType) {
    const holder = type
      .members()
      .find((member) => overlap(member.forms(scope.native), RECORD) && member.holds(current));
    return holder && !scope.hasReadHooks(holder) ? holder : undefined;
  }
  // Such a node belongs to a flattened part whose tag the patch has left out.
  if (!(type instanceof ClassType)) return overlap(type.forms(scope.native), RECORD) ? type : undefined;
  if (!type.holds(current)) return undefined;
  return scope.objectPlan(subtypeOf(type, classOf(current)));
}

/** The merger of a patch that has no shape yet. Undefined for any other data. */
export function nodeMerger(held: Held, node: unknown, run: Run, findMerger: MergerFinder): Reader | undefined {
  const direction = held.scope.plan.options.typeDirection;
  const shape = direction?.isObjectNode(node, held.type) && shapeOf(held);
  if (!direction || !shape) return undefined;
  const { data, before } = direction.shapeAs(shape, held.scope, node, run);
  const merge = isPlain(data) ? findMerger(held, data, run) : undefined;
  return merge && before(merge);
}
