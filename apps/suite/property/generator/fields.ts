import { type HookContext, type TypeLike, t } from '@objmap/core';
import fc from 'fast-check';
import { asItem, type Built, draw, type Keys, type Setting, underKey } from './built.js';
import { constrain } from './constraints.js';
import type { Access, Declarer, Model } from './declarer.js';
import { recordsOf, Token } from './scalars.js';
import { holdsInstance, put } from './snapshot.js';
import type { FieldSpec } from './spec.js';

/** A field of a generated class. */
export interface BuiltField extends Access {
  readonly property: string;
  /** Does what the field's declaration does in the constructor. */
  initialize(object: object): void;
  /** Unset for a field that keeps its initial value, because no other would read back. */
  readonly values?: fc.Arbitrary<unknown> | undefined;
  readonly marked: boolean;
  /** Its value has to come from the data, so `construct` may ask for it. */
  readonly needed: boolean;
}

/** The class that a field is added to. */
export interface FieldSite {
  readonly owner: Model;
  readonly declarer: Declarer;
  readonly keys: Keys;
  /** The type that the class will stand in. */
  readonly whole: () => Built;
  /** Counts how deep a value of that type lies inside itself. */
  readonly depth: fc.DepthIdentifier;
  /** The class is written as a list. */
  readonly asArray: boolean;
  /** What `t.generic` is to supply. Unset where it cannot. */
  readonly supplied: Map<string, TypeLike> | undefined;
}

/** Every field with a `name` is also read under this key, so that a mutation can find an alias. */
export const aliasOf = (name: string): string => `old ${name}`;

function selfType(kind: NonNullable<FieldSpec['self']>, { whole, depth }: FieldSite): Built {
  const one = fc.constant(0).chain(() => whole().values);
  const [none, some] = {
    optional: [() => undefined, one] as const,
    nullable: [() => null, one] as const,
    array: [() => [], fc.array(one, { maxLength: 2 })] as const,
    record: [() => ({}), recordsOf(one)] as const,
  }[kind];
  const values = fc.oneof({ maxDepth: 2, depthIdentifier: depth }, fc.constant(0).map<unknown>(none), some);
  return { type: t[kind](() => whole().type), values, forms: [] };
}

function converters(style: FieldSpec['converter'], { type }: Built): object {
  if (!style) return {};
  if (style === 'method' && type === Token)
    return { marshalledBy: 'toString', unmarshalledBy: { json: 'new', yaml: 'parse' } };
  const write = (value: unknown, ctx: HookContext): unknown => ({ boxed: ctx.marshal(value, ctx.field?.type) });
  const read = (data: { boxed: unknown }, ctx: HookContext): unknown => ctx.unmarshal(type, data.boxed);
  const byFormat = (converter: unknown): unknown =>
    style === 'by format' ? { json: converter, msgpack: converter } : converter;
  return { marshalledBy: byFormat(write), unmarshalledBy: byFormat(read) };
}

function ownProperty(name: string): Required<Access> {
  return {
    get: (object) => (Object.hasOwn(object, name) ? Reflect.get(object, name) : undefined),
    set: (object, value) => put(object, name, value),
  };
}

function hiddenState(): Required<Access> {
  const state = new WeakMap<object, unknown>();
  return { get: (object) => state.get(object), set: (object, value) => state.set(object, value) };
}

function unmarkedField({ property, type }: FieldSpec, setting: Setting): BuiltField {
  // Only these are told by their initial value. With none, the field holds plain data.
  const told = 'variant' in type && /^(string|number|boolean|bigint|date|url|bytes)$/.test(type.kind);
  const { values } = setting.build(told ? type : { kind: 'unknown', variant: 0 });
  const access = ownProperty(property);
  const initialize = (object: object): void => access.set(object, told ? draw(values, setting.seed) : undefined);
  return { ...access, property, initialize, values, marked: false, needed: false };
}

function markedField(spec: FieldSpec, site: FieldSite, setting: Setting): BuiltField {
  const { owner, declarer, keys, supplied } = site;
  const [constraints, built] = spec.self
    ? [{}, selfType(spec.self, site)]
    : constrain(spec.type, setting.build(spec.type), spec.generic ? undefined : spec.constraint);
  const privately = spec.member === 'private' && declarer.dialect === 'standard' && /^[a-z_]\w*$/i.test(spec.property);
  const accessor = /accessor|getter/.test(spec.member ?? '') && spec.property !== 'constructor';
  const getter = accessor && spec.member === 'getter';
  // A schema cannot require a key that is never written.
  const skip = (setting.transparent && spec.skip === 'marshal') || spec.skip;
  const fixed = getter || !!skip || spec.group === 'other';
  const absence = fixed ? 'initializer' : spec.absence;
  const property = privately ? `#${spec.property}` : spec.property;
  const makeInitial = (): unknown => draw(built.values, setting.seed);

  const access = privately || accessor ? hiddenState() : ownProperty(property);
  if (accessor) {
    Object.defineProperty(owner.prototype, property, {
      get(this: object): unknown {
        return access.get(this);
      },
      set: getter
        ? undefined
        : function (this: object, value: unknown): void {
            access.set(this, value);
          },
    });
  }

  const name = spec.name !== undefined && keys.claim(spec.name) ? spec.name : undefined;
  const aliases = [name === undefined ? name : aliasOf(name), spec.alias].filter(
    (key) => key !== undefined && keys.claim(key),
  );
  const generic = spec.generic && !spec.self && spec.converter !== 'method' && supplied?.set(property, built.type);
  const copyable = absence === 'default' && !holdsInstance(makeInitial());
  const options = {
    ...{ name, aliases, skip, skipNull: spec.skipNull, required: absence === 'required', doc: 'A field' },
    ...(absence?.startsWith('default') && { default: copyable ? makeInitial() : makeInitial }),
    ...{ skipDefaults: spec.skipDefaults, nullAsMissing: spec.nullAsMissing, groups: spec.group && [spec.group] },
    ...(spec.skipIf &&
      absence?.startsWith('default') && { skipIf: (value: unknown) => Object.is(value, makeInitial()) }),
    ...(spec.renamedIn &&
      keys.claim(`other ${property}`) && { byFormat: { [spec.renamedIn]: { name: `other ${property}` } } }),
    ...constraints,
    ...{ message: spec.message, normalize: spec.normalized && ((value: unknown) => value) },
    secret: spec.secret && !setting.withoutSecrets,
    ...(spec.annotated && !spec.self && { example: makeInitial(), deprecated: true }),
    ...converters(setting.transparent ? undefined : spec.converter, built),
  };
  declarer.field(property, generic ? t.unknown : built.type, options, privately ? access : undefined);

  const initialized = absence === 'initializer' || absence === 'required';
  return {
    ...access,
    property,
    initialize: (object) => access.set(object, initialized ? makeInitial() : undefined),
    values: fixed ? undefined : absence ? built.values : site.asArray ? asItem(built) : underKey(built),
    marked: true,
    needed: !absence,
  };
}

/** A field whose one key, or whose keys with a prefix, stand in the parent. */
function flattenedField({ property, type, flatten }: FieldSpec, site: FieldSite, setting: Setting): BuiltField[] {
  const key = flatten === 'record' ? 'the rest' : `part ${property}`;
  if (!site.keys.claim(key)) return [];
  const inner = setting.build(type);
  const whole = flatten === 'record' ? t.record(inner.type) : t.object({ [key]: inner.type });
  const values = inner.values.map((value) => ({ [key]: value }));
  // An optional part that has no key reads back as undefined, so nothing may leave its key out.
  const optional =
    flatten === 'optional object' &&
    inner.forms.length > 0 &&
    !inner.nullable &&
    !inner.optional &&
    !inner.forms.some((form) => /list|record|null/.test(form));
  site.declarer.field(property, optional ? t.optional(whole) : whole, { flatten: true });
  const access = ownProperty(property);
  const initialize = (object: object): void => access.set(object, undefined);
  return [
    { ...access, property, initialize, values: underKey({ ...inner, values, optional }), marked: true, needed: true },
  ];
}

/** Adds a field to a class, unless its property is taken. */
export function buildField(spec: FieldSpec, site: FieldSite, setting: Setting): BuiltField[] {
  if (!site.keys.claim(spec.property)) return [];
  if (spec.flatten) return flattenedField(spec, site, setting);
  // An initial value of the class's own type would never end.
  if (spec.self)
    return [
      markedField({ ...spec, absence: undefined, skip: undefined, group: undefined, member: undefined }, site, setting),
    ];
  return [spec.member === 'unmarked' ? unmarkedField(spec, setting) : markedField(spec, site, setting)];
}
