import { getSchemaPath } from '@nestjs/swagger';
import { type Class, hook, isDeclared, type Mixin, type TypeLike, t } from '@objmap/core';
import { type JsonSchema, toOpenApiSchemas } from '@objmap/core/schema';
import { isPlain, mapValues } from '@objmap/internal/plain-object';
import { capitalize } from '@objmap/internal/wording';
import { defaultOptions, type NestMapOptions } from '../options.js';

type Schemas = Record<string, JsonSchema>;

/** How a type is used. Without a direction, one schema serves requests and responses. */
export interface Use extends NestMapOptions {
  readonly direction?: 'input' | 'output';
}

const PREFIX = '#/components/schemas/';

/** The name under which a type is handed to `toOpenApiSchemas`. No class can have it. */
const ROOT = 'objmap.root';

export const nameIn = (reference: string): string => reference.slice(PREFIX.length);

/** A copy of some part of a document, with each reference for which `replace` gives a schema replaced by that. */
export function replaceReferences<T>(part: T, replace: (reference: string) => JsonSchema | undefined): T {
  if (Array.isArray(part)) return part.map((item) => replaceReferences(item, replace)) as T;
  if (!isPlain(part)) return part;
  const { $ref, ...siblings } = part;
  const schema = typeof $ref === 'string' && replace($ref);
  if (schema) return { ...schema, ...siblings } as T;
  return mapValues(part, (child, key) => {
    const isDiscriminatorMapping = key === 'mapping' && 'propertyName' in part && isPlain(child);
    if (!isDiscriminatorMapping) return replaceReferences(child, replace);
    return mapValues(child, (reference) => replace(reference as string)?.$ref ?? reference);
  }) as T;
}

/** A text that is equal for two schemas only if they, and all that they refer to, are equal. */
function signatureOf(name: string, schemas: Schemas): string {
  const reached = new Set([name]);
  for (const each of reached) {
    replaceReferences(schemas[each], (reference) => void reached.add(nameIn(reference)));
  }
  return JSON.stringify([...reached].map((each) => [each, schemas[each]]));
}

/**
 * Adds objmap's schemas to those of a document. A class has one schema for all its uses in which it looks the same.
 * The first of its schemas gets the class's name, and the others a suffix, as in `UserInput` and `UserAdmin`.
 */
export class Components {
  readonly #namesBySignature = new Map<string, string>();

  /** `undeclared` holds the classes that Swagger has described. It grows when a type turns out to contain another. */
  constructor(
    readonly schemas: Schemas,
    private readonly version: '3.0' | '3.1',
    private readonly undeclared: Set<Class>,
  ) {}

  /** The schema to put where the type is used. For a class, it is a reference. */
  schemaOf(type: TypeLike, use: Use): JsonSchema {
    return this.#add(type, use, (items) => items);
  }

  /** The same, but a class's own schema is given in place, and not added to the components. */
  expandedSchemaOf(type: TypeLike, use: Use): JsonSchema {
    return this.#add(type, use, (items, made) => (items.$ref ? (made[nameIn(items.$ref as string)] ?? items) : items));
  }

  #add(type: TypeLike, use: Use, choose: (items: JsonSchema, made: Schemas) => JsonSchema): JsonSchema {
    const described = Object.fromEntries(
      [...this.undeclared].map((model) => [nameIn(getSchemaPath(model as new () => object)), model]),
    );
    const options = { ...defaultOptions, ...use, version: this.version, mixinFor: this.#mixinFor };
    // As the item of a list, a class keeps its own name and any other type stays in place.
    const made = toOpenApiSchemas({ ...described, [ROOT]: t.array(type) }, options);

    const adopt = (reference: string): JsonSchema | undefined => {
      const name = nameIn(reference);
      if (Object.hasOwn(described, name)) return undefined;
      const signature = signatureOf(name, made);
      let finalName = this.#namesBySignature.get(signature);
      if (finalName === undefined) {
        finalName = this.#freeName(name, use);
        this.#namesBySignature.set(signature, finalName);
        // This holds the name while the schemas inside are adopted.
        this.schemas[finalName] = {};
        this.schemas[finalName] = replaceReferences(made[name] as JsonSchema, adopt);
      }
      return { $ref: PREFIX + finalName };
    };
    return replaceReferences(choose(made[ROOT]?.items as JsonSchema, made), adopt);
  }

  #freeName(name: string, { groups = [], direction }: Use): string {
    if (!Object.hasOwn(this.schemas, name)) return name;
    const isToldByGroups = direction === 'output' && groups.length > 0;
    const words = isToldByGroups ? groups : [...groups, direction ?? ''];
    const stem = name + words.map(capitalize).join('').replace(/\W/g, '');
    let candidate = stem;
    for (let count = 2; Object.hasOwn(this.schemas, candidate); count++) candidate = `${stem}${count}`;
    return candidate;
  }

  /** A class with this hook gets a schema that has only a name. Swagger's schema stands under that name. */
  readonly #mixinFor = (model: Class): Mixin | undefined => {
    if (isDeclared(model)) return undefined;
    this.undeclared.add(model);
    return hook(model, { marshal: (_, ctx) => ctx.decline(), unmarshal: (_, ctx) => ctx.decline() });
  };
}
