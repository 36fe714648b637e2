import type { Direction } from '../../kernel/declare/registry.js';
import type { KindName } from '../../kernel/declare/type.js';
import { needsHooks } from '../../kernel/describe/blank.js';
import { unlessMisdeclared } from '../../kernel/errors/problems.js';
import type { Scope } from '../../kernel/plan/scope.js';
import type { TypeOfKind } from '../../kernel/types/decode-type.js';
import type { ResolvedType } from '../../kernel/types/resolved-type.js';
import type { Settings } from '../call/settings.js';
import type { Definitions } from './definitions.js';
import { either, type JsonSchema } from './keywords.js';

/** Makes the schema of a kind's built-in mapping, always for draft 2020-12. The builder adds what hooks take. */
export type KindSchema<Type = ResolvedType> = (type: Type, builder: SchemaBuilder) => JsonSchema;

/** The schema of each kind, which is handed a type of that kind. */
export type KindSchemas = { readonly [Kind in KindName]: KindSchema<TypeOfKind<Kind>> };

/** What all schemas of one call share. */
export interface SchemaDocument {
  readonly kinds: KindSchemas;
  readonly definitions: Definitions;
  readonly settings: Settings;
  /** Whether the schemas describe what is read, what is written, or, if undefined, both. */
  readonly direction: 'input' | 'output' | undefined;
  /** True for the components of an OpenAPI document. */
  readonly isOpenApi: boolean;
  /** The classes whose initial values are not shown, because they stand only in secret fields. */
  readonly secretClasses: ReadonlySet<unknown>;
  readonly namedTypes?: { referenceTo(type: ResolvedType, builder: SchemaBuilder): JsonSchema | undefined };
}

/** Makes schemas for the types in one scope, as the scope makes readers and writers for them. */
export class SchemaBuilder {
  constructor(
    readonly document: SchemaDocument,
    readonly scope: Scope,
  ) {}

  get describesReading(): boolean {
    return this.document.direction !== 'output';
  }

  get describesWriting(): boolean {
    return this.document.direction !== 'input';
  }

  /** True where the data is that of `marshal`, which gives a bigint and a decimal as text. */
  get describesMarshal(): boolean {
    return this.scope.plan.options.format === 'plain';
  }

  /** True where the schema must take the other spellings that coercion reads. */
  get coerces(): boolean {
    return this.scope.coerce && this.describesReading;
  }

  /**
   * True where the schema takes the wider readings too, such as the dates of other systems. A schema for both directions
   * and an OpenAPI document tell a client how to write, and so keep to the usual forms.
   */
  get takesWiderReadings(): boolean {
    return this.document.direction === 'input' && !this.document.isOpenApi;
  }

  in(scope: Scope): SchemaBuilder {
    return new SchemaBuilder(this.document, scope);
  }

  schemaOf(type: ResolvedType): JsonSchema {
    const { definitions, namedTypes } = this.document;
    return namedTypes?.referenceTo(type, this) ?? definitions.inline([type, this.scope], () => this.inPlace(type));
  }

  /** The type's own schema, even if the type has a name. */
  inPlace(type: ResolvedType): JsonSchema {
    return this.withHooks(type, () => (this.document.kinds[type.kind] as KindSchema)(type, this));
  }

  /** True when a hook converts the type, in a direction that the schema describes. */
  hasHooks(type: ResolvedType): boolean {
    const has = (direction: Direction): boolean => this.scope.hooksFor(type, direction).length > 0;
    return (this.describesReading && has('unmarshal')) || (this.describesWriting && has('marshal'));
  }

  /**
   * Puts what hooks take before the built-in mapping, which stays because any hook may pass a value on. Only `from`
   * tells what a hook's data is like. The hook that writes is taken to write the same.
   */
  withHooks(type: ResolvedType, builtIn: () => JsonSchema): JsonSchema {
    if (!this.hasHooks(type)) return builtIn();
    const { scope } = this;
    const readHooks = scope.hooksFor(type, 'unmarshal');
    const inputs = readHooks.flatMap((hook) => hook.from ?? []);
    const isDataKnown = inputs.length > 0 && inputs.length === readHooks.length;
    if (!isDataKnown) return this.anythingFor(type);

    const taken = inputs.map((from) => this.in(scope.hookless).schemaOf(from));
    const hasBuiltInMapping = !needsHooks(type) && unlessMisdeclared(() => type.reader(scope));
    return either(hasBuiltInMapping ? [...taken, builtIn()] : taken);
  }

  /** In OpenAPI, a class whose data is not known still gets a component, which its owner can fill in by hand. */
  private anythingFor(type: ResolvedType): JsonSchema {
    const { definitions, isOpenApi } = this.document;
    const model = isOpenApi && type.kind === 'class' ? type.class : undefined;
    return model ? definitions.named([model, 'anything'], model.name, () => ({})) : {};
  }
}
