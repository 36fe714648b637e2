import { Node, type SourceFile, SyntaxKind } from 'ts-morph';
import { type Column, findColumns } from './columns.js';
import { calleeOf, libraryOf, NEST, TRANSFORMER } from './origin.js';
import { convertsImplicitly, findPipes } from './pipes.js';
import { adviceForClass } from './set-up.js';
import { keyOf, literalOf } from './syntax.js';

/** How the project runs the old libraries. Their options change what the same decorators mean. */
export interface Settings {
  /** With `@objmap/nest`, moved classes and others can hold each other. */
  readonly usesNest: boolean;
  /** Whether input can set a property that has no validator. It takes pipes that surely have no `whitelist`. */
  readonly readsUnvalidated: boolean;
  readonly forbidNonWhitelisted: boolean;
  /** Whether a nested plain object is refused. That is class-validator's default, but not Nest's. */
  readonly forbidUnknownValues: boolean;
  readonly implicitConversion: boolean;
  /** A pipe that has no `enableImplicitConversion`, or may have none. */
  readonly pipeWithoutConversion?: Node;
  /** The pipes whose options are not all in the sources. */
  readonly unknownPipes: readonly Node[];
  /** `skipMissingProperties` and its like. */
  readonly skipsMissing?: Node;
  /** Options such as `excludeExtraneousValues`, under which responses lack properties that no decorator hides. */
  readonly hidesOnWriting: readonly Node[];
  /** The same, for requests. */
  readonly hidesOnReading: readonly Node[];
  /** The ORM's columns, by the names of their properties. */
  readonly columns: ReadonlyMap<string, readonly Column[]>;
}

function optionsIn(file: SourceFile) {
  return [
    ...file.getDescendantsOfKind(SyntaxKind.PropertyAssignment),
    ...file.getDescendantsOfKind(SyntaxKind.ShorthandPropertyAssignment),
  ];
}

export function readSettings(files: readonly SourceFile[]): Settings {
  const options = files.flatMap(optionsIn);
  const valueIn = (option: (typeof options)[number]) => literalOf(option.getInitializer());
  const turnedOn = (...names: string[]) =>
    options.filter((option) => names.includes(keyOf(option.getNameNode()) ?? '') && valueIn(option) !== false);
  // The options of one direct call concern only the classes in it, and those stay anyway.
  const isGeneral = (option: Node) => calleeOf(option.getParent()?.getParent())?.library !== TRANSFORMER;
  const isInOwnPipe = (option: Node) => adviceForClass(option.getFirstAncestorByKind(SyntaxKind.ClassDeclaration));
  const isForReading = (option: Node) =>
    option.getParent()?.getParentIfKind(SyntaxKind.PropertyAssignment)?.getName() === 'transformOptions';

  const hiding = [
    ...turnedOn('excludeExtraneousValues', 'excludePrefixes'),
    ...turnedOn('strategy').filter((option) => valueIn(option) === 'excludeAll'),
  ].filter(isGeneral);
  const imports = files.flatMap((file) => file.getImportDeclarations());
  const usesNest = imports.some((each) => [NEST, '@nestjs/core'].includes(libraryOf(each.getModuleSpecifierValue())));
  const pipes = findPipes(files);
  const unknownPipes = pipes.filter((pipe) => !pipe.options).map((pipe) => pipe.node);

  return {
    usesNest,
    readsUnvalidated: pipes.length > 0 && unknownPipes.length === 0 && turnedOn('whitelist').length === 0,
    forbidNonWhitelisted: turnedOn('forbidNonWhitelisted').length > 0,
    forbidUnknownValues: !usesNest || turnedOn('forbidUnknownValues').length > 0,
    implicitConversion: turnedOn('enableImplicitConversion').some((option) => isGeneral(option) || isInOwnPipe(option)),
    pipeWithoutConversion: pipes.find((pipe) => !convertsImplicitly(pipe))?.node,
    unknownPipes,
    skipsMissing: turnedOn('skipMissingProperties', 'skipNullProperties', 'skipUndefinedProperties').find(
      (option) => !Node.isCallExpression(option.getParent()?.getParent()),
    ),
    hidesOnWriting: hiding.filter((option) => !isForReading(option)),
    hidesOnReading: hiding.filter(isForReading),
    columns: findColumns(files),
  };
}
