// Advice on the use of the command, which is printed under a problem.
import type { Problem } from './problems.js';

/** The libraries' messages name their options. These are the flags that set them. */
const FLAGS: readonly [option: RegExp, flag: string][] = [
  [/option jsonc$/, '--from jsonc'],
  [/option nonFinite$/, '--non-finite null or --non-finite literal'],
  [/option nonFinite:/, '--non-finite literal'],
  [/option version$/, '--yaml-version 1.1 or --yaml-version 1.2'],
  [/option root$/, '--root NAME'],
  [/option limits\.(\w+)/, '--limit $1=N'],
  [/option heapSize/, 'give Node more with NODE_OPTIONS=--max-old-space-size=MB'],
  [/decodeItems/, '--items PATH, which check and convert take'],
  [/option at\b/, '--items PATH'],
];

const LIST_HINT =
  "For a list, add `export const List = t.array(YourClass)` to the model's file, and give --model FILE#List";

const OPTIONS_HINT =
  'If the application reads this with options such as rename, give the same ones with --options FILE#Export';

/** All the advice for a problem, a line each. */
export function hintsFor({ code, message, path, received, hint }: Problem): string[] {
  const hints = FLAGS.flatMap(([option, flag]) => {
    const named = option.exec(message)?.[0];
    return named ? [`On the command line: ${named.replace(option, flag)}`] : [];
  });
  const isUnexpectedList = code === 'type' && path.length === 0 && received === 'a list';
  if (isUnexpectedList) hints.push(LIST_HINT);
  if (hint) hints.push(hint);
  return hints;
}

/** Returns a problem, with a hint if it has one to add. */
export type Hinter = (problem: Problem) => Problem;

/** Suggests `--options` at the first unknown key, since a value under a key that the command does not know goes unchecked. */
export function optionsHinter(): Hinter {
  let hasHinted = false;
  return (problem) => {
    if (hasHinted || problem.code !== 'unknown_key') return problem;
    hasHinted = true;
    return { ...problem, hint: OPTIONS_HINT };
  };
}
