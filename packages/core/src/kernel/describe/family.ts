// A family is a class with a discriminator, and the subclasses that its tags stand for.

import { aTag, type ModelOptions } from '../declare/model-options.js';
import { declarationOf, isSubclass } from '../declare/registry.js';
import type { Class } from '../declare/type.js';
import type { Problems } from '../errors/problems.js';
import { nameOf, show } from '../errors/show.js';

export interface Family {
  readonly byTag: ReadonlyMap<unknown, Class<object>>;
  readonly fallback: Class<object> | undefined;
}

/** What `@model` or `defineModel` said of this very class, unchecked. */
function ownOptionsOf(model: Class): ModelOptions {
  return Object.assign({}, ...declarationOf(model).models);
}

/** The classes at and below `base` that have a tag or are a fallback, as far as they have loaded. */
export function membersOfFamily(base: Class): Class<object>[] {
  // Where another decorator has put a subclass in a class's place, both are listed, and the subclass has the options.
  const hasOwnTag = (member: Class): boolean =>
    ownOptionsOf(member).tag !== undefined || ownOptionsOf(member).fallback === true;
  return declarationOf(base).tagged.filter(hasOwnTag);
}

/** Sorts the members by their tags, and reports those that claim the same. */
export function familyOf(base: Class, problems: Problems): Family {
  const byTag = new Map<unknown, Class<object>>();
  let fallback: Class<object> | undefined;
  for (const member of membersOfFamily(base)) {
    const options = ownOptionsOf(member);
    const { tag } = options;
    const report = problems.at(nameOf(member));
    if (tag !== undefined) {
      if (!aTag.accepts(tag)) report(`the option tag must be ${aTag.expected}, got ${show(tag)}`);
      const rival = byTag.get(tag);
      if (rival && rival !== member) report(`${nameOf(rival)} has the tag ${show(tag)} too; give each class its own`);
      byTag.set(tag, member);
    }
    const extendsTheFallback = fallback !== undefined && isSubclass(member, fallback);
    if (options.fallback && !extendsTheFallback) {
      if (fallback && fallback !== member) report(`${nameOf(fallback)} is the fallback too; keep one`);
      fallback = member;
    }
  }
  return { byTag, fallback };
}
