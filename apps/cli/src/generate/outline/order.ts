// Which declarations are printed, and in what order.
import {
  type Alias,
  type Declaration,
  hasConstraints,
  type ModelClass,
  type ModelType,
  typesIn,
  typesOf,
} from '../types/model-type.js';

const BARE: readonly string[] = [
  'unknown',
  'never',
  'null',
  'boolean',
  'string',
  'number',
  'int',
  'integer',
  'date',
  'day',
  'bytes',
];

/** The class of a named schema that is nothing but that class. It is printed in the alias's place. */
export function classOfAlias({ type, site }: Alias): ModelClass | undefined {
  return type?.kind === 'class' && type.declaration.site === site ? type.declaration : undefined;
}

/** The declarations that the exports lead to. */
export class Declarations {
  /** The nearest to the exports first. */
  readonly all: ReadonlySet<Declaration>;
  /** The aliases that classes are printed in place of. */
  readonly aliasOfClass = new Map<ModelClass, Alias>();
  readonly #exported: ReadonlySet<Alias>;

  constructor(exported: readonly Alias[]) {
    this.#exported = new Set(exported);
    const all = new Set(exported.map((alias) => this.declarationOf(alias)));
    for (const declaration of all) {
      for (const used of this.usedBy(declaration)) all.add(used);
      if (declaration.kind === 'class') for (const subclass of declaration.subclasses ?? []) all.add(subclass);
    }
    this.all = all;
  }

  /** What is printed for an alias. */
  declarationOf(alias: Alias): Declaration {
    const merged = classOfAlias(alias);
    if (merged) this.aliasOfClass.set(merged, alias);
    return merged ?? alias;
  }

  /** What an alias stands for, if that is printed in its place, as nobody gives a name to a bare `String`. */
  inlined(alias: Alias): ModelType | undefined {
    const type = alias.type as ModelType;
    const isBare = BARE.includes(type.kind) && !hasConstraints(type) && !type.unstated;
    return isBare && !this.#exported.has(alias) ? type : undefined;
  }

  /** What a declaration names, its base first. */
  usedBy(declaration: Declaration): Declaration[] {
    const used = typesOf(declaration)
      .flatMap(typesIn)
      .flatMap((type): Declaration[] => {
        if (type.kind === 'class') return [type.declaration];
        return type.kind === 'alias' && !this.inlined(type.declaration) ? [this.declarationOf(type.declaration)] : [];
      });
    return declaration.kind === 'class' && declaration.base ? [declaration.base, ...used] : used;
  }

  /** Each comes after its base, and after what it uses as far as recursion allows. */
  inOrder(): Declaration[] {
    const done = new Set<Declaration>();
    const started = new Set<Declaration>();
    const waitsForBase = (declaration: Declaration): boolean => {
      const base = declaration.kind === 'class' ? declaration.base : undefined;
      return base !== undefined && !done.has(base) && (started.has(base) || waitsForBase(base));
    };
    // A depth-first search with its own stack, since a chain of classes may be long.
    const stack: [Declaration | undefined, Iterator<Declaration, undefined>][] = [[undefined, this.all.values()]];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const [current, used] = top;
      const { value: next } = used.next();
      if (!next) {
        if (current) done.add(current);
        stack.pop();
      } else if (!started.has(next) && !waitsForBase(next)) {
        started.add(next);
        stack.push([next, this.usedBy(next).values()]);
      }
    }
    return [...done];
  }
}
