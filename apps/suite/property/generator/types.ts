import { type TypeLike, t } from '@objmap/core';
import fc from 'fast-check';
import { asItem, type Built, Keys, type Setting, underKey } from './built.js';
import { buildClass, buildFamily } from './classes.js';
import { checked } from './constraints.js';
import { buildScalar, REFUSED, recordsOf } from './scalars.js';
import { printed } from './snapshot.js';
import type { ScalarSpec, TypeSpec, WrapperSpec } from './spec.js';

const listsOf = (item: Built): fc.Arbitrary<unknown[]> => fc.array(asItem(item), { maxLength: 3 });

function tuple(items: readonly Built[]): Built {
  return { type: t.tuple(...items.map(({ type }) => type)), values: fc.tuple(...items.map(asItem)), forms: ['list'] };
}

function object(entries: readonly (readonly [string, Built])[]): Built {
  const keys = new Keys();
  const kept = entries.filter(([key]) => keys.claim(key));
  const pairs = kept.map(([key, built]) => fc.tuple(fc.constant(key), underKey(built)));
  return {
    type: t.object(Object.fromEntries(kept.map(([key, { type }]) => [key, type]))),
    values: fc.tuple(...pairs).map((all) => Object.fromEntries(all.filter(([, value]) => value !== undefined))),
    forms: ['record'],
  };
}

function union(members: readonly Built[]): Built {
  return {
    type: t.union(...(members.map(({ type }) => type) as [TypeLike])),
    values: fc.oneof(...members.map(({ values }) => values)),
    forms: members.flatMap(({ forms }) => forms),
    optional: members.some(({ optional }) => optional),
    nullable: members.some(({ nullable }) => nullable),
  };
}

function distinct(members: readonly Built[]): Built[] {
  const kept: Built[] = [];
  for (const member of members) {
    if (!kept.some(({ forms }) => forms.some((form) => member.forms.includes(form)))) kept.push(member);
  }
  return kept;
}

const constant = (value: string): Built => ({ type: t.literal(value), values: fc.constant(value), forms: ['text'] });

function custom(given: Built): Built {
  const from = given.forms.includes('null') ? tuple([given]) : given;
  class Box {
    constructor(readonly content: unknown) {}
  }
  const marshal = (box: Box): unknown => {
    if (box instanceof Box) return box.content;
    throw new Error('not a box');
  };
  const type = t.custom({ from: from.type, marshal, unmarshal: (data) => new Box(data) });
  return { type, values: from.values.map((content) => new Box(content)), forms: from.forms };
}

/** A type that contains itself with no class between. */
function nested(given: Built): Built {
  const leaf = given.forms.includes('list') ? object([['leaf', given]]) : given;
  const type: TypeLike = t.union(
    leaf.type,
    t.array(() => type),
  );
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof({ maxDepth: 2 }, leaf.values, fc.array(tie('tree'), { maxLength: 2 })),
  }));
  return { ...leaf, type, values: tree, forms: [...leaf.forms, 'list'] };
}

const wrappers: Record<WrapperSpec['kind'], (inner: Built) => Built> = {
  array: (item) => ({ type: t.array(item.type), values: listsOf(item), forms: ['list'] }),
  set: (item) => ({ type: t.set(item.type), values: listsOf(item).map((all) => new Set(all)), forms: ['list'] }),
  record: (item) => ({ type: t.record(item.type), values: recordsOf(item.values), forms: ['record'] }),
  optional: (inner) => ({ ...inner, type: t.optional(inner.type), optional: true, forms: [...inner.forms, 'null'] }),
  nullable: (inner) => ({
    ...{ ...inner, type: t.nullable(inner.type), nullable: true, forms: [...inner.forms, 'null'] },
    values: fc.option(inner.values, { freq: 3 }),
  }),
  nullish: (inner) => ({ ...wrappers.nullable(inner), type: t.nullish(inner.type), optional: true }),
  refine: (inner) => ({ ...inner, type: t.refine(inner.type, (value) => !REFUSED.includes(value), 'must be sound') }),
  coerce: (inner) => ({ ...inner, type: t.coerce(inner.type) }),
  custom,
  nested,
};

function map(spec: ScalarSpec, item: Built, setting: Setting): Built {
  const given = setting.build(spec);
  // Null has no text, and untyped text could be any scalar.
  const key = given.nullable ? custom(setting.build({ kind: 'string', variant: 0 })) : given;
  const entries = fc.uniqueArray(fc.tuple(key.values, asItem(item)), { maxLength: 3, selector: ([at]) => printed(at) });
  return { type: t.map(key.type, item.type), values: entries.map((all) => new Map(all)), forms: ['record'] };
}

/** Turns a spec into a fresh type, and the values of that type. */
export function buildType(spec: TypeSpec, setting: Setting): Built {
  const { build } = setting;
  switch (spec.kind) {
    case 'tuple':
      return tuple(spec.of.map(build));
    case 'union':
      return union(distinct(spec.of.map(build)));
    case 'union by literal':
      return union(
        spec.of.map((of, at) =>
          object([
            ['is', constant(`case ${at}`)],
            ['content', build(of)],
          ]),
        ),
      );
    case 'union by key':
      return union(
        spec.of.map((of, at) =>
          object([
            [`only${at}`, tuple([])],
            ['content', build(of)],
          ]),
        ),
      );
    case 'checked':
      return checked(spec.of, build(spec.of), spec.variant);
    case 'map':
      return map(spec.key, build(spec.of), setting);
    case 'object':
      return object(spec.of.map(([key, of]) => [key, build(of)]));
    case 'class':
      return buildClass(spec, setting);
    case 'family':
      return buildFamily(spec, setting);
    default:
      return 'variant' in spec ? buildScalar(spec, setting) : wrappers[spec.kind](build(spec.of));
  }
}
