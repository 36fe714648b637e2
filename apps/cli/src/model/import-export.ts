import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import * as core from '@objmap/core';
import { printable } from '@objmap/internal/printable';
import * as json from '@objmap/json';
import * as msgpack from '@objmap/msgpack';
import * as toml from '@objmap/toml';
import * as xml from '@objmap/xml';
import * as yaml from '@objmap/yaml';
import { createJiti } from 'jiti';
import { UsageError } from '../usage-error.js';
import { compile } from './compile.js';
import { tsconfigOf } from './tsconfig.js';

type Exports = Record<string, unknown>;

/** The command's own copies, which serve a model in a folder where objmap is not installed. */
const OWN_COPIES = {
  '@objmap/core': core,
  '@objmap/json': json,
  '@objmap/msgpack': msgpack,
  '@objmap/toml': toml,
  '@objmap/xml': xml,
  '@objmap/yaml': yaml,
};

/** An export of the user's code. */
export interface Imported {
  readonly value: unknown;
  /** `FILE#Export`, fit to be printed. */
  readonly title: string;
}

/** What sort of export is looked for. */
export interface Wanted {
  /** What messages call it, such as "model". */
  readonly role: string;
  readonly usualName: string;
  /** Tells such a value from an object that holds a CommonJS module's exports. */
  matches(value: unknown): boolean;
}

/** Imports what `FILE#Export` names. With no `#`, it is the default export, else the usual name, else the only one. */
export async function importExport(reference: string, { role, usualName, matches }: Wanted): Promise<Imported> {
  // A file's own name may have a `#` in it.
  const mark = existsSync(reference) ? -1 : reference.lastIndexOf('#');
  const file = mark < 0 ? reference : reference.slice(0, mark);
  const requestedName = mark < 0 ? '' : reference.slice(mark + 1);
  const shownFile = printable(file);
  if (!existsSync(file) || !statSync(file).isFile()) {
    throw new UsageError(`cannot load the ${role}: there is no file ${shownFile || 'before the #'}`);
  }
  if (!/\.[cm]?[jt]sx?$/.test(file)) {
    throw new UsageError(`the ${role} ${shownFile} is not a TypeScript or JavaScript file`);
  }

  const exports = namedExports(await importFile(file), matches);
  const names = Object.keys(exports).filter((name) => name !== '__esModule' && name !== 'module.exports');
  const name = requestedName || defaultExportOf(names, usualName);
  if (name === undefined || !names.includes(name)) {
    const fault = name ? `${file} has no export ${name}` : `say which export is the ${role}, as ${file}#Name`;
    throw new UsageError(printable(`${fault}; it exports ${names.join(', ') || 'no value'}`));
  }
  return { value: exports[name], title: `${shownFile}#${printable(name)}` };
}

function defaultExportOf(names: readonly string[], usualName: string): string | undefined {
  if (names.length === 1) return names[0];
  return ['default', usualName].find((name) => names.includes(name));
}

async function importFile(file: string): Promise<Exports> {
  const path = resolve(file);
  try {
    const plain = createJiti(path, { fsCache: false, tsconfigPaths: tsconfigOf(path)?.path ?? false });
    const missing = Object.entries(OWN_COPIES).filter(([name]) => !plain.esmResolve(name, { try: true }));
    const jiti = createJiti(path, {
      ...plain.options,
      virtualModules: Object.fromEntries(missing),
      transform: (options) => ({
        code: plain.transform({ ...options, ts: false, source: compile(options.source, options.filename ?? path) }),
      }),
    });
    return await jiti.import<Exports>(path);
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const cause = error instanceof Error ? error.message.split('\nRequire stack:')[0] : String(error);
    throw new UsageError(`cannot load ${printable(file)}: ${cause}`);
  }
}

/** CommonJS gives its exports as one default, which is either what is wanted or an object that holds it. */
function namedExports(loaded: Exports, isWanted: (value: unknown) => boolean): Exports {
  if (typeof loaded === 'function') return { default: loaded };
  const { default: whole, ...named } = { ...loaded };
  return isWanted(whole) ? { ...named, default: whole } : { ...(whole as Exports), ...named };
}
