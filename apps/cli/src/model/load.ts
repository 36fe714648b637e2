import { safeUnmarshal, type TypeLike } from '@objmap/core';
import { type CallOptions, mappingOptionsOf } from '../io/call-options.js';
import { UsageError } from '../usage-error.js';
import { importExport, type Wanted } from './import-export.js';

const MODEL: Wanted = {
  role: 'model',
  usualName: 'Root',
  matches: (value) => typeof value === 'function' || '~objmap' in Object(value),
};

/** Loads the type that `FILE#Export` names. It may rely on the application's `options`, such as for its hooks. */
export async function loadModel(reference: string, options: CallOptions = {}): Promise<TypeLike> {
  const { value, title } = await importExport(reference, MODEL);
  const type = value as TypeLike;
  try {
    // A wrong declaration shows at first use, which should come before any data is read or written.
    safeUnmarshal(type, null, mappingOptionsOf(options));
  } catch (error) {
    throw new UsageError(`cannot use ${title} as a model\n${(error as Error).message}`);
  }
  return type;
}
