// A secret field hides its own value. But an alias, a check across fields or a slip in the text can bring that value
// into an issue elsewhere. These rules look for it there, once a reading has ended.

import { isObject } from '../data/plain-object.js';
import { isNull, untypedValue } from '../data/source-scalar.js';
import { keyText } from '../data/text.js';
import { childrenOf, type Path } from '../data/walk.js';
import { MAX_QUOTED_LENGTH } from '../errors/issue.js';
import { addFault, type Fault, type FaultGroup, fail, faultAt, faultsIn } from '../step/fault.js';
import { messageOfFault } from '../step/report.js';
import type { Run } from '../step/run.js';
import { conceal } from '../step/secrets.js';
import { addWarning } from '../step/warnings.js';

type SecretKeys = ReadonlySet<string>;

/** Shorter text turns up in ordinary messages by chance. */
const MIN_SECRET_LENGTH = 4;

/** The scalars of an input that stand under a secret's key, at any depth, as far as a message would quote them. */
function secretTextsIn(input: unknown, keys: SecretKeys): string[] {
  const texts = new Set<string>();
  // The two sets also serve as queues: first for the data outside secrets, and then for the data inside them.
  const outside = new Set([input]);
  const inside = new Set<unknown>();
  for (const data of outside) {
    for (const [key, child] of childrenOf(data)) {
      if (keys.has(key as string)) inside.add(child);
      else if (isObject(child)) outside.add(child);
    }
  }
  for (const data of inside) {
    for (const [, child] of childrenOf(data)) inside.add(child);
    const text = isNull(data) || typeof untypedValue(data) === 'boolean' ? undefined : keyText(data);
    if (text !== undefined && text.length >= MIN_SECRET_LENGTH) texts.add(text.slice(0, MAX_QUOTED_LENGTH - 1));
  }
  return [...texts].flatMap((text) => [text, JSON.stringify(text).slice(1, -1)]);
}

/** True for text such as `password:abc`, in which a secret's key is followed by what may be its value. */
function runsOnFromKey(text: string, keys: SecretKeys): boolean {
  return [...keys].some((key) => text.split(key).some((after, index) => index > 0 && /^\W/.test(after)));
}

const QUOTED_TEXT = /(?<=")(?:[^"\\]|\\.)*(?=")/g;

function mayQuoteSecret(fault: Fault, keys: SecretKeys, secretTexts: readonly string[]): boolean {
  const value = keyText(fault.value) ?? '';
  if ([...keys].some((key) => value !== key && value.includes(key))) return true;
  // What stands after "expected" is the model's own text.
  const words = fault.expected === undefined ? messageOfFault(fault) : value;
  if (secretTexts.some((text) => words.includes(text))) return true;
  return (words.match(QUOTED_TEXT) ?? []).some((quoted) => runsOnFromKey(quoted, keys));
}

function screen(
  fault: Fault,
  path: Path,
  keys: SecretKeys,
  secretTexts: readonly string[],
  isFromDocument: boolean,
): [Fault, Path] {
  // In `{password: a,b}`, YAML takes the end of the secret for a key with no value.
  const isSplitOff = isFromDocument && fault.code === 'unknown_key' && isNull(fault.value);
  const runOn = path.findIndex((key) => typeof key === 'string' && !keys.has(key) && runsOnFromKey(key, keys));
  const end = runOn < 0 && isSplitOff ? path.length - 1 : runOn;
  if (end >= 0) return [conceal(fault, path.slice(end)), path.slice(0, end)];
  const isQuoting = fault.code !== 'unknown_key' && mayQuoteSecret(fault, keys, secretTexts);
  return [isQuoting ? conceal(fault) : fault, path];
}

/** Rewrites the warnings of a finished reading, and its failure if it has one. */
export function hideDisplacedSecrets(keys: SecretKeys, input: unknown, run: Run, hasFailed: boolean): void {
  const isFromDocument = run.document !== undefined;
  for (const warning of run.state.warnings.splice(0)) {
    const [fault, path] = screen(warning.fault, warning.path, keys, [], isFromDocument);
    addWarning(run, warning.parent, path, fault);
  }
  if (!hasFailed) return;
  const secretTexts = secretTextsIn(input, keys);
  let faults: FaultGroup | undefined;
  for (const [found, foundPath] of faultsIn(run.failure)) {
    const [fault, path] = screen(found, foundPath, keys, secretTexts, isFromDocument);
    faults = addFault(faults, undefined, faultAt(path, fault));
  }
  fail(run, faults as FaultGroup);
}
