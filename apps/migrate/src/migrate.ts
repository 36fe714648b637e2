import { addToGroup, getOrCreate } from '@objmap/internal/maps';
import type { SourceFile } from 'ts-morph';
import { Catalog, isOld, type Model, nestMappedTypesOf } from './classes/catalog.js';
import { findClassUses } from './classes/class-uses.js';
import { Decisions } from './classes/decisions.js';
import { findInstanceUses } from './classes/instance-uses.js';
import { type Difference, type Plan, planClass } from './classes/plan.js';
import { findRequests } from './classes/requests.js';
import { updateImports } from './edits/imports.js';
import { Scope } from './edits/scope.js';
import { applyEdits, type Edit } from './edits/splice.js';
import { Obstacle, type Remark } from './obstacle.js';
import { findOldSetUp } from './project/set-up.js';
import { readSettings, type Settings } from './project/settings.js';
import { readSources, type Source, type Sources } from './project/sources.js';
import type { Change } from './project/write.js';
import { type AddedError, TypeErrors } from './type-errors.js';

/** What the command would do to a folder. */
export interface Migration {
  readonly changes: readonly Change[];
  readonly moved: readonly { readonly model: Model; readonly differences: readonly Difference[] }[];
  readonly left: readonly { readonly model: Model; readonly reason: Remark }[];
  /** The files of the folder that cannot be edited. */
  readonly damaged: readonly NonNullable<Source['damage']>[];
  readonly oldSetUp: readonly Remark[];
  readonly settings: Settings;
}

type Plans = ReadonlyMap<Model, Plan>;

const fileOf = (model: Model) => model.node.getSourceFile();

function planAll(sources: Sources, decisions: Decisions, scopeOf: (file: SourceFile) => Scope): Plans {
  const { catalog, settings } = decisions;
  const requests = findRequests([...sources.all.keys()], catalog);
  const plans = new Map<Model, Plan>();
  for (const model of catalog.candidates) {
    const { isTarget, damage } = sources.all.get(fileOf(model)) as Source;
    try {
      if (damage) throw new Obstacle(model.node, damage.text);
      if (!isTarget) throw new Obstacle(model.node, 'it is outside the folder');
      plans.set(model, planClass(model, { catalog, settings, requests, scope: scopeOf(fileOf(model)) }));
    } catch (error) {
      if (!(error instanceof Obstacle)) throw error;
      decisions.leave(model, error);
    }
  }
  return plans;
}

function rewrite(plans: Plans, scopeOf: (file: SourceFile) => Scope): Map<SourceFile, string> {
  const editsByFile = new Map<SourceFile, Edit[]>();
  for (const [model, plan] of plans) for (const edit of plan.edits) addToGroup(editsByFile, fileOf(model), edit);
  return new Map(
    [...editsByFile].map(([file, edits]) => [
      file,
      updateImports(applyEdits(file.getFullText(), edits), scopeOf(file)),
    ]),
  );
}

/** The files that import a file, directly or through others. */
function importersOf(files: Iterable<SourceFile>): Set<SourceFile> {
  const reached = new Set(files);
  for (const file of reached) for (const each of file.getReferencingSourceFiles()) reached.add(each);
  return reached;
}

/** The classes that may have caused an error: the one that it is in, or else the nearest whose type has changed. */
function suspectsOf({ file, className }: AddedError, moving: readonly Model[], retyped: readonly Model[]): Model[] {
  const inFile = moving.filter((model) => fileOf(model) === file);
  const groups = [
    inFile.filter((model) => model.name === className),
    retyped.filter((model) => file.getFullText().includes(model.name)),
    inFile,
    retyped,
    moving,
  ];
  return [...(groups.find((group) => group.length > 0) ?? [])];
}

/** Rewrites the files, and leaves more classes for as long as the result has type errors that the original had not. */
function rewriteWithoutErrors(
  sources: Sources,
  plans: Plans,
  decisions: Decisions,
  scopeOf: (file: SourceFile) => Scope,
) {
  const typeErrors = new TypeErrors(sources);
  for (;;) {
    decisions.settle(plans);
    const moving = new Map([...plans].filter(([model]) => !decisions.reasons.has(model)));
    const texts = rewrite(moving, scopeOf);
    // Decorators do not change a class's type. Only a new base class can cause an error in another file.
    const retyped = [...moving.keys()].filter((model) => nestMappedTypesOf(model).length > 0);
    const affected = new Set([...texts.keys(), ...importersOf(retyped.map(fileOf))]);
    const errors =
      texts.size > 0
        ? typeErrors.addedBy(
            texts,
            [...affected].filter((file) => sources.all.has(file)),
          )
        : [];
    if (errors.length === 0) return { moving, texts };
    for (const error of errors) {
      for (const model of suspectsOf(error, [...moving.keys()], retyped)) {
        const where = error.file === fileOf(model) ? '' : ` in ${error.file.getBaseName()}`;
        decisions.leave(model, {
          node: model.node,
          text: `moving it would add a type error${where}: ${error.message}`,
        });
      }
    }
  }
}

/** Works out how to move the classes below a directory. It changes no file, and runs none. */
export function migrate(directory: string): Migration {
  const sources = readSources(directory);
  const files = [...sources.all.keys()];
  const catalog = new Catalog(files);
  const settings = readSettings(files);
  const scopes = new Map<SourceFile, Scope>();
  const scopeOf = (file: SourceFile) => getOrCreate(scopes, file, () => new Scope(file));

  const decisions = new Decisions(catalog, settings);
  const plans = planAll(sources, decisions, scopeOf);
  decisions.leaveUsed([...findClassUses(files, catalog), ...findInstanceUses(files, catalog)]);
  const { moving, texts } = rewriteWithoutErrors(sources, plans, decisions, scopeOf);

  const targets = [...sources.all.values()].filter((source) => source.isTarget);
  const differencesOf = (plan: Plan) => [
    ...plan.differences,
    ...decisions
      .undeclaredIn(plan)
      .map(({ key, model }) => ({ key, text: `holds ${model.name}, which has not moved` })),
  ];
  return {
    changes: targets.flatMap(({ path, file, bom }) => {
      const text = texts.get(file);
      return text === undefined ? [] : [{ path, before: bom + file.getFullText(), after: bom + text }];
    }),
    moved: [...moving]
      .filter(([model, plan]) => isOld(model) || plan.edits.length > 0)
      .map(([model, plan]) => ({ model, differences: differencesOf(plan) })),
    left: [...catalog.candidates].flatMap((model) => {
      const reason = decisions.reasons.get(model);
      // A relative without old decorators is only worth naming if it is what keeps the others.
      const isOfInterest = isOld(model) || reason instanceof Obstacle;
      return reason && isOfInterest && sources.all.get(fileOf(model))?.isTarget ? [{ model, reason }] : [];
    }),
    damaged: targets.flatMap((source) => source.damage ?? []),
    oldSetUp: findOldSetUp(files, settings),
    settings,
  };
}
