import { getOrCreate } from '@objmap/internal/maps';
import { isInheritedKey } from '@objmap/internal/plain-object';
import type { JsonSchema } from './keywords.js';

/** A schema that is referred to. Until the document is put together, a reference holds just its `id`. */
export interface Definition {
  readonly id: string;
  /** The name that it would like. Classes may share a name, or have none. */
  readonly label: string;
  schema: JsonSchema;
}

/** What a definition is of, and which of the several that one thing can have. */
type Key = readonly [subject: object, variant: unknown];

/** Marks a schema that is being built in place, and is not known to contain itself. */
const BUILDING = 'building';

const referenceTo = ({ id }: Definition): JsonSchema => ({ $ref: id });

/** The definitions of one document. */
export class Definitions {
  private readonly byId = new Map<unknown, Definition>();
  private readonly byKey = new Map<object, Map<unknown, Definition | typeof BUILDING>>();

  /** In the order in which they were first met. */
  get all(): Definition[] {
    return [...this.byId.values()];
  }

  /** The definition that a schema's `$ref` names. */
  targetOf(schema: JsonSchema): Definition | undefined {
    return this.byId.get(schema.$ref);
  }

  /** The same, for a schema that is nothing but a reference. */
  onlyTargetOf(schema: JsonSchema): Definition | undefined {
    return Object.keys(schema).length === 1 ? this.targetOf(schema) : undefined;
  }

  /** A reference to the schema that `build` makes. It is built once. */
  named(key: Key, label: string, build: () => JsonSchema): JsonSchema {
    const known = this.find(key);
    if (typeof known === 'object') return referenceTo(known);
    const definition = this.add(key, label);
    definition.schema = build();
    return referenceTo(definition);
  }

  /** The schema that `build` makes, in place. Only one that turns out to contain itself becomes a definition. */
  inline(key: Key, build: () => JsonSchema): JsonSchema {
    const known = this.find(key);
    if (known) return referenceTo(known === BUILDING ? this.add(key, 'Recursive') : known);

    const [, variant] = key;
    this.variantsOf(key).set(variant, BUILDING);
    const schema = build();
    const definition = this.find(key);
    if (typeof definition === 'object') {
      definition.schema = schema;
      return referenceTo(definition);
    }
    this.variantsOf(key).delete(variant);
    return schema;
  }

  /** Builds as if nothing were being built in place. That is for a named type, at which each cycle through it ends anyway. */
  afresh(build: () => JsonSchema): JsonSchema {
    const unfinished = [...this.byKey.values()].flatMap((variants) =>
      [...variants].filter(([, known]) => known === BUILDING).map(([variant]) => ({ variants, variant })),
    );
    for (const { variants, variant } of unfinished) variants.delete(variant);
    const schema = build();
    for (const { variants, variant } of unfinished) variants.set(variant, variants.get(variant) ?? BUILDING);
    return schema;
  }

  private variantsOf([subject]: Key): Map<unknown, Definition | typeof BUILDING> {
    return getOrCreate(this.byKey, subject, () => new Map());
  }

  private find(key: Key): Definition | typeof BUILDING | undefined {
    const [, variant] = key;
    return this.variantsOf(key).get(variant);
  }

  private add(key: Key, label: string): Definition {
    const [, variant] = key;
    const definition = { id: String(this.byId.size), label, schema: {} };
    this.byId.set(definition.id, definition);
    this.variantsOf(key).set(variant, definition);
    return definition;
  }
}

/** Gives each definition a name that is not `taken`, and that needs no escape in a URI. */
export function nameDefinitions(
  definitions: readonly Definition[],
  taken: Iterable<string> = [],
): Map<Definition, string> {
  const used = new Set(taken);
  const names = new Map<Definition, string>();
  for (const definition of definitions) {
    const stem = definition.label.replace(/\W/g, '_') || 'Model';
    let name = stem;
    for (let count = 2; used.has(name) || isInheritedKey(name); count++) name = `${stem}_${count}`;
    used.add(name);
    names.set(definition, name);
  }
  return names;
}
