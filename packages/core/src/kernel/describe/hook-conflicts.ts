import { isMisspelledFormat } from './format-names.js';
import { type Hook, isGuarded, servesFormat } from './hooks.js';
import { isClassHook, type PlacedHook } from './placed-hooks.js';

const convertTheSame = (a: Hook, b: Hook): boolean => a.direction === b.direction && a.target === b.target;

/** True for hooks of two mixins in one list, of which neither goes before the other. */
function areRivals(a: PlacedHook, b: PlacedHook): boolean {
  const areNeighbours = a.level === b.level && a.mixin !== b.mixin && a.identity !== b.identity;
  const areEquallySpecific = (a.formats === undefined) === (b.formats === undefined);
  return areNeighbours && areEquallySpecific && convertTheSame(a, b);
}

/** A problem for each two mixins that claim the same type, unless a hook of the class itself settles it. */
export function conflictsAmong(hooks: readonly PlacedHook[], format?: string): string[] {
  const unguarded = hooks.filter((hook) => !isGuarded(hook));
  const problems: string[] = [];
  for (const [index, a] of unguarded.entries()) {
    for (const b of unguarded.slice(index + 1)) {
      if (!areRivals(a, b)) continue;
      const contestedFormats = a.formats?.filter((name) => servesFormat(b, name)) ?? [format];
      const settlers = unguarded.filter((hook) => isClassHook(hook) && convertTheSame(a, hook));
      if (contestedFormats.every((name) => settlers.some((hook) => servesFormat(hook, name)))) continue;
      const type = a.target.class?.name ?? `t.${a.target.kind}`;
      const fix = 'drop one, give one a format or a guard, or give the class its own hook';
      problems.push(`the mixins' hooks ${a.name} and ${b.name} both ${a.direction} ${type}; ${fix}`);
    }
  }
  return problems;
}

export function misspelledFormats(hooks: readonly Hook[], format: string): string[] {
  return hooks
    .filter((hook) => hook.formats?.some((name) => isMisspelledFormat(name, format)))
    .map((hook) => `${hook.name}: write the format's name as '${format}'`);
}
