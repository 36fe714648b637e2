import { addToGroup, getOrCreate } from '@objmap/internal/maps';
import type { SourceFile } from 'ts-morph';
import { type Model, nestMappedTypesOf } from './classes/catalog.js';
import type { Decisions } from './classes/decisions.js';
import { type Plan, planClass } from './classes/plan.js';
import { findRequests, type Requests } from './classes/requests.js';
import { updateImports } from './edits/imports.js';
import { Scope } from './edits/scope.js';
import { applyEdits, type Edit } from './edits/splice.js';
import { Obstacle } from './obstacle.js';
import { withImporters } from './project/import-graph.js';
import type { Source, Sources } from './project/sources.js';
import { type AddedError, TypeErrors } from './type-errors.js';

type Plans = ReadonlyMap<Model, Plan>;
type Texts = ReadonlyMap<SourceFile, string>;

const fileOf = (model: Model) => model.node.getSourceFile();

/** The classes that may have caused an error: the one that it is in, or else the nearest whose type has changed. */
function suspectsOf({ file, className }: AddedError, moving: Model[], retyped: Model[]): Model[] {
  const inFile = moving.filter((model) => fileOf(model) === file);
  const groups = [
    inFile.filter((model) => model.name === className),
    retyped.filter((model) => file.getFullText().includes(model.name)),
    inFile,
    retyped,
  ];
  return groups.find((group) => group.length > 0) ?? moving;
}

/** Makes the new text of the files, and leaves each class for which it cannot. */
export class Rewriter {
  readonly #requests: Requests;
  readonly #typeErrors: TypeErrors;
  readonly #scopes = new Map<SourceFile, Scope>();

  constructor(
    readonly sources: Sources,
    readonly decisions: Decisions,
  ) {
    this.#requests = findRequests([...sources.all.keys()], decisions.catalog);
    this.#typeErrors = new TypeErrors(sources);
  }

  /** Translates the classes that have not been left so far. */
  plan(): Plans {
    const { decisions } = this;
    const { catalog, settings } = decisions;
    const around = {
      catalog,
      settings,
      requests: this.#requests,
      isDeclared: (model: Model) => decisions.isDeclared(model),
    };
    const plans = new Map<Model, Plan>();
    for (const model of [...catalog.candidates].filter((each) => !decisions.reasons.has(each))) {
      const { isTarget, damage } = this.sources.all.get(fileOf(model)) as Source;
      try {
        if (damage) throw new Obstacle(model.node, damage.text);
        if (!isTarget) throw new Obstacle(model.node, 'it is outside the folder');
        plans.set(model, planClass(model, { ...around, scope: this.#scopeOf(fileOf(model)) }));
      } catch (error) {
        if (!(error instanceof Obstacle)) throw error;
        decisions.leave(model, error);
      }
    }
    return plans;
  }

  /** Each class that stays can change the plans of others, so this starts again until no further class is left. */
  rewrite(): { plans: Plans; texts: Texts } {
    const { reasons } = this.decisions;
    for (;;) {
      this.decisions.settle();
      const count = reasons.size;
      const plans = this.plan();
      if (reasons.size > count) continue;
      const texts = this.#textsOf(plans);
      if (texts.size > 0) this.#leaveWhatDoesNotCompile([...plans.keys()], texts);
      if (reasons.size === count) return { plans, texts };
    }
  }

  #scopeOf(file: SourceFile): Scope {
    return getOrCreate(this.#scopes, file, () => new Scope(file));
  }

  #textsOf(plans: Plans): Texts {
    const editsByFile = new Map<SourceFile, Edit[]>();
    for (const [model, plan] of plans) for (const edit of plan.edits) addToGroup(editsByFile, fileOf(model), edit);
    const textOf = (file: SourceFile, edits: Edit[]) =>
      updateImports(applyEdits(file.getFullText(), edits), this.#scopeOf(file));
    return new Map([...editsByFile].map(([file, edits]) => [file, textOf(file, edits)]));
  }

  #leaveWhatDoesNotCompile(moving: Model[], texts: Texts): void {
    // Decorators do not change a class's type. Only a new base class can cause an error in another file.
    const retyped = moving.filter((model) => nestMappedTypesOf(model).length > 0);
    const affected = new Set([...texts.keys(), ...withImporters(retyped.map(fileOf))]);
    const files = [...affected].filter((file) => this.sources.all.has(file));
    for (const error of this.#typeErrors.addedBy(texts, files)) {
      for (const model of suspectsOf(error, moving, retyped)) {
        const where = error.file === fileOf(model) ? '' : ` in ${error.file.getBaseName()}`;
        const text = `moving it would add a type error${where}: ${error.message}`;
        this.decisions.leave(model, { node: model.node, text });
      }
    }
  }
}
