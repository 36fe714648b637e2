// Which decorators are in force for a property that a subclass declares again.
import { type Decorator, Node } from 'ts-morph';
import { Obstacle } from '../obstacle.js';
import { calleeOf } from '../project/origin.js';
import { keyOf, literalOf, resolved } from '../project/syntax.js';
import { isMoved, type Model } from './catalog.js';
import { decoratorsOn, nameOf, roleOf } from './decorators.js';

export interface Inherited {
  readonly decorators: readonly Decorator[];
  /** Whether `PartialType` has made the property optional. */
  readonly isPartial: boolean;
}

/** class-validator drops a base's validators only where the subclass has one of the same sort. */
function sortOf(decorator: Decorator): string | undefined {
  if (roleOf(decorator) !== 'validator') return undefined;
  const name = nameOf(decorator);
  if (name === 'IsOptional' || name === 'ValidateIf') return 'condition';
  return ['IsDefined', 'ValidateNested', 'Allow'].includes(name) ? name : 'rule';
}

function memberOf(model: Model, key: string): Node | undefined {
  return [...model.node.getProperties(), ...model.node.getGetAccessors()].find(
    (each) => !each.isStatic() && keyOf(each.getNameNode()) === key,
  );
}

/** A relative that is made with `PartialType`, and so may have this class's fields as optional ones. */
export function partialHeirOf(model: Model): Model | undefined {
  const isPartial = (each: Model) => each.mappedTypes.some((call) => calleeOf(call)?.name === 'PartialType');
  return model.family.find((each) => each !== model && isPartial(each));
}

export function setsInitially(model: Model, key: string): boolean {
  return !!model.node.getProperty(key)?.hasInitializer() || model.bases.some((base) => setsInitially(base, key));
}

function passesMappedTypes(model: Model, key: string): boolean {
  return model.mappedTypes.every((call) => {
    const name = calleeOf(call)?.name ?? '';
    if (!/^(Pick|Omit)/i.test(name)) return true;
    const argument = call.getArguments()[1];
    const list = argument && resolved(argument);
    const keys = Node.isArrayLiteralExpression(list) ? list.getElements().map(literalOf) : [undefined];
    if (keys.includes(undefined)) throw new Obstacle(call, `the keys of ${name} are known only when the program runs`);
    return keys.includes(key) === /^Pick/i.test(name);
  });
}

/** What a class gets from its bases for one property, or undefined if they do not have it. */
export function inheritedBy(model: Model, key: string): Inherited | undefined {
  const [base] = model.bases;
  const inherited = base && inForce(base, key);
  if (!inherited || !passesMappedTypes(model, key)) return undefined;
  const isValidated = inherited.decorators.some(sortOf);
  const makesPartial = model.mappedTypes.some((call) => calleeOf(call)?.name === 'PartialType');
  return { ...inherited, isPartial: inherited.isPartial || (makesPartial && isValidated) };
}

export function inForce(model: Model, key: string): Inherited | undefined {
  const member = memberOf(model, key);
  const inherited = inheritedBy(model, key);
  if (!member) return inherited;
  const own = decoratorsOn(member);
  if (isMoved(model) && own.some((each) => roleOf(each) === 'objmap')) {
    throw new Obstacle(member, `${key} is a field here already, and a subclass declares it again`);
  }
  const sorts = own.map(sortOf);
  const all = inherited?.decorators.filter((each) => ['validator', 'transformer'].includes(roleOf(each))) ?? [];
  const kept = all.filter((each) => !sortOf(each) || !sorts.includes(sortOf(each)));
  // One level further down, class-validator applies both the replaced validators and those that replace them.
  const heir = model.family.find((each) => each.bases.includes(model) && each.mappedTypes.length === 0);
  if (heir && kept.length < all.length) {
    throw new Obstacle(member, `${key} replaces validators that still apply to the subclass ${heir.name}`);
  }
  return { decorators: [...own, ...kept], isPartial: !!inherited?.isPartial && !sorts.includes('condition') };
}
