import type { Scope } from '../assemble/scope.js';
import type { Settings } from '../call/settings.js';
import type { KindName } from '../declare/type.js';
import { needsHooks } from '../describe/blank.js';
import { unlessMisdeclared } from '../errors/problems.js';
import type { TypeOfKind } from '../types/decode-type.js';
import type { ResolvedType } from '../types/resolved-type.js';
import type { Definitions } from './definitions.js';
import { either, type JsonSchema } from './keywords.js';

/** The schema of a kind's built-in mapping. Hooks are the place's business. */
export type KindSchema<Type = ResolvedType> = (type: Type, builder: SchemaBuilder) => JsonSchema;

/** The schema of each kind, which is handed a type of that kind. */
export type KindSchemas = { readonly [Kind in KindName]: KindSchema<TypeOfKind<Kind>> };

/** What all places in one document share. */
interface Document {
  readonly kinds: KindSchemas;
  readonly definitions: Definitions;
  readonly settings: Settings;
}

/** Makes schemas for the types in one scope, as the scope makes readers and writers for them. */
export class SchemaBuilder {
  constructor(
    readonly document: Document,
    readonly scope: Scope,
  ) {}

  in(scope: Scope): SchemaBuilder {
    return new SchemaBuilder(this.document, scope);
  }

  schemaOf(type: ResolvedType): JsonSchema {
    const { definitions, kinds } = this.document;
    return definitions.inline([type, this.scope], () =>
      this.hooked(type, () => (kinds[type.kind] as KindSchema)(type, this)),
    );
  }

  hasHooks(type: ResolvedType): boolean {
    return this.scope.hooksFor(type, 'unmarshal').length + this.scope.hooksFor(type, 'marshal').length > 0;
  }

  /**
   * Puts what hooks take before the built-in mapping, which stays because any hook may pass a value on. Only `from`
   * tells what a hook's data is like; the hook that writes is taken to write the same.
   */
  hooked(type: ResolvedType, builtIn: () => JsonSchema): JsonSchema {
    if (!this.hasHooks(type)) return builtIn();
    const { scope } = this;
    const inputs = scope.hooksFor(type, 'unmarshal').map((hook) => hook.from);
    if (!inputs.length || inputs.includes(undefined)) return {};
    const taken = inputs.map((from) => this.in(scope.hookless).schemaOf(from as ResolvedType));
    // A class that only hooks can map has no built-in mapping.
    const mappable = !needsHooks(type) && unlessMisdeclared(() => type.reader(scope));
    return either(mappable ? [...taken, builtIn()] : taken);
  }
}
