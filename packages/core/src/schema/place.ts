import type { Scope } from '../build/scope.js';
import type { KindName } from '../declare/type.js';
import { needsHooks } from '../describe/blank.js';
import { Problems } from '../describe/problems.js';
import type { Settings } from '../run/settings.js';
import type { Resolved } from '../types/kind.js';
import type { Definitions } from './definitions.js';
import { either, type JsonSchema } from './keywords.js';

/** The schema of a kind's built-in mapping. Hooks are the place's business. */
export type KindSchema = (type: Resolved, place: Place) => JsonSchema;

/** What all places in one document share. */
interface Document {
  readonly kinds: Readonly<Record<KindName, KindSchema>>;
  readonly definitions: Definitions;
  readonly settings: Settings;
}

/** Makes schemas for the types in one scope, as the scope makes readers and writers for them. */
export class Place {
  constructor(
    readonly document: Document,
    readonly scope: Scope,
  ) {}

  in(scope: Scope): Place {
    return new Place(this.document, scope);
  }

  schemaOf(type: Resolved): JsonSchema {
    const { definitions, kinds } = this.document;
    return definitions.inline([type, this.scope], () => this.hooked(type, () => kinds[type.kind](type, this)));
  }

  hasHooks(type: Resolved): boolean {
    return this.scope.hooksFor(type, 'unmarshal').length + this.scope.hooksFor(type, 'marshal').length > 0;
  }

  /**
   * Puts what hooks take before the built-in mapping, which stays because any hook may pass a value on. Only `from`
   * tells what a hook's data is like; the hook that writes is taken to write the same.
   */
  hooked(type: Resolved, builtIn: () => JsonSchema): JsonSchema {
    if (!this.hasHooks(type)) return builtIn();
    const { scope } = this;
    const inputs = scope.hooksFor(type, 'unmarshal').map((hook) => hook.from);
    if (!inputs.length || inputs.includes(undefined)) return {};
    const taken = inputs.map((from) => this.in(scope.hookless).schemaOf(from as Resolved));
    // A class that only hooks can map has no built-in mapping.
    const mappable = !needsHooks(type) && new Problems().from(() => type.rules.reader(type, scope));
    return either(mappable ? [...taken, builtIn()] : taken);
  }
}
