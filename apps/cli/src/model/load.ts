import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import * as core from '@objmap/core';
import * as json from '@objmap/json';
import * as msgpack from '@objmap/msgpack';
import * as toml from '@objmap/toml';
import * as xml from '@objmap/xml';
import * as yaml from '@objmap/yaml';
import { createJiti } from 'jiti';
import { printable } from '../printable.js';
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

/** Loads the type that `FILE#Export` names. With no `#`, it is the default export, else `Root`, else the only one. */
export async function loadModel(reference: string): Promise<core.TypeLike> {
  // A file's own name may have a `#` in it.
  const mark = existsSync(reference) ? -1 : reference.lastIndexOf('#');
  const file = mark < 0 ? reference : reference.slice(0, mark);
  const requestedName = mark < 0 ? '' : reference.slice(mark + 1);
  const shownFile = printable(file);
  if (!existsSync(file) || !statSync(file).isFile()) {
    throw new UsageError(`cannot load the model: there is no file ${shownFile || 'before the #'}`);
  }
  if (!/\.[cm]?[jt]sx?$/.test(file)) {
    throw new UsageError(`the model ${shownFile} is not a TypeScript or JavaScript file`);
  }

  const exports = await importFile(file);
  const names = Object.keys(exports).filter((name) => name !== '__esModule' && name !== 'module.exports');
  const name = requestedName || defaultExportOf(names);
  if (name === undefined || !names.includes(name)) {
    const fault = name ? `${file} has no export ${name}` : `say which export is the model, as ${file}#Name`;
    throw new UsageError(printable(`${fault}; it exports ${names.join(', ') || 'no value'}`));
  }

  const type = exports[name] as core.TypeLike;
  try {
    // A wrong declaration shows at first use, which should come before any data is read or written.
    core.safeUnmarshal(type, null);
  } catch (error) {
    throw new UsageError(`cannot use ${shownFile}#${printable(name)} as a model\n${(error as Error).message}`);
  }
  return type;
}

function defaultExportOf(names: readonly string[]): string | undefined {
  if (names.length === 1) return names[0];
  return ['default', 'Root'].find((name) => names.includes(name));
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
    return namedExports(await jiti.import<Exports>(path));
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const cause = error instanceof Error ? error.message.split('\nRequire stack:')[0] : String(error);
    throw new UsageError(`cannot load ${printable(file)}: ${cause}`);
  }
}

/** CommonJS gives its exports as one default, which is either a model or an object that holds models. */
function namedExports(loaded: Exports): Exports {
  const isModel = (value: unknown): boolean => typeof value === 'function' || '~objmap' in Object(value);
  if (typeof loaded === 'function') return { default: loaded };
  const { default: whole, ...named } = { ...loaded };
  return isModel(whole) ? { ...named, default: whole } : { ...(whole as Exports), ...named };
}
