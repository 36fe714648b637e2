import { type Infer, type Type, t, unmarshal } from '@objmap/core';
import { expectTypeOf } from 'vitest';

enum Level {
  Low,
  High,
}
const Suit = { Hearts: 'h', Spades: 's' } as const;
declare class Part {
  sku: string;
}
declare abstract class Shape {
  area(): number;
}
declare class Token {
  private constructor();
  id: number;
}
declare class Money {
  constructor(cents: number);
  cents: number;
}
declare class Page<T> {
  items: T[];
  total: number;
}

const types = {
  string: t.string,
  number: t.number,
  int: t.int,
  boolean: t.boolean,
  bigint: t.bigint,
  date: t.date,
  dateOnly: t.dateOnly,
  bytes: t.bytes,
  literal: t.literal('a', 1, true, null),
  enum: t.enum(Level, { fallback: Level.Low }),
  constEnum: t.enum(Suit),
  unknown: t.unknown,
  array: t.array(Part),
  set: t.set(String),
  tuple: t.tuple(String, t.int, Part),
  record: t.record(Number),
  map: t.map(t.int, t.array(Date)),
  object: t.object({ id: BigInt, note: t.optional(String), link: t.nullable(URL) }),
  optional: t.optional(Boolean),
  nullable: t.nullable(() => Part),
  union: t.union(String, Part, t.literal(0)),
  refine: t.refine(t.int, (n) => n > 0, 'positive'),
  coerce: t.coerce(Number),
  custom: t.custom({ from: String, marshal: (list: string[]) => list.join(), unmarshal: (text) => text.split(',') }),
};
type Of<Name extends keyof typeof types> = Infer<(typeof types)[Name]>;

expectTypeOf<Of<'string'>>().toEqualTypeOf<string>();
expectTypeOf<Of<'number'>>().toEqualTypeOf<number>();
expectTypeOf<Of<'int'>>().toEqualTypeOf<number>();
expectTypeOf<Of<'boolean'>>().toEqualTypeOf<boolean>();
expectTypeOf<Of<'bigint'>>().toEqualTypeOf<bigint>();
expectTypeOf<Of<'date'>>().toEqualTypeOf<Date>();
expectTypeOf<Of<'dateOnly'>>().toEqualTypeOf<Date>();
expectTypeOf<Of<'bytes'>>().toEqualTypeOf<Uint8Array>();
expectTypeOf<Of<'literal'>>().toEqualTypeOf<'a' | 1 | true | null>();
expectTypeOf<Of<'enum'>>().toEqualTypeOf<Level>();
expectTypeOf<Of<'constEnum'>>().toEqualTypeOf<'h' | 's'>();
expectTypeOf<Of<'unknown'>>().toBeUnknown();
expectTypeOf<Of<'array'>>().toEqualTypeOf<Part[]>();
expectTypeOf<Of<'set'>>().toEqualTypeOf<Set<string>>();
expectTypeOf<Of<'tuple'>>().toEqualTypeOf<[string, number, Part]>();
expectTypeOf<Of<'record'>>().toEqualTypeOf<Record<string, number>>();
expectTypeOf<Of<'map'>>().toEqualTypeOf<Map<number, Date[]>>();
expectTypeOf<Of<'object'>>().toEqualTypeOf<{ id: bigint; note?: string | undefined; link: URL | null }>();
expectTypeOf<Of<'optional'>>().toEqualTypeOf<boolean | undefined>();
expectTypeOf<Of<'nullable'>>().toEqualTypeOf<Part | null>();
expectTypeOf<Of<'union'>>().toEqualTypeOf<string | Part | 0>();
expectTypeOf<Of<'refine'>>().toEqualTypeOf<number>();
expectTypeOf<Of<'coerce'>>().toEqualTypeOf<number>();
expectTypeOf<Of<'custom'>>().toEqualTypeOf<string[]>();

// Built-in constructors stand for their primitives.
expectTypeOf(unmarshal(t.tuple(String, Number, Boolean, BigInt, Date, URL), [])).toEqualTypeOf<
  [string, number, boolean, bigint, Date, URL]
>();
expectTypeOf(unmarshal(Uint8Array, '')).toEqualTypeOf<Uint8Array>();

// Any class will do, however it is made.
expectTypeOf(unmarshal(Shape, {})).toEqualTypeOf<Shape>();
expectTypeOf(unmarshal(Token, {})).toEqualTypeOf<Token>();
expectTypeOf(
  unmarshal(
    t.array(() => Token),
    [],
  ),
).toEqualTypeOf<Token[]>();
expectTypeOf(unmarshal(Money, {})).toEqualTypeOf<Money>();

// A generic class has the supplied types, and no `any` where none is supplied.
const page = unmarshal(t.generic(Page, { items: t.array(Part) }), {});
expectTypeOf(page.items).toEqualTypeOf<Part[]>();
expectTypeOf(page.total).toEqualTypeOf<number>();
expectTypeOf(page).toExtend<Page<Part>>();
expectTypeOf(unmarshal(Page, {}).items).toEqualTypeOf<unknown[]>();

// A recursive type needs one annotation.
type Tree = number | Tree[];
const tree: Type<Tree> = t.union(
  t.int,
  t.array(() => tree),
);
expectTypeOf(unmarshal(tree, 1)).toEqualTypeOf<Tree>();

// Callbacks get their parameters typed.
t.refine(t.array(Part), (parts) => expectTypeOf(parts).toEqualTypeOf<Part[]>(), '');
t.custom({
  from: t.int,
  marshal: (date: Date) => date.getTime(),
  unmarshal: (time) => (expectTypeOf(time).toEqualTypeOf<number>() ? new Date(time) : new Date()),
});

// @ts-expect-error a name is no type
t.array('string');
// @ts-expect-error a list is no type
t.array([String]);
// @ts-expect-error the fallback is no member
t.enum(Suit, { fallback: 'x' });
// @ts-expect-error the predicate is for another type
t.refine(t.int, (text: string) => text !== '', '');
// @ts-expect-error marshal must give what from reads
t.custom({ from: String, marshal: (date: Date) => date.getTime(), unmarshal: (text) => new Date(text) });
// @ts-expect-error Page has no such field
t.generic(Page, { rows: t.array(Part) });
// @ts-expect-error the field cannot hold that type
t.generic(Page, { total: String });
// @ts-expect-error a type of numbers is no type of strings
export const wrong: Type<string> = t.int;
