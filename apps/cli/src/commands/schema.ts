import type { TypeLike } from '@objmap/core';
import { toJsonSchema, toOpenApiSchemas } from '@objmap/core/schema';
import { mappingOptionsOf } from '../io/call-options.js';
import { writeOutput } from '../io/output.js';
import { loadModel } from '../model/load.js';
import { loadOptions } from '../model/load-options.js';

/** The flags of `objmap schema`. */
export interface SchemaFlags {
  readonly model: string;
  readonly options?: string;
  readonly format?: string;
  readonly target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0';
  readonly direction?: 'input' | 'output';
  readonly openapi?: '3.0' | '3.1';
  readonly output?: string;
}

/** A component is named after its export, or else its class. OpenAPI allows only some characters in the name. */
function componentName(reference: string, type: TypeLike): string {
  const exportName = /#([\w$]+)$/.exec(reference)?.[1];
  const className = typeof type === 'function' ? type.name : undefined;
  const name = [exportName, className].find((candidate) => candidate && candidate !== 'default');
  return name?.replace(/\W/g, '_') ?? 'Root';
}

/** Prints a model's JSON Schema, or its components for an OpenAPI document. */
export async function schema(flags: SchemaFlags): Promise<void> {
  const { model, target, direction, openapi, output } = flags;
  const callOptions = flags.options ? await loadOptions(flags.options) : {};
  const options = { ...mappingOptionsOf(callOptions), ...(flags.format && { format: flags.format }), direction };
  const type = await loadModel(model, options);
  const result = openapi
    ? toOpenApiSchemas({ [componentName(model, type)]: type }, { ...options, version: openapi })
    : toJsonSchema(type, { ...options, target });
  await writeOutput(output, [`${JSON.stringify(result, null, 2)}\n`]);
}
