import { shorten } from '@objmap/internal/wording';
import { hasParts } from '../data/source-scalar.js';
import type { Path } from '../data/walk.js';
import { formatAt } from '../errors/issue.js';
import { show } from '../errors/show.js';
import { type Failure, type Fault, faultsIn, type Wording } from '../step/fault.js';
import { messageOfFault } from '../step/report.js';
import type { ResolvedType } from './resolved-type.js';

/** A member of a union that was tried, and why it failed. */
export interface FailedMember {
  readonly type: ResolvedType;
  readonly failure: Failure;
}

/** Two lines of a terminal. A union's message holds one reason for each member. */
const MAX_REASON_LENGTH = 160;

function firstReason({ failure }: FailedMember, { quoteValues, redactMember }: Wording): string {
  const [fault, path] = faultsIn(failure)[0] as [Fault, Path];
  return shorten(
    formatAt({}, messageOfFault(redactMember?.(fault) ?? fault, { quoteValues, brief: true }), path),
    MAX_REASON_LENGTH,
  );
}

/** The fault of a value that fits no member. `failed` has the most likely member first. */
export function unionFault(union: ResolvedType, value: unknown, failed: readonly FailedMember[]): Fault {
  // Where no member takes this kind of value, the list of members says it all.
  if (failed.every(({ failure }) => failure.code === 'type')) return { code: 'union', expected: union.expected, value };
  const faults = hasParts(value) ? [] : failed.flatMap(({ failure }) => faultsIn(failure));
  // A format may read a scalar as the one field of an object, and that field may be a secret.
  const isReadAsField = faults.some(([, path]) => path.length > 0);
  const message = (given: Wording): string => {
    const wording = isReadAsField && given.hasSecrets ? { ...given, quoteValues: false } : given;
    // Inside another union's message only the best member speaks, or the text would double at each level.
    if (wording.brief) return firstReason(failed[0] as FailedMember, wording);
    const reasons = failed.map((member) => `as ${member.type.expected}, ${firstReason(member, wording)}`);
    return `no member of the union fits${wording.quoteValues ? ` ${show(value)}` : ''}: ${[...new Set(reasons)].join('; ')}`;
  };
  // A member that takes this kind of scalar, and has its own words for it, speaks for the union.
  const ownMessage = faults.find(([fault]) => fault.code !== 'type' && fault.ownMessage)?.[0].ownMessage;
  return { code: 'union', message, ownMessage };
}
