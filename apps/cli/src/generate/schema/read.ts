// Turns documents into `Schema`s. All that differs between the drafts of JSON Schema and OpenAPI is settled here.
import { isPlain, type PlainObject } from '@objmap/internal/plain-object';
import { isOpenApi } from '../detect.js';
import { childrenOf, componentsOf, type Documents, inside, type Place, refusal } from './documents.js';
import { checkKeywords } from './keywords.js';
import { ANY_KIND, ARRAY, kindOf, kindsNamed, OBJECT, STRING } from './kinds.js';
import { regExpOf } from './patterns.js';
import { type Bounds, Schema } from './schema.js';

/** All that a document leads to. */
export interface Schemas {
  readonly isOpenApi: boolean;
  /** Undefined in OpenAPI. */
  readonly root: Schema | undefined;
  /** OpenAPI's components, or the definitions of a root that says nothing itself, and so is only there to hold them. */
  readonly definitions: readonly Schema[];
  readonly all: readonly Schema[];
}

const META_SCHEMA = /^https?:\/\/json-schema\.org\/.*schema(#|$)/;
/** Drafts in which `$ref` hides the keywords beside it, and which lack `prefixItems` and the `unevaluated` ones. */
const OLD_DRAFT = /json-schema\.org\/draft-0\d/;

const SIZES = ['minLength', 'maxLength', 'minItems', 'maxItems', 'minProperties', 'maxProperties'] as const;
const ANNOTATIONS = ['title', 'description', 'default', 'readOnly', 'writeOnly', 'deprecated'] as const;

/** Keywords that no model states, with the kinds of value that they are about. */
const UNSTATED = {
  if: ANY_KIND,
  not: ANY_KIND,
  contains: ARRAY,
  unevaluatedItems: ARRAY,
  dependencies: OBJECT,
  dependentRequired: OBJECT,
  dependentSchemas: OBJECT,
};

/** Reads and checks every schema of the first document, and all that those refer to. */
export function readSchemas(documents: Documents): Schemas {
  return new SchemaReader(documents).readAll();
}

class SchemaReader {
  readonly #all: Schema[] = [];
  readonly #byValue = new Map<unknown, Schema>();

  constructor(private readonly documents: Documents) {}

  readAll(): Schemas {
    const { root: top } = this.documents;
    const openApi = isOpenApi(top.value);
    const root = openApi ? undefined : this.#named(top);
    const namedIn = (place: Place): Schema[] => childrenOf(place).map((child) => this.#definition(child));
    let definitions = openApi ? namedIn(componentsOf(top)) : [];
    if (openApi && definitions.length === 0) throw refusal(top, 'this document has nothing under components.schemas');
    // Reading one schema adds those inside it to the list.
    for (const schema of this.#all) {
      this.#read(schema);
      const saysNothing = schema === root && schema.isSilent && schema.allOf.length === 0;
      if (saysNothing) definitions = [inside(top, '$defs'), inside(top, 'definitions')].flatMap(namedIn);
    }
    return { isOpenApi: openApi, root, definitions, all: this.#all };
  }

  #schemaAt(place: Place): Schema {
    const known = this.#byValue.get(place.value);
    if (known) return known;
    checkKeywords(place);
    const schema = new Schema(this.#all.length, place);
    this.#all.push(schema);
    if (isPlain(place.value)) this.#byValue.set(place.value, schema);
    return schema;
  }

  #named(place: Place): Schema {
    const schema = this.#schemaAt(place);
    schema.isNamed = true;
    return schema;
  }

  /** A definition that only points to another file, as those of a split document do, is the schema in that file. */
  #definition(place: Place): Schema {
    const [only, another] = childrenOf(place);
    const isPointer =
      only?.key === '$ref' && !another && typeof only.value === 'string' && !META_SCHEMA.test(only.value);
    const target = isPointer ? this.documents.resolve(only) : place;
    const isMoved = target.document !== place.document && !this.#byValue.has(target.value);
    const schema = this.#named(isMoved ? target : place);
    if (isMoved) this.#byValue.set(place.value, schema);
    schema.name = String(place.key);
    return schema;
  }

  /** The schema under a keyword, unless it is absent or allows anything. */
  #under(parent: Place, keyword: string): Schema | undefined {
    const place = inside(parent, keyword);
    const isEmpty = isPlain(place.value) && Object.keys(place.value).length === 0;
    return place.value === undefined || place.value === true || isEmpty ? undefined : this.#schemaAt(place);
  }

  #allUnder(parent: Place, keyword: string): Schema[] {
    return childrenOf(inside(parent, keyword)).map((place) => this.#schemaAt(place));
  }

  /** A file that names no dialect is in that of the first document. */
  #isOld({ document }: Place): boolean {
    const verdicts = [document.data, this.documents.root.value].filter(isPlain).map(({ $schema, openapi, swagger }) => {
      if (swagger !== undefined || openapi !== undefined) return !/^3\.[1-9]/.test(String(openapi));
      return typeof $schema === 'string' ? OLD_DRAFT.test($schema) : undefined;
    });
    return verdicts.find((verdict) => verdict !== undefined) ?? false;
  }

  #read(schema: Schema): void {
    const { place } = schema;
    if (place.value === false) schema.kinds = 0;
    if (!isPlain(place.value)) return;
    const keywords = place.value;
    const isOld = this.#isOld(place);
    for (const name of ANNOTATIONS) {
      if (keywords[name] !== undefined) schema.annotations[name] = keywords[name] as never;
    }
    schema.nullable = keywords.nullable === true || keywords['x-nullable'] === true;
    this.#readReferences(schema, keywords);
    for (const keyword of isOld ? ['definitions'] : ['$defs', 'definitions']) this.#allUnder(place, keyword);
    if (isOld && keywords.$ref !== undefined) return;

    schema.allOf = [...schema.allOf, ...this.#allUnder(place, 'allOf')];
    for (const keyword of ['anyOf', 'oneOf'] as const) {
      if (keywords[keyword]) schema.choices.push({ keyword, owner: schema, branches: this.#allUnder(place, keyword) });
    }
    readScalarRules(schema, keywords);
    this.#readItems(schema, keywords, isOld);
    this.#readProperties(schema, keywords, isOld);
    this.#readDiscriminator(schema, inside(place, 'discriminator'));
    this.#readUnstated(schema, keywords);
  }

  #readReferences(schema: Schema, keywords: PlainObject): void {
    for (const keyword of ['$ref', '$dynamicRef', '$recursiveRef']) {
      const text = keywords[keyword] as string | undefined;
      if (text === undefined) continue;
      // Outside the outermost schema with an `$id`, a dynamic reference may lead to another schema at each use.
      const mayVary = keyword !== '$ref' && !this.#isInRootResource(schema.place);
      const isToMetaSchema = META_SCHEMA.test(text);
      if (mayVary || isToMetaSchema) schema.unstated.set(`${keyword} to ${text}`, ANY_KIND);
      else schema.allOf.push(this.#named(this.documents.resolve(inside(schema.place, keyword))));
    }
  }

  #isInRootResource(place: Place): boolean {
    if (!place.parent) return place.document === this.documents.root.document;
    return typeof inside(place, '$id').value !== 'string' && this.#isInRootResource(place.parent);
  }

  #readItems(schema: Schema, keywords: PlainObject, isOld: boolean): void {
    const isTuple = Array.isArray(keywords.items);
    if (isTuple || !isOld) schema.prefixItems = this.#allUnder(schema.place, isTuple ? 'items' : 'prefixItems');
    schema.items = this.#under(schema.place, isTuple ? 'additionalItems' : 'items');
    schema.uniqueItems = keywords.uniqueItems === true;
  }

  #readProperties(schema: Schema, keywords: PlainObject, isOld: boolean): void {
    const { place } = schema;
    for (const property of childrenOf(inside(place, 'properties'))) {
      schema.properties.set(property.key as string, this.#schemaAt(property));
    }
    schema.required = (keywords.required as string[] | undefined) ?? [];
    schema.additionalProperties = this.#under(place, 'additionalProperties');
    schema.evaluatesAllKeys = (keywords.additionalProperties ?? keywords.unevaluatedProperties) !== undefined;
    schema.propertyNames = this.#under(place, 'propertyNames');
    // Beside `additionalProperties`, no key is left unevaluated.
    if (!isOld && keywords.additionalProperties === undefined) {
      schema.unevaluatedProperties = this.#under(place, 'unevaluatedProperties');
    }
    for (const property of childrenOf(inside(place, 'patternProperties'))) {
      const [pattern, value] = [regExpOf(property.key as string), this.#schemaAt(property)];
      if (pattern) schema.patternProperties.push([pattern, value]);
      else schema.unstated.set('patternProperties', OBJECT);
    }
    if (schema.unstated.has('patternProperties')) {
      // Any key may match the pattern that JavaScript cannot test.
      schema.additionalProperties = undefined;
      schema.unevaluatedProperties = undefined;
    }
  }

  #readDiscriminator(schema: Schema, place: Place): void {
    if (place.value === undefined) return;
    const mapping = childrenOf(inside(place, 'mapping')).map((target) => {
      // A target is a reference, or the bare name of a component.
      const component = inside(componentsOf(this.documents.root), target.value as string);
      const resolved = component.value === undefined ? this.documents.resolve(target) : component;
      return [target.key as string, this.#named(resolved)] as const;
    });
    const key = typeof place.value === 'string' ? place.value : (inside(place, 'propertyName').value as string);
    schema.discriminator = { key, mapping: new Map(mapping) };
  }

  #readUnstated(schema: Schema, keywords: PlainObject): void {
    const { place } = schema;
    // These are read only to find their mistakes.
    for (const keyword of ['if', 'then', 'else', 'not', 'contains', 'unevaluatedItems']) this.#under(place, keyword);
    this.#allUnder(place, 'dependentSchemas');
    for (const dependency of childrenOf(inside(place, 'dependencies'))) {
      if (!Array.isArray(dependency.value)) this.#schemaAt(dependency);
    }
    for (const [keyword, kinds] of Object.entries(UNSTATED)) {
      if (keywords[keyword] !== undefined) schema.unstated.set(keyword, kinds);
    }
    const refusesAll = keywords.not !== undefined && !this.#under(place, 'not');
    if (refusesAll) schema.kinds = 0;
  }
}

function readScalarRules(schema: Schema, keywords: PlainObject): void {
  if (keywords.type !== undefined) schema.kinds = kindsNamed(keywords.type as string | string[]);
  const listed = keywords.enum as unknown[] | undefined;
  const isUnlisted = listed?.every((value) => typeof value !== 'object' && String(value) !== String(keywords.const));
  schema.values = keywords.const === undefined ? listed : isUnlisted ? [] : [keywords.const];
  if (schema.values) schema.kinds &= schema.values.reduce((kinds: number, value) => kinds | kindOf(value), 0);
  schema.bounds = boundsOf(keywords);
  schema.multipleOf = keywords.multipleOf as number | undefined;
  schema.format = keywords.format as string | undefined;
  if (keywords.pattern === undefined) return;
  schema.pattern = regExpOf(keywords.pattern as string);
  if (!schema.pattern) schema.unstated.set('pattern, which is not in the syntax of JavaScript', STRING);
}

function boundsOf(keywords: PlainObject): Bounds {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum } = keywords;
  const bounds = [
    // In draft-04 and OpenAPI 3.0, `exclusiveMinimum` is a flag on `minimum`.
    [exclusiveMinimum === true ? 'exclusiveMin' : 'min', minimum],
    [exclusiveMaximum === true ? 'exclusiveMax' : 'max', maximum],
    ['exclusiveMin', exclusiveMinimum],
    ['exclusiveMax', exclusiveMaximum],
    ...SIZES.map((name) => [name, keywords[name]]),
  ];
  return Object.fromEntries(bounds.filter(([, bound]) => typeof bound === 'number' || typeof bound === 'bigint'));
}
