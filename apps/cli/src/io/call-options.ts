// The application's own options, from `--options`. One object serves every format, so each takes the part that it knows.
import { createMapper, type MapOptions } from '@objmap/core';

/** The options of a mapper or of any codec. */
export type CallOptions = Readonly<Record<string, unknown>>;

/** A mapper or a codec. */
interface Configurable {
  with(options: never): unknown;
}

/** Tells whether a mapper or a codec has an option. It is asked, so that the command keeps no list of their options. */
export function hasOption(target: Configurable, name: string): boolean {
  try {
    target.with({ [name]: undefined } as never);
    return true;
  } catch {
    return false;
  }
}

/** Those of the options that a mapper or a codec has. */
export function optionsFor(target: Configurable, options: CallOptions): CallOptions {
  return Object.fromEntries(Object.entries(options).filter(([name]) => hasOption(target, name)));
}

/** Those of the options that belong to no format. */
export function mappingOptionsOf(options: CallOptions): MapOptions {
  return optionsFor(createMapper(), options);
}
