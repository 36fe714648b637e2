import { addToGroup } from '@objmap/internal/maps';
import {
  type CallExpression,
  type ClassDeclaration,
  type Decorator,
  Node,
  type SourceFile,
  SyntaxKind,
} from 'ts-morph';
import { calleeOf, OBJMAP, SWAGGER } from '../project/origin.js';
import { declarationOf, unwrapped } from '../project/syntax.js';
import { decoratorsOn, type Role, roleOf } from './decorators.js';

/** A class of the project. */
export interface Model {
  readonly node: ClassDeclaration;
  readonly name: string;
  /** The decorators on the class and on its members. */
  readonly decorators: readonly Decorator[];
  readonly roles: ReadonlySet<Role>;
  /** The classes that it extends, directly or through mapped types. */
  readonly bases: Model[];
  /** The calls such as `PartialType(User)` in its `extends` clause, outermost first. */
  readonly mappedTypes: CallExpression[];
  /** What it extends, if that is neither a class of the project nor a mapped type of one. */
  foreignBase?: Node;
  /** The classes that move or stay with it: its bases, its subclasses, theirs, and itself. */
  family: Model[];
}

/** objmap's counterparts of Nest's mapped types. */
export const MAPPED_TYPES: Readonly<Record<string, string | undefined>> = {
  PartialType: 'partialClass',
  PickType: 'pickClass',
  OmitType: 'omitClass',
  IntersectionType: undefined,
};

function isMappedType(node: Node): node is CallExpression {
  const origin = calleeOf(node);
  if (origin?.library === OBJMAP) return Object.values(MAPPED_TYPES).includes(origin.name);
  return !!origin && [SWAGGER, '@nestjs/mapped-types'].includes(origin.library) && origin.name in MAPPED_TYPES;
}

export function nestMappedTypesOf(model: Model): CallExpression[] {
  return model.mappedTypes.filter((call) => calleeOf(call)?.library !== OBJMAP);
}

/** Whether a class has objmap's decorators, or extends one of its derived classes. */
export function isMoved(model: Model): boolean {
  return model.roles.has('objmap') || nestMappedTypesOf(model).length < model.mappedTypes.length;
}

/** Whether a class has something to move. Swagger's decorators may stay on a class that has moved. */
export function isOld(model: Model): boolean {
  const { roles } = model;
  if (roles.has('validator') || roles.has('transformer') || roles.has('wrapper')) return true;
  return nestMappedTypesOf(model).length > 0 || (roles.has('swagger') && !isMoved(model));
}

/** The project's classes, and how they are related. */
export class Catalog {
  readonly models: readonly Model[];
  /** The classes that the command has to move or give a reason for. */
  readonly candidates: ReadonlySet<Model>;
  readonly #byNode = new Map<Node, Model>();
  readonly #byName = new Map<string, Model[]>();

  constructor(files: readonly SourceFile[]) {
    this.models = files.flatMap((file) => file.getDescendantsOfKind(SyntaxKind.ClassDeclaration)).map(modelOf);
    for (const model of this.models) {
      this.#byNode.set(model.node, model);
      addToGroup(this.#byName, model.name, model);
    }
    for (const model of this.models) {
      const base = model.node.getExtends()?.getExpression();
      if (base) this.#readBase(model, base);
      for (const each of model.bases) join(model, each);
    }
    const isCandidate = (model: Model) => isOld(model) || (!isMoved(model) && model.family.some(isOld));
    this.candidates = new Set(this.models.filter(isCandidate));
  }

  modelOf(node: Node | undefined): Model | undefined {
    return node && this.#byNode.get(node);
  }

  /** The class that a name refers to. */
  resolve(name: Node): Model | undefined {
    return this.modelOf(declarationOf(unwrapped(name)));
  }

  /** The classes that a name may refer to. An import that leads to no source may mean any class of that name. */
  possibleClasses(name: Node): Model[] {
    const declaration = declarationOf(name);
    if (declaration && !declaration.getSourceFile().isDeclarationFile()) {
      return [this.modelOf(declaration) ?? []].flat();
    }
    const isImported = name.getSymbol()?.isAlias() ?? false;
    return isImported ? (this.#byName.get(name.getText()) ?? []) : [];
  }

  #readBase(model: Model, expression: Node): void {
    const base = this.resolve(expression);
    if (base) {
      model.bases.push(base);
    } else if (isMappedType(expression)) {
      model.mappedTypes.push(expression);
      const isIntersection = calleeOf(expression)?.name === 'IntersectionType';
      for (const each of expression.getArguments().slice(0, isIntersection ? undefined : 1)) {
        this.#readBase(model, each);
      }
    } else {
      model.foreignBase = expression;
    }
  }
}

function modelOf(node: ClassDeclaration): Model {
  const decorators = [node, ...node.getMembers()].flatMap(decoratorsOn);
  const name = node.getName() ?? 'the default export';
  const roles = new Set(decorators.map(roleOf));
  const model: Model = { node, name, decorators, roles, bases: [], mappedTypes: [], family: [] };
  model.family = [model];
  return model;
}

function join(first: Model, second: Model): void {
  if (first.family === second.family) return;
  const family = [...second.family, ...first.family];
  for (const member of family) member.family = family;
}

/** Whether a type's name stands in `keyof User` or `User['id']`, neither of which holds a `User`. */
function isLookedInto(name: Node): boolean {
  const outer = name.getParent()?.getParent();
  return (
    Node.isIndexedAccessTypeNode(outer) ||
    (Node.isTypeOperatorTypeNode(outer) && outer.getOperator() === SyntaxKind.KeyOfKeyword)
  );
}

/** The classes that a property's type and decorators mention. */
export function classesHeldBy(property: Node, catalog: Catalog): Model[] {
  const names = property.getDescendantsOfKind(SyntaxKind.Identifier);
  const viaAliases = names
    .map(declarationOf)
    .filter((each) => Node.isTypeAliasDeclaration(each) || Node.isInterfaceDeclaration(each))
    .filter((each) => !each.getSourceFile().isDeclarationFile())
    .flatMap((each) => each.getDescendantsOfKind(SyntaxKind.Identifier));
  return [...names, ...viaAliases]
    .filter((name) => !isLookedInto(name))
    .flatMap((name) => catalog.possibleClasses(name));
}
