// Settles the plan of a class or a `t.object`.

import { lineageOf } from '@objmap/internal/classes';
import { getOrCreate } from '@objmap/internal/maps';
import { extended } from '@objmap/internal/plain-object';
import { once } from '../data/caches.js';
import type { Draft } from '../data/draft.js';
import { declarationOf } from '../declare/registry.js';
import { formatsNamedBy, optionsInFormat } from '../describe/by-format.js';
import { type Field, simpleField } from '../describe/field.js';
import { isMisspelledFormat } from '../describe/format-names.js';
import { spellingsOf, withKeys } from '../describe/keys.js';
import type { Model } from '../describe/model.js';
import { isClassHook } from '../describe/placed-hooks.js';
import { Problems, type Report, unlessMisdeclared } from '../errors/problems.js';
import { nameOf } from '../errors/show.js';
import type { FieldPlan } from '../plan/field-plan.js';
import type { Layout } from '../plan/layout.js';
import type { ObjectPlan, Protection } from '../plan/object-plan.js';
import type { Plan } from '../plan/plan.js';
import type { Scope } from '../plan/scope.js';
import { unseenFieldWatchOf } from '../plan/unseen-fields.js';
import { type ClassType, type FieldedType, ObjectType } from '../types/objects.js';
import { resolve } from '../types/resolve.js';
import { fieldPlanOf } from './settle-field.js';

/** A class starts afresh from the plan's root, so it is mapped the same wherever it stands. */
function classScope(model: Model, plan: Plan): Scope {
  const options = optionsInFormat(model, plan.options.format);
  const style = extended(extended(plan.options, options), { optIn: plan.options.optIn || options.optIn });
  return plan.root.with({ hooks: [...model.hooks, ...plan.hooks], style, classSkipsNull: options.skipNull });
}

/** Chooses an object's layout. `allFields` has those that `optIn` and `groups` leave out too. */
export type LayoutMaker = (plan: ObjectPlan, allFields: readonly FieldPlan[], problems: Problems) => Layout;

function protectionOfField(field: FieldPlan, { layout }: ObjectPlan): Protection {
  return { keys: new Set(layout.keysOf(field)), coversOtherKeys: layout.takesOtherKeys(field) };
}

/** What is protected in the class that this one was derived from, and the fields that it did not take from there. */
function protectionFromSource({ class: own, fields }: Model, scope: Scope): Protection[] {
  const isTaken = ({ property }: Field): boolean => fields.some((field) => field.property === property);
  return lineageOf(own).flatMap((link) => {
    const { derivedFrom } = declarationOf(link);
    if (!derivedFrom) return [];
    const type = resolve(derivedFrom) as ClassType;
    // What keeps the source from being mapped under this plan may be the very field that was left out.
    const source = unlessMisdeclared(() => scope.objectPlan(type));
    if (!source) return { keys: new Set(), coversOtherKeys: true };
    const leftOut = source.fields.filter((field) => !isTaken(field));
    return [source.protection(), ...leftOut.map((field) => protectionOfField(field, source))];
  });
}

function protectionOf(plan: ObjectPlan, allFields: readonly FieldPlan[]): Protection {
  const unread = allFields.filter((field) => !field.mapped || !field.reads);
  const all = unread.map((field) => protectionOfField(field, plan));
  if (plan.model) all.push(...protectionFromSource(plan.model, plan.scope));
  return {
    keys: new Set(all.flatMap(({ keys }) => [...keys])),
    coversOtherKeys: all.some((one) => one.coversOtherKeys),
  };
}

function checkFormatNames(model: Model, plan: Plan, report: Report): void {
  const { format } = plan.options;
  const names = [...formatsNamedBy(model)];
  if (names.some((name) => isMisspelledFormat(name, format)))
    report(`byFormat: write the format's name as '${format}'`);
  else plan.checkFormatNames(nameOf(model.class), names);
  for (const { converters } of model.fields)
    for (const { name, formats } of converters) plan.checkFormatNames(name, formats);
}

function settle(type: FieldedType, model: Model | undefined, scope: Scope, makeLayout: LayoutMaker): ObjectPlan {
  const { plan } = scope;
  const { format } = plan.options;
  const { style } = scope.options;
  const name = model ? nameOf(model.class) : 't.object';
  const options = model ? optionsInFormat(model, format) : {};
  const { discriminator, fallback: isFallback = false } = options;
  const tag = isFallback ? undefined : options.tag;

  const problems = new Problems();
  if (model) checkFormatNames(model, plan, problems.at(name));
  const specific = extended(style, { discriminator });
  const general = model ? extended(plan.options, model.options) : specific;
  const declared = model?.fields ?? [...(type as ObjectType).properties()].map((entry) => simpleField(...entry));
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
  const knownKeys = new Set(keyed.filter((field) => field.mapped && field.hasKey).flatMap(spellingsOf));
  // A fallback keeps its tag as it keeps any unknown key.
  if (discriminator !== undefined && !isFallback) knownKeys.add(discriminator);
  const settled: Draft<ObjectPlan> = {
    type,
    model,
    name,
    scope,
    fields: [],
    layout: undefined as never,
    options,
    formatOptions: model?.byFormat.get(format)?.own ?? {},
    discriminator,
    tag,
    isFallback,
    unknownKeys: isFallback ? 'keep' : (style.unknownKeys ?? 'ignore'),
    knownKeys,
    protection: once(() => protectionOf(settled, allFields)),
    usesSelf: model?.hooks.some((hook) => isClassHook(hook) && !hook.static) ?? false,
    unseenFields: unseenFieldWatchOf(model, style.optIn),
  };
  // The fields and the layout refer back to the plan.
  const allFields = keyed.map((field) => fieldPlanOf(field, settled));
  settled.fields = allFields.filter((field) => field.mapped);
  settled.layout = makeLayout(settled, allFields, problems);
  problems.throwAny();
  return settled;
}

/** The plan of exactly this class or `t.object`, where it stands in `scope`. */
export function objectPlanOf(type: FieldedType, scope: Scope, makeLayout: LayoutMaker): ObjectPlan {
  if (type instanceof ObjectType) return settle(type, undefined, scope, makeLayout);
  return getOrCreate(scope.plan.objectPlans, type, () => {
    const model = scope.plan.assembler.modelOf(type);
    return settle(type, model, classScope(model, scope.plan), makeLayout);
  });
}
