// Without `@Type`, class-transformer writes an object by its own class, whatever the type of the property says.

import { excludesAll } from '../fields/visibility.js';
import type { Catalog, Model } from './catalog.js';
import { decoratorsOn, named, roleOf } from './decorators.js';

/** The decorators by which a class may keep a property, or a part of it, out of its plain form, as text. */
function concealmentOf(model: Model, key: string): string {
  const property = model.node.getProperty(key);
  const decorators = property ? decoratorsOn(property) : [];
  const own = decorators.filter(
    (each) =>
      ['wrapper', 'objmap'].includes(roleOf(each)) ||
      named([each], 'Exclude').length > 0 ||
      named([each], 'Transform').length > 0 ||
      (named([each], 'Expose').length > 0 && each.getText().includes('groups')),
  );
  const isUnexposed = excludesAll(model) && named(decorators, 'Expose').length === 0;
  const texts = own
    .map((each) => each.getText())
    .filter((text) => !text.startsWith('@field') || /skip|groups|marshalledBy/.test(text));
  return isUnexposed ? '@Exclude()' : texts.join();
}

function withBases(model: Model): Model[] {
  return [model, ...model.bases.flatMap(withBases)];
}

/** Whether an instance of another class, such as an entity, can stand for this one, and hides what this one shows. */
export function hasSecretiveLookalike(model: Model, catalog: Catalog): boolean {
  const type = model.node.getType();
  const keys = type.getProperties().map((property) => property.getName());
  const concealment = (each: Model, key: string) =>
    withBases(each)
      .map((base) => concealmentOf(base, key))
      .join('');
  const hidesMore = (other: Model) =>
    keys.some((key) => {
      const [theirs, ours] = [concealment(other, key), concealment(model, key)];
      return theirs !== '' && theirs !== ours && !!other.node.getType().getProperty(key);
    });
  return catalog.models.some(
    (other) => !withBases(other).includes(model) && hidesMore(other) && other.node.getType().isAssignableTo(type),
  );
}
