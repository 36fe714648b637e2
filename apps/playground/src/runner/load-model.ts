import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import * as core from '@objmap/core';
import * as codec from '@objmap/core/codec';
import * as schema from '@objmap/core/schema';
import * as json from '@objmap/json';
import * as msgpack from '@objmap/msgpack';
import * as toml from '@objmap/toml';
import * as xml from '@objmap/xml';
import * as yaml from '@objmap/yaml';
import type { CompiledModel } from '../messages.js';

/** What a model may import. */
const modules = new Map<string, object>([
  ['@objmap/core', core],
  ['@objmap/core/codec', codec],
  ['@objmap/core/schema', schema],
  ['@objmap/json', json],
  ['@objmap/msgpack', msgpack],
  ['@objmap/toml', toml],
  ['@objmap/xml', xml],
  ['@objmap/yaml', yaml],
]);

function importModule(name: string): object {
  const module = modules.get(name);
  if (!module) throw new Error(`Cannot import "${name}". The playground has ${[...modules.keys()].join(', ')}.`);
  return module;
}

type ModuleFunction = (require: typeof importModule, exports: object) => void;

declare function importScripts(url: string): void;

/** The name under which a model's script hands its module over. */
const HAND_OVER = 'objmapPlaygroundModel';

/** A compiled model as a script of its own, so that a stack trace shows which frames are the model's. */
export class ModelScript {
  readonly #url: string;
  readonly #sourceMap: TraceMap;

  constructor({ code, sourceMap }: CompiledModel) {
    // The code starts on the first line, so that its lines keep their numbers.
    const script = `self.${HAND_OVER} = function (require, exports) {${code}\n}`;
    this.#url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
    this.#sourceMap = new TraceMap(sourceMap);
  }

  /** Runs the model. Like the command, it takes the default export, or else `Root`, or else the only export. */
  load(): core.Type<unknown> {
    const exported: Record<string, core.Type<unknown>> = {};
    importScripts(this.#url);
    (Reflect.get(self, HAND_OVER) as ModuleFunction)(importModule, exported);
    const all = Object.values(exported);
    const root = exported.default ?? exported.Root ?? (all.length === 1 ? all[0] : undefined);
    if (!root) throw new Error('Mark the class or type that reads the document with "export default".');
    return root;
  }

  /** Where in the model's source an error was thrown, if the model's code was running. */
  placeOf(error: unknown): { line: number; column: number } | undefined {
    const frames = error instanceof Error ? (error.stack ?? '').split(`${this.#url}:`).slice(1) : [];
    for (const frame of frames) {
      const [line = 1, column = 1] = frame.split(':', 2).map((number) => Number.parseInt(number, 10));
      const place = originalPositionFor(this.#sourceMap, { line, column: column - 1 });
      // The compiler's own helpers have no place in the source.
      if (place.line !== null) return { line: place.line, column: place.column + 1 };
    }
    return undefined;
  }
}
