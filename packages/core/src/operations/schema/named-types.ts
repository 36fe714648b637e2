// The enums and unions that have a name in an OpenAPI document. A class has a definition anyway.
import { getOrCreate } from '@objmap/internal/maps';
import type { KindName, TypeLike } from '../../kernel/declare/type.js';
import { canonical } from '../../kernel/describe/canonical.js';
import type { Scope } from '../../kernel/plan/scope.js';
import { resolve } from '../../kernel/types/resolve.js';
import type { ResolvedType } from '../../kernel/types/resolved-type.js';
import type { SchemaBuilder } from './builder.js';
import type { JsonSchema } from './keywords.js';

/** A name for another kind is only a component. Otherwise a name for `String` would stand for every string. */
const KINDS: readonly KindName[] = ['enum', 'literal', 'union'];

interface NamedType {
  readonly type: ResolvedType;
  /** Whether it looks in a scope as it does at the root. */
  readonly isSameIn: Map<Scope, boolean>;
}

export class NamedTypes {
  private readonly byType = new Map<ResolvedType, NamedType>();

  constructor(types: readonly TypeLike[]) {
    for (const type of types.map(resolve)) {
      if (!KINDS.includes(type.kind)) continue;
      const named = getOrCreate(this.byType, canonical(type.node), () => ({ type, isSameIn: new Map() }));
      // A type that contains itself does so by its identity, and not by its spelling.
      this.byType.set(type, named);
    }
  }

  /** The reference for a named type, unless a hook or an option gives it other data in the builder's scope. */
  referenceTo(given: ResolvedType, builder: SchemaBuilder): JsonSchema | undefined {
    if (!KINDS.includes(given.kind)) return undefined;
    const named = this.byType.get(given) ?? this.byType.get(canonical(given.node));
    if (!named) return undefined;

    const { type, isSameIn } = named;
    const { definitions, settings } = builder.document;
    const schemaIn = (scope: Scope): JsonSchema => definitions.afresh(() => builder.in(scope).inPlace(type));
    const isSame = getOrCreate(isSameIn, builder.scope, () => {
      // This is the answer for a type that is met again inside itself.
      isSameIn.set(builder.scope, true);
      return JSON.stringify(schemaIn(builder.scope)) === JSON.stringify(schemaIn(settings.plan.root));
    });
    return isSame ? definitions.named([type, 'named'], '', () => schemaIn(settings.plan.root)) : undefined;
  }
}
