import { Node, type SourceFile, SyntaxKind } from 'ts-morph';
import type { Remark } from '../obstacle.js';
import { calleeOf, NEST, OBJMAP, originOf, SWAGGER, TRANSFORMER, VALIDATOR } from './origin.js';
import { isValidationPipe, optionsIn } from './pipes.js';
import type { Settings } from './settings.js';
import { declarationOf, isPropertyName, literalOf, usesOf } from './syntax.js';

const PIPE = 'checks nothing on a moved class; give it to new ObjmapPipe({ fallback, coerce: false })';
const INTERCEPTOR = 'shows every property of a moved class, hidden ones too; replace it with ObjmapInterceptor';

/** Whether an expression is an argument of objmap's, directly or through a variable, as a fallback is. */
export function isGivenToObjmap(node: Node): boolean {
  const isInside = (each: Node) => each.getAncestors().some((ancestor) => calleeOf(ancestor)?.library === OBJMAP);
  if (isInside(node)) return true;
  const variable = node.getParent()?.getParentIfKind(SyntaxKind.VariableDeclaration);
  const uses = variable ? usesOf(variable.getNameNode(), node.getSourceFile()) : [];
  return uses.length > 0 && uses.every(isInside);
}

/** What a class of the project is to Nest, if it is a pipe or an interceptor on the old libraries. */
export function adviceForClass(node: Node | undefined): string | undefined {
  if (!Node.isClassDeclaration(node)) return undefined;
  const base = node.getExtends()?.getExpression();
  const inherited = base && adviceForImport(base);
  if (inherited) return inherited;
  const calls = node.getDescendantsOfKind(SyntaxKind.CallExpression).map(calleeOf);
  const callsOne = (library: string, names: RegExp) =>
    calls.some((origin) => origin?.library === library && names.test(origin.name));
  if (node.getMethod('transform') && callsOne(VALIDATOR, /^validate/)) return PIPE;
  return node.getMethod('intercept') && callsOne(TRANSFORMER, /^(instance|class)ToPlain$/) ? INTERCEPTOR : undefined;
}

function adviceForImport(name: Node): string | undefined {
  const origin = originOf(name);
  if (isValidationPipe(name)) return PIPE;
  if (origin?.library === NEST && origin.name === 'ClassSerializerInterceptor') return INTERCEPTOR;
  if (origin?.library === SWAGGER && origin.name === 'SwaggerModule.createDocument') {
    return 'does not describe a moved class; call createOpenApiDocument';
  }
  return undefined;
}

/** The `ObjmapPipe`s that have taken an old pipe's place, and would read `?page=5` as a number where that did not. */
function coercingPipesIn(file: SourceFile): Node[] {
  return file.getDescendantsOfKind(SyntaxKind.NewExpression).filter((made) => {
    const origin = calleeOf(made);
    if (origin?.library !== OBJMAP || origin.name !== 'ObjmapPipe') return false;
    const options = optionsIn(made.getArguments()[0]);
    return options?.has('fallback') && literalOf(options.get('coerce')) !== false;
  });
}

/** The pipes, interceptors and documents that do not know objmap's classes yet. */
export function findOldSetUp(files: readonly SourceFile[], settings: Settings): Remark[] {
  const ownNames = files.flatMap((file) => file.getClasses().filter(adviceForClass)).map((each) => each.getName());
  const names = files
    .flatMap((file) => file.getDescendantsOfKind(SyntaxKind.Identifier))
    .filter((name) => {
      const isDeclaration = Node.isClassDeclaration(name.getParent());
      const isUse = !name.getFirstAncestor((each) => Node.isImportDeclaration(each) || Node.isHeritageClause(each));
      return !isDeclaration && isUse && !Node.isTypeReference(name.getParent());
    });
  const remarks = names.flatMap((name) => {
    const node = isPropertyName(name) ? name.getParentOrThrow() : name;
    const text = name.getText();
    const isLikely = /Pipe|Interceptor|createDocument/.test(text) || ownNames.includes(text);
    const advice = isLikely && (adviceForImport(node) ?? adviceForClass(declarationOf(name)));
    return advice && !isGivenToObjmap(node) ? [{ node, text: `${node.getText()} ${advice}` }] : [];
  });
  const about = (nodes: readonly Node[], text: string) => nodes.map((node) => ({ node, text }));
  return [
    ...remarks,
    ...about(
      files.flatMap(coercingPipesIn),
      'ObjmapPipe converts text that the old pipe refused; give it coerce: false',
    ),
    ...about(
      settings.unknownPipes,
      "this pipe's options are not in these sources; if it has forbidNonWhitelisted, give ObjmapPipe unknownKeys: 'error'",
    ),
    ...about(
      settings.skipsMissing ? [settings.skipsMissing] : [],
      'this option has no effect on a moved class, whose fields stay required; use partialClass',
    ),
  ];
}
