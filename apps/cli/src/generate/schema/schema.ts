// A schema as the generator sees it: one form for every dialect, with its references resolved.
import type { Place } from './documents.js';
import { ANY_KIND } from './kinds.js';

/** Bounds, under the names of objmap's constraints, apart from the last two. */
export interface Bounds {
  min?: number | bigint;
  exclusiveMin?: number | bigint;
  max?: number | bigint;
  exclusiveMax?: number | bigint;
  minLength?: number | bigint;
  maxLength?: number | bigint;
  minItems?: number | bigint;
  maxItems?: number | bigint;
  minProperties?: number | bigint;
  maxProperties?: number | bigint;
}

/** What a schema says of a value without restricting it. */
export interface Annotations {
  title?: string;
  description?: string | undefined;
  default?: unknown;
  readOnly?: boolean;
  writeOnly?: boolean;
  deprecated?: boolean;
}

/** An `anyOf` or a `oneOf`. */
export interface Choice {
  readonly keyword: 'anyOf' | 'oneOf';
  readonly owner: Schema;
  readonly branches: readonly Schema[];
}

/** OpenAPI's `discriminator`. */
export interface Discriminator {
  readonly key: string;
  /** From tag to schema. */
  readonly mapping: ReadonlyMap<string, Schema>;
}

/** Its members are filled in once, by `readSchemas`. */
export class Schema {
  /** True for the root, a component, and whatever is referred to. Its type gets a name. */
  isNamed = false;
  /** Its key among OpenAPI's components, or among the definitions that are all exported. */
  name: string | undefined;
  /** Those that `type`, `enum` and `const` allow. */
  kinds = ANY_KIND;
  /** OpenAPI's `nullable`, which allows null whatever else is said. */
  nullable = false;
  values: readonly unknown[] | undefined;
  /** The target of `$ref` is among these. */
  allOf: Schema[] = [];
  choices: Choice[] = [];

  bounds: Bounds = {};
  multipleOf: number | bigint | undefined;
  pattern: RegExp | undefined;
  format: string | undefined;

  prefixItems: Schema[] = [];
  /** For the items after `prefixItems`. */
  items: Schema | undefined;
  uniqueItems = false;

  properties = new Map<string, Schema>();
  required: readonly string[] = [];
  patternProperties: [RegExp, Schema][] = [];
  additionalProperties: Schema | undefined;
  unevaluatedProperties: Schema | undefined;
  /** True if it has one of those two, even one that allows anything. */
  evaluatesAllKeys = false;
  propertyNames: Schema | undefined;
  discriminator: Discriminator | undefined;

  /** The keywords that no model can state, each with the kinds of value that it is about. */
  unstated = new Map<string, number>();
  annotations: Annotations = {};

  constructor(
    readonly id: number,
    readonly place: Place,
  ) {}

  /** True if it says which keys an object has, or what they hold. */
  get shapesObjects(): boolean {
    const hasKeys = this.properties.size + this.required.length + this.patternProperties.length > 0;
    return hasKeys || Boolean(this.additionalProperties ?? this.unevaluatedProperties ?? this.propertyNames);
  }

  /** True if it restricts values that are not objects by more than their kind. */
  get shapesOthers(): boolean {
    const hasAny = this.values ?? this.multipleOf ?? this.pattern ?? this.format ?? this.items;
    return hasAny !== undefined || this.uniqueItems || this.prefixItems.length + Object.keys(this.bounds).length > 0;
  }

  /** True if it has no rule of its own, as a mere `$ref` with a description has none. */
  get isSilent(): boolean {
    const hasRules = this.shapesObjects || this.shapesOthers || this.choices.length + this.unstated.size > 0;
    return this.kinds === ANY_KIND && !hasRules && !this.discriminator && !this.evaluatesAllKeys;
  }
}
