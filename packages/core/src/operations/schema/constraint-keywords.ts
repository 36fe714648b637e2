// The keywords by which JSON Schema states each constraint.

import { isDate } from '../../kernel/data/built-ins.js';
import type { ConstraintName, StringFormat } from '../../kernel/declare/constraints.js';
import { isString } from '../../kernel/errors/option-rules.js';
import type { NamedCheck } from '../../kernel/types/constraints/constrained-type.js';
import { compareDecimals } from '../../kernel/types/constraints/decimals.js';
import { isUnicodePattern } from '../../kernel/types/constraints/definitions.js';
import type { Measure } from '../../kernel/types/constraints/measures.js';
import type { JsonSchema } from './keywords.js';

type KeywordMaker = (argument: never, measure: Measure) => JsonSchema | undefined;

/** A numeric keyword, unless a double would change its value. */
function numeric(keyword: string): KeywordMaker {
  return (argument: number | bigint | string | Date) => {
    const number = Number(argument);
    const isExact = !isDate(argument) && Number.isFinite(number) && compareDecimals(number, argument) === 0;
    return isExact ? { [keyword]: number } : undefined;
  };
}

function pattern(given: RegExp | string): JsonSchema | undefined {
  if (isString(given)) return { pattern: given };
  if (/[imsv]/.test(given.flags) || !isUnicodePattern(given.source)) return undefined;
  return { pattern: given.sticky ? `^(?:${given.source})` : given.source };
}

const makers: Record<ConstraintName, KeywordMaker> = {
  min: numeric('minimum'),
  max: numeric('maximum'),
  exclusiveMin: numeric('exclusiveMinimum'),
  exclusiveMax: numeric('exclusiveMaximum'),
  multipleOf: numeric('multipleOf'),
  minLength: (minLength) => ({ minLength }),
  maxLength: (maxLength) => ({ maxLength }),
  format: (format: StringFormat) => ({ format: format === 'url' ? 'uri' : format }),
  pattern,
  minItems: (limit, measure) => (measure === 'entries' ? { minProperties: limit } : { minItems: limit }),
  maxItems: (limit, measure) => (measure === 'entries' ? { maxProperties: limit } : { maxItems: limit }),
  uniqueItems: (uniqueItems) => ({ uniqueItems }),
};

/** Undefined where JSON Schema cannot state the constraint. */
export function keywordsOf({ name, argument }: NamedCheck, measure: Measure): JsonSchema | undefined {
  return makers[name](argument as never, measure);
}
