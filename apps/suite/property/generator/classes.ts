import { type ModelOptions, type TypeLike, t } from '@objmap/core';
import fc from 'fast-check';
import { type Built, Keys, type Setting } from './built.js';
import { Declarer, type Model } from './declarer.js';
import { type BuiltField, buildField, type FieldSite } from './fields.js';
import { styleOptions } from './hooks.js';
import { REFUSED } from './scalars.js';
import { membersOf } from './snapshot.js';
import type { ClassSpec, FamilySpec, FieldSpec, LayerSpec } from './spec.js';

/** A class, with what it inherits. */
interface Layer {
  readonly class: Model;
  readonly height: number;
  readonly fields: readonly BuiltField[];
  readonly keys: Keys;
  readonly optIn: boolean;
  readonly constructs: boolean;
}

/** What a layer is to a chain or a family. */
interface Role extends Pick<FieldSite, 'whole' | 'depth' | 'supplied' | 'asArray'> {
  readonly options?: ModelOptions;
  /** Gives it a field that holds its tag, which is one of these. */
  readonly tags?: { readonly key: string; readonly values: fc.Arbitrary<unknown> } | undefined;
}

function tagField({ key, values }: NonNullable<Role['tags']>, site: FieldSite, setting: Setting): BuiltField[] {
  const spec = { property: 'ownTag', name: key } as FieldSpec;
  const build = (): Built => ({ type: t.union(String, Number), values, forms: [] });
  return buildField(spec, { ...site, keys: new Keys() }, { ...setting, build });
}

/** Asks for every other value that must be there, and leaves the rest to be filled in. */
function construct(model: Model, fields: readonly BuiltField[], values: Record<string, unknown>): object {
  const object = new model();
  for (const field of fields.filter(({ needed }, at) => needed && at % 2 === 0)) {
    const name = field.property.replace(/^#(?=.)/s, '');
    if (Object.hasOwn(values, name)) field.set?.(object, values[name]);
  }
  return object;
}

/** A class without what a list has no place for. */
function forList(spec: LayerSpec): LayerSpec {
  const fields = spec.fields.map((field) => ({
    ...field,
    ...{ flatten: undefined, group: undefined, skipIf: undefined },
    member: field.member === 'unmarked' ? undefined : field.member,
    // The null in the place of a field that is not written would be read into a nullable one.
    skip: field.skip === 'marshal' ? true : field.skip,
  }));
  return { ...spec, fields, unknownKeys: spec.unknownKeys === 'error' ? 'error' : 'ignore' } as LayerSpec;
}

function extend(base: Layer, given: LayerSpec, role: Role, setting: Setting): Layer {
  const spec = role.asArray ? forList(given) : given;
  const own: BuiltField[] = [];
  // Every class has this one name, as after minifying.
  class t extends base.class {
    constructor() {
      super();
      for (const field of own) field.initialize(this);
    }
  }
  const height = base.height + 1;
  const declarer = new Declarer(t, spec.dialect);
  const site = { ...role, owner: t, declarer, keys: base.keys.copy() };
  own.push(...spec.fields.flatMap((field) => buildField(field, site, setting)));
  if (role.tags) own.push(...tagField(role.tags, site, setting));
  const fields = [...base.fields, ...own];
  membersOf.set(t.prototype, fields);

  if (spec.after) {
    declarer.after(`check ${height}`, function () {
      if (fields.some((field) => REFUSED.includes(field.get(this)))) throw new Error('a field is refused');
    });
  }
  const constructs = base.constructs || !!spec.construct;
  declarer.finish({
    ...styleOptions(spec, `class ${height}`, setting, declarer),
    ...(constructs && { construct: (values) => construct(t, fields, values) }),
    byFormat: {
      ...(spec.restyledIn && { [spec.restyledIn]: { rename: 'PascalCase' } }),
      // XML has no lists of its own, and refuses such a class.
      ...(role.asArray && { xml: { asArray: false } }),
    },
    asArray: role.asArray,
    ...role.options,
  });
  return { class: t, height, fields, keys: site.keys, constructs, optIn: base.optIn || !!spec.optIn };
}

function instancesOf({ class: model, fields, optIn, constructs }: Layer): fc.Arbitrary<object> {
  const free = fields.filter(({ values, marked }) => values && (marked || !(optIn || constructs)));
  return fc.tuple(...free.map(({ values }) => values as fc.Arbitrary<unknown>)).map((values) => {
    const object = new model();
    for (const [at, field] of free.entries()) field.set?.(object, values[at]);
    return object;
  });
}

function ground({ optIn }: Setting): Layer {
  return { class: class {}, height: 0, fields: [], keys: new Keys(), optIn, constructs: false };
}

function typeOf(layer: Layer, supplied: ReadonlyMap<string, TypeLike>): TypeLike {
  return supplied.size ? t.generic(layer.class, Object.fromEntries(supplied) as never) : layer.class;
}

const formsOf = (asArray: boolean): Built['forms'] => (asArray ? ['record', 'list'] : ['record']);

/** A chain of classes. Its type is the last one. */
export function buildClass({ layers, asArray = false }: ClassSpec, setting: Setting): Built {
  const role = {
    whole: (): Built => built,
    depth: fc.createDepthIdentifier(),
    supplied: new Map<string, TypeLike>(),
    asArray,
  };
  const last = layers.reduce((base, spec) => extend(base, spec, role, setting), ground(setting));
  const built: Built = { type: typeOf(last, role.supplied), values: instancesOf(last), forms: formsOf(asArray) };
  return built;
}

const TAGS = ['disc', 2, '__proto__'];
const blankLayer = { dialect: 'legacy', fields: [] as FieldSpec[] } as LayerSpec;

/** A base with a discriminator, and its subclasses. */
export function buildFamily(spec: FamilySpec, setting: Setting): Built {
  const { key } = spec;
  const asArray = !!spec.asArray && !spec.fallback;
  const family = { whole: (): Built => built, depth: fc.createDepthIdentifier(), asArray };
  const supplied = new Map<string, TypeLike>();
  const start = ground(setting);
  start.keys.claim(key);
  const base = extend(start, spec.base, { ...family, supplied, options: { discriminator: key } }, setting);

  const members: Layer[] = [];
  for (const [at, { layer, extendsLast, holdsTag }] of spec.members.entries()) {
    const tag = TAGS[at];
    // A subclass could not hold its own tag in an inherited field.
    const tags = holdsTag && !spec.members[at + 1]?.extendsLast ? { key, values: fc.constant(tag) } : undefined;
    const role = { ...family, supplied: undefined, options: { tag }, tags };
    members.push(extend((extendsLast && members.at(-1)) || base, layer, role, setting));
  }
  if (spec.fallback) {
    const tags = { key, values: fc.constantFrom<unknown>('other', 99) };
    members.push(
      extend(base, blankLayer, { ...family, supplied: undefined, options: { fallback: true }, tags }, setting),
    );
  }
  const built: Built = {
    type: typeOf(base, supplied),
    values: fc.oneof(...members.map(instancesOf)),
    forms: formsOf(asArray),
  };
  return built;
}
