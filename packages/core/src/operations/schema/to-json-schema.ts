import type { TypeLike } from '../../kernel/declare/type.js';
import { canonical } from '../../kernel/describe/canonical.js';
import { oneOf } from '../../kernel/errors/option-rules.js';
import { warnOfDeclarations } from '../call/perform.js';
import { nameDefinitions } from './definitions.js';
import type { JsonSchema } from './keywords.js';
import { checkSchemaOptions, rootBuilder, type SchemaOptions } from './options.js';
import { convertDeeply } from './subschemas.js';
import { toDraft07, withReferenceApart } from './targets/draft-07.js';
import { isRecursive, withInlined } from './targets/inline.js';
import { toOpenApi30 } from './targets/openapi-3.0.js';

export interface JsonSchemaOptions extends SchemaOptions {
  /** The dialect of JSON Schema. Default: `'draft-2020-12'`. */
  readonly target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0';
}

interface Target {
  /** The value of `$schema`. */
  readonly uri?: string;
  /** The keyword that holds the definitions. */
  readonly container: string;
  /** True where definitions are not part of the dialect, and so serve only for what cannot be written in place. */
  readonly inlines?: boolean;
  convert(schema: JsonSchema): JsonSchema;
}

const targets: Record<NonNullable<JsonSchemaOptions['target']>, Target> = {
  'draft-2020-12': {
    uri: 'https://json-schema.org/draft/2020-12/schema',
    container: '$defs',
    convert: (schema) => schema,
  },
  'draft-07': { uri: 'http://json-schema.org/draft-07/schema#', container: 'definitions', convert: toDraft07 },
  'openapi-3.0': { container: 'definitions', inlines: true, convert: toOpenApi30 },
};

/**
 * Describes a type's JSON as a JSON Schema. It takes the mapping options too; `format` selects hooks, and is `'json'`
 * by default. Throws a `DeclarationError` for a class that is declared wrongly.
 */
export function toJsonSchema(type: TypeLike, options?: JsonSchemaOptions): JsonSchema {
  const checked = checkSchemaOptions(options, { target: oneOf(...Object.keys(targets)) });
  const { target = 'draft-2020-12', ...schemaOptions } = checked;
  const { uri, container, inlines, convert } = targets[target];
  const builder = rootBuilder(schemaOptions, [type], false);
  const { definitions } = builder.document;
  const root = builder.schemaOf(canonical(type));

  warnOfDeclarations(builder.document.settings);
  const kept = definitions.all.filter((definition) => !inlines || isRecursive(definition, definitions));
  // A root that is only a reference gives way to its definition. In OpenAPI, `#` would be the document around it.
  const top = inlines ? undefined : definitions.onlyTargetOf(root);
  const names = nameDefinitions(kept);
  const finish = (schema: JsonSchema): JsonSchema =>
    convertDeeply(withInlined(schema, definitions, kept), (inner) => {
      const referred = definitions.targetOf(inner);
      if (!referred) return convert(inner);
      return convert({ ...inner, $ref: referred === top ? '#' : `#/${container}/${names.get(referred)}` });
    });

  const others = kept.filter((definition) => definition !== top);
  const table = Object.fromEntries(others.map((definition) => [names.get(definition), finish(definition.schema)]));
  const body = finish(top?.schema ?? root);
  const whole = { ...(uri && { $schema: uri }), ...body, ...(others.length > 0 && { [container]: table }) };
  return target === 'draft-2020-12' ? whole : withReferenceApart(whole);
}
