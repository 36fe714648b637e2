// Code that is printed before the models, if they use it.

const INT64 = `/** An integer that may lie beyond 2^53. It is a bigint only where a number could not hold it. */
const Int64 = t.union(t.int, BigInt);
type Int64 = number | bigint;`;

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

/** By the name that each declares. */
export const HELPERS = { anyOf: ANY_OF, withKeys: WITH_KEYS, Later: LATER, Never: NEVER, Int64: INT64 };

export type Helper = keyof typeof HELPERS;
