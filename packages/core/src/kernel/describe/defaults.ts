import { classOf } from '@objmap/internal/classes';
import { isObject, isPlain, mapValues } from '@objmap/internal/plain-object';
import { isBytes, isDate, isMap, isSet } from '../data/built-ins.js';
import type { FieldOptions } from '../declare/field.js';
import { DeclarationError } from '../errors/errors.js';
import { show } from '../errors/show.js';
import { synchronous } from '../step/user-code.js';
import type { BytesClass } from '../types/bytes.js';
import { constraintBrokenBy } from '../types/constraints/constrained-type.js';
import type { ResolvedType } from '../types/resolved-type.js';

/** A deep copy. An instance cannot be copied, and is shared only if nobody can change it. */
function copy(value: unknown): unknown {
  if (!isObject(value)) return value;
  if (Array.isArray(value)) return value.map(copy);
  if (isPlain(value)) return mapValues(value, copy);
  if (isSet(value)) return new Set([...value].map(copy));
  if (isMap(value)) return new Map(copy([...value]) as [unknown, unknown][]);
  if (isDate(value)) return new Date(value);
  if (value instanceof URL) return new URL(value);
  if (isBytes(value)) return (classOf(value) as BytesClass).from(value);
  if (Object.isFrozen(value)) return value;
  throw new DeclarationError([
    `the default holds ${show(value)}, which all objects would share; write default: () => ...`,
  ]);
}

/** A field's type and options. */
type Declared = { readonly type: ResolvedType; readonly options: FieldOptions };

/** Words the problem of a default or an initial value that is not of its field's type. */
export function wrongDefault(what: string, value: unknown, { type, options }: Declared): string {
  const otherFix = value === null ? ', or write t.nullable(T)' : ' or the type';
  const shown = options.secret && value !== null ? 'which is secret' : show(value);
  // The two read alike where the value is of the right kind, and only something inside it is wrong.
  const problem = shown === type.expectedValue ? 'holds a value of the wrong type' : `is not ${type.expectedValue}`;
  return `${what}, ${shown}, ${problem}; change it${otherFix}`;
}

/** What is wrong with a value that a field's options give, if anything is. `what` names it. */
export function problemOfValue(what: string, value: unknown, field: Declared): string | undefined {
  const { type } = field;
  if (!type.holds(value)) return wrongDefault(what, value, field);
  const broken = constraintBrokenBy(value, type);
  return broken && `${what} breaks the constraint ${broken}; change one of them`;
}

/** Makes a field's default anew for each object. */
export function defaultMaker(field: Declared, place: string): () => unknown {
  const given = field.options.default;
  if (typeof given !== 'function') {
    const problem = problemOfValue('the default', copy(given), field);
    if (problem) throw new DeclarationError([problem]);
    return () => copy(given);
  }
  return () => {
    const value: unknown = synchronous(given());
    const problem = problemOfValue('the default', value, field);
    if (problem) throw new DeclarationError([`${place}: ${problem}`]);
    return value;
  };
}
