import {
  type AfterUnmarshalContext,
  afterUnmarshal,
  type Constraints,
  createMapper,
  defineModel,
  type FieldOptions,
  field,
  type Infer,
  omitClass,
  partialClass,
  pickClass,
  type TypeLike,
  t,
  unmarshal,
  unmarshalInto,
  viewClass,
} from '@objmap/core';
import { json } from '@objmap/json';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

export class Suited {
  @field(t.int, { min: 0, exclusiveMax: 9, multipleOf: 3 }) count = 0;
  @field(BigInt, { min: 0, max: 9n }) id = 0n;
  @field(t.optional(t.nullable(Date)), { min: new Date(0) }) at?: Date | null;
  @field(t.optional(t.decimal), { min: '0.01', max: 100 }) price?: string;
  @field(String, { minLength: 1, pattern: /a/, format: 'email', secret: true, example: 'a', deprecated: true }) text =
    '';
  @field(t.array(t.refine(String, { maxLength: 2 })), { maxItems: 1, uniqueItems: true }) list: string[] = [];
  @field(t.set(t.int), { minItems: 1 }) set = new Set<number>();
  @field(t.map(String, t.int), { minItems: 1 }) map = new Map<string, number>();
  @field(t.nullable(t.record(t.int)), { maxItems: 1 }) record: Record<string, number> | null = null;
  @field({ min: 0 }) inferred = 0;
}

export class Unsuited {
  // @ts-expect-error a number has no length
  @field(t.int, { minLength: 1 }) count = 0;
  // @ts-expect-error a string has no order
  @field(String, { min: '1' }) text = '';
  // @ts-expect-error a decimal has no length
  @field(t.decimal, { maxLength: 1 }) price = '';
  // @ts-expect-error a date is bounded by dates
  @field(Date, { min: 0 }) at = new Date();
  // @ts-expect-error a date is no multiple
  @field(Date, { multipleOf: 1 }) day = new Date();
  // @ts-expect-error no such format
  @field(String, { format: 'phone' }) phone = '';
  // @ts-expect-error the items need t.refine
  @field(t.array(String), { maxLength: 1 }) list: string[] = [];
  // @ts-expect-error a set has no repeats
  @field(t.set(t.int), { uniqueItems: true }) set = new Set<number>();
  // @ts-expect-error a tuple has its length
  @field(t.tuple(t.int), { minItems: 1 }) tuple: [number] = [0];
  // @ts-expect-error an object has its keys
  @field(t.object({ a: t.int }), { minItems: 1 }) object = { a: 1 };
  // @ts-expect-error it must suit every member
  @field(t.union(String, t.int), { min: 1 }) either: string | number = 1;
  // @ts-expect-error nothing is known of untyped data
  @field(t.unknown, { min: 1 }) anything: unknown;
  // @ts-expect-error the field itself tells that it is a string
  @field({ min: 0 }) inferred = '';
  // @ts-expect-error an example of another type
  @field(t.int, { example: 'one' }) sample = 0;
}

expectTypeOf(unmarshal(t.refine(t.optional(String), { minLength: 1 }), '')).toEqualTypeOf<string | undefined>();
expectTypeOf(unmarshal(t.refine(Date, z.date()), '')).toEqualTypeOf<Date>();
expectTypeOf(unmarshal(t.refine(t.refine(t.decimal, { min: 0 }), { max: '1' }), '')).toEqualTypeOf<string>();
// @ts-expect-error a boolean has no constraint
t.refine(Boolean, { min: 0 });
// @ts-expect-error a predicate needs its message
t.refine(String, (text: string) => text !== '');

const name: FieldOptions<string> & Constraints<string> = { name: 'n', maxLength: 9 };
field(String, name);

class Plain {
  count = 0;
  price = '';
}
defineModel(Plain, { fields: { count: { type: t.int, min: 0 }, price: { type: t.decimal, min: '0' } } });
// @ts-expect-error a number has no length
defineModel(Plain, { fields: { count: { type: t.int, minLength: 0 } } });
viewClass({ count: { type: t.int, min: 0 } });
// @ts-expect-error a number has no length
viewClass({ count: { type: t.int, minLength: 0 } });

// A program's own decorators may be generic in the type.
export const named = <L extends TypeLike>(type: L, options: FieldOptions<Infer<L>>) =>
  field(type, { ...options, name: 'n' });
export const optional = <L extends TypeLike>(type: L) => field(t.optional(type));
export const asLegacy: PropertyDecorator = field(String, { minLength: 1 });

class User {
  @field(t.int) readonly id!: number;
  @field(String) name = '';
  @field(t.nullable(String)) bio: string | null = null;
  @field(t.optional(t.int)) age?: number;

  @afterUnmarshal() check(ctx: AfterUnmarshalContext<User>) {
    ctx.report('name', 'taken');
    // @ts-expect-error no such field
    ctx.report('nmae', 'taken');
    // @ts-expect-error a method is no field
    ctx.report('check', 'taken');
  }
}

class Patch extends partialClass(omitClass(User, ['id'])) {
  @field(Boolean) notify = false;
}
const Named = pickClass(User, ['id', 'age']);

expectTypeOf(unmarshal(partialClass(User), {})).toEqualTypeOf<{
  readonly id?: number;
  name?: string;
  bio?: string | null;
  age?: number;
}>();
expectTypeOf(new Named()).toEqualTypeOf<{ readonly id: number; age?: number }>();
expectTypeOf<keyof Patch>().toEqualTypeOf<'name' | 'bio' | 'age' | 'notify'>();
expectTypeOf(unmarshal(Patch, {}).name).toEqualTypeOf<string | undefined>();
// @ts-expect-error no such field
pickClass(User, ['nmae']);
// @ts-expect-error a method is no field
omitClass(User, ['check']);

expectTypeOf(unmarshalInto(new User(), {})).toEqualTypeOf<User>();
expectTypeOf(createMapper().unmarshalInto(new User(), {}, { coerce: true })).toEqualTypeOf<User>();
expectTypeOf(json.decodeInto({ a: 1 }, '{}', { type: t.record(t.int), jsonc: true })).toEqualTypeOf<{ a: number }>();
// @ts-expect-error a scalar cannot be changed
unmarshalInto('text', {});

export const orUndefined = <L extends TypeLike>(type: L): Infer<L> | undefined => unmarshal(t.optional(type), null);
export const wrapped = (kind: 'optional' | 'nullable' | 'array') => t[kind](String);

class Digest extends Uint8Array {
  hex = '';
}
expectTypeOf(unmarshal(Digest, '')).toEqualTypeOf<Digest>();
expectTypeOf(unmarshal(Buffer, '')).toExtend<Buffer>();
export class Binary {
  @field(Buffer) body!: Buffer;
  @field(t.array(Digest)) digests: Digest[] = [];
}
