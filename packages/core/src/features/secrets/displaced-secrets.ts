// A secret field hides its own value. But an alias, a check across fields or a slip in the text can bring that value
// into an issue elsewhere. These rules look for it there, once a reading has ended.

import { isObject } from '@objmap/internal/plain-object';
import { MAX_QUOTED_LENGTH } from '@objmap/internal/wording';
import { isNull, untypedValue } from '../../kernel/data/source-scalar.js';
import { keyText } from '../../kernel/data/text.js';
import { childrenOf, type Path } from '../../kernel/data/walk.js';
import { addFault, type Fault, type FaultGroup, fail, faultAt, faultsIn } from '../../kernel/step/fault.js';
import { hintOf, messageOfFault } from '../../kernel/step/report.js';
import type { Run } from '../../kernel/step/run.js';
import { conceal } from '../../kernel/step/secrets.js';
import { addWarning } from '../../kernel/step/warnings.js';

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
    if (text && text.length >= MIN_SECRET_LENGTH) texts.add(text.slice(0, MAX_QUOTED_LENGTH - 1));
  }
  return [...texts].flatMap((text) => [text, JSON.stringify(text).slice(1, -1)]);
}

/** True for text such as `password:abc`, in which a secret's key is followed by what may be its value. */
function runsOnFromKey(text: string, keys: SecretKeys): boolean {
  return [...keys].some((key) => key !== '' && text.split(key).some((after, index) => index > 0 && /^\W/.test(after)));
}

const QUOTED_TEXT = /(?<=")(?:[^"\\]|\\.)*(?=")/g;

function mayQuoteSecret(fault: Fault, keys: SecretKeys, secretTexts: readonly string[]): boolean {
  const value = keyText(fault.value) ?? '';
  if ([...keys].some((key) => key !== '' && value !== key && value.includes(key))) return true;
  // What stands after "expected" is the model's own text.
  const words = fault.expected === undefined ? messageOfFault(fault) : value;
  if (secretTexts.some((text) => words.includes(text))) return true;
  return (words.match(QUOTED_TEXT) ?? []).some((quoted) => runsOnFromKey(quoted, keys));
}

/** What is known of the secrets in one input. */
interface Suspicions {
  readonly keys: SecretKeys;
  readonly texts: readonly string[];
  /** True for an input that a format has parsed, where a slip can move part of a secret into a key. */
  readonly isDocument: boolean;
  /** True when an issue suggests that the contents of a secret field have ended up elsewhere. */
  readonly hasLostSecret: boolean;
}

function screen(fault: Fault, path: Path, { keys, texts, isDocument, hasLostSecret }: Suspicions): [Fault, Path] {
  const runOn = path.findIndex((key) => typeof key === 'string' && !keys.has(key) && runsOnFromKey(key, keys));
  if (runOn >= 0) return [conceal(fault, path.slice(runOn)), path.slice(0, runOn)];
  // After a slip in a sequence, any value may be taken for a document of its own.
  const isStrayValue = isDocument && path.length === 0 && keyText(fault.value) !== undefined;
  if (isStrayValue) return [conceal(fault), path];
  if (fault.code !== 'unknown_key') return [mayQuoteSecret(fault, keys, texts) ? conceal(fault) : fault, path];
  // In `{password: a,b}`, YAML takes the end of the secret for a key with no value.
  const mayBeSecret = isDocument && !fault.hiddenPath && (hasLostSecret || isNull(fault.value));
  if (!mayBeSecret) return [fault, path];
  // The suggestion is a key of the model, so it is no secret.
  const suggestion = hintOf(fault);
  const secretMessage = suggestion ? `unknown key (not shown, because it may be a secret)${suggestion}` : undefined;
  return [conceal({ ...fault, secretMessage }, path.slice(-1)), path.slice(0, -1)];
}

/** Rewrites the warnings of a finished reading, and its failure if it has one. */
export function hideDisplacedSecrets(keys: SecretKeys, input: unknown, run: Run, hasFailed: boolean): void {
  const found = hasFailed ? [...faultsIn(run.failure)] : [];
  const isLostSecret = ([{ code }, path]: [Fault, Path]): boolean => {
    // In binary data a wrong length shifts all that follows, and then the last key is missed.
    if (code === 'missing' && run.document?.isBinary) return true;
    return (code === 'missing' || code === 'type') && keys.has(path.at(-1) as string);
  };
  const suspicions = {
    keys,
    texts: [],
    isDocument: run.document !== undefined,
    hasLostSecret: found.some(isLostSecret),
  };
  for (const warning of run.state.warnings.splice(0)) {
    const [fault, path] = screen(warning.fault, warning.path, suspicions);
    addWarning(run, warning.parent, path, fault);
  }
  if (!hasFailed) return;

  const withTexts = { ...suspicions, texts: secretTextsIn(input, keys) };
  let faults: FaultGroup | undefined;
  for (const [fault, path] of found.map((each) => screen(...each, withTexts))) {
    faults = addFault(faults, undefined, faultAt(path, fault));
  }
  fail(run, faults as FaultGroup);
}
