// Objects become records or classes. A class gets its fields after the type that holds it is done, since they may lead back to it.
import { getOrCreate } from '@objmap/internal/maps';
import { keyOf, partsOf } from '../schema/parts.js';
import type { Schema } from '../schema/schema.js';
import { keySetsOf } from './choices.js';
import type { Discriminators } from './discriminators.js';
import { extendBest, extractBase, joinFamily, withTags } from './inheritance.js';
import { type ModelClass, type ModelType, noting, type Site, UNKNOWN } from './model-type.js';
import { fieldsOf, keysOf, otherKeysOf } from './objects.js';
import { boundsOf } from './scalars.js';
import { elementSite } from './sites.js';
import type { Typer } from './typer.js';

/** Keywords that may name more keys than the model knows of. */
const CONDITIONS = ['if', 'dependencies', 'dependentSchemas', 'patternProperties'];

/** The classes of a document. Objects that the same schemas shape share one. */
export class Classes {
  readonly #byParts = new Map<string, ModelClass>();
  /** Each class with its `seesAllKeys`, in the order in which they were found. */
  readonly #found = new Map<ModelClass, boolean>();
  readonly #namedParts = new Map<ModelClass, Schema[]>();
  readonly #variants: { members: readonly ModelType[]; site: Site }[] = [];

  constructor(
    private readonly discriminators: Discriminators,
    private readonly typeOf: Typer,
    private readonly siteOf: (named: Schema) => Site,
  ) {}

  /** The type of the objects that fit all the parts. `hasAllChoices` is false if one of their choices is left out. */
  objectType(parts: readonly Schema[], site: Site, hasAllChoices = true): ModelType {
    const seesAllKeys =
      hasAllChoices && parts.every(hasNoCondition) && parts.filter((part) => part.evaluatesAllKeys).length < 2;
    const shaping = this.#shaping(parts);
    const { minProperties, maxProperties } = boundsOf(parts, ['minProperties', 'maxProperties']);
    if (keysOf(shaping).length > 0 || shaping.some((part) => this.discriminators.baseOf(part))) {
      const sizes = parts.flatMap((schema) =>
        Object.keys(boundsOf([schema], ['minProperties', 'maxProperties'])).map((rule) => ({ schema, rule })),
      );
      return noting({ kind: 'class', declaration: this.#classOf(parts, site, seesAllKeys) }, sizes);
    }
    const others = otherKeysOf(shaping, elementSite(site), seesAllKeys, this.typeOf);
    const constraints = {
      ...(minProperties !== undefined && { minItems: minProperties }),
      ...(maxProperties !== undefined && { maxItems: maxProperties }),
      ...(others.kind === 'never' && { maxItems: 0 }),
    };
    if (others.kind === 'record') return { ...others, constraints };
    return noting({ kind: 'record', value: UNKNOWN, constraints }, others.unstated ?? []);
  }

  /** Tells of the members of a union that share some fields, and so may get a common base. */
  addVariants(members: readonly ModelType[], site: Site): void {
    this.#variants.push({ members, site });
  }

  /** Gives every class its fields and its base. */
  complete(): void {
    const bases = new Map<ModelClass, ModelClass[]>();
    // Each class may add more to the map.
    for (const [each, seesAllKeys] of this.#found) {
      const { schema } = each;
      const tags = schema && !this.discriminators.baseOf(schema) ? this.discriminators.tagsOf(schema) : undefined;
      const others = otherKeysOf(each.parts, { words: ['entry'], owner: each }, seesAllKeys, this.typeOf);
      const fields = fieldsOf(each, this.typeOf);
      // A key that may not be there needs no field where unknown keys are refused.
      const needed = fields.filter(
        ({ type, isRequired }) => type.kind !== 'never' || isRequired || others.kind !== 'never',
      );
      Object.assign(each, { fields: tags ? withTags(needed, tags) : needed, others });
      bases.set(
        each,
        (this.#namedParts.get(each) ?? []).flatMap((part) => this.#classOfNamed(part) ?? []),
      );
      if (schema) for (const member of this.discriminators.membersOf(schema)) this.#classOfNamed(member);
    }
    const inFamily = ({ schema }: ModelClass): Schema | undefined => schema && this.discriminators.baseOf(schema);
    const families = new Map<Schema, Map<ModelClass, ModelClass[]>>();
    for (const [each, candidates] of bases) {
      const base = inFamily(each);
      const eligible = candidates.filter((candidate) => candidate !== each && inFamily(candidate) === base);
      if (base) getOrCreate(families, base, () => new Map()).set(each, eligible);
      else extendBest(each, eligible);
    }
    for (const [base, members] of families)
      joinFamily(this.#classOfNamed(base) as ModelClass, members, this.discriminators);
    for (const { members, site } of this.#variants) extractBase(members, site);
  }

  /** The parts that make a difference to an object. A member of a family is a class of its own even if it adds nothing. */
  #shaping(parts: readonly Schema[]): Schema[] {
    return parts.filter(
      (part) => part.shapesObjects || this.discriminators.baseOf(part) || part.choices.some(keySetsOf),
    );
  }

  #classOfNamed(schema: Schema): ModelClass | undefined {
    const type = this.objectType(partsOf([schema]), this.siteOf(schema), schema.choices.length === 0);
    return type.kind === 'class' ? type.declaration : undefined;
  }

  #classOf(parts: readonly Schema[], site: Site, seesAllKeys: boolean): ModelClass {
    const shaping = this.#shaping(parts);
    const mayDiffer = shaping.some((part) => part.unevaluatedProperties);
    return getOrCreate(this.#byParts, `${keyOf(shaping)} ${mayDiffer && seesAllKeys}`, () => {
      const named = parts.filter((part) => part.isNamed);
      const schema = named.find((part) => this.#shaping(partsOf([part])).length === shaping.length);
      // The class of a schema with choices is only one of its variants, or all that they have in common.
      const isWhole =
        schema &&
        (schema.choices.every(keySetsOf) || site === this.siteOf(schema) || this.discriminators.baseOf(schema));
      const created: ModelClass = {
        kind: 'class',
        site: isWhole ? this.siteOf(schema) : site,
        schema: isWhole ? schema : undefined,
        parts: shaping,
        fields: [],
        others: UNKNOWN,
        unstated: [],
      };
      this.#found.set(created, seesAllKeys);
      this.#namedParts.set(
        created,
        named.filter((part) => part.choices.every(keySetsOf) || this.discriminators.baseOf(part)),
      );
      return created;
    });
  }
}

/** In an `anyOf`, branches other than the chosen one may fit too, and name their keys. */
function hasNoCondition({ unstated, choices }: Schema): boolean {
  const refersElsewhere = [...unstated.keys()].some((rule) => rule.startsWith('$') || CONDITIONS.includes(rule));
  return !refersElsewhere && choices.every(({ keyword }) => keyword === 'oneOf');
}
