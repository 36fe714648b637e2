import { getOrCreate } from '@objmap/internal/maps';
import { capitalize } from '@objmap/internal/wording';
import { Node, type SourceFile, SyntaxKind } from 'ts-morph';
import { CORE } from '../project/compiler.js';
import { isPropertyName, type Literal } from '../project/syntax.js';

/** A name that printed code uses. The export `default` is a default import. */
export interface Import {
  readonly module: string;
  readonly exported: string;
  readonly local: string;
}

/** How new code is spelled in one file: with its quotes and line ends, and with names that are free in it. */
export class Scope {
  readonly newline: string;
  readonly semicolon: string;
  readonly #quote: string;
  readonly #imports = new Map<string, Import>();

  constructor(readonly file: SourceFile) {
    const [first] = file.getImportDeclarations();
    this.newline = file.getFullText().match(/\r?\n/)?.[0] ?? '\n';
    this.semicolon = !first || first.getText().endsWith(';') ? ';' : '';
    this.#quote = first?.getModuleSpecifier().getText()[0] ?? "'";
  }

  /** All the names that were handed out. Those of a class that stayed in the end are not used. */
  get imports(): Import[] {
    return [...this.#imports.values()];
  }

  get t(): string {
    return this.core('t');
  }

  core(exported: string): string {
    return this.import(CORE, exported, exported, `${exported === 'Type' ? 'Objmap' : 'objmap'}${capitalize(exported)}`);
  }

  /** The local name of an export. It is the first of `choices` that means nothing else in the file. */
  import(module: string, exported: string, ...choices: string[]): string {
    return getOrCreate(this.#imports, `${module} ${exported}`, () => {
      const local = this.#existing(module, exported) ?? this.#freeName(choices.length > 0 ? choices : [exported]);
      return { module, exported, local };
    }).local;
  }

  literal(value: Literal): string {
    const json = JSON.stringify(value);
    if (typeof value !== 'string' || this.#quote === '"') return json;
    return `'${json.slice(1, -1).replace(/\\.|'/g, (part) => ({ '\\"': '"', "'": "\\'" })[part] ?? part)}'`;
  }

  #existing(module: string, exported: string): string | undefined {
    const declarations = this.file
      .getImportDeclarations()
      .filter((each) => each.getModuleSpecifierValue() === module && !each.isTypeOnly());
    if (exported === 'default') return declarations.map((each) => each.getDefaultImport()?.getText()).find(Boolean);
    const found = declarations.flatMap((each) => each.getNamedImports()).find((each) => each.getName() === exported);
    return found && (found.getAliasNode()?.getText() ?? exported);
  }

  #freeName(choices: readonly string[]): string {
    const identifiers = this.file.getDescendantsOfKind(SyntaxKind.Identifier);
    const isRenamed = (name: Node) => {
      const parent = name.getParent();
      return Node.isImportSpecifier(parent) && !!parent.getAliasNode() && parent.getNameNode() === name;
    };
    const taken = new Set(
      identifiers.filter((each) => !isPropertyName(each) && !isRenamed(each)).map((each) => each.getText()),
    );
    let name = choices.find((choice) => !taken.has(choice)) ?? `${choices[0]}2`;
    for (let number = 3; taken.has(name); number++) name = `${choices[0]}${number}`;
    return name;
  }
}
