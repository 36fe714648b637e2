import { field, type Infer, safeUnmarshal, t } from '@objmap/core';
import { expectTypeOf } from 'vitest';

type UserId = string & { readonly brand: 'UserId' };
const UserId = t.refine(String, (text): text is UserId => text.startsWith('u_'), 'expected an id');
expectTypeOf<Infer<typeof UserId>>().toEqualTypeOf<UserId>();

const Short = t.refine(String, (text) => text.length < 3, 'too long');
expectTypeOf<Infer<typeof Short>>().toEqualTypeOf<string>();

t.refine(t.optional(String), { normalize: (text) => text.trim(), message: { minLength: 'a', missing: 'b' } });
// @ts-expect-error a normalizer returns its type
t.refine(String, { normalize: (text) => text.length });
// @ts-expect-error there is no such rule
t.refine(String, { message: { minLenght: 'a' } });

export class Signup {
  @field(UserId) id!: UserId;
  @field(String, { normalize: (text) => text.trim(), format: 'url', message: 'Enter a link' }) site!: string;
  @field(t.nullable(t.int), { normalize: Math.abs }) age!: number | null;
  @field({ message: 'Enter a name', minLength: 1 }) name = 'a';
}

safeUnmarshal(Signup, {}, { quoteValues: false, messages: ({ rule, argument }) => rule && `${rule} ${argument}` });
