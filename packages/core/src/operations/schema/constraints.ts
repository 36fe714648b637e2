// Puts the constraints of a type into its schema.

import { ConstrainedType } from '../../kernel/types/constraints/constrained-type.js';
import { type Measure, measureOfType } from '../../kernel/types/constraints/measures.js';
import { WrapperType } from '../../kernel/types/modifiers.js';
import type { RefineType } from '../../kernel/types/refine.js';
import type { ResolvedType } from '../../kernel/types/resolved-type.js';
import { UnionType } from '../../kernel/types/union.js';
import type { SchemaBuilder } from './builder.js';
import { keywordsOf } from './constraint-keywords.js';
import type { JsonSchema } from './keywords.js';

/** For each measure, the JSON types that its keywords apply to. The first includes the others. */
const jsonTypes: Record<Measure, readonly string[]> = {
  number: ['number', 'integer'],
  decimal: ['number'],
  date: [],
  string: ['string'],
  list: ['array'],
  set: ['array'],
  entries: ['object'],
};

function withKeyword(schema: JsonSchema, keyword: string, value: unknown): JsonSchema {
  const other = schema[keyword];
  if (other === undefined) return { ...schema, [keyword]: value };
  if (/^(min|exclusiveMin)/.test(keyword)) return { ...schema, [keyword]: Math.max(other as number, value as number) };
  if (/^(max|exclusiveMax)/.test(keyword)) return { ...schema, [keyword]: Math.min(other as number, value as number) };
  return { ...schema, allOf: [...((schema.allOf as JsonSchema[]) ?? []), { type: schema.type, [keyword]: value }] };
}

/** Strict validators allow a keyword only beside a `type` that it applies to. */
function withKeywords(schema: JsonSchema, keywords: JsonSchema, types: readonly string[]): JsonSchema {
  if (schema.anyOf) {
    return { ...schema, anyOf: (schema.anyOf as JsonSchema[]).map((choice) => withKeywords(choice, keywords, types)) };
  }
  if (schema.type === undefined) {
    const [type] = types;
    return { allOf: [schema, { anyOf: [{ type, ...keywords }, { not: { type } }] }] };
  }
  const applies = [schema.type].flat().some((type) => types.includes(type as string));
  if (!applies) return schema;
  return Object.entries(keywords).reduce((result, [keyword, value]) => withKeyword(result, keyword, value), schema);
}

/** True where a hook stands between the data and the value that is checked. */
function isConverted(type: ResolvedType, builder: SchemaBuilder): boolean {
  const holdsSameValue = type instanceof WrapperType || type instanceof UnionType;
  return builder.hasHooks(type) || (holdsSameValue && type.children.some((child) => isConverted(child, builder)));
}

/** Joins two descriptions, either of which may be missing. */
export function joinDescriptions(first: unknown, second: unknown): string | undefined {
  return [first, second].filter(Boolean).join('\n\n') || undefined;
}

/** What a schema cannot enforce is said in its description. */
export function refinedSchema(type: RefineType, builder: SchemaBuilder): JsonSchema {
  let schema = builder.schemaOf(type.inner());
  const checks = type instanceof ConstrainedType ? type.checks() : undefined;
  const measure = checks && measureOfType(type);
  const isUnchecked = builder.scope.lenientWrite && !builder.describesReading;
  if (!checks || !measure || isUnchecked) return schema;

  const stated = isConverted(type.inner(), builder) ? [] : checks.filter((check) => keywordsOf(check, measure));
  for (const check of stated)
    schema = withKeywords(schema, keywordsOf(check, measure) as JsonSchema, jsonTypes[measure]);
  // No numeric keyword applies to a number that comes as text.
  const mayBeText = measure === 'decimal' || (builder.describesMarshal && type.unwrapped.kind === 'bigint');
  const inWords = checks.filter((check) => mayBeText || !stated.includes(check));
  if (inWords.length === 0) return schema;
  const sentence = `Expects ${inWords.map((check) => check.expected).join(', and ')}.`;
  return { ...schema, description: joinDescriptions(schema.description, sentence) };
}
