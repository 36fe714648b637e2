import { field, hook, t, unmarshal } from '@objmap/core';
import { expectTypeOf } from 'vitest';

class Digest extends Uint8Array {
  hex = (): string => Buffer.from(this).toString('hex');
}

expectTypeOf(unmarshal(t.decimal, '1')).toEqualTypeOf<string>();
expectTypeOf(unmarshal(t.array(t.nullish(t.decimal)), [])).toEqualTypeOf<(string | null | undefined)[]>();
expectTypeOf(unmarshal(t.object({ a: t.nullish(t.int) }), {})).toEqualTypeOf<{ a?: number | null | undefined }>();
expectTypeOf(unmarshal(Buffer, '')).toExtend<Buffer>();
expectTypeOf(unmarshal(Digest, '')).toEqualTypeOf<Digest>();
hook(URL, { from: t.decimal, unmarshal: (digits) => new URL(digits.trim()) });

export class Payment {
  @field(t.decimal, { min: '0.01' }) amount!: string;
  @field(Buffer) signature!: Buffer;
  // @ts-expect-error: a decimal's value is a string
  @field(t.decimal) fee!: number;
}
