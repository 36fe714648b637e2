// OpenAPI has two uses for `discriminator`. On a base that others include, it makes a family of subclasses. On a `oneOf`
// of unrelated schemas, it gives each of them a constant that tells it from the rest.
import { addToGroup } from '@objmap/internal/maps';
import { partsOf, targetOf } from '../schema/parts.js';
import type { Discriminator, Schema } from '../schema/schema.js';

/** The values that a schema's discriminating key has. */
export interface Tags {
  readonly key: string;
  readonly values: readonly string[];
}

/** What the discriminators of a document say of its schemas. */
export class Discriminators {
  /** From each member of a family to its base, and from a base to itself. */
  readonly #bases = new Map<Schema, Schema>();
  readonly #members = new Map<Schema, Schema[]>();
  readonly #tags = new Map<Schema, Tags>();

  constructor(schemas: readonly Schema[]) {
    const owners = schemas.filter(({ discriminator }) => discriminator);
    if (owners.length === 0) return;
    for (const schema of schemas.filter(({ isNamed }) => isNamed)) this.#joinFamily(schema);
    for (const owner of owners) {
      const { key, mapping } = owner.discriminator as Discriminator;
      for (const [tag, schema] of mapping) this.#addTag(schema, key, tag);
      // A schema that the mapping lacks goes by its name. One that is a whole file may have none.
      const mapped = new Set(mapping.values());
      for (const member of [...branchesOf(owner), ...this.membersOf(owner)]) {
        const name = member.name ?? member.place.key;
        if (member.isNamed && !mapped.has(member) && typeof name === 'string') this.#addTag(member, key, name);
      }
    }
  }

  #joinFamily(schema: Schema): void {
    const base = partsOf([schema]).find((part) => part !== schema && part.isNamed && part.discriminator);
    if (!base || !branchesOf(base).every((branch) => branch.isNamed && partsOf([branch]).includes(base))) return;
    this.#bases.set(base, base).set(schema, base);
    addToGroup(this.#members, base, schema);
  }

  #addTag(schema: Schema, key: string, tag: string): void {
    const known = this.#tags.get(schema) ?? { key, values: [] };
    if (known.key === key) this.#tags.set(schema, { key, values: [...new Set([...known.values, tag])] });
  }

  /** The base of the family that a schema is in. */
  baseOf(schema: Schema): Schema | undefined {
    return this.#bases.get(schema);
  }

  /** The subclasses of a base, at any depth. */
  membersOf(base: Schema): readonly Schema[] {
    return this.#members.get(base) ?? [];
  }

  tagsOf(schema: Schema): Tags | undefined {
    return this.#tags.get(schema);
  }
}

function branchesOf(schema: Schema): Schema[] {
  return schema.choices.flatMap(({ branches }) => branches.map(targetOf));
}
