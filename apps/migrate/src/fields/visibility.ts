// Whether a member was read and written, by `@Exclude`, `@Expose` and the project's options.
import { type Decorator, Node } from 'ts-morph';
import type { Model } from '../classes/catalog.js';
import { decoratorsOn, named, roleOf } from '../classes/decorators.js';
import { Obstacle } from '../obstacle.js';
import { flagOf, literalOf, optionsOf, resolved } from '../project/syntax.js';
import { codeOf, type Member } from './member.js';
import type { ValueType } from './value-type.js';

export interface Visibility {
  readonly reads: boolean;
  readonly writes: boolean;
  /** An exposed key that is missing sets the property to undefined, even if it has an initial value. */
  readonly isExposed: boolean;
  readonly name?: string;
  readonly groups?: string;
}

/** Whether the class has `@Exclude()`, and so shows only what is exposed. Subclasses do not inherit that. */
export function excludesAll({ node }: Model): boolean {
  const decorators = decoratorsOn(node);
  return named(decorators, 'Exclude').length > 0 && named(decorators, 'Expose').length === 0;
}

function directionsOf(decorator: Decorator, others: readonly string[]) {
  const options = optionsOf(decorator, 0, ['toClassOnly', 'toPlainOnly', ...others]);
  const [toClassOnly, toPlainOnly] = [flagOf(options, 'toClassOnly'), flagOf(options, 'toPlainOnly')];
  return { options, reading: toClassOnly || !toPlainOnly, writing: toPlainOnly || !toClassOnly };
}

function isOnlyRequest({ roles, decorators }: Model): boolean {
  return roles.has('validator') && !roles.has('unrelated') && !named(decorators, 'Expose')[0];
}

/** An option of the project may hide what is not exposed, in some responses or in all. */
function isHiddenByProject(member: Member, isExposed: boolean): boolean {
  const { hidesOnReading, hidesOnWriting } = member.settings;
  const hides = (option: Node) => {
    if (!option.getText().startsWith('excludePrefixes')) return !isExposed;
    const list = Node.isPropertyAssignment(option) ? resolved(option.getInitializerOrThrow()) : undefined;
    const prefixes = Node.isArrayLiteralExpression(list) ? list.getElements().map(literalOf) : [undefined];
    return prefixes.some((prefix) => typeof prefix !== 'string' || member.key.startsWith(prefix));
  };
  const option = (isOnlyRequest(member.model) ? hidesOnReading : hidesOnReading.concat(hidesOnWriting)).find(hides);
  if (option) throw new Obstacle(option, `this option may hide ${member.key}, and objmap has no such option`);
  return hidesOnWriting.some(hides);
}

/** Throws where class-transformer hid parts of a member's value that objmap would write. */
export function checkHiddenParts(member: Member, { held, isUnchecked }: ValueType, hasType: boolean): void {
  const { key, node, settings } = member;
  const [option] = isOnlyRequest(member.model) ? [] : settings.hidesOnWriting;
  if (option && (isUnchecked || (held && !hasType))) {
    throw new Obstacle(option, `this option may hide what is inside ${key}, and objmap has no such option`);
  }
  // Under @Type, an instance of a subclass shows only what the named class exposes.
  const heir = held?.family.find((each) => each.bases.includes(held) && each.mappedTypes.length === 0);
  if (held && heir && hasType && (option || excludesAll(held))) {
    throw new Obstacle(
      node,
      `@Type cuts a ${heir.name} in ${key} down to a ${held.name}, and objmap would write it whole`,
    );
  }
}

export function visibilityOf(member: Member): Visibility {
  const { decorators, settings, node, key } = member;
  const [expose, second] = named(decorators, 'Expose');
  if (expose && second && second.getText() !== expose.getText())
    throw new Obstacle(expose, `${key} has more than one @Expose`);
  const exposed = expose && directionsOf(expose, ['name', 'groups']);
  const excluded = named(decorators, 'Exclude').map((each) => directionsOf(each, []));
  const [name, groups] = [exposed?.options.get('name'), exposed?.options.get('groups')];
  if (expose && name && !(exposed?.reading && exposed.writing)) {
    throw new Obstacle(expose, `${key} has another name in one direction only`);
  }

  const isGetter = Node.isGetAccessorDeclaration(node);
  const isShown = (direction: 'reading' | 'writing') =>
    !excluded.some((each) => each[direction]) && (!(excludesAll(member.model) || isGetter) || !!exposed?.[direction]);
  let [reads, writes] = [isShown('reading'), isShown('writing')];
  if ((reads || writes) && isHiddenByProject(member, !!exposed)) {
    member.note("is not written, since the project's options may hide it");
    writes = false;
  }

  const isValidated = decorators.some((each) => roleOf(each) === 'validator');
  if (reads && member.isRequest && !isValidated && !isGetter && !settings.readsUnvalidated) {
    if (settings.forbidNonWhitelisted) {
      throw new Obstacle(
        node,
        `${key} has no validator, so forbidNonWhitelisted refuses its key; objmap would only skip it`,
      );
    }
    member.note('has no validator, so it is not read, as under whitelist');
    reads = false;
  }
  const hasGroups = groups && resolved(groups).getText() !== '[]';
  return {
    reads,
    writes,
    isExposed: !!exposed?.reading,
    name: name && codeOf(name, member),
    groups: hasGroups ? codeOf(groups, member) : undefined,
  };
}
