// Hardened runtimes freeze the built-in prototypes, after which even `error.name = ...` throws. This runs the built packages.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const program = `
import { defineModel, marshal, t, unmarshal, view } from '@objmap/core';
import { toJsonSchema } from '@objmap/core/schema';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { yaml } from '@objmap/yaml';

const Row = defineModel(class {}, { fields: { id: BigInt, toString: String, more: t.record(t.int) } });
const data = JSON.parse('{"id":"1","toString":"a","more":{"constructor":1,"valueOf":2}}');
const nameOfThrown = (call) => { try { call(); } catch (error) { return error.name; } };

const results = [true, false].map((jit) => ({
  copies: [json, msgpack, yaml].map((codec) => marshal(codec.decode(Row, codec.encode(unmarshal(Row, data, { jit })), { jit }), { jit })),
  viewed: view(Row, data).toString,
  required: toJsonSchema(Row).required,
  errors: [
    () => unmarshal(Row, {}, { jit }),
    () => json.decode(Row, '{'),
    () => json.decode(t.int, '1 2'),
    () => unmarshal(t.unknown, [[[]]], { limits: { depth: 1 } }),
    () => unmarshal(t.array(), []),
    () => unmarshal(Row, data, { unheardOf: true }),
  ].map(nameOfThrown),
}));
console.log(JSON.stringify(results));
`;

test('the packages load and work under --frozen-intrinsics', () => {
  const { stdout, stderr, status } = spawnSync(process.execPath, ['--frozen-intrinsics', '--input-type=module'], {
    cwd: fileURLToPath(new URL('.', import.meta.url)),
    input: program,
    encoding: 'utf8',
  });
  expect(status, stderr).toBe(0);

  const data = { id: '1', toString: 'a', more: { constructor: 1, valueOf: 2 } };
  const result = {
    copies: [data, data, data],
    viewed: 'a',
    required: ['id', 'toString', 'more'],
    errors: ['MappingError', 'ParseError', 'AdditionalContentError', 'LimitError', 'DeclarationError', 'ObjmapError'],
  };
  expect(stdout.trim()).toBe(JSON.stringify([result, result]));
});
