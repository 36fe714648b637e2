// The option `asArray`: a class as the list of its fields. It is still read from a record too.

import type { Draft } from '../../kernel/data/draft.js';
import { optionsInFormat } from '../../kernel/describe/by-format.js';
import { subtypeOf } from '../../kernel/describe/canonical.js';
import { membersOfFamily } from '../../kernel/describe/family.js';
import type { KeyedField } from '../../kernel/describe/keys.js';
import { modelOf } from '../../kernel/describe/model.js';
import { type Problems, unlessMisdeclared } from '../../kernel/errors/problems.js';
import { cluesOf } from '../../kernel/objects/clues.js';
import { generatorOf } from '../../kernel/objects/engine.js';
import { KeyedLayout } from '../../kernel/objects/keyed-layout.js';
import { ObjectReader } from '../../kernel/objects/read-object.js';
import type { FieldPlan } from '../../kernel/plan/field-plan.js';
import type { ObjectPlan } from '../../kernel/plan/object-plan.js';
import type { Scope } from '../../kernel/plan/scope.js';
import type { Reader, Writer } from '../../kernel/step/step.js';
import { ClassType } from '../../kernel/types/objects.js';
import type { ResolvedType } from '../../kernel/types/resolved-type.js';
import type { Clue, ClueFinder } from '../../kernel/types/union-fit.js';
import { ItemWriter, listOrKeyedReader, listWriter } from './map-list.js';

/** Reports what a list cannot hold. `fields` has those that the call's groups leave out too. */
function checkAsArray({ name, unknownKeys }: ObjectPlan, fields: readonly KeyedField[], problems: Problems): void {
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
function withIndexesAsKeys(plan: ObjectPlan): ObjectPlan {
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
  const discriminator = hasTag ? '0' : undefined;
  const listPlan: Draft<ObjectPlan> = { ...plan, isList: true, fields, discriminator, knownKeys };
  listPlan.layout = new KeyedLayout(listPlan);
  return listPlan;
}

export class PositionalLayout extends KeyedLayout {
  /** The plan by which the list is mapped, as if it were a record whose keys are the indexes. */
  readonly listPlan: ObjectPlan;

  constructor(plan: ObjectPlan, allFields: readonly FieldPlan[], problems: Problems) {
    super(plan);
    checkAsArray(plan, allFields, problems);
    this.listPlan = withIndexesAsKeys(plan);
  }

  override clueFinder(matchesTag: Clue['matches']): ClueFinder {
    const [ofList, ofRecord] = [cluesOf(this.listPlan, matchesTag), cluesOf(this.plan, matchesTag)];
    return (data) => (Array.isArray(data) ? ofList : ofRecord);
  }

  override reader(): Reader {
    const reader = new ObjectReader(this.listPlan);
    const readKeyed = super.reader();
    const reference = listOrKeyedReader(reader, readKeyed);
    return generatorOf(this.plan.scope.plan)?.listReader(reader, readKeyed, reference) ?? reference;
  }

  override writer(checkingClass: (write: Writer) => Writer): Writer {
    const plan = this.listPlan;
    const writers = plan.fields.filter((field) => field.writes).map((field) => new ItemWriter(field, plan));
    const reference = checkingClass(listWriter(plan, writers));
    return generatorOf(plan.scope.plan)?.objectWriter(plan, writers, reference) ?? reference;
  }
}

/** Undefined for an object that is never a list. */
export function listPlanOf({ layout }: ObjectPlan): ObjectPlan | undefined {
  return layout instanceof PositionalLayout ? layout.listPlan : undefined;
}

export function takesLists(type: ResolvedType, scope: Scope): boolean {
  if (!(type instanceof ClassType)) return false;
  const isAsArray = (member: ClassType): boolean =>
    optionsInFormat(modelOf(member), scope.plan.options.format).asArray === true;
  const members = [type, ...membersOfFamily(type.class).map((member) => subtypeOf(type, member))];
  return members.some((member) => unlessMisdeclared(() => isAsArray(member)));
}
