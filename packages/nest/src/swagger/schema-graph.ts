// The schemas that one use of a type leads to. Declared and undeclared classes may hold each other, so some of them
// are objmap's and some are Swagger's.
import { getSchemaPath } from '@nestjs/swagger';
import { type Class, hook, isDeclared, type Mixin, type TypeLike, t } from '@objmap/core';
import { type JsonSchema, toOpenApiSchemas } from '@objmap/core/schema';
import { defaultOptions, type NestMapOptions } from '../options.js';
import type { Leftovers } from './leftovers.js';
import { nameIn, reachableFrom, replaceReferences, type Schemas } from './references.js';

/** How a type is used. Without a direction, one schema serves requests and responses. */
export interface Use extends NestMapOptions {
  readonly direction?: 'input' | 'output';
}

/** What all graphs of one document are made from. */
export interface Sources {
  readonly version: '3.0' | '3.1';
  /** The schemas that Swagger has made for undeclared classes and for enums. */
  readonly swaggers: Schemas;
  /** The declared classes, by Swagger's reference to each. */
  readonly declared: ReadonlyMap<string, Class>;
  /** The undeclared classes that Swagger has described. It grows when a type turns out to contain another. */
  readonly undeclared: Set<Class>;
  /** The types that the application has named. */
  readonly named: Readonly<Record<string, TypeLike>>;
  readonly leftovers: Leftovers;
}

export interface GraphNode {
  /** The name that it would like in the document. */
  readonly label: string;
  readonly schema: JsonSchema;
}

export interface SchemaGraph {
  readonly root: JsonSchema;
  /** By reference. Those of Swagger's schemas that lead to no declared class are the same in each use, and are left out. */
  readonly nodes: ReadonlyMap<string, GraphNode>;
}

/** The start of the names under which types are handed to `toOpenApiSchemas`. No class can have such a name. */
const ROOT = 'objmap.root.';

/** Keeps objmap's references apart from Swagger's, which may have the same names. */
const localReference = (name: string): string => `objmap:${name}`;

export const swaggerNameOf = (model: Class): string => nameIn(getSchemaPath(model as new () => object));

/** The declared classes to which Swagger's schemas lead from a part of a document. */
export function declaredBelow(part: unknown, sources: Sources): Class[] {
  const reached = reachableFrom(part, (reference) => sources.swaggers[nameIn(reference)]);
  return reached.flatMap((reference) => sources.declared.get(reference) ?? []);
}

/** An undeclared class gets a hook, and so a schema that has only a name. Swagger's schema stands under that name. */
function mixinFor(model: Class, sources: Sources, declared: Set<Class>): Mixin | undefined {
  (isDeclared(model) ? declared : sources.undeclared).add(model);
  if (isDeclared(model)) return undefined;
  return hook(model, { marshal: (_, ctx) => ctx.decline(), unmarshal: (_, ctx) => ctx.decline() });
}

/** objmap's schemas for the types, and for all that is inside them. */
function describeTypes(
  types: readonly TypeLike[],
  use: Use,
  sources: Sources,
): { roots: JsonSchema[]; nodes: Map<string, GraphNode> } {
  const undeclared = Object.fromEntries([...sources.undeclared].map((model) => [swaggerNameOf(model), model]));
  // As the item of a list, a class keeps its own name and any other type stays in place.
  const lists = Object.fromEntries(types.map((type, index) => [ROOT + index, t.array(type)]));
  const classes = new Set<Class>();
  // Under `lenientWrite`, a schema would have no required key and no constraint. That is true of few rows.
  const options = { ...defaultOptions, ...use, lenientWrite: false, version: sources.version };
  const made = toOpenApiSchemas(
    { ...undeclared, ...sources.named, ...lists },
    { ...options, mixinFor: (model) => mixinFor(model, sources, classes) },
  );

  const isSwaggers = (name: string): boolean => Object.hasOwn(undeclared, name);
  const localize = <T>(part: T): T =>
    replaceReferences(part, (reference) =>
      isSwaggers(nameIn(reference)) ? undefined : { $ref: localReference(nameIn(reference)) },
    );
  const nodes = new Map<string, GraphNode>();
  for (const [name, schema] of Object.entries(made)) {
    if (isSwaggers(name) || name.startsWith(ROOT)) continue;
    const model = sources.leftovers.classOf(schema, classes, use);
    const isRenamed = model && !Object.hasOwn(sources.named, name) && swaggerNameOf(model) !== model.name;
    nodes.set(localReference(name), {
      label: isRenamed ? swaggerNameOf(model) : name,
      schema: model ? sources.leftovers.addTo(localize(schema), model, use) : localize(schema),
    });
  }
  return { roots: Object.keys(lists).map((name) => localize(made[name]?.items as JsonSchema)), nodes };
}

/** The graph of a type, or of the schema that Swagger has under a reference. */
export function graphOf(start: { type: TypeLike } | { reference: string }, use: Use, sources: Sources): SchemaGraph {
  const types = new Set<TypeLike>('type' in start ? [start.type] : declaredBelow({ $ref: start.reference }, sources));
  for (;;) {
    const listed = [...types];
    const { roots, nodes } = describeTypes(listed, use, sources);
    const root = 'type' in start ? (roots[0] as JsonSchema) : { $ref: start.reference };
    const reached = reachableFrom(root, (ref) => nodes.get(ref)?.schema ?? sources.swaggers[nameIn(ref)]);
    // An undeclared class inside these types may hold further declared ones.
    for (const model of reached.flatMap((reference) => sources.declared.get(reference) ?? [])) types.add(model);
    if (types.size > listed.length) continue;

    const link = (part: JsonSchema): JsonSchema =>
      replaceReferences(part, (reference) => roots[listed.indexOf(sources.declared.get(reference) as TypeLike)]);
    for (const [reference, node] of nodes) nodes.set(reference, { ...node, schema: link(node.schema) });
    for (const reference of reached) {
      const schema = nodes.has(reference) ? undefined : sources.swaggers[nameIn(reference)];
      const holdsDeclared = schema && declaredBelow(schema, sources).length > 0;
      if (holdsDeclared) nodes.set(reference, { label: nameIn(reference), schema: link(schema) });
    }
    return { root: link(root), nodes };
  }
}
