// A rule such as "has `uses` or has `run`" is one class with a check, and not a class for each key.
import { call, linesOf, quote, WIDTH } from '../../print/code.js';
import { openChoicesOf } from '../schema/parts.js';
import { keySetsOf, ONLY_ONE } from '../types/choices.js';
import type { ModelClass, Unstated } from '../types/model-type.js';

/** An object must have all the keys of one of the sets. */
type Condition = readonly (readonly { readonly key: string; readonly property: string }[])[];

/** The conditions that a class adds to its base's, and what it cannot check of them. `properties` are by key. */
export function keyChecksOf(
  { parts, base, fields }: ModelClass,
  properties: ReadonlyMap<string, string>,
): { conditions: Condition[]; unstated: Unstated[] } {
  const conditions: Condition[] = [];
  const unstated: Unstated[] = [];
  for (const choice of openChoicesOf(parts)) {
    const { owner: schema, keyword, branches } = choice;
    const sets = base?.parts.includes(schema) ? undefined : keySetsOf(choice);
    if (!sets) continue;
    // A field that has a default is never missing, and one for a single direction may not be read.
    const showsPresence = (key: string): boolean => {
      const { annotations } = fields.find((field) => field.key === key) ?? {};
      return (
        annotations !== undefined &&
        annotations.default === undefined &&
        !annotations.readOnly &&
        !annotations.writeOnly
      );
    };
    if (!sets.flat().every(showsPresence)) {
      unstated.push({ schema, rule: keyword });
      continue;
    }
    conditions.push(sets.map((keys) => keys.map((key) => ({ key, property: properties.get(key) as string }))));
    if (keyword === 'oneOf') unstated.push({ schema, rule: ONLY_ONE });
    for (const branch of branches) for (const rule of branch.unstated.keys()) unstated.push({ schema: branch, rule });
  }
  return { conditions, unstated };
}

/** The lines of a method that checks the conditions. */
export function keyCheckMethod(name: string, conditions: readonly Condition[]): string[] {
  return ['@afterUnmarshal()', `${name}(): void {`, ...conditions.flatMap(statementOf), '}'];
}

function statementOf(sets: Condition): string[] {
  const tests = sets.map((set) => {
    const test = set.map(({ property }) => `this.${property} === undefined`).join(' || ');
    return set.length > 1 && sets.length > 1 ? `(${test})` : test;
  });
  const wanted = sets.map((set) => set.map(({ key }) => key).join(' with ')).join(' or ');
  const head = `  if (${tests.join(' && ')}) {`;
  const tall = [
    '  if (',
    ...tests.map((test, index) => `    ${test}${index < tests.length - 1 ? ' &&' : ''}`),
    '  ) {',
  ];
  const failure = linesOf(call('throw new Error', [quote(`expected ${wanted}`)]), '    ', ';');
  return [...(head.length <= WIDTH - 2 ? [head] : tall), ...failure, '  }'];
}
