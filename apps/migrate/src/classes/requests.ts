import { Node, type SourceFile, SyntaxKind } from 'ts-morph';
import { calleeOf, NEST } from '../project/origin.js';
import { type Catalog, classesHeldBy, type Model } from './catalog.js';
import { named } from './decorators.js';

/** The classes that are read from input, as far as the sources tell. A base is read through its subclasses. */
export interface Requests {
  readonly all: ReadonlySet<Model>;
  /** Those of queries and paths, where all values are text. */
  readonly fromText: ReadonlySet<Model>;
}

const INPUT_DECORATORS = /^(Body|Query|Param|Args|Payload|MessageBody)$/;

export function findRequests(files: readonly SourceFile[], catalog: Catalog): Requests {
  const all = new Set(catalog.models.filter((model) => model.roles.has('validator')));
  const fromText = new Set<Model>();
  for (const decorator of files.flatMap((file) => file.getDescendantsOfKind(SyntaxKind.Decorator))) {
    const [target, origin] = [decorator.getParent() as Node, calleeOf(decorator)];
    const type = Node.isParameterDeclaration(target) ? target.getTypeNode() : undefined;
    const isInput = type && origin && INPUT_DECORATORS.test(origin.name);
    const isNested = named([decorator], 'ValidateNested').length > 0;
    for (const model of isInput || isNested ? classesHeldBy(type ?? target, catalog) : []) {
      all.add(model);
      if (origin?.library === NEST && origin.name !== 'Body') fromText.add(model);
    }
  }
  const withFamilies = (models: Set<Model>) => new Set([...models].flatMap((model) => model.family));
  return { all: withFamilies(all), fromText: withFamilies(fromText) };
}
