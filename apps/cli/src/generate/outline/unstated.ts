import { type ModelType, typesIn, type Unstated } from '../types/model-type.js';
import { areDisjoint, showsAllData } from './overlap.js';

/** Words the comments about rules that the models do not check, and counts those rules. */
export class UnstatedRules {
  /** A rule counts once, however many types have it. */
  readonly #seen = new Set<string>();

  get count(): number {
    return this.#seen.size;
  }

  /** The comments for a place that has these types, and these rules besides. */
  commentsOn(types: readonly ModelType[], more: readonly Unstated[] = []): string[] {
    const all = [...types.flatMap(typesIn).flatMap(rulesOf), ...more];
    const lost = [...new Set(all)].filter(({ branches }) => !branches || !areDisjoint(branches));
    for (const { schema, rule } of lost) this.#seen.add(`${schema.id} ${rule}`);
    const rules = new Set(lost.map(({ rule }) => rule));
    return rules.size ? [`Not checked: ${[...rules].join('; ')}`] : [];
  }
}

function rulesOf(type: ModelType): readonly Unstated[] {
  const { unstated = [] } = type;
  return type.kind === 'array' && type.uniqueItems && !showsAllData(type.item)
    ? [...unstated, type.uniqueItems]
    : unstated;
}
