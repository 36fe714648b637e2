import { getOrCreate } from '../../data/caches.js';
import type { StyleOptions } from '../../declare/model-options.js';
import { type Field, simpleField } from '../../describe/field.js';
import { withKeys } from '../../describe/keys.js';
import { type Model, modelOf } from '../../describe/model.js';
import { isClassHook } from '../../describe/placed-hooks.js';
import { Problems } from '../../errors/problems.js';
import { nameOf } from '../../errors/show.js';
import { type FieldedType, ObjectType } from '../../types/objects.js';
import type { Plan } from '../plan.js';
import type { Scope } from '../scope.js';
import { type FieldPlan, fieldPlanOf } from './field-plan.js';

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
  /** The key of the tag, for a member of a family. */
  readonly discriminator: string | undefined;
  /** The tag that every instance has. Undefined for an abstract base, and for a fallback, whose instances keep their own. */
  readonly tag: string | number | undefined;
  readonly isFallback: boolean;
  readonly unknownKeys: NonNullable<StyleOptions['unknownKeys']>;
  /** The keys that are not unknown. */
  readonly knownKeys: ReadonlySet<string>;
  /** The keys of fields that `optIn` leaves out. They are unknown, but never kept. */
  readonly hiddenKeys: ReadonlySet<string>;
  /** True when some hook has the object as its `this`. */
  readonly usesSelf: boolean;
}

/** A class starts afresh from the plan's root, so it is mapped the same wherever it stands. */
function classScope({ options, hooks }: Model, plan: Plan): Scope {
  const style = { ...plan.options, ...options, optIn: plan.options.optIn || options.optIn };
  return plan.root.with({ hooks: [...hooks, ...plan.hooks], style, classSkipsNull: options.skipNull });
}

function settle(type: FieldedType, model: Model | undefined, declared: readonly Field[], scope: Scope): ObjectPlan {
  const { style } = scope.options;
  const name = model ? nameOf(model.class) : 't.object';
  const { discriminator, fallback: isFallback = false } = model?.options ?? {};
  const tag = isFallback ? undefined : model?.options.tag;

  const problems = new Problems();
  const keyed = withKeys(declared, { ...style, discriminator }, name, problems);
  problems.throwAny();
  const fields = keyed
    .filter((field) => field.mapped)
    .map((field) => fieldPlanOf(field, { scope, model, discriminator, tag }));

  const knownKeys = new Set(fields.flatMap((field) => [field.key, ...field.aliases]));
  // A fallback keeps its tag as it keeps any unknown key.
  if (discriminator !== undefined && !isFallback) knownKeys.add(discriminator);
  const hiddenFields = keyed.filter((field) => !field.mapped && field.key !== discriminator);
  return {
    type,
    model,
    name,
    scope,
    fields,
    discriminator,
    tag,
    isFallback,
    unknownKeys: isFallback ? 'keep' : (style.unknownKeys ?? 'ignore'),
    knownKeys,
    hiddenKeys: new Set(hiddenFields.map((field) => field.key)),
    usesSelf: model?.hooks.some((hook) => isClassHook(hook) && !hook.static) ?? false,
  };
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
