import type { StyleOptions } from '../declare/model.js';
import type { Direction } from '../declare/registry.js';
import type { FieldDescription } from '../describe/description.js';
import { simpleField } from '../describe/field.js';
import { MODEL_LEVEL, type PlacedHook } from '../describe/hook-order.js';
import { type KeyedField, withKeys } from '../describe/keys.js';
import { type Model, modelOf } from '../describe/model.js';
import { Problems } from '../describe/problems.js';
import { nameOf } from '../errors/show.js';
import type { Resolved } from '../types/kind.js';
import type { Scope } from './scope.js';

/** A field under a call's options. */
export interface Slot extends KeyedField {
  readonly scope: Scope;
  readonly description: FieldDescription;
  /** The keys that it is read from: its own, then its aliases. */
  readonly keys: readonly string[];
  readonly skipNull: boolean;
  /** What it is when its key is missing, unless the object already has a value. Unset where it stays undefined. */
  readonly makeAbsent: (() => unknown) | undefined;
}

/** A class or a `t.object` under a call's options. */
export interface Shape {
  readonly type: Resolved;
  /** Undefined for a `t.object`. */
  readonly model: Model | undefined;
  readonly scope: Scope;
  readonly slots: readonly Slot[];
  readonly unknownKeys: NonNullable<StyleOptions['unknownKeys']>;
  /** The keys that are not unknown. */
  readonly known: ReadonlySet<string>;
  /** The keys of fields that `optIn` leaves out. They are unknown, but never kept. */
  readonly hidden: ReadonlySet<string>;
  /** True when some hook has the object as its `this`. */
  readonly usesSelf: boolean;
}

const emptyMakers: Partial<Record<string, () => unknown>> = {
  array: () => [],
  set: () => new Set(),
  map: () => new Map(),
  record: () => ({}),
};

function slotOf(field: KeyedField, outer: Scope, inClass: boolean): Slot {
  const { property, key, type, options, marked, reads, writes, optional } = field;
  const skipNull = options.skipNull ?? outer.site.style.skipNull ?? false;
  const makeEmpty = (options.skipNull ?? outer.site.emptyWhenAbsent) ? emptyMakers[type.bare.kind] : undefined;
  const nullable = type.nullable && !type.optional;
  const makeAbsent = optional || options.required ? undefined : nullable ? () => null : makeEmpty;
  const hasFallback = optional || !!makeAbsent || !!field.makeDefault || field.initial !== undefined;
  const description: FieldDescription = Object.freeze({
    property,
    name: key,
    aliases: Object.freeze([...(options.aliases ?? [])]),
    type: type.node,
    required: reads && (!!options.required || !hasFallback),
    marked,
    skip: reads === writes ? !reads : reads ? 'marshal' : 'unmarshal',
    skipNull,
    doc: options.doc,
  });
  // The fields of a `t.object` share the scope around it: one for each would never end for a recursive one.
  const scope = inClass ? outer.with({ field: description, initial: field.initial }) : outer;
  const keys = reads ? [...new Set([key, ...description.aliases])] : [];
  return { ...field, scope, description, keys, skipNull, makeAbsent };
}

function classScope({ options, hooks }: Model, { plan }: Scope): Scope {
  const call = plan.options;
  const style = { ...call, ...options, optIn: call.optIn || options.optIn };
  return plan.root.with({ hooks: [...hooks, ...plan.hooks], style, emptyWhenAbsent: options.skipNull });
}

export function shapeOf(type: Resolved, outer: Scope): Shape {
  const cached = outer.plan.shapes.get(type);
  if (cached) return cached;
  const model = type.kind === 'class' ? modelOf(type) : undefined;
  const scope = model ? classScope(model, outer) : outer;
  const { style } = scope.site;
  const problems = new Problems();
  const fields = model?.fields ?? type.of.map((inner, at) => simpleField(type.args[at] as string, inner));
  const keyed = withKeys(
    fields,
    { ...style, discriminator: model?.options.discriminator },
    model ? nameOf(type.class) : 't.object',
    problems,
  );
  problems.throwAny();

  const slots = keyed.filter((field) => field.mapped).map((field) => slotOf(field, scope, !!model));
  const known = new Set(slots.flatMap((slot) => [slot.key, ...slot.description.aliases]));
  const { discriminator, fallback } = model?.options ?? {};
  // A fallback keeps its tag as it keeps any unknown key.
  if (discriminator !== undefined && !fallback) known.add(discriminator);
  const shape: Shape = {
    ...{ type, model, scope, slots, known },
    unknownKeys: fallback ? 'keep' : (style.unknownKeys ?? 'ignore'),
    hidden: new Set(keyed.filter((field) => !field.mapped && field.key !== discriminator).map((field) => field.key)),
    usesSelf: !!model?.hooks.some((hook) => hook.level < MODEL_LEVEL && !hook.static),
  };
  if (model) outer.plan.shapes.set(type, shape);
  return shape;
}

/** The field's converter for this format, if it has one. */
export function convertersOf({ converters, scope }: Slot, direction: Direction): PlacedHook[] {
  const { format } = scope.plan.options;
  return converters.filter((hook) => hook.direction === direction && (hook.formats?.includes(format) ?? true));
}
