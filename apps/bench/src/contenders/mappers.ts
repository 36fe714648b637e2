import { createMapper, marshal, unmarshal } from '@objmap/core';
import { assertSame } from '../measure/same.js';
import type { Mapping, Workload } from '../workloads/workload.js';
import { BY_HAND, NO_JIT, OBJMAP, schemaPeers } from './names.js';
import { outlineOf } from './outline.js';
import type { Validator } from './schemas.js';

/** Loads a mapper, and declares the model to it. */
async function declareMapper(name: string, workload: Workload): Promise<Mapping> {
  const { root, byHand } = workload;
  if (name === BY_HAND) return byHand;
  if (name === OBJMAP) return { read: (data) => unmarshal(root, data), write: (value) => marshal(value) };
  if (name !== NO_JIT) return (await import(`./${name}.js`)).declare(outlineOf(workload));
  const mapper = createMapper({ jit: false });
  return { read: (data) => mapper.unmarshal(root, data), write: (value) => mapper.marshal(value) };
}

/** Loads one of the `schemaPeers`. */
export async function loadValidator(name: string): Promise<Validator> {
  return (await import(`./${name}.js`)).validator;
}

/** A mapper that has proved right, with data to read and objects to write. */
interface CheckedMapper extends Mapping {
  readonly name: string;
  readonly inputs: unknown[];
  readonly values: unknown[];
}

/** Sets up mappers. Throws unless each reads what the hand-written code reads, and writes the input back. */
export async function checkedMappers(names: readonly string[], workload: Workload): Promise<CheckedMapper[]> {
  const samples = workload.inputs();
  const expected = samples.map((data) => workload.byHand.read(data));
  const mappers: CheckedMapper[] = [];
  for (const name of names) {
    const { read, write } = await declareMapper(name, workload);
    const objects = samples.map((data) => read(data));
    assertSame(`What ${name} reads`, objects, expected, { classes: !schemaPeers.includes(name) });
    if (write)
      assertSame(
        `What ${name} writes`,
        objects.map((value) => write(value)),
        samples,
      );
    // Each is timed on data that no other code has seen: V8 may change a list's layout when code merely reads it.
    const inputs = workload.inputs();
    mappers.push({ name, read, write, inputs, values: inputs.map((data) => read(data)) });
  }
  return mappers;
}
