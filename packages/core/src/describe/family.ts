// A class with a discriminator, and the subclasses that its tags stand for.

import type { ModelOptions } from '../declare/model.js';
import { isText, rule } from '../declare/option-rules.js';
import { declarationOf } from '../declare/registry.js';
import type { Class } from '../declare/type.js';
import { nameOf, show } from '../errors/show.js';
import type { Problems } from './problems.js';

export interface Family {
  readonly byTag: Map<unknown, Class<object>>;
  fallback?: Class<object> | undefined;
}

export const aTag = rule('a string or a number', (value) => isText(value) || Number.isFinite(value));

export function isSubclass(derived: Class, base: Class): boolean {
  return derived.prototype instanceof (base as new () => object);
}

/** What `@model` or `defineModel` said of this very class, unchecked. */
function ownOptions(model: Class): ModelOptions {
  return Object.assign({}, ...declarationOf(model).models);
}

/** The tagged classes at and below `base` that have loaded so far. */
export function familyOf(base: Class, problems: Problems): Family {
  const family: Family = { byTag: new Map() };
  for (const member of declarationOf(base).tagged) {
    const { tag, fallback } = ownOptions(member);
    const report = problems.at(nameOf(member));
    if (tag !== undefined && !aTag.accepts(tag)) report(`the option tag must be ${aTag.expected}, got ${show(tag)}`);
    const twin = family.byTag.get(tag) ?? member;
    if (twin !== member) report(`${nameOf(twin)} has the tag ${show(tag)} too; give each class its own`);
    if (tag !== undefined) family.byTag.set(tag, member);
    if (!fallback || (family.fallback && isSubclass(member, family.fallback))) continue;
    if (family.fallback && family.fallback !== member)
      report(`${nameOf(family.fallback)} is the fallback too; keep one`);
    family.fallback = member;
  }
  return family;
}
