import { Catalog, isOld, type Model } from './classes/catalog.js';
import { findClassUses } from './classes/class-uses.js';
import { Decisions } from './classes/decisions.js';
import { findFrameworkUses } from './classes/framework-uses.js';
import { findInstanceUses } from './classes/instance-uses.js';
import type { Difference } from './classes/plan.js';
import { Obstacle, type Remark } from './obstacle.js';
import { findOldSetUp } from './project/set-up.js';
import { readSettings } from './project/settings.js';
import { readSources, type Source } from './project/sources.js';
import type { Change } from './project/write.js';
import { Rewriter } from './rewriter.js';

/** What the command would do to a folder. */
export interface Migration {
  readonly changes: readonly Change[];
  readonly moved: readonly { readonly model: Model; readonly differences: readonly Difference[] }[];
  readonly left: readonly { readonly model: Model; readonly reason: Remark }[];
  /** The files of the folder that cannot be edited. */
  readonly damaged: readonly NonNullable<Source['damage']>[];
  readonly oldSetUp: readonly Remark[];
}

/** Works out how to move the classes below a directory. It changes no file, and runs none. */
export function migrate(directory: string): Migration {
  const sources = readSources(directory);
  const files = [...sources.all.keys()];
  const catalog = new Catalog(files);
  const settings = readSettings(files);
  const decisions = new Decisions(catalog, settings);
  const rewriter = new Rewriter(sources, decisions);

  // A class's own obstacle comes first, since it is what remains when a use is changed.
  rewriter.plan();
  const uses = findClassUses(files, catalog);
  decisions.leaveUsed([...uses.old, ...findInstanceUses(files, catalog), ...findFrameworkUses(files, catalog)]);
  decisions.markDirect(uses.direct);
  const { plans, texts } = rewriter.rewrite();

  const targets = [...sources.all.values()].filter((source) => source.isTarget);
  return {
    changes: targets.flatMap(({ path, file, bom }) => {
      const text = texts.get(file);
      return text === undefined ? [] : [{ path, before: bom + file.getFullText(), after: bom + text }];
    }),
    moved: [...plans]
      .filter(([model, plan]) => isOld(model) || plan.edits.length > 0)
      .map(([model, { differences }]) => ({ model, differences })),
    left: [...catalog.candidates].flatMap((model) => {
      const reason = decisions.reasons.get(model);
      // A relative without old decorators is only worth naming if it is what keeps the others.
      const isOfInterest = isOld(model) || reason instanceof Obstacle;
      return reason && isOfInterest && sources.all.get(model.node.getSourceFile())?.isTarget ? [{ model, reason }] : [];
    }),
    damaged: targets.flatMap((source) => source.damage ?? []),
    oldSetUp: findOldSetUp(files, settings),
  };
}
