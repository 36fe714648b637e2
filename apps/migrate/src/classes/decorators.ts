import type { Decorator, Node } from 'ts-morph';
import { SyntaxKind } from 'ts-morph';
import { calleeOf, libraryOf, OBJMAP, SWAGGER, TRANSFORMER, UNRELATED, VALIDATOR } from '../project/origin.js';
import { declarationOf } from '../project/syntax.js';

/** Whose a decorator is. A `wrapper` is the project's own, and is built on the old libraries. */
export type Role = 'validator' | 'transformer' | 'swagger' | 'objmap' | 'unrelated' | 'wrapper' | 'unknown';

/** The name under which its library exports a decorator. */
export function nameOf(decorator: Decorator): string {
  return calleeOf(decorator)?.name ?? decorator.getName();
}

export function roleOf(decorator: Decorator): Role {
  const origin = calleeOf(decorator);
  if (!origin) return isWrapper(decorator) ? 'wrapper' : 'unknown';
  if (origin.library === VALIDATOR) return origin.name === 'ValidatorConstraint' ? 'unknown' : 'validator';
  if (origin.library === TRANSFORMER) return 'transformer';
  if (origin.library === OBJMAP) return origin.name === 'MarshalWith' ? 'unrelated' : 'objmap';
  if (origin.library === SWAGGER) return /^ApiProperty(Optional)?$/.test(origin.name) ? 'swagger' : 'unrelated';
  return UNRELATED.includes(origin.library) ? 'unrelated' : 'unknown';
}

function isWrapper(decorator: Decorator): boolean {
  if (decorator.getParent().getKind() !== SyntaxKind.PropertyDeclaration) return false;
  const name = (decorator.getCallExpression() ?? decorator).getExpression();
  const imports = declarationOf(name)?.getSourceFile().getImportDeclarations() ?? [];
  return imports.some((each) => [VALIDATOR, TRANSFORMER].includes(libraryOf(each.getModuleSpecifierValue())));
}

/** The decorators that stand directly on a class or a member. */
export function decoratorsOn(node: Node): Decorator[] {
  const modifiers = node.forEachChildAsArray();
  return modifiers.flatMap((modifier) => modifier.asKind(SyntaxKind.Decorator) ?? []);
}

/** Those of the decorators that one of the old libraries exports under this name. */
export function named(decorators: readonly Decorator[], name: string): Decorator[] {
  return decorators.filter((each) => nameOf(each) === name && ['validator', 'transformer'].includes(roleOf(each)));
}
