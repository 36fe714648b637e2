// Swagger's decorators may stay on a declared class. `@field` says which keys there are and of what type, and what
// `@ApiProperty`, `@ApiSchema` and the compiler plug-in say besides is laid over that.
import { type Class, describeModel, type FieldDescription } from '@objmap/core';
import type { JsonSchema } from '@objmap/core/schema';
import { getOrCreate } from '@objmap/internal/maps';
import type { NestMapOptions } from '../options.js';
import { metadata } from '../reflection.js';
import type { Schemas } from './references.js';

/** Where `@ApiProperty` and `@ApiHideProperty` put what they say. */
const PROPERTY = 'swagger/apiModelProperties';
const HIDDEN = 'swagger/apiModelPropertyHidden';

/** The keywords that say what type a value has. */
const TYPE_KEYWORDS = ['type', '$ref', 'allOf', 'anyOf', 'oneOf', 'enum', 'const'];

/** Those of Swagger's keywords that give way to objmap's. */
const STRUCTURE = [
  'type',
  '$ref',
  'allOf',
  'anyOf',
  'oneOf',
  'items',
  'properties',
  'required',
  'additionalProperties',
];

function annotationsIn(schema: JsonSchema): JsonSchema {
  const entries = Object.entries(schema).filter(
    ([keyword, value]) => !STRUCTURE.includes(keyword) && value !== undefined,
  );
  return Object.fromEntries(entries);
}

/** True for the schema of `@ApiProperty({ enumName })`, which is a reference where objmap has a string or a number. */
function refersToEnum(theirs: JsonSchema, ours: JsonSchema): boolean {
  const isScalar = [ours.type].flat().some((type) => ['string', 'number', 'integer'].includes(type as string));
  const [first = theirs] = (theirs.allOf ?? []) as JsonSchema[];
  return '$ref' in first && (isScalar || 'enum' in ours);
}

/** objmap's schema of a value, with what Swagger says of it besides its type. */
export function overlay(ours: JsonSchema, theirs: JsonSchema | undefined, version: '3.0' | '3.1'): JsonSchema {
  if (!theirs) return ours;
  // objmap knows nothing of the data of a `t.unknown` or a converter. Swagger calls all that it does not know an object.
  if (!TYPE_KEYWORDS.some((keyword) => keyword in ours)) {
    const { type, ...others } = theirs;
    return { ...ours, ...others, ...(type !== 'object' && type !== undefined && { type }) };
  }
  const { nullable, ...annotations } = annotationsIn(theirs);
  const takesNull = ours.nullable === true || [ours.type].flat().includes('null');
  if (Array.isArray(annotations.enum) && takesNull) annotations.enum = [...new Set([...annotations.enum, null])];
  if (refersToEnum(theirs, ours)) {
    const { type: _, enum: __, nullable: ___, ...others } = ours;
    const { $ref, allOf = [{ $ref }] } = theirs;
    const onlyNull = version === '3.0' ? { type: 'object', nullable: true, enum: [null] } : { type: 'null' };
    return { ...others, ...annotations, ...(takesNull ? { anyOf: [...(allOf as []), onlyNull] } : { allOf }) };
  }
  if (ours.items && theirs.items)
    annotations.items = overlay(ours.items as JsonSchema, theirs.items as JsonSchema, version);
  if (nullable && version === '3.0' && 'type' in ours) annotations.nullable = true;
  if (Object.keys(annotations).length === 0) return ours;
  // OpenAPI 3.0 ignores all that stands beside a reference.
  const { $ref, ...others } = ours;
  return { ...($ref && version === '3.0' ? { allOf: [{ $ref }], ...others } : ours), ...annotations };
}

const lettersOf = (name: string): string => name.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();

/** The field that stands under a key. A description has the class's own renaming, but not that of a call. */
function fieldUnder(key: string, model: Class, { rename }: NestMapOptions): FieldDescription | undefined {
  const { fields } = describeModel(model);
  const isRenamedTo = ({ property }: FieldDescription): boolean =>
    typeof rename === 'function' ? rename(property) === key : lettersOf(property) === lettersOf(key);
  return fields.find(({ name }) => name === key) ?? fields.find(isRenamedTo);
}

/** What Swagger's decorators say of declared classes. */
export class Leftovers {
  readonly #schemas = new Map<Class, JsonSchema>();

  /** `describe` gives the schema that Swagger makes for a class. */
  constructor(
    private readonly version: '3.0' | '3.1',
    private readonly describe: (model: Class) => JsonSchema,
  ) {}

  /** The class that one of objmap's schemas stands for. Its title is the class's name, which two classes may share. */
  classOf(schema: JsonSchema, candidates: Iterable<Class>, options: NestMapOptions): Class | undefined {
    const named = [...candidates].filter(({ name }) => name === schema.title);
    if (named.length < 2) return named[0];
    const keys = Object.keys(schema.properties ?? {});
    return named.find((model) => keys.every((key) => fieldUnder(key, model, options)));
  }

  /** objmap's schema of a class, with what Swagger's decorators say. */
  addTo(schema: JsonSchema, model: Class, options: NestMapOptions): JsonSchema {
    const theirs = getOrCreate(this.#schemas, model, () => this.describe(model));
    const annotated = { ...schema, ...annotationsIn(theirs) };
    if (!schema.properties) return annotated;

    const prototype = model.prototype as object;
    const properties: [string, JsonSchema][] = [];
    const required = new Set(schema.required as string[] | undefined);
    for (const [key, ours] of Object.entries(schema.properties as Schemas)) {
      const property = fieldUnder(key, model, options)?.property;
      const said = property && (metadata.getMetadata(PROPERTY, prototype, property) as JsonSchema | undefined);
      const isHidden = property && metadata.getMetadata(HIDDEN, prototype, property);
      if (isHidden || (said && said.required === false)) required.delete(key);
      if (isHidden) continue;
      const theirProperty = said ? (theirs.properties as Schemas)[(said.name as string) ?? property] : undefined;
      properties.push([key, typeof ours === 'object' ? overlay(ours, theirProperty, this.version) : ours]);
    }
    const { required: _, ...others } = annotated as JsonSchema;
    return {
      ...others,
      properties: Object.fromEntries(properties),
      ...(required.size > 0 && { required: [...required] }),
    };
  }
}
