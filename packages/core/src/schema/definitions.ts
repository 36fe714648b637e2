import type { JsonSchema } from './keywords.js';

interface Definition {
  readonly name: string;
  /** Every reference to it. They are kept so that they can follow it to the root. */
  readonly references: JsonSchema[];
  schema?: JsonSchema;
}

/** What a definition is of, and which of the several that one thing can have. */
type Key = readonly [subject: object, variant: unknown];

/** The `$defs` of one document. */
export class Definitions {
  private readonly byName = new Map<string, Definition>();
  private readonly byKey = new Map<object, Map<unknown, Definition | 'open'>>();

  /** A reference to the schema that `build` makes. It is built once. */
  named(key: Key, name: string, build: () => JsonSchema): JsonSchema {
    let definition = this.find(key);
    if (typeof definition !== 'object') {
      definition = this.add(key, name);
      definition.schema = build();
    }
    return refer(definition);
  }

  /** The schema that `build` makes, in place. Only one that turns out to contain itself becomes a definition. */
  inline(key: Key, build: () => JsonSchema): JsonSchema {
    const known = this.find(key);
    if (known) return refer(known === 'open' ? this.add(key, 'Recursive') : known);
    this.variantsOf(key).set(key[1], 'open');
    const schema = build();
    const definition = this.find(key);
    if (typeof definition !== 'object') {
      this.variantsOf(key).delete(key[1]);
      return schema;
    }
    definition.schema = schema;
    return refer(definition);
  }

  /** The whole document. A root that is only a reference gives way to its definition. */
  document(root: JsonSchema): JsonSchema {
    const all = [...this.byName.values()];
    const top = all.find(({ references }) => references.includes(root));
    for (const reference of top?.references ?? []) reference.$ref = '#';
    const others = all.filter((definition) => definition !== top).map(({ name, schema }) => [name, schema]);
    return {
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      ...(top?.schema ?? root),
      ...(others.length > 0 && { $defs: Object.fromEntries(others) }),
    };
  }

  private variantsOf([subject]: Key): Map<unknown, Definition | 'open'> {
    const variants = this.byKey.get(subject) ?? new Map();
    this.byKey.set(subject, variants);
    return variants;
  }

  private find(key: Key): Definition | 'open' | undefined {
    return this.variantsOf(key).get(key[1]);
  }

  /** Names are only labels: classes may share one, or have none. They are cut down to what a URI needs no escape for. */
  private add(key: Key, wanted: string): Definition {
    const stem = wanted.replace(/\W/g, '_') || 'Model';
    let name = stem;
    for (let count = 2; this.byName.has(name) || name in Object.prototype; count++) name = `${stem}_${count}`;
    const definition = { name, references: [] };
    this.byName.set(name, definition);
    this.variantsOf(key).set(key[1], definition);
    return definition;
  }
}

function refer({ name, references }: Definition): JsonSchema {
  const reference = { $ref: `#/$defs/${name}` };
  references.push(reference);
  return reference;
}
