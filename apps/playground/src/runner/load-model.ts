import * as core from '@objmap/core';
import * as codec from '@objmap/core/codec';
import * as schema from '@objmap/core/schema';
import * as json from '@objmap/json';
import * as msgpack from '@objmap/msgpack';
import * as toml from '@objmap/toml';
import * as xml from '@objmap/xml';
import * as yaml from '@objmap/yaml';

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

/** Runs a compiled model. Like the command, it takes the default export, or else `Root`, or else the only export. */
export function loadModel(code: string): core.Type<unknown> {
  const exported: Record<string, core.Type<unknown>> = {};
  new Function('require', 'exports', code)(importModule, exported);
  const all = Object.values(exported);
  const root = exported.default ?? exported.Root ?? (all.length === 1 ? all[0] : undefined);
  if (!root) throw new Error('Mark the class or type that reads the document with "export default".');
  return root;
}
