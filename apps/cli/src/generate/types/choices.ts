// Which `anyOf` and `oneOf` become unions.
import { kindsOf, partsOf } from '../schema/parts.js';
import type { Choice, Schema } from '../schema/schema.js';

/** Choices that hold together multiply. Those that would give more variants than this are left unstated. */
const MAX_VARIANTS = 64;

/** What is left unchecked of a `oneOf` that is read as an `anyOf`. */
export const ONLY_ONE = 'that only one branch of oneOf fits';

/** True if a branch has no rule that a model can state, apart from which keys must be there. */
function onlyRequires(branch: Schema): boolean {
  return partsOf([branch]).every(
    (part) =>
      part.properties.size + part.patternProperties.length + part.choices.length === 0 &&
      !part.additionalProperties &&
      !part.shapesOthers,
  );
}

/** For a choice such as "has `uses` or has `run`", the keys that each branch requires. Undefined for any other. */
export function keySetsOf({ branches }: Choice): string[][] | undefined {
  if (!branches.every(onlyRequires)) return undefined;
  const sets = branches.map((branch) => partsOf([branch]).flatMap(({ required }) => required));
  return sets.every((keys) => keys.length > 0) ? sets : undefined;
}

/** False for a choice whose variants would be too many, or would be one class over and over. */
export function isWorthVariants({ branches }: Choice, parts: readonly Schema[], variants: number): boolean {
  if (variants > 1 && variants * branches.length > MAX_VARIANTS) return false;
  const kinds = kindsOf(parts);
  const hasFields = parts.some(({ properties }) => properties.size > 0);
  const addsLittle = (branch: Schema): boolean =>
    (kindsOf([branch]) & kinds) === kinds &&
    onlyRequires(branch) &&
    (hasFields || !partsOf([branch]).some((part) => part.shapesObjects));
  return !branches.every(addsLittle);
}
