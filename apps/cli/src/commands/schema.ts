import { toJsonSchema } from '@objmap/core/schema';
import { writeOutput } from '../io/output.js';
import { loadModel } from '../model/load.js';

/** The flags of `objmap schema`. */
export interface SchemaFlags {
  readonly model: string;
  readonly output?: string;
}

/** Prints a model's JSON Schema. */
export async function schema(flags: SchemaFlags): Promise<void> {
  const type = await loadModel(flags.model);
  await writeOutput(flags.output, [`${JSON.stringify(toJsonSchema(type), null, 2)}\n`]);
}
