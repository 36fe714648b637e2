// What each keyword's value must be. Others are annotations or extensions, and are left alone.
import { isPlain } from '@objmap/internal/plain-object';
import { childrenOf, type Place, refusal } from './documents.js';
import { TYPE_NAMES } from './kinds.js';
import { isPattern } from './patterns.js';

type Test = (value: unknown) => boolean;

const isString: Test = (value) => typeof value === 'string';
const isBoolean: Test = (value) => typeof value === 'boolean';
const isNumber: Test = (value) => Number.isFinite(value) || typeof value === 'bigint';
const isCount: Test = (value) => (Number.isInteger(value) || typeof value === 'bigint') && (value as number) >= 0;
const isTypeName: Test = (value) => TYPE_NAMES.includes(value as string);
const isListOf = (value: unknown, test: Test): boolean => Array.isArray(value) && value.every(test);
const isFilledList: Test = (value) => Array.isArray(value) && value.length > 0;

const isDiscriminator: Test = (value) =>
  isString(value) ||
  (isPlain(value) &&
    isString(value.propertyName) &&
    (value.mapping === undefined || (isPlain(value.mapping) && Object.values(value.mapping).every(isString))));

const ROWS: readonly (readonly [keywords: string, expected: string, test: Test])[] = [
  [
    'type',
    `one of ${TYPE_NAMES.join(', ')}, or a list of those`,
    (value) => isTypeName(value) || (isFilledList(value) && isListOf(value, isTypeName)),
  ],
  ['$ref $dynamicRef $recursiveRef $id $anchor $schema title description format', 'a string', isString],
  ['nullable readOnly writeOnly uniqueItems', 'true or false', isBoolean],
  ['minimum maximum', 'a number', isNumber],
  ['exclusiveMinimum exclusiveMaximum', 'a number', (value) => isNumber(value) || isBoolean(value)],
  ['multipleOf', 'a number above 0', (value) => isNumber(value) && (value as number) > 0],
  ['minLength maxLength minItems maxItems minProperties maxProperties', 'an integer of 0 or more', isCount],
  ['pattern', 'a regular expression', isPattern],
  ['required', 'a list of keys', (value) => isListOf(value, isString)],
  ['enum prefixItems', 'a list', Array.isArray],
  ['allOf anyOf oneOf', 'a list of one or more schemas', isFilledList],
  ['properties patternProperties definitions $defs dependentSchemas', 'an object of schemas', isPlain],
  ['dependencies dependentRequired', 'an object', isPlain],
  ['discriminator', 'an object with a propertyName, and a mapping from text to text', isDiscriminator],
];

const RULES = new Map(ROWS.flatMap(([keywords, ...rule]) => keywords.split(' ').map((keyword) => [keyword, rule])));

/** Throws unless the place holds a schema whose own keywords are well formed. */
export function checkKeywords(schema: Place): void {
  if (!isPlain(schema.value) && !isBoolean(schema.value)) {
    throw refusal(schema, `expected a schema, got ${show(schema.value)}`);
  }
  for (const keyword of childrenOf(schema)) {
    const [expected, test] = RULES.get(keyword.key as string) ?? [];
    if (test && !test(keyword.value)) throw refusal(keyword, `expected ${expected}, got ${show(keyword.value)}`);
    if (keyword.key !== 'patternProperties') continue;
    const wrong = childrenOf(keyword).find(({ key }) => !isPattern(key));
    if (wrong) throw refusal(wrong, 'this key is not a regular expression');
  }
}

const MAX_SHOWN = 60;

function show(value: unknown): string {
  if (isPlain(value)) return 'an object';
  if (Array.isArray(value)) return value.length ? 'a list with other items' : 'an empty list';
  return typeof value === 'string' ? JSON.stringify(value.slice(0, MAX_SHOWN)) : String(value);
}
