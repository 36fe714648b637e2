import { omitClass, t } from '@objmap/core';
import { type FormInput, formSchema, standardSchema } from '@objmap/core/schema';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import type { Decimal } from 'decimal.js';
import { expectTypeOf } from 'vitest';

class Line {
  sku = '';
}

const lines = standardSchema(t.array(Line));
lines satisfies StandardSchemaV1<unknown, Line[]>;
lines satisfies StandardJSONSchemaV1<unknown, Line[]>;
// @ts-expect-error the output is a list
lines satisfies StandardSchemaV1<unknown, Line>;
expectTypeOf<StandardSchemaV1.InferOutput<typeof lines>>().toEqualTypeOf<Line[]>();
expectTypeOf<StandardSchemaV1.InferInput<typeof lines>>().toBeUnknown();

class Order {
  readonly id!: number;
  placedAt!: Date;
  note?: string;
  lines!: Line[];
  pair!: [Line, number | null];
  stock!: Record<string, Line>;
  get total(): number {
    return this.lines.length;
  }
  cancel(): void {}
}

const form = formSchema(Order);
form satisfies StandardSchemaV1<FormInput<Order>, Order>;
expectTypeOf<StandardSchemaV1.InferInput<typeof form>>().toEqualTypeOf<{
  id?: number;
  placedAt: Date;
  note?: string;
  lines: { sku: string }[];
  pair: [{ sku: string }, number | null];
  stock: Record<string, { sku: string }>;
  total?: number;
}>();

const response = standardSchema(Order, { direction: 'output' });
expectTypeOf<StandardSchemaV1.InferInput<typeof response>>().toEqualTypeOf<Order>();
expectTypeOf<StandardSchemaV1.InferOutput<typeof response>>().toBeUnknown();

type OrderId = string & { readonly brand: 'OrderId' };
class Upload {
  order!: OrderId;
  size!: 'small' | 'large';
  file!: File;
  price!: Decimal;
  tags!: Set<bigint>;
  sentAt?: Date | null;
  describe(): void {}
}

expectTypeOf<FormInput<Upload>>().toEqualTypeOf<{
  order: string;
  size: 'small' | 'large';
  file: File;
  price: Decimal;
  tags: Set<bigint>;
  sentAt?: Date | null;
}>();

const result = formSchema(omitClass(Upload, ['file']), { direction: 'output' });
expectTypeOf<StandardSchemaV1.InferOutput<typeof result>>().toEqualTypeOf<{
  order: OrderId;
  size: 'small' | 'large';
  price: string;
  tags: string[];
  sentAt?: string | null;
}>();
