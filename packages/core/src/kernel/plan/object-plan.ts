import { getOrCreate } from '@objmap/internal/maps';
import type { PlainObject } from '@objmap/internal/plain-object';
import { checkFlattenedKeys, possibleKeys } from '../../features/flatten/flatten.js';
import { checkAsArray } from '../../features/positional/as-array.js';
import type { StyleOptions } from '../declare/model-options.js';
import { formatsNamedBy, optionsInFormat } from '../describe/by-format.js';
import { type Field, simpleField } from '../describe/field.js';
import { isMisspelledFormat } from '../describe/hook-conflicts.js';
import { spellingsOf, withKeys } from '../describe/keys.js';
import { type Model, modelOf } from '../describe/model.js';
import { isClassHook } from '../describe/placed-hooks.js';
import { Problems, type Report } from '../errors/problems.js';
import { nameOf } from '../errors/show.js';
import { type UnseenFieldWatch, unseenFieldWatchOf } from '../objects/unseen-fields.js';
import { type FieldedType, ObjectType } from '../types/objects.js';
import { type FieldPlan, fieldPlanOf } from './field-plan.js';
import type { Plan } from './plan.js';
import type { Scope } from './scope.js';

/**
 * A class or a `t.object` under one plan. Closures, generated code, views, unions, schemas and edits all read this, and
 * none of them looks at the declared options again.
 */
export interface ObjectPlan {
  readonly type: FieldedType;
  /** Undefined for a `t.object`. */
  readonly model: Model | undefined;
  /** What messages call it. */
  readonly name: string;
  readonly scope: Scope;
  readonly fields: readonly FieldPlan[];
  /** Those of `fields` whose keys stand in this object. */
  readonly flattenedFields: readonly FieldPlan[];
  /** True when it is written as a list, and read from a list or a record. */
  readonly asArray: boolean;
  /** The format's own options, from the class's `byFormat`. The core has not checked them. */
  readonly formatOptions: PlainObject;
  /** The key of the tag, for a member of a family. */
  readonly discriminator: string | undefined;
  /** The tag that every instance has. Undefined for an abstract base, and for a fallback, whose instances keep their own. */
  readonly tag: string | number | undefined;
  readonly isFallback: boolean;
  readonly unknownKeys: NonNullable<StyleOptions['unknownKeys']>;
  /** The keys that are not unknown, but for those of `flattenedFields`, which depend on the data. */
  readonly knownKeys: ReadonlySet<string>;
  /** The keys of fields that `optIn` or their `groups` leave out. They are unknown, but never kept. */
  readonly hiddenKeys: ReadonlySet<string>;
  /** True when some hook has the object as its `this`. */
  readonly usesSelf: boolean;
  /** Set where the instances that are written may show fields that the blank instance did not. */
  readonly unseenFields: UnseenFieldWatch | undefined;
}

/** A class starts afresh from the plan's root, so it is mapped the same wherever it stands. */
function classScope(model: Model, plan: Plan): Scope {
  const options = optionsInFormat(model, plan.options.format);
  const style = { ...plan.options, ...options, optIn: plan.options.optIn || options.optIn };
  return plan.root.with({ hooks: [...model.hooks, ...plan.hooks], style, classSkipsNull: options.skipNull });
}

/** The keys that a field has in the data, whatever the data. */
export function allKeysOf(field: FieldPlan): Iterable<string> {
  return field.flattened ? possibleKeys(field.flattened) : spellingsOf(field);
}

function checkFormatNames(model: Model, format: string, report: Report): void {
  const isMisspelled = [...formatsNamedBy(model)].some((name) => isMisspelledFormat(name, format));
  if (isMisspelled) report(`byFormat: write the format's name as '${format}'`);
}

function settle(type: FieldedType, model: Model | undefined, declared: readonly Field[], scope: Scope): ObjectPlan {
  const { plan } = scope;
  const { format } = plan.options;
  const { style } = scope.options;
  const name = model ? nameOf(model.class) : 't.object';
  const options = model ? optionsInFormat(model, format) : {};
  const { discriminator, fallback: isFallback = false, asArray = false } = options;
  const tag = isFallback ? undefined : options.tag;

  const problems = new Problems();
  if (model) checkFormatNames(model, format, problems.at(name));
  const specific = { ...style, discriminator };
  const general = model ? { ...plan.options, ...model.options } : specific;
  const keyed = withKeys(
    declared,
    {
      ownerName: name,
      format,
      general,
      specific,
      isInGroups: (groups) => plan.namesAnyOf(groups),
      isRenamable: plan.options.typeDirection?.isRenamable,
    },
    problems,
  );
  const all = keyed.map((field) =>
    fieldPlanOf(field, { name, scope, model, discriminator, tag, whole: () => whole }, problems),
  );
  const fields = all.filter((field) => field.mapped);

  const knownKeys = new Set(fields.filter((field) => !field.flattened).flatMap(spellingsOf));
  // A fallback keeps its tag as it keeps any unknown key.
  if (discriminator !== undefined && !isFallback) knownKeys.add(discriminator);
  const hiddenKeys = new Set(all.filter((field) => !field.mapped).flatMap((field) => [...allKeysOf(field)]));
  hiddenKeys.delete(discriminator as string);
  const whole: ObjectPlan = {
    type,
    model,
    name,
    scope,
    fields,
    flattenedFields: fields.filter((field) => field.flattened),
    asArray,
    formatOptions: model?.byFormat.get(format)?.own ?? {},
    discriminator,
    tag,
    isFallback,
    unknownKeys: isFallback ? 'keep' : (style.unknownKeys ?? 'ignore'),
    knownKeys,
    hiddenKeys,
    usesSelf: model?.hooks.some((hook) => isClassHook(hook) && !hook.static) ?? false,
    unseenFields: unseenFieldWatchOf(model, style.optIn),
  };
  checkFlattenedKeys(whole, problems);
  if (asArray) checkAsArray(whole, keyed, problems);
  problems.throwAny();
  return whole;
}

/** The plan of exactly this class or `t.object`, where it stands in `scope`. */
export function objectPlanOf(type: FieldedType, scope: Scope): ObjectPlan {
  if (type instanceof ObjectType) {
    const fields = [...type.properties()].map(([property, inner]) => simpleField(property, inner));
    return settle(type, undefined, fields, scope);
  }
  return getOrCreate(scope.plan.objectPlans, type, () => {
    const model = modelOf(type);
    return settle(type, model, model.fields, classScope(model, scope.plan));
  });
}
