// A secret field hides its own value. But an alias, a check across fields or a syntax mistake in the text can bring that value
// into an issue elsewhere. These rules look for it there, once a reading has ended.

import { isObject } from '@objmap/internal/plain-object';
import { isNull } from '../../kernel/data/source-scalar.js';
import { keyText } from '../../kernel/data/text.js';
import { childrenOf, type Path, valuesIn } from '../../kernel/data/walk.js';
import { type Fault, fail, faultAt, faultsIn, groupOf } from '../../kernel/step/fault.js';
import { hintOf, messageOfFault } from '../../kernel/step/report.js';
import type { Run } from '../../kernel/step/run.js';
import { MIN_TELLING_LENGTH, quotableTextsIn, quotes } from '../../kernel/step/unquote.js';
import { addWarning } from '../../kernel/step/warnings.js';
import { conceal } from './conceal.js';
import { secretsHeldBy } from './held-secrets.js';

type SecretKeys = ReadonlySet<string>;

/** What stands under a secret's key, at any depth of an input. */
function secretsIn(input: unknown, keys: SecretKeys): unknown[] {
  const secrets: unknown[] = [];
  // A Set's iterator sees what is added meanwhile, so the set also serves as the queue.
  const outside = new Set(keys.size > 0 ? [input] : []);
  for (const data of outside) {
    for (const [key, child] of childrenOf(data)) {
      if (keys.has(key as string)) secrets.push(child);
      else if (isObject(child)) outside.add(child);
    }
  }
  return secrets;
}

/** True for text such as `password:abc`, in which a secret's key stands as a word, followed by what may be its value. */
function runsOnFromKey(text: string, keys: SecretKeys): boolean {
  const standsAsWord = (after: string, index: number, pieces: string[]): boolean =>
    index > 0 && /^\W/.test(after) && !/(?<!\\)\p{L}$/u.test(pieces[index - 1] as string);
  return [...keys].some((key) => key !== '' && text.split(key).some(standsAsWord));
}

const QUOTED_TEXT = /(?<=")(?:[^"\\]|\\.)*(?=")/g;

function mayQuoteSecret(fault: Fault, keys: SecretKeys, secretTexts: readonly string[]): boolean {
  const value = keyText(fault.value) ?? '';
  if (runsOnFromKey(value, keys)) return true;
  // What stands after "expected" is the model's own text.
  const words = fault.expected === undefined ? messageOfFault(fault, { quoteValues: true }) : value;
  if (secretTexts.some((text) => words.includes(text))) return true;
  return (words.match(QUOTED_TEXT) ?? []).some((quoted) => runsOnFromKey(quoted, keys));
}

/** All parts of a value, and their keys. The indexes of a list are no keys. */
function withKeys(value: unknown): unknown[] {
  return [...valuesIn([value])].map((part) => Array.isArray(part) || [part, childrenOf(part)]);
}

/** Where the user's code was handed an object, drops a message or an error that quotes one of that object's secrets. */
function withoutHandedSecrets(fault: Fault, keys: SecretKeys): Fault {
  const { code, message, value } = fault;
  if (code === 'union' && typeof message === 'function') {
    const redactMember = (member: Fault): Fault => withoutHandedSecrets(member, keys);
    return { ...fault, message: (wording) => message({ ...wording, hasSecrets: keys.size > 0, redactMember }) };
  }
  if (typeof message !== 'string' || !isObject(value)) return fault;
  const secrets = [...secretsHeldBy(value).map((secret) => secret.value), ...secretsIn(value, keys)];
  if (secrets.length === 0) return fault;
  const hidden = withKeys(secrets);
  if (quotes(message, hidden)) return conceal(fault);
  const { cause, ...withoutCause } = fault;
  return quotes(withKeys(cause), hidden) ? withoutCause : fault;
}

/** What is known of the secrets in one input. */
interface Suspicions {
  readonly keys: SecretKeys;
  readonly texts: readonly string[];
  /** True for an input that a format has parsed, where a syntax mistake can move part of a secret into a key. */
  readonly isDocument: boolean;
  /** True when an issue suggests that the contents of a secret field have ended up elsewhere. */
  readonly hasLostSecret: boolean;
}

function redactFault(given: Fault, path: Path, { keys, texts, isDocument, hasLostSecret }: Suspicions): [Fault, Path] {
  const fault = withoutHandedSecrets(given, keys);
  if (fault.hiddenPath !== given.hiddenPath) return [fault, path];
  const runOn = path.findIndex((key) => typeof key === 'string' && !keys.has(key) && runsOnFromKey(key, keys));
  if (runOn >= 0) return [conceal(fault, path.slice(runOn)), path.slice(0, runOn)];
  // After a syntax mistake in a sequence, any value may be taken for a document of its own.
  const isStrayValue = isDocument && path.length === 0 && keyText(fault.value) !== undefined;
  if (isStrayValue) return [conceal(fault), path];
  if (fault.code !== 'unknown_key') return [mayQuoteSecret(fault, keys, texts) ? conceal(fault) : fault, path];
  // In `{password: a,b}`, YAML takes the end of the secret for a key with no value.
  const mayBeSecret = isDocument && !fault.hiddenPath && (hasLostSecret || isNull(fault.value));
  if (!mayBeSecret) return [fault, path];
  // The suggestion is a key of the model, so it is no secret.
  const suggestion = hintOf(fault);
  const concealed = conceal(fault, path.slice(-1));
  const message = suggestion ? `unknown key (not shown, because it may be a secret)${suggestion}` : concealed.message;
  return [{ ...concealed, message }, path.slice(0, -1)];
}

/** Rewrites the warnings of a finished call, and its failure if it has one. `keys` are those of the secrets that it read. */
export function hideDisplacedSecrets(keys: SecretKeys, input: unknown, run: Run, hasFailed: boolean): void {
  const found = hasFailed ? faultsIn(run.failure) : [];
  if (keys.size === 0 && found.every(([fault]) => withoutHandedSecrets(fault, keys) === fault)) return;
  const isLostSecret = ([{ code }, path]: [Fault, Path]): boolean => {
    // In binary data a wrong length shifts all that follows, and then the last key is missed.
    if (code === 'missing' && run.document?.isBinary) return true;
    return (code === 'missing' || code === 'type') && keys.has(path.at(-1) as string);
  };
  const suspicions = {
    keys,
    texts: [],
    isDocument: run.document !== undefined && keys.size > 0,
    hasLostSecret: found.some(isLostSecret),
  };
  for (const warning of run.state.warnings.splice(0)) {
    const [fault, path] = redactFault(warning.fault, warning.path, suspicions);
    addWarning(run, warning.parent, path, fault);
  }
  if (!hasFailed) return;

  const texts = quotableTextsIn(secretsIn(input, keys)).filter((text) => text.length >= MIN_TELLING_LENGTH);
  const redacted = found.map((each) => redactFault(...each, { ...suspicions, texts }));
  fail(run, groupOf(redacted.map(([fault, path]) => faultAt(path, fault))));
}
