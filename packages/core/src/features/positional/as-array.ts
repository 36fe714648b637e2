// The option `asArray`: a class as the list of its fields. It is read by a second plan, whose keys are the indexes.

import type { PlainObject } from '@objmap/internal/plain-object';
import { optionsInFormat } from '../../kernel/describe/by-format.js';
import { subtypeOf } from '../../kernel/describe/canonical.js';
import { membersOfFamily } from '../../kernel/describe/family.js';
import type { KeyedField } from '../../kernel/describe/keys.js';
import { modelOf } from '../../kernel/describe/model.js';
import { type Problems, unlessMisdeclared } from '../../kernel/errors/problems.js';
import type { ObjectReader } from '../../kernel/objects/read-object.js';
import type { FieldPlan } from '../../kernel/plan/field-plan.js';
import type { ObjectPlan } from '../../kernel/plan/object-plan.js';
import type { Scope } from '../../kernel/plan/scope.js';
import { enterContainer } from '../../kernel/step/cycles.js';
import { FAIL, type Failure, type FaultGroup, fail } from '../../kernel/step/fault.js';
import type { Run } from '../../kernel/step/run.js';
import type { Reader } from '../../kernel/step/step.js';
import { changeWarningsSince } from '../../kernel/step/warnings.js';
import { ClassType } from '../../kernel/types/objects.js';
import type { ResolvedType } from '../../kernel/types/resolved-type.js';

/** Reports what a list cannot hold. `fields` has those that the call's groups leave out too. */
export function checkAsArray(
  { name, unknownKeys }: ObjectPlan,
  fields: readonly KeyedField[],
  problems: Problems,
): void {
  if (unknownKeys === 'keep')
    problems.at(name)("asArray has no place for unknown keys, which unknownKeys: 'keep' and a fallback keep; drop one");
  for (const { property, marked, mapped, reads, writes, options } of fields) {
    const report = problems.at(`${name}.${property}`);
    if (mapped && !marked && (reads || writes))
      report('asArray needs a fixed order of fields; mark this one with @field(Type), or skip it');
    for (const option of ['flatten', 'groups', 'skipIf'] as const) {
      if (options[option]) report(`asArray gives each field a fixed place, which ${option} would change; drop one`);
    }
  }
}

/** The same plan with an index as each field's key. The tag comes first. */
export function positionalPlanOf(plan: ObjectPlan): ObjectPlan {
  const hasTag = plan.discriminator !== undefined;
  let length = hasTag ? 1 : 0;
  const fields = plan.fields
    .filter((field) => field.reads || field.writes)
    .map((field): FieldPlan => {
      const key = String(field.holdsTag ? 0 : length++);
      // Null holds the place of a field that is left out, so a field that takes null is never left out.
      const { nullable } = field.type;
      return {
        ...field,
        key,
        aliases: [],
        readKeys: field.reads ? [key] : [],
        nullIsMissing: !nullable,
        clearsOnNull: false,
        omits: nullable ? undefined : field.omits,
      };
    });
  const knownKeys = new Set(Array.from({ length }, (_item, index) => String(index)));
  return { ...plan, fields, discriminator: hasTag ? '0' : undefined, knownKeys, hiddenKeys: new Set() };
}

/** A path holds an index as a number. */
function withNumericKeys(failure: Failure): Failure {
  if (failure.code) return failure;
  const entries = failure.entries.map(([key, inner]): FaultGroup['entries'][number] =>
    key === undefined ? [key, withNumericKeys(inner)] : [Number(key), inner],
  );
  return { size: failure.size, entries };
}

/** Reads a list with the reader of a positional plan, and leaves all other data to `readKeyed`. */
export function listOrKeyedReader(reader: ObjectReader, readKeyed: Reader): Reader {
  return (data, run, depth, parent, key) => {
    if (!Array.isArray(data)) return readKeyed(data, run, depth, parent, key);
    if (!enterContainer(data, run, depth)) return FAIL;
    const earlierCount = run.state.warnings.length;
    const object = reader.read(data, data as unknown as PlainObject, run, depth + 1);
    if (object === FAIL) return fail(run, withNumericKeys(run.failure));
    changeWarningsSince(earlierCount, run, (warning) =>
      warning.parent === data ? { ...warning, path: warning.path.map(Number) } : warning,
    );
    run.settings.observer?.converted(data, object, reader.plan);
    return object;
  };
}

/** Turns what a positional plan wrote into the list. Items that are left out at the end are dropped. */
export function toList(written: unknown, run: Run): unknown {
  if (written === FAIL) return fail(run, withNumericKeys(run.failure));
  const length = Number(Object.keys(written as PlainObject).at(-1) ?? -1) + 1;
  return Array.from({ length }, (_item, index) => (written as PlainObject)[index] ?? null);
}

/** True when a class, or one of its subclasses that have loaded, is read from lists too. */
export function takesLists(type: ResolvedType, scope: Scope): boolean {
  if (!(type instanceof ClassType)) return false;
  const isAsArray = (member: ClassType): boolean =>
    optionsInFormat(modelOf(member), scope.plan.options.format).asArray === true;
  const members = [type, ...membersOfFamily(type.class).map((member) => subtypeOf(type, member))];
  return members.some((member) => unlessMisdeclared(() => isAsArray(member)));
}
