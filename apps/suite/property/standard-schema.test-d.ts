import { t } from '@objmap/core';
import { standardSchema } from '@objmap/core/schema';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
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
