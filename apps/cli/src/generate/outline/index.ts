// From types to all that the printer needs: names, an order, and code.
import { linesOf, object, prefixed } from '../../print/code.js';
import type { AliasOutline, Outline } from '../../print/outline.js';
import { annotationOf } from '../../print/type-code.js';
import { type Alias, type ModelType, typesIn } from '../types/model-type.js';
import { ClassOutliner, type Side } from './classes.js';
import { Contests } from './contests.js';
import { HELPERS, type Helper } from './helpers.js';
import { nameDeclarations } from './names.js';
import { Declarations } from './order.js';
import { Speller } from './spell.js';
import { UnstatedRules } from './unstated.js';

export type { Side };

/** The TypeScript type of a longer list of constants is inferred, and not spelled again. */
const MAX_SPELLED_LENGTH = 80;
const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

/** What is exported, and for whom. */
export interface Exports {
  /** The names that must be exported. */
  readonly required: ReadonlyMap<Alias, string>;
  /** More types, under any name. */
  readonly others: readonly Alias[];
  /** Undefined for OpenAPI. */
  readonly rootName: string | undefined;
  readonly side: Side | undefined;
}

/** The module for the exports, and the number of rules that it does not check. */
export function outlineOf({ required, others, rootName, side }: Exports): { outline: Outline; unstated: number } {
  const declarations = new Declarations([...others, ...required.keys()]);
  const exportNames = new Map([...required].map(([alias, name]) => [declarations.declarationOf(alias), name]));
  const names = nameDeclarations(declarations.all, exportNames, { rootName, reserved: Object.keys(HELPERS) });
  const isOpenApi = rootName === undefined;
  const speller = new Speller(declarations, names, new Contests(declarations.all, !isOpenApi));
  const unstated = new UnstatedRules();
  const classes = new ClassOutliner(declarations, speller, unstated, { side, isOpenApi });

  function aliasOutline(alias: Alias): AliasOutline {
    const name = names.get(alias) as string;
    const type = alias.type as ModelType;
    const code = speller.spell(type);
    const namesOthers = typesIn(type).some(({ kind }) => kind === 'alias' || kind === 'class');
    const isInferred = !namesOthers && annotationOf(code).length > MAX_SPELLED_LENGTH;
    return {
      name,
      type: isInferred ? { ...code, types: [`Infer<typeof ${name}>`] } : code,
      isRecursive: speller.usedEarly.has(alias),
      doc: alias.doc?.trim(),
      comments: unstated.commentsOn([type]),
    };
  }

  const body = declarations.inOrder().map((declaration) => {
    const outlined = declaration.kind === 'class' ? classes.outline(declaration) : aliasOutline(declaration);
    speller.define(declaration);
    return outlined;
  });
  const helpers = Object.entries(HELPERS).flatMap(([name, code]) =>
    speller.helpers.has(name as Helper) ? [code] : [],
  );
  // A name such as `Error` or `user_id` is none for a class, but it can be exported.
  const renamed = [...exportNames].flatMap(([declaration, name]) =>
    names.get(declaration) !== name && IDENTIFIER.test(name) ? [`${names.get(declaration)} as ${name}`] : [],
  );
  const reexports = renamed.length ? [linesOf(prefixed('export ', object(renamed)), '', ';').join('\n')] : [];
  return { outline: [...helpers, ...body, ...reexports], unstated: unstated.count };
}
