// Which class extends which. TypeScript lets no subclass declare a field anew, so it must have its base's just as they are.
import { wordsOf } from '../../print/words.js';
import type { Discriminator, Schema } from '../schema/schema.js';
import type { Discriminators, Tags } from './discriminators.js';
import {
  alternativesOf,
  type Literal,
  type ModelClass,
  type ModelField,
  type ModelType,
  type Site,
  UNKNOWN,
} from './model-type.js';
import { identityOf } from './union.js';

/** The members of a union get a base of their own once they have this many fields in common. */
const MIN_COMMON_FIELDS = 2;

function fieldsByKey({ fields }: ModelClass): Map<string, ModelField> {
  return new Map(fields.map((field) => [field.key, field]));
}

function isSame(a: ModelField, b: ModelField | undefined): boolean {
  const flags = ['default', 'readOnly', 'writeOnly'] as const;
  return (
    b !== undefined &&
    identityOf(a.type) === identityOf(b.type) &&
    a.isRequired === b.isRequired &&
    flags.every((name) => a.annotations[name] === b.annotations[name])
  );
}

function longest(classes: readonly ModelClass[]): ModelClass | undefined {
  return [...classes].sort((a, b) => b.parts.length - a.parts.length)[0];
}

/** Makes a class extend the largest of the candidates whose fields it has. */
export function extendBest(subclass: ModelClass, candidates: readonly ModelClass[]): void {
  const own = fieldsByKey(subclass);
  const fits = (base: ModelClass): boolean =>
    base.parts.length < subclass.parts.length &&
    base.others.kind !== 'record' &&
    base.fields.every((field) => isSame(field, own.get(field.key)));
  subclass.base = longest(candidates.filter(fits));
}

/** Moves the fields that all classes of a union have into a new abstract base. */
export function extractBase(members: readonly ModelType[], site: Site): void {
  const declarations = members
    .flatMap(alternativesOf)
    .flatMap((type) => (type.kind === 'class' ? [type.declaration] : []));
  const classes = [...new Set(declarations)].filter(({ base, schema }) => !base && !schema);
  const [first, ...others] = classes;
  if (!first || others.length === 0) return;
  const maps = others.map(fieldsByKey);
  const fields = first.fields.filter((field) => maps.every((map) => isSame(field, map.get(field.key))));
  if (fields.length < MIN_COMMON_FIELDS) return;
  const base: ModelClass = {
    kind: 'class',
    site: { ...site, words: [...site.words, 'base'] },
    parts: [],
    fields,
    others: first.others.kind === 'record' ? UNKNOWN : { kind: first.others.kind as 'unknown' | 'never' },
    unstated: [],
    isAbstract: true,
  };
  for (const each of classes) each.base = base;
}

/** The constants of a field, or undefined if it takes other values too. */
function constantsOf(field: ModelField | undefined): Literal[] | undefined {
  const alternatives = field ? alternativesOf(field.type) : [UNKNOWN];
  if (alternatives.some(({ kind }) => kind !== 'literal')) return undefined;
  return alternatives.flatMap((type) => (type.kind === 'literal' ? type.values : []));
}

/** The tags that a class's own field allows, as it spells them. If it allows none of them, its constants are the tags. */
function allowedTags(fields: readonly ModelField[], { key, values }: Tags): readonly Literal[] {
  const field = fields.find((each) => each.key === key);
  const constants = constantsOf(field);
  if (constants) {
    const allowed = constants.filter((constant) => values.includes(String(constant)));
    return allowed.length ? allowed : constants;
  }
  // A mapping's keys are text, whatever the field holds.
  const kinds = alternativesOf(field?.type ?? UNKNOWN).map(({ kind }) => kind);
  if (kinds.includes('string') || kinds.includes('unknown')) return values;
  return kinds.some((kind) => ['int', 'integer', 'number'].includes(kind))
    ? values.map(Number).filter(Number.isFinite)
    : [];
}

/** The fields of a union's member, with its tags as the constants of the discriminating one. */
export function withTags(fields: readonly ModelField[], tags: Tags): readonly ModelField[] {
  const values = allowedTags(fields, tags);
  const field = fields.find(({ key }) => key === tags.key);
  if (values.length === 0 || values.length === constantsOf(field)?.length) return fields;
  const type: ModelType = { kind: 'literal', values };
  if (field) return fields.map((each) => (each === field ? { ...field, type } : each));
  return [{ key: tags.key, type, isRequired: false, isSecret: false, annotations: {} }, ...fields];
}

/** Links the classes of a family. `members` has each one's possible bases. */
export function joinFamily(
  root: ModelClass,
  members: ReadonlyMap<ModelClass, readonly ModelClass[]>,
  discriminators: Discriminators,
): void {
  const { discriminator, choices } = root.schema as Schema;
  const { key } = discriminator as Discriminator;
  root.discriminator = { key, fallback: choices.length === 0 };
  // What the base says of other keys would refuse those of its subclasses.
  if (root.others.kind !== 'unknown')
    root.unstated = [{ schema: root.schema as Schema, rule: 'the rules for other keys' }];
  root.others = UNKNOWN;
  root.subclasses = [];
  const general = constantsOf(root.fields.find((field) => field.key === key));
  const taken = new Set<Literal>();

  for (const [member, candidates] of [...members].sort(([a], [b]) => a.parts.length - b.parts.length)) {
    if (member === root) continue;
    const schema = member.schema as Schema;
    const base = longest(candidates) ?? root;
    const own = fieldsByKey(member);
    const named = discriminators.tagsOf(schema);
    const isNarrowed = constantsOf(own.get(key))?.length !== general?.length;
    const isUnlisted = general && !isNarrowed && !general.some((value) => named?.values.includes(String(value)));
    // A family inside another has a key of its own, which the outer family does not look at.
    const isInner = base !== root && base.schema?.discriminator && base.schema.discriminator.key !== key;
    const tags =
      isUnlisted || isInner ? [] : allowedTags(member.fields, named?.key === key ? named : { key, values: [] });
    const [tag, ...further] = tags.filter(
      (value): value is string | number => typeof value !== 'boolean' && !taken.has(value),
    );
    for (const value of tags) taken.add(value);

    const narrowed = base.fields.filter((field) => field.key !== key && !isSame(field, own.get(field.key)));
    const inherited = fieldsByKey(base);
    member.unstated = narrowed.map((field) => ({ schema, rule: `what this class adds to the rules for ${field.key}` }));
    member.fields = [...base.fields, ...member.fields.filter((field) => !inherited.has(field.key))];
    if (base.others.kind === 'record') member.others = base.others;
    Object.assign(member, { base, tag });
    // A class has one tag, so each further one gets an empty subclass.
    const extras = further.map((value): ModelClass => {
      const site = { words: [...member.site.words, ...wordsOf(String(value))] };
      return { ...member, site, schema: undefined, unstated: [], base: member, tag: value };
    });
    root.subclasses.push(member, ...extras);
  }
}
