// `validate(user)` and `instanceToPlain(user)` would check and hide nothing once the class of `user` has moved.
import { type CallExpression, Node, type SourceFile, SyntaxKind, type Type } from 'ts-morph';
import { calleeOf, originOf, TRANSFORMER, VALIDATOR } from '../project/origin.js';
import { adviceForClass, isGivenToObjmap } from '../project/set-up.js';
import { declarationOf, entriesOf, functionOf, isPropertyName, unwrapped } from '../project/syntax.js';
import type { Catalog, Model } from './catalog.js';
import { isGuarded, type Use } from './class-uses.js';
import { nameOf, roleOf } from './decorators.js';

const VALIDATES = /^(validate(Sync|OrReject)?|Validator)$/;
const WRITES =
  /^((transform)?(instance|class)To(Plain|Instance|Class)(FromExist)?|serialize|plainToClassFromExist|ClassTransformer)$/i;
const READS = /^(plainTo(Instance|Class)|deserialize(Array)?)$/;

/** Stands for any class, where the sources do not tell which ones a value can have. */
const ANY = Symbol('any class');
type Found = Model | typeof ANY;

/** Whether a class has decorators that keep something out of its plain form. */
export function hidesSomething(model: Model): boolean {
  return model.decorators.some(
    (each) => roleOf(each) === 'wrapper' || (roleOf(each) === 'transformer' && nameOf(each) !== 'Type'),
  );
}

class Tracer {
  readonly #seen = new Set<unknown>();

  constructor(
    readonly catalog: Catalog,
    readonly calls: readonly CallExpression[],
  ) {}

  /** The classes that an expression can be, or hold instances of. */
  ofExpression(node: Node): Found[] {
    const expression = unwrapped(node);
    if (this.#seen.has(expression) || isGuarded(expression)) return [];
    this.#seen.add(expression);
    const origin = calleeOf(expression);
    const [target] = Node.isCallExpression(expression) ? expression.getArguments() : [];
    if (target && origin?.library === TRANSFORMER && READS.test(origin.name)) return this.ofExpression(target);

    const found = this.#ofType(expression.getType());
    const declaration = found.includes(ANY) && Node.isIdentifier(expression) ? declarationOf(expression) : undefined;
    const sources = declaration ? this.#sourcesOf(declaration) : [];
    return sources.length > 0 ? sources.flatMap((source) => this.ofExpression(source)) : found;
  }

  /** The expressions that give a constant or a parameter its value. */
  #sourcesOf(declaration: Node): Node[] {
    if (Node.isVariableDeclaration(declaration)) {
      const isConstant = declaration.getVariableStatement()?.getDeclarationKind() === 'const';
      return isConstant ? [declaration.getInitializer() ?? []].flat() : [];
    }
    const isPart = Node.isBindingElement(declaration);
    const parameter = isPart ? declaration.getParent().getParent() : declaration;
    if (!Node.isParameterDeclaration(parameter)) return [];
    const fn = parameter.getParent();
    const index = fn.getChildrenOfKind(SyntaxKind.Parameter).indexOf(parameter);
    const args = this.calls
      .filter((call) => functionOf(call.getExpression()) === fn)
      .flatMap((call) => call.getArguments()[index] ?? []);
    if (!isPart) return args;
    const key = (declaration.getPropertyNameNode() ?? declaration.getNameNode()).getText();
    return args.map((each) => (Node.isObjectLiteralExpression(each) && entriesOf(each)?.get(key)) || each);
  }

  #ofType(type: Type, parents: readonly Type[] = []): Found[] {
    if (parents.includes(type) || parents.length > 6) return [];
    const within = (types: Type[]) => types.flatMap((each) => this.#ofType(each, [...parents, type]));
    if (type.isUnion() || type.isIntersection())
      return within([...type.getUnionTypes(), ...type.getIntersectionTypes()]);
    const declaration = type.getSymbol()?.getDeclarations()[0];
    const model = this.catalog.modelOf(declaration);
    if (type.isTypeParameter()) return model ? [model] : [ANY];
    if (type.isAny() || type.isUnknown() || type.getText() === 'object') return [ANY];
    if (!type.isObject()) return [];

    const held = within(type.getTypeArguments().filter((each) => !each.isTypeParameter()));
    if (model) return [model, ...held];
    if (!declaration || declaration.getSourceFile().isDeclarationFile()) {
      const isKnown =
        type.isArray() || type.isTuple() || /^(Date|Map|Set|Promise)$/.test(type.getSymbol()?.getName() ?? '');
      return isKnown ? held : [ANY, ...within(type.getAliasTypeArguments())];
    }
    // An instance of any class may stand behind an interface, but not behind a literal.
    const members = within(type.getProperties().map((property) => property.getTypeAtLocation(declaration)));
    return Node.isObjectLiteralExpression(declaration) ? members : [ANY];
  }
}

/** The call that uses one of the old libraries' functions, and what it gives to it, as far as the sources tell. */
function callOf(name: Node): { call: Node; argument?: Node } {
  const call = name.getParentIfKind(SyntaxKind.CallExpression);
  if (!call || Node.isDecorator(call.getParent())) return { call: name };
  const callee = call.getExpression();
  if (callee === name) return { call, argument: call.getArguments()[0] };
  // `users.map(instanceToPlain)` hands the function on, and gives it the list's items.
  const isMapping = Node.isPropertyAccessExpression(callee) && callee.getName() === 'map';
  return { call, argument: isMapping ? callee.getExpression() : undefined };
}

/** The places where the old libraries are given instances, with the classes that each needs. */
export function findInstanceUses(files: readonly SourceFile[], catalog: Catalog): Use[] {
  const calls = files.flatMap((file) => file.getDescendantsOfKind(SyntaxKind.CallExpression));
  const names = files
    .flatMap((file) => file.getDescendantsOfKind(SyntaxKind.Identifier))
    .filter(
      (name) => !name.getFirstAncestor((each) => Node.isImportDeclaration(each) || Node.isExportDeclaration(each)),
    )
    .map((name) => (isPropertyName(name) ? name.getParentOrThrow() : name));
  return names.flatMap((name) => {
    const origin = originOf(name);
    const validates = origin?.library === VALIDATOR && VALIDATES.test(origin.name);
    const writes = origin?.library === TRANSFORMER && WRITES.test(origin.name);
    if (!(validates || writes)) return [];
    const { call, argument } = callOf(name);
    // A pipe or an interceptor of the project's own is reported with Nest's.
    if (isGivenToObjmap(call) || adviceForClass(call.getFirstAncestorByKind(SyntaxKind.ClassDeclaration))) return [];

    const isAffected = (model: Model) => (validates ? model.roles.has('validator') : hidesSomething(model));
    const advice = "change that call to objmap's, and run the command again";
    const all: Found[] = argument ? new Tracer(catalog, calls).ofExpression(argument) : [ANY];
    return all.flatMap((found) => {
      if (found !== ANY)
        return { model: found, node: call, text: `${origin.name} needs its old decorators; ${advice}` };
      const text = `${origin.name} is given a value that may be of this class; ${advice}`;
      return catalog.models.filter(isAffected).map((model) => ({ model, node: call, text }));
    });
  });
}
