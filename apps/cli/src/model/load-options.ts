import { isPlain } from '@objmap/internal/plain-object';
import { type CallOptions, hasOption, optionsFor } from '../io/call-options.js';
import { loadEveryCodec } from '../io/formats.js';
import { UsageError } from '../usage-error.js';
import { importExport } from './import-export.js';

const EXPORT_THE_OBJECT = `A codec or a mapper does not show its options. Export them, and make it from them:
  export const options = { rename: 'snake_case' } as const;
  const files = yaml.with(options);`;

/** Loads the call options that `FILE#Export` names, and checks them. */
export async function loadOptions(reference: string): Promise<CallOptions> {
  const codecs = await loadEveryCodec();
  const isOption = (name: string): boolean => codecs.some((codec) => hasOption(codec, name));
  const { value, title } = await importExport(reference, {
    role: 'options',
    usualName: 'options',
    matches: (whole) => isPlain(whole) && Object.keys(whole).some(isOption),
  });
  const refusal = (cause: string): UsageError => new UsageError(`cannot use ${title} as options\n${cause}`);
  if (!isPlain(value)) throw refusal("It must be an object, such as { rename: 'snake_case' }.");
  if (typeof value.with === 'function') throw refusal(EXPORT_THE_OBJECT);

  const unknown = Object.entries(value).filter(([name]) => !isOption(name));
  try {
    // A codec words the error for an option that none has, and suggests the right name.
    for (const codec of codecs) codec.with({ ...optionsFor(codec, value), ...Object.fromEntries(unknown) });
  } catch (error) {
    throw refusal((error as Error).message);
  }
  return value;
}
