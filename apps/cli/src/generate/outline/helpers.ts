// Code that is printed before the models, if they use it.

const INTEGER = `/**
 * An integer of any size: a number, or a bigint where a number would lose digits.
 * For plain numbers, which end at 2^53, generate the models with \`--safe-integers\`.
 */
const Integer = t.refine(
  t.union(t.int, t.refine(BigInt, { normalize: onlyLarge }), t.refine(Number, { multipleOf: 1 })),
  { message: { union: 'expected an integer', type: 'expected an integer' } },
);
type Integer = number | bigint;

/** \`BigInt\` also reads text, which is how a format without large integers holds one. \`"5"\` is no such text. */
function onlyLarge(value: bigint): bigint {
  if (Number.isSafeInteger(Number(value))) throw new Error('expected an integer, got a string');
  return value;
}`;

const NEVER = `/** What the schema allows no value for. */
const Never = t.refine(t.unknown, () => false, 'not allowed here') as Type<never>;`;

const LATER = `/** A type that is declared further down. Under \`emitDecoratorMetadata\`, its bare name would be read too early. */
type Later<T> = T;`;

const ANY_OF = `/** A union in which a member gets its turn even after one that knows more of an object's keys has failed. */
function anyOf<Members extends [TypeLike, ...TypeLike[]]>(...members: Members): Type<Infer<Members[number]>> {
  const alone = members.map((member) => t.union(member));
  return t.union(t.union(...members), ...alone) as Type<Infer<Members[number]>>;
}`;

const WITH_KEYS = `/** A record each of whose keys matches one of the patterns. */
function withKeys<T extends object>(record: Type<T>, ...patterns: RegExp[]): Type<T> {
  const matches = (key: string): boolean => patterns.some((pattern) => pattern.test(key));
  const message = \`expected keys that match \${patterns.join(' or ')}\`;
  return t.refine(record, (value) => Object.keys(value).every(matches), message);
}`;

const ONLY_TEXT = `/** Does not read YAML's \`false\` or \`12\` as text, since another member of a union may be meant for those. */
function onlyText<T extends TypeLike>(type: T): Type<Infer<T>> {
  const isText = (value: unknown): boolean => typeof value === 'string';
  return t.refine(t.union(type, Boolean, Number), isText, 'expected a string') as Type<Infer<T>>;
}`;

const NO_TEXT = `/** Does not convert text such as YAML's \`yes\`, since another member of a union may be meant for that. */
function noText<T extends TypeLike>(type: T): Type<Infer<T>> {
  const isNoText = (value: unknown): boolean => typeof value !== 'string';
  return t.refine(t.union(String, type), isNoText, 'expected no string') as Type<Infer<T>>;
}`;

const IS_DEFAULT_IN_TOML = `/** TOML has no null. So there a default that holds one is left out, and comes back on reading. */
function isDefaultInToml(makeDefault: () => unknown): (value: unknown, context: { format: string }) => boolean {
  const textOf = (value: unknown): string => JSON.stringify(marshal(value));
  return (value, { format }) => format === 'toml' && textOf(value) === textOf(makeDefault());
}`;

/** By the name that each declares. */
export const HELPERS = {
  anyOf: ANY_OF,
  withKeys: WITH_KEYS,
  onlyText: ONLY_TEXT,
  noText: NO_TEXT,
  isDefaultInToml: IS_DEFAULT_IN_TOML,
  Later: LATER,
  Never: NEVER,
  Integer: INTEGER,
};

export type Helper = keyof typeof HELPERS;
