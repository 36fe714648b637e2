// Turns a spec into fresh classes, and into the nodes that describe them.
import { type HookContext, hook, type Mixin, omitClass, partialClass, pickClass, type TypeLike, t } from '@objmap/core';
import { Declarer, type Model } from '../generator/declarer.js';
import { type DeclaredField, declareField, type Site } from './declare-field.js';
import { type Field, NAMESPACE, type Node, type Objects, type Variant } from './nodes.js';
import type { ClassSpec, FieldSpec, NodeSpec } from './spec.js';

const leafTypes = { string: String, int: t.int, decimal: t.decimal, unknown: t.unknown };

/** What all classes of one model share. */
export interface Workshop extends Pick<Site, 'initialValueOf' | 'constants' | 'trap'> {
  /** False gives the classes that the derived ones are made from. */
  readonly derives: boolean;
  readonly mixins: Mixin[];
  nextNumber(): number;
}

/** A class without the options that it would be refused for. */
function withoutConflicts(spec: ClassSpec, isFlattened: boolean): ClassSpec {
  const derived = spec.subclasses ? undefined : spec.derived;
  // A derived class with fewer fields has other places for them, so its lists are not those of its original.
  const asArray = isFlattened || derived ? undefined : spec.asArray;
  const unknownKeys = asArray ? 'error' : spec.unknownKeys;
  const hasLookalike = isFlattened || spec.subclasses || derived ? undefined : spec.hasLookalike;
  const takesRest = spec.fields.some(({ flatten, type }) => flatten && type.kind === 'record');
  const takesOtherElements =
    isFlattened || asArray || takesRest || derived === 'pick' ? undefined : spec.takesOtherElements;
  return {
    ...spec,
    takesOtherElements,
    derived,
    asArray,
    unknownKeys,
    hasLookalike,
    hook: isFlattened ? undefined : spec.hook,
  };
}

function declareClass(Base: Model, fields: readonly DeclaredField[], spec: ClassSpec, options: object): Model {
  class Generated extends Base {
    constructor() {
      super();
      for (const field of fields) field.initialize(this);
    }
  }
  const declarer = new Declarer(Generated, spec.dialect);
  for (const field of fields) field.declare(Generated, declarer);
  if (spec.takesOtherElements && Base === Object) {
    const byFormat = { xml: { name: '*', skip: false } };
    declarer.field('otherElements', t.array(t.unknown), { skip: true, default: [], byFormat });
  }
  declarer.finish(options);
  return Generated;
}

function derive(source: Model, fields: readonly Field[], how: ClassSpec['derived']): Model {
  const properties = (omitted: boolean) => fields.filter((field) => field.omitted === omitted).map((f) => f.property);
  if (how === 'omit') return omitClass(source, properties(true) as never);
  if (how === 'pick') return pickClass(source, properties(false) as never);
  return how === 'partial' ? partialClass(source) : source;
}

function hookFor(type: Model, style: ClassSpec['hook']): Mixin {
  const unmarshal = (data: unknown, ctx: HookContext) =>
    ctx.unmarshal(type, style === 'copy' && data?.constructor === Object ? { ...data } : data);
  return hook(type, { unmarshal, marshal: (value, ctx) => ctx.marshal(value) });
}

function builderIn(workshop: Workshop): Site['build'] {
  return (spec, fields, isFlattened) => nodeOf(spec, fields, workshop, isFlattened);
}

function classNode(given: ClassSpec, above: readonly Field[], workshop: Workshop, isFlattened: boolean): Objects {
  const spec = withoutConflicts(given, isFlattened);
  const { optIn, unknownKeys, skipDefaults, asArray, frozen, subclasses } = spec;
  const derived = workshop.derives ? spec.derived : undefined;
  const site: Site = {
    ...workshop,
    owner: spec,
    snakeCase: !!spec.snakeCase,
    above,
    omits: derived === 'omit' || derived === 'pick',
    build: builderIn(workshop),
  };
  const declareAll = (fields: readonly FieldSpec[]) =>
    fields.map((field) => declareField(field, workshop.nextNumber(), site));

  const discriminator = subclasses && `kind${workshop.nextNumber()}`;
  const options = {
    ...{ optIn, unknownKeys, skipDefaults, asArray, discriminator },
    rename: spec.snakeCase && 'snake_case',
    byFormat: { xml: { asArray: false, namespaces: { p: NAMESPACE } } },
  };
  const own = declareAll(spec.fields);
  const ownFields = own.map(({ field }) => field);
  const Base = derive(declareClass(Object, own, spec, options), ownFields, derived);
  const traits = { asArray, frozen, unknownKeys };
  if (spec.hook) workshop.mixins.push(hookFor(Base, spec.hook));
  const node = { kind: 'objects', type: Base, fields: above, isHooked: !!spec.hook, discriminator } as const;

  if (spec.hasLookalike) {
    const classes = [declareClass(Object, own, spec, options), Base] as const;
    const variants = classes.map((each) => ({ ...traits, class: each, fields: ownFields }));
    return { ...node, type: t.union(...classes), variants, isUnion: true };
  }
  const variants = subclasses?.map((fields, index): Variant => {
    const further = declareAll(fields);
    const tag = `tag${index}`;
    const all = [...ownFields, ...further.map(({ field }) => field)];
    return { ...traits, tag, class: declareClass(Base, further, spec, { tag }), fields: all };
  });
  return { ...node, variants: variants ?? [{ ...traits, class: Base, fields: ownFields }] };
}

function objectNode(specs: readonly NodeSpec[], above: readonly Field[], workshop: Workshop): Objects {
  const site: Site = {
    ...workshop,
    above,
    snakeCase: !!above.at(-1)?.isSnakeCased,
    omits: false,
    build: builderIn(workshop),
  };
  const fields = specs.map((type) => declareField({ type } as FieldSpec, workshop.nextNumber(), site).field);
  const type = t.object(Object.fromEntries(fields.map(({ property, node }) => [property, node.type])));
  return { kind: 'objects', type, fields: above, variants: [{ fields }] };
}

/** `fields` are those that lead to the node. */
export function nodeOf(spec: NodeSpec, fields: readonly Field[], workshop: Workshop, isFlattened = false): Node {
  if (spec.kind === 'class') return classNode(spec, fields, workshop, isFlattened);
  if (spec.kind === 'object') return objectNode(spec.of, fields, workshop);
  if (!('of' in spec)) return { kind: spec.kind, type: leafTypes[spec.kind], fields };
  const of = nodeOf(spec.of, fields, workshop);
  const types: Record<typeof spec.kind, TypeLike> = {
    list: t.array(of.type),
    record: t.record(of.type),
    map: t.map(String, of.type),
  };
  return { kind: spec.kind, type: types[spec.kind], fields, of };
}
