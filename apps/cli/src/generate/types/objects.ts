// What the keys of an object may hold, where several schemas have a say.
import { wordsOf } from '../../print/words.js';
import { annotationsOf, partsOf } from '../schema/parts.js';
import { matchesAnyKey } from '../schema/patterns.js';
import type { Schema } from '../schema/schema.js';
import {
  type ModelClass,
  type ModelField,
  type ModelType,
  NEVER,
  noting,
  type Site,
  UNKNOWN,
  type Unstated,
} from './model-type.js';
import type { Typer } from './typer.js';
import { identityOf, unionOf } from './union.js';

/** The keys that the parts name. An object with none is a record. */
export function keysOf(parts: readonly Schema[]): string[] {
  return [
    ...new Set([...parts.flatMap((part) => [...part.properties.keys()]), ...parts.flatMap((part) => part.required)]),
  ];
}

/** The schemas that the value of a key must fit. */
function schemasFor(key: string, parts: readonly Schema[]): Schema[] {
  const ofPart = ({ properties, patternProperties, additionalProperties }: Schema): Schema[] => {
    const own = properties.get(key);
    const matching = patternProperties.filter(([pattern]) => pattern.test(key)).map(([, schema]) => schema);
    if (own) return [...matching, own];
    return matching.length || !additionalProperties ? matching : [additionalProperties];
  };
  return parts.flatMap(ofPart);
}

/** A field for each key that the class's parts name. */
export function fieldsOf(owner: ModelClass, typeOf: Typer): ModelField[] {
  const required = new Set(owner.parts.flatMap((part) => part.required));
  return keysOf(owner.parts).map((key) => {
    const schemas = schemasFor(key, owner.parts);
    const parts = partsOf(schemas);
    const type = typeOf(schemas, { words: wordsOf(key), owner });
    const annotations = annotationsOf(parts);
    // What a named type says of itself is printed with that type.
    const { description } = annotationsOf(parts.filter((part) => !part.isNamed || schemas.includes(part)));
    const isSecret = annotations.writeOnly === true || parts.some(({ format }) => format === 'password');
    return { key, type, isRequired: required.has(key), isSecret, annotations: { ...annotations, description } };
  });
}

/**
 * The type of the keys that no part names, together: `unknown` if they may be anything, `never` if there may be none,
 * and otherwise a record. `seesAllKeys` is false if a rule that the model leaves out may name more keys.
 */
export function otherKeysOf(parts: readonly Schema[], site: Site, seesAllKeys: boolean, typeOf: Typer): ModelType {
  const unstated: Unstated[] = [];
  const patterned = parts.filter((part) => part.patternProperties.length > 0);
  const [main] = patterned;
  for (const schema of patterned.slice(1)) unstated.push({ schema, rule: 'patternProperties' });
  const common = parts.flatMap((part) => (patterned.includes(part) ? [] : (part.additionalProperties ?? [])));

  // For the keys that match no pattern.
  const fallback = main?.additionalProperties ? [main.additionalProperties] : [];
  for (const schema of parts) {
    if (!schema.unevaluatedProperties) continue;
    const isStated = seesAllKeys && patterned.length < 2;
    if (isStated) fallback.push(schema.unevaluatedProperties);
    // It does not see the keys of a part that merely stands beside it, but the class has those too.
    const seesOwnKeysOnly = schema.choices.length === 0 && keysOf(partsOf([schema])).length < keysOf(parts).length;
    if (!isStated || seesOwnKeysOnly) unstated.push({ schema, rule: 'unevaluatedProperties' });
  }

  const patterns = main?.patternProperties ?? [];
  const coversAll = patterns.some(([pattern]) => matchesAnyKey(pattern));
  const unmatched = coversAll ? NEVER : typeOf([...common, ...fallback], site);
  const matched = patterns.map(([, schema]) => typeOf([...common, schema], site));
  const types = new Set([...matched, unmatched].filter(({ kind }) => kind !== 'never').map(identityOf));
  const forbidsSome = matched.some(({ kind }) => kind === 'never');
  if (main && (types.size > 1 || forbidsSome)) unstated.push({ schema: main, rule: 'patternProperties' });

  const value = unionOf([...matched, unmatched]);
  if (value.kind === 'never') return noting(NEVER, unstated);
  let keys = unmatched.kind === 'never' && !coversAll ? patterns.map(([pattern]) => pattern) : undefined;
  for (const schema of parts) {
    if (!schema.propertyNames) continue;
    const { patterns: given, isComplete } = keyPatternsOf(schema.propertyNames);
    if (!isComplete || (keys && given)) unstated.push({ schema, rule: 'propertyNames' });
    keys ??= given;
  }
  const isOpen = value.kind === 'unknown' && !keys;
  return noting(isOpen ? noting(UNKNOWN, value.unstated ?? []) : { kind: 'record', value, keys }, unstated);
}

/** The pattern of a `propertyNames`, and whether that is all that it says. */
function keyPatternsOf(propertyNames: Schema): { patterns: RegExp[] | undefined; isComplete: boolean } {
  const parts = partsOf([propertyNames]);
  const patterns = parts.flatMap(({ pattern, values }) => pattern ?? (values ? patternOfKeys(values) : []));
  const saysMore = ({ bounds, format, choices, unstated, kinds }: Schema): boolean =>
    Object.keys(bounds).length + choices.length + unstated.size > 0 || format !== undefined || kinds === 0;
  return {
    patterns: patterns.length ? patterns.slice(0, 1) : undefined,
    isComplete: patterns.length < 2 && !parts.some(saysMore),
  };
}

function patternOfKeys(keys: readonly unknown[]): RegExp {
  const escaped = keys.map((key) => String(key).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^(${escaped.join('|')})$`, 'u');
}
