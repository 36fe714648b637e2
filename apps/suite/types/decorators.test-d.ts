import {
  afterUnmarshal,
  defineModel,
  field,
  type HookContext,
  hook,
  marshalFor,
  model,
  type Type,
  t,
  unmarshalFor,
} from '@objmap/core';
import { expectTypeOf } from 'vitest';

enum Level {
  Low,
  High,
}
interface Address {
  street: string;
  zip?: string;
}
class Part {
  sku = '';
}
class Bolt extends Part {
  size = 0;
}
class Token {
  id = 0;
  private constructor() {}
}
class Page<T> {
  items: T[] = [];
}

export class Fits {
  @field(String) name!: string;
  @field(t.int) count = 1;
  @field(Boolean) on = false;
  @field(BigInt) readonly id!: bigint;
  @field(Uint8Array) bytes = new Uint8Array();
  @field(t.optional(String)) note?: string;
  @field(t.optional(String)) explicit: string | undefined;
  @field(t.nullable(Date)) at: Date | null = null;
  @field(t.array(Part)) parts: Part[] = [];
  @field(t.array(String)) tags: readonly string[] = [];
  @field(t.map(String, t.int)) totals: ReadonlyMap<string, number> = new Map();
  @field(t.tuple(t.int, t.int)) pair: readonly [number, number] = [0, 0];
  @field(t.enum(Level)) level = Level.Low;
  @field(t.literal('a', 'b')) letter: 'a' | 'b' = 'a';
  @field(t.object({ street: String, zip: t.optional(String) })) address!: Address;
  @field(t.union(String, Part)) either!: string | Part;
  @field(t.unknown) extra: unknown;
  @field(Token) token!: Token;
  @field(t.generic(Page, { items: t.array(Part) })) page!: Page<Part>;
  @field(t.optional(() => Fits)) next?: Fits;
  @field(t.array(() => Fits)) children: Fits[] = [];
  @field() inferred = 0;
  @field({ name: 'x', aliases: ['y'], skip: 'marshal', doc: 'text' }) optionsOnly = 0;
  @field(t.int, { default: 1, required: false, skipNull: true }) withDefault!: number;
  @field(t.array(t.int), { default: () => [] }) madeDefault!: number[];
  @field(Date, { marshalledBy: 'toISOString', unmarshalledBy: 'new' }) byName!: Date;
  @field(Date, { marshalledBy: (date) => date.getTime(), unmarshalledBy: (time: number) => new Date(time) })
  byFunction!: Date;
  @field(Date, { marshalledBy: { json: (date) => date.getTime(), yaml: 'toISOString' } }) byFormat!: Date;
  @field(t.int) accessor stored = 0;
  @field(Number) get area(): number {
    return 1;
  }
  @field(t.int) private hidden = 0;
  @field(t.int) protected shared = 0;
  @afterUnmarshal() check() {}
}

export class DoesNotFit {
  // @ts-expect-error another type
  @field(String) n!: number;
  // @ts-expect-error optional on the field alone
  @field(String) optionalField?: string;
  // @ts-expect-error optional in the decorator alone
  @field(t.optional(String)) optionalType!: string;
  // @ts-expect-error nullable on the field alone
  @field(String) nullableField!: string | null;
  // @ts-expect-error nullable in the decorator alone
  @field(t.nullable(String)) nullableType!: string;
  // @ts-expect-error null is not undefined
  @field(t.nullable(String)) mixedUp?: string;
  // @ts-expect-error another element
  @field(t.array(String)) list!: number[];
  // @ts-expect-error a list is no set
  @field(t.array(String)) set!: Set<string>;
  // @ts-expect-error the field is narrower than what is read
  @field(String) narrow!: 'a' | 'b';
  // @ts-expect-error the field is wider than what is written
  @field(String) wide!: string | number;
  // @ts-expect-error a base class is read where a subclass is promised
  @field(Part) bolt!: Bolt;
  // @ts-expect-error a getter of another type
  @field(String) get size(): number {
    return 1;
  }
  // @ts-expect-error a default of another type
  @field(t.int, { default: 'one' }) badDefault!: number;
  // @ts-expect-error an unknown option
  @field(t.int, { nmae: 'n' }) badOption!: number;
  // @ts-expect-error an unknown option, with no type
  @field({ nmae: 'n' }) badOptionAlone = 0;
  // @ts-expect-error a converter for another type
  @field(Date, { marshalledBy: (text: string) => text }) badWriter!: Date;
  // @ts-expect-error a converter that gives another type
  @field(Date, { unmarshalledBy: () => 'text' }) badReader!: Date;
  // @ts-expect-error a method that the value lacks
  @field(Date, { marshalledBy: 'toIsoString' }) badMethod!: Date;
  // @ts-expect-error a method is no field
  @field(t.int) method() {}
  // @ts-expect-error a field is no check
  @afterUnmarshal() value = 0;
}

class Hooks {
  @marshalFor(Date) write(date: Date) {
    return date.getTime();
  }
  @marshalFor(Date, { format: ['json', 'yaml'], when: (date) => date.getTime() > 0 })
  withContext(_date: Date, ctx: HookContext) {
    return ctx.decline();
  }
  @marshalFor(t.int) ignoring() {
    return 0;
  }
  @marshalFor(Bolt) wider(part: Part) {
    return part.sku;
  }
  @marshalFor(Token) token(token: Token) {
    return token.id;
  }
  @unmarshalFor(Date, { from: t.number, when: (n) => n > 0 }) read(n: number) {
    return new Date(n);
  }
  @unmarshalFor(Date) anything(data: unknown, ctx: HookContext) {
    return data ? new Date() : ctx.decline();
  }
  @unmarshalFor(Part) subclass(data: unknown, ctx: HookContext) {
    return ctx.unmarshal(Bolt, data);
  }
  @unmarshalFor(() => Hooks, { from: String }) static own(_text: string) {
    return new Hooks();
  }
}

export class WrongHooks {
  // @ts-expect-error takes another type
  @marshalFor(Date) write(text: string) {
    return text;
  }
  // @ts-expect-error takes a subclass only
  @marshalFor(Part) narrower(bolt: Bolt) {
    return bolt.size;
  }
  // @ts-expect-error gives another type
  @unmarshalFor(Date, { from: t.number }) read(n: number) {
    return n;
  }
  // @ts-expect-error takes another type than from
  @unmarshalFor(Date, { from: t.number }) text(text: string) {
    return new Date(text);
  }
  // @ts-expect-error hooks are synchronous
  @unmarshalFor(Date, { from: t.number }) async late(n: number) {
    return new Date(n);
  }
  // @ts-expect-error a guard for another type
  @marshalFor(Date, { when: (text: string) => text === '' }) guarded(_date: Date) {
    return 0;
  }
  // @ts-expect-error from is for reading
  @marshalFor(Date, { from: t.number }) from(_date: Date) {
    return 0;
  }
}

hook(Date, {
  from: t.int,
  marshal(date, ctx) {
    expectTypeOf(date).toEqualTypeOf<Date>();
    expectTypeOf(ctx.context).toBeUnknown();
    expectTypeOf(ctx.marshal(date)).toBeUnknown();
    return date.getTime();
  },
  unmarshal(time, ctx) {
    expectTypeOf(time).toEqualTypeOf<number>();
    expectTypeOf(ctx.unmarshal(t.array(Part), [])).toEqualTypeOf<Part[]>();
    return new Date(time);
  },
});
hook(Boolean, { unmarshal: (data) => expectTypeOf(data).toBeUnknown() });
// @ts-expect-error gives another type
hook(Date, { unmarshal: () => 5 });

@model({ mixins: [Hooks, new Hooks(), hook(Date, { marshal: () => 0 })], rename: (name) => name.toUpperCase(), tag: 1 })
export class Options {}

@model({ discriminator: 'kind' })
export abstract class Abstract {}

@model({ construct: ({ cents }: { cents: number }) => Money.of(cents) })
class Money {
  @field(t.int) readonly cents: number;
  private constructor(cents: number) {
    this.cents = cents;
  }
  static of(cents: number): Money {
    return new Money(cents);
  }
}

// @ts-expect-error an unknown style
@model({ rename: 'snake' })
export class BadStyle {}

// @ts-expect-error construct gives something else
@model({ construct: () => new Date() })
export class BadConstruct {
  n = 0;
}

defineModel(Bolt, { fields: { sku: String, size: { type: t.int, name: 's' } }, rename: 'snake_case' });
defineModel(Token, { fields: { id: t.int } });
defineModel(Money, {
  construct: (values) => (expectTypeOf(values.cents).toEqualTypeOf<number>() ? Money.of(1) : Money.of(0)),
});
// @ts-expect-error another type
defineModel(Bolt, { fields: { size: String } });

// A type that holds itself in a list has no innermost item.
type Tree = string | Tree[] | { [key: string]: Tree };
declare const Tree: Type<Tree>;
export class Forest {
  @field(Tree) first!: Tree;
  @field(t.optional(t.array(Tree))) others?: Tree[];
}
