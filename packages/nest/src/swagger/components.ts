import type { TypeLike } from '@objmap/core';
import type { JsonSchema } from '@objmap/core/schema';
import { capitalize } from '@objmap/internal/wording';
import { nameIn, reachableFrom, referenceTo, replaceReferences, type Schemas } from './references.js';
import { declaredBelow, graphOf, type SchemaGraph, type Sources, type Use } from './schema-graph.js';

/** A text that is equal for two schemas only if they, and all that they refer to, are equal. */
function signatureOf(reference: string, { nodes }: SchemaGraph): string {
  const reached = reachableFrom({ $ref: reference }, (each) => nodes.get(each)?.schema);
  return JSON.stringify(reached.map((each) => nodes.get(each) ?? each));
}

/**
 * Adds objmap's schemas to those of a document. A class has one schema for all its uses in which it looks the same.
 * The first of its schemas gets the class's name, and the others a suffix, as in `UserInput` and `UserAdmin`.
 */
export class Components {
  /** The document's schemas. At first, they are those of Swagger's that are the same in each use. */
  readonly schemas: Schemas;
  readonly #namesBySignature = new Map<string, string>();

  constructor(private readonly sources: Sources) {
    const fixed = Object.entries(sources.swaggers).filter(([, schema]) => declaredBelow(schema, sources).length === 0);
    this.schemas = Object.fromEntries(fixed);
  }

  get version(): '3.0' | '3.1' {
    return this.sources.version;
  }

  isNamed(type: TypeLike): boolean {
    return Object.values(this.sources.named).includes(type);
  }

  /** The schema to put where the type is used. For a class or a named type, it is a reference. */
  schemaOf(type: TypeLike, use: Use): JsonSchema {
    const graph = graphOf({ type }, use, this.sources);
    return this.#adopt(graph.root, graph, use);
  }

  /** The same, but the type's own schema is given in place, and not added to the components. */
  expandedSchemaOf(type: TypeLike, use: Use): JsonSchema {
    const graph = graphOf({ type }, use, this.sources);
    return this.#adopt(graph.nodes.get(graph.root.$ref as string)?.schema ?? graph.root, graph, use);
  }

  /** A part of Swagger's document, with the declared classes that it leads to described for this use. */
  redescribe<T>(part: T, use: Use): T {
    return replaceReferences(part, (reference) => {
      if (declaredBelow({ $ref: reference }, this.sources).length === 0) return undefined;
      const graph = graphOf({ reference }, use, this.sources);
      return this.#adopt(graph.root, graph, use);
    });
  }

  /** True for the schema of an object, which may be one of several choices or stand behind a reference. */
  isObject(schema: JsonSchema): boolean {
    if (typeof schema.$ref === 'string') return this.isObject(this.schemas[nameIn(schema.$ref)] ?? {});
    const inner = (schema.anyOf ?? schema.allOf ?? []) as JsonSchema[];
    const isNull = (schema.enum as unknown[] | undefined)?.[0] === null;
    return ([schema.type].flat().includes('object') && !isNull) || inner.some((each) => this.isObject(each));
  }

  /** Adds the graph's schemas that a part refers to, and returns the part with the document's names for them. */
  #adopt(part: JsonSchema, graph: SchemaGraph, use: Use): JsonSchema {
    return replaceReferences(part, (reference) => {
      const node = graph.nodes.get(reference);
      if (!node) return undefined;
      const signature = signatureOf(reference, graph);
      let name = this.#namesBySignature.get(signature);
      if (name === undefined) {
        name = this.#freeName(node.label, use);
        this.#namesBySignature.set(signature, name);
        // This holds the name while the schemas inside are adopted.
        this.schemas[name] = {};
        this.schemas[name] = this.#adopt(node.schema, graph, use);
      }
      return { $ref: referenceTo(name) };
    });
  }

  #freeName(name: string, { groups = [], direction }: Use): string {
    if (!Object.hasOwn(this.schemas, name)) return name;
    const isToldByGroups = direction === 'output' && groups.length > 0;
    const words = isToldByGroups ? groups : [...groups, direction ?? ''];
    const stem = name + words.map(capitalize).join('').replace(/\W/g, '');
    let candidate = stem;
    for (let count = 2; this.#isTaken(candidate); count++) candidate = `${stem}${count}`;
    return candidate;
  }

  /** A name with a suffix must not be that of another class, which may come later. */
  #isTaken(name: string): boolean {
    const { swaggers, declared, named } = this.sources;
    return (
      [this.schemas, swaggers, named].some((names) => Object.hasOwn(names, name)) || declared.has(referenceTo(name))
    );
  }
}
