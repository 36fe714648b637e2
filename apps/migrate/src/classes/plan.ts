import { type GetAccessorDeclaration, Node, type PropertyDeclaration, SyntaxKind } from 'ts-morph';
import { redecorate } from '../edits/decorate.js';
import type { Scope } from '../edits/scope.js';
import type { Edit } from '../edits/splice.js';
import { fieldOf } from '../fields/field.js';
import { excludesAll } from '../fields/visibility.js';
import { Obstacle } from '../obstacle.js';
import { calleeOf } from '../project/origin.js';
import type { Settings } from '../project/settings.js';
import { functionOf, keyOf } from '../project/syntax.js';
import { type Catalog, MAPPED_TYPES, type Model, nestMappedTypesOf } from './catalog.js';
import { checkConstructor, checkFirstDecorator } from './construction.js';
import { decoratorsOn, named, nameOf, roleOf } from './decorators.js';
import { inForce, inheritedBy, setsInitially } from './inheritance.js';
import type { Requests } from './requests.js';

/** One way in which a moved class behaves differently, for one of its properties or for the whole. */
export interface Difference {
  readonly key?: string;
  readonly text: string;
}

/** How to move one class. */
export interface Plan {
  readonly edits: Edit[];
  readonly differences: Difference[];
}

export interface PlanContext {
  readonly catalog: Catalog;
  readonly settings: Settings;
  readonly requests: Requests;
  readonly scope: Scope;
  isDeclared(model: Model): boolean;
}

const isOld = (role: string) => role === 'validator' || role === 'transformer';

function checkClass(model: Model): void {
  const { node, foreignBase } = model;
  if (foreignBase) {
    const base = foreignBase.getText().replace(/\s+/g, ' ');
    throw new Obstacle(foreignBase, `it extends ${base}, which is not a class in these sources`);
  }
  for (const decorator of model.decorators) {
    const [role, name] = [roleOf(decorator), nameOf(decorator)];
    const target = decorator.getParent();
    if (role === 'objmap') throw new Obstacle(decorator, 'it has the decorators of both libraries');
    if (role === 'wrapper' || (role === 'unknown' && !Node.isMethodDeclaration(target))) {
      throw new Obstacle(
        decorator,
        `@${name} is not a decorator that the command knows, and may check or hide something`,
      );
    }
    const isField = (Node.isPropertyDeclaration(target) || Node.isGetAccessorDeclaration(target)) && !target.isStatic();
    if (isOld(role) && !isField && target !== node)
      throw new Obstacle(decorator, `@${name} is not on a property or a getter`);
  }
  const toJson = node.getMember('toJSON');
  if (toJson) throw new Obstacle(toJson, 'it has a toJSON method, which may hide something');
  const indexSignature = node.getFirstChildByKind(SyntaxKind.IndexSignature);
  if (indexSignature) throw new Obstacle(indexSignature, 'it has an index signature');
  const other = model.family.find((each) => excludesAll(each) !== excludesAll(model));
  if (other && excludesAll(model))
    throw new Obstacle(node, `it has @Exclude(), and its relative ${other.name} does not`);
  node.getConstructors().forEach(checkConstructor);
}

function planMappedTypes(model: Model, plan: Plan, { scope }: PlanContext): void {
  for (const call of nestMappedTypesOf(model)) {
    const name = calleeOf(call)?.name ?? '';
    const counterpart = MAPPED_TYPES[name];
    if (!counterpart) throw new Obstacle(call, `objmap has no counterpart of ${name}`);
    if (name === 'PartialType') {
      if (call.getArguments().length > 1) throw new Obstacle(call, 'partialClass takes no options');
      plan.differences.push({
        text: 'its inherited fields get no initial values, and take null only where the original does',
      });
    }
    const callee = call.getExpression();
    plan.edits.push({
      start: callee.getStart(),
      end:
        call.getTypeArguments().length > 0
          ? call.getFirstChildByKindOrThrow(SyntaxKind.OpenParenToken).getStart()
          : callee.getEnd(),
      text: scope.core(counterpart),
    });
  }
}

function planClassOptions(model: Model, plan: Plan, { settings, requests, catalog, scope }: PlanContext): void {
  const options = new Map<string, string>();
  if (excludesAll(model)) options.set('optIn', 'true');
  const inheritsOptions = model.bases.some((base) => catalog.candidates.has(base));
  if (settings.forbidNonWhitelisted && requests.all.has(model) && !inheritsOptions) {
    options.set('unknownKeys', scope.literal('error'));
    plan.differences.push({ text: 'it refuses unknown keys wherever it is read, as under forbidNonWhitelisted' });
  }
  const old = decoratorsOn(model.node).filter((each) => isOld(roleOf(each)));
  const decorator = options.size > 0 ? { name: scope.core('model'), options } : undefined;
  plan.edits.push(...redecorate(model.node, old, decorator, scope));
}

/** Whether class-transformer sees a member as data. */
function isData(node: PropertyDeclaration | GetAccessorDeclaration): boolean {
  if (node.isStatic() || node.isAbstract() || Node.isPrivateIdentifier(node.getNameNode())) return false;
  if (decoratorsOn(node).some((each) => isOld(roleOf(each)))) return true;
  if (Node.isGetAccessorDeclaration(node)) return false;
  const initializer = node.getInitializer();
  return !(initializer && functionOf(initializer)) && !node.hasModifier(SyntaxKind.AccessorKeyword);
}

function planMember(
  node: PropertyDeclaration | GetAccessorDeclaration,
  model: Model,
  plan: Plan,
  around: PlanContext,
): void {
  const { catalog, scope, requests } = around;
  const key = keyOf(node.getNameNode());
  if (key === undefined) throw new Obstacle(node, 'a property has a computed name');
  const own = decoratorsOn(node);
  if (Node.isPropertyDeclaration(node)) {
    const changesNothing = own.every((each) => roleOf(each) === 'unrelated') && !node.getInitializer();
    if (changesNothing && inheritedBy(model, key)) return;
    if (!node.getInitializer() && model.bases.some((base) => setsInitially(base, key))) {
      throw new Obstacle(node, `${key} may get its initial value from a base class; repeat that value here`);
    }
    if (own.length === 0) checkFirstDecorator(node, catalog);
    if (/^Promise</.test(node.getTypeNode()?.getText() ?? '')) throw new Obstacle(node, `${key} holds a promise`);
  } else if (node.getSetAccessor()) {
    throw new Obstacle(node, `${key} has a setter`);
  }

  const { decorators = own, isPartial = false } = inForce(model, key) ?? {};
  const note = (text: string) => void plan.differences.push({ key, text });
  const isRequest = requests.all.has(model);
  const isFromText = requests.fromText.has(model);
  const field = fieldOf({ ...around, node, key, model, decorators, isPartial, isRequest, isFromText, note });
  plan.edits.push(...redecorate(node, field.replaces, field.decorator, scope));
}

/** Works out the edits for a class. Throws an `Obstacle` if any part of it cannot be translated. */
export function planClass(model: Model, around: PlanContext): Plan {
  checkClass(model);
  const plan: Plan = { edits: [], differences: [] };
  planClassOptions(model, plan, around);
  planMappedTypes(model, plan, around);
  for (const member of [...model.node.getProperties(), ...model.node.getGetAccessors()]) {
    const isExposedByBase =
      Node.isGetAccessorDeclaration(member) &&
      named(inheritedBy(model, member.getName())?.decorators ?? [], 'Expose')[0];
    if (isData(member) || isExposedByBase) planMember(member, model, plan, around);
  }
  return plan;
}
