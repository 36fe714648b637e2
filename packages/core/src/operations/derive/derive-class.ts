import { lineageOf } from '@objmap/internal/classes';
import { isPlain, mapValues } from '@objmap/internal/plain-object';
import { once } from '../../kernel/data/caches.js';
import { type Direction, declarationOf, declare, type MemberDeclaration } from '../../kernel/declare/registry.js';
import type { Class } from '../../kernel/declare/type.js';
import type { Field } from '../../kernel/describe/field.js';
import { hooksOf } from '../../kernel/describe/hooks.js';
import { modelOf } from '../../kernel/describe/model.js';
import type { ClassType } from '../../kernel/types/objects.js';
import { resolve } from '../../kernel/types/resolve.js';
import { copyField } from './copy-field.js';

/** How a class is made from another. */
export interface Derivation {
  readonly name: string;
  select(fields: readonly Field[]): readonly Field[];
  readonly partial: boolean;
}

type Constructor = new () => object;

/**
 * Fills a list of a class's declaration when it is first read. The source cannot be described before that, because
 * the types of its fields may not exist yet.
 */
function declareLater(owner: Class, list: 'fields' | Direction, make: () => MemberDeclaration[]): void {
  Object.defineProperty(declarationOf(owner), list, { get: once(make) });
}

/** Class options without those that say how an instance is made, or which class of a family it is. */
function optionsToKeep(given: unknown): unknown {
  if (!isPlain(given)) return given;
  const {
    construct: _construct,
    tag: _tag,
    fallback: _fallback,
    discriminator: _discriminator,
    byFormat,
    ...kept
  } = given;
  return isPlain(byFormat) ? { ...kept, byFormat: mapValues(byFormat, optionsToKeep) } : kept;
}

/** The hooks for its fields that `source` has from the class that is `height` steps up its chain. */
function hooksToKeep(source: Class, height: number, direction: Direction): MemberDeclaration[] {
  return hooksOf(source)
    .filter((hook) => hook.height === height && hook.direction === direction && !hook.isForOwnClass)
    .map((hook) => ({
      ...(hook.identity as MemberDeclaration),
      method: hook.static ? hook.method.bind(source) : hook.method,
    }));
}

/** A chain of classes with the options and hooks of those in the chain of `source`, so that their precedence stays. */
function mirrorLineage(source: Class): Constructor {
  let mirror: Constructor | undefined;
  for (const [height, link] of [...lineageOf(source).entries()].reverse()) {
    mirror = mirror ? class extends mirror {} : class {};
    Object.defineProperty(mirror, 'name', { value: link.name });
    declare(mirror).models.push(...declarationOf(link).models.map(optionsToKeep));
    for (const direction of ['marshal', 'unmarshal'] as const) {
      declareLater(mirror, direction, () => hooksToKeep(source, height, direction));
    }
  }
  return mirror ?? class {};
}

export function deriveClass(source: Class<object>, { name, select, partial }: Derivation): Constructor {
  const copies = once(() =>
    select(modelOf(resolve(source) as ClassType).fields).map((field) => copyField(field, source, Derived, partial)),
  );
  const initializers = once(() => copies().flatMap((copy) => copy.initialize ?? []));

  class Derived extends mirrorLineage(source) {
    constructor() {
      super();
      if (initializers().length === 0) return;
      // An initializer may give each instance a value of its own, so each needs a new original.
      const original = new (source as Constructor)();
      for (const initialize of initializers()) initialize(this, original);
    }
  }
  Object.defineProperty(Derived, 'name', { value: name });
  declare(Derived).models.push({});
  declare(Derived).derivedFrom = source;
  declareLater(Derived, 'fields', () => copies().map((copy) => copy.member));
  return Derived;
}
