// From schemas to types. Where a type cannot say all that the schemas do, it is wider, and notes the rule that it lacks.
import { getOrCreate } from '@objmap/internal/maps';
import { wordsOf } from '../../print/words.js';
import { refusal } from '../schema/documents.js';
import { ANY_KIND, ARRAY, BOOLEAN, NOT_NULL, NULL, NUMBER, OBJECT, STRING } from '../schema/kinds.js';
import { circleAt, keyOf, kindsOf, MAX_NESTING, openChoicesOf, partsOf, tooDeepAt } from '../schema/parts.js';
import type { Schemas } from '../schema/read.js';
import type { Choice, Schema } from '../schema/schema.js';
import { Abbreviations } from './abbreviations.js';
import { isWorthVariants, keySetsOf, ONLY_ONE } from './choices.js';
import { Classes } from './classes.js';
import { Discriminators } from './discriminators.js';
import { listType } from './lists.js';
import {
  type Alias,
  alternativesOf,
  type ModelType,
  NEVER,
  NULL_TYPE,
  noting,
  type Site,
  takesNull,
  UNKNOWN,
  type Unstated,
} from './model-type.js';
import { isEmptyRange, isLiteral, literalType, numberType, stringType, valuesOf } from './scalars.js';
import { variantSite, wordsAt } from './sites.js';
import type { Typer } from './typer.js';
import { unionOf } from './union.js';

/** How many parts may be looked at in all, and how many more for each schema of the input. */
const BUDGET = 200_000;
const BUDGET_PER_SCHEMA = 50;

/** The values of a `t.literal` are the arguments of a call, of which engines allow only some tens of thousands. */
const MAX_LITERALS = 30_000;

/** Works out the types of a document's schemas. Each is worked out once, so equal ones are the same object. */
export class TypeBuilder {
  readonly #isOpenApi: boolean;
  readonly #safeIntegers: boolean;
  readonly #discriminators: Discriminators;
  readonly #classes: Classes;
  readonly #abbreviations = new Abbreviations();
  readonly #sites = new Map<Schema, Site>();
  readonly #aliases = new Map<Schema, ModelType>();
  readonly #known = new Map<string, ModelType>();
  /** The types that are being worked out. One that turns out to hold itself gets an alias. */
  readonly #open = new Map<string, Alias | undefined>();
  #depth = 0;
  #budget: number;

  /** `rootWords` name what stands directly in the root. */
  constructor({ isOpenApi, all, root }: Schemas, rootWords: readonly string[], safeIntegers: boolean) {
    this.#safeIntegers = safeIntegers;
    this.#isOpenApi = isOpenApi;
    this.#budget = BUDGET + BUDGET_PER_SCHEMA * all.length;
    this.#discriminators = new Discriminators(all);
    this.#classes = new Classes(this.#discriminators, this.#typeOf, (schema) => this.#siteOf(schema));
    if (root) this.#sites.set(root, { words: rootWords });
  }

  /** The aliases of named schemas, with all the classes that they lead to complete. */
  build(schemas: readonly Schema[]): Alias[] {
    const aliases = schemas.map((schema) => (this.#aliasOf(schema) as { declaration: Alias }).declaration);
    this.#classes.complete();
    return aliases;
  }

  #siteOf(schema: Schema): Site {
    return getOrCreate(this.#sites, schema, () => ({
      words: schema.name === undefined ? wordsAt(schema.place) : wordsOf(schema.name),
    }));
  }

  #aliasOf(schema: Schema): ModelType {
    const known = this.#aliases.get(schema);
    if (known) return known;
    const site = this.#siteOf(schema);
    const declaration: Alias = { kind: 'alias', site, schema, doc: schema.annotations.description };
    const reference: ModelType = { kind: 'alias', declaration };
    this.#aliases.set(schema, reference);
    const kinds = this.#kindsOf([schema]);
    const type = withNull(this.#typeOfParts(partsOf([schema]), kinds, site, 1, schema), kinds);
    // A type may hold itself in a list or an object, but not as one of its own alternatives.
    if (alternativesOf(type).some((each) => each.kind === 'alias' && each.declaration === declaration))
      throw circleAt(schema);
    if (type.kind === 'class' && !type.declaration.schema) Object.assign(type.declaration, { schema, site });
    declaration.type = type;
    return reference;
  }

  /** In OpenAPI, a schema with `properties` and no `type` is meant as an object. */
  #kindsOf(schemas: readonly Schema[]): number {
    const kinds = kindsOf(schemas);
    if (!this.#isOpenApi || kinds !== ANY_KIND) return kinds;
    const parts = partsOf(schemas);
    if (!parts.some(({ properties, discriminator }) => properties.size > 0 || discriminator)) return kinds;
    const namesOtherKinds = parts.some(({ choices }) =>
      choices.some(({ branches }) => branches.some((branch) => !(kindsOf([branch]) & OBJECT))),
    );
    return namesOtherKinds ? kinds : OBJECT | (parts.some(({ nullable }) => nullable) ? NULL : 0);
  }

  readonly #typeOf: Typer = (schemas, site) => {
    const parts = partsOf(schemas);
    const kinds = this.#kindsOf(schemas);
    const key = `${kinds} ${keyOf(parts.filter((part) => !part.isSilent || this.#discriminators.baseOf(part)))}`;
    const known = this.#known.get(key);
    if (known) return known;
    const named = this.#namedTypeFor(parts, kinds);
    if (named) return getOrCreate(this.#known, key, () => withNull(named, kinds));
    if (this.#open.has(key)) {
      const declaration = this.#open.get(key) ?? { kind: 'alias', site };
      this.#open.set(key, declaration);
      return { kind: 'alias', declaration };
    }

    this.#open.set(key, undefined);
    const spelled = this.#typeOfParts(parts, kinds, site, 1);
    const declaration = this.#open.get(key);
    this.#open.delete(key);
    if (declaration) declaration.type = withNull(spelled, kinds);
    const type: ModelType = declaration
      ? { kind: 'alias', declaration }
      : withNull(this.#abbreviations.shorten(spelled, site), kinds);
    this.#known.set(key, type);
    return type;
  };

  /** The alias of a named part, if the other parts add nothing to it that a type could state. `self` does not count. */
  #namedTypeFor(parts: readonly Schema[], kinds: number, self?: Schema): ModelType | undefined {
    const named = parts.filter((part) => part.isNamed && part !== self).at(-1);
    if (!named || (self && this.#discriminators.baseOf(self))) return undefined;
    const included = new Set(partsOf([named]));
    const others = parts.filter((part) => !included.has(part));
    const [open, openInNamed] = [openChoicesOf(parts), openChoicesOf([...included])];
    const hasOtherChoices = open.length !== openInNamed.length || open.some((choice) => !openInNamed.includes(choice));
    const addsRules = hasOtherChoices || others.some((part) => part.shapesObjects || part.shapesOthers);
    const isNarrower = (this.#kindsOf([named]) & ~kinds) !== 0;
    return addsRules || isNarrower ? undefined : noting(this.#aliasOf(named), unstatedIn(others, kinds));
  }

  /** The type of the values that fit all the parts, apart from null. `variants` is how many siblings it has in a union. */
  #typeOfParts(parts: readonly Schema[], kinds: number, site: Site, variants: number, self?: Schema): ModelType {
    const last = parts.at(-1);
    if (!last) return UNKNOWN;
    this.#budget -= parts.length;
    if (this.#budget < 0) throw refusal(last.place, 'the schemas here combine in too many ways to be written out');
    if (++this.#depth > MAX_NESTING) throw tooDeepAt(last);

    // The subclasses of a family stand for its base's `oneOf`.
    const choices = openChoicesOf(parts).filter(({ owner }) => this.#discriminators.baseOf(owner) !== owner);
    const choice = choices.find((each) => isWorthVariants(each, parts, variants));
    const type =
      (kinds & NOT_NULL ? this.#namedTypeFor(parts, kinds, self) : NEVER) ??
      (choice ? this.#choiceType(choice, parts, kinds, site, variants) : this.#plainType(parts, kinds, site, choices));
    this.#depth--;
    return type;
  }

  /** A union with a member for each branch, which has the rules of the other parts too. */
  #choiceType(choice: Choice, parts: readonly Schema[], kinds: number, site: Site, variants: number): ModelType {
    const { keyword, owner, branches } = choice;
    const objects = branches.filter((branch) => kindsOf([branch]) & kinds & OBJECT);
    const multiplies = openChoicesOf(parts).length > 1;
    const members = branches.map((branch) => {
      const branchKinds = kinds & (this.#kindsOf([...parts, branch]) | NULL);
      const ownSite = objects.length > 1 && objects.includes(branch) ? variantSite(site, branch, objects) : site;
      return this.#typeOfParts(
        partsOf([...parts, branch]),
        branchKinds,
        ownSite,
        multiplies ? variants * branches.length : variants,
      );
    });
    if (parts.some((part) => part.properties.size > 0)) this.#classes.addVariants(members, site);
    const isExclusive = keyword === 'oneOf' && !owner.discriminator;
    const exclusion = { schema: owner, rule: ONLY_ONE, branches: members };
    return noting(unionOf(members), isExclusive ? [exclusion] : []);
  }

  /** The type of parts that leave no choice to be made, apart from those that are `dropped`. */
  #plainType(parts: readonly Schema[], kinds: number, site: Site, dropped: readonly Choice[]): ModelType {
    const object = kinds & OBJECT ? this.#classes.objectType(parts, site, dropped.length === 0) : undefined;
    // A class checks by itself that it has one of some keys.
    const lost = dropped.filter((choice) => object?.kind !== 'class' || !keySetsOf(choice));
    const unstated = [
      ...unstatedIn(parts, kinds),
      ...lost.map(({ owner, keyword }) => ({ schema: owner, rule: keyword })),
    ];
    const values = valuesOf(parts, kinds & NOT_NULL);
    if (values && values.length <= MAX_LITERALS && values.every(isLiteral))
      return noting(literalType(parts, values), unstated);
    if (values) unstated.push({ schema: parts.find((part) => part.values) as Schema, rule: 'enum or const' });

    const members: ModelType[] = [];
    if (kinds & STRING) members.push(stringType(parts));
    if (kinds & NUMBER) members.push(numberType(parts, kinds, this.#safeIntegers));
    if (kinds & BOOLEAN) members.push({ kind: 'boolean' });
    if (kinds & ARRAY) members.push(listType(parts, site, this.#typeOf));
    if (object) members.push(object);
    const possible = members.filter(({ constraints = {} }) => !isEmptyRange(constraints));
    const isOfAnyKind = (kinds & NOT_NULL) === NOT_NULL && possible.length === members.length;
    return noting(isOfAnyKind ? this.#abbreviations.ofAnyKind(members) : unionOf(possible), unstated);
  }
}

function unstatedIn(parts: readonly Schema[], kinds: number): Unstated[] {
  return parts.flatMap((schema) =>
    [...schema.unstated].flatMap(([rule, about]) => (about & kinds ? [{ schema, rule }] : [])),
  );
}

function withNull(type: ModelType, kinds: number): ModelType {
  return kinds & NULL && !takesNull(type) ? unionOf([type, NULL_TYPE]) : type;
}
