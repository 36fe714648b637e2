// Inputs that are small, and cost much because one part of them is repeated for each of another.
import { json, msgpack, toml, xml, yaml } from './codecs.js';
import { type CostlyInput, MIB } from './input.js';

/** Within the default of `limits.depth`. */
export const DEPTH = 250;

/** Such an input shows its cost at a small size. */
export function multiplied(run: (size: number) => unknown): CostlyInput {
  return { run, from: MIB, to: 2 * MIB };
}

const writers = {
  JSON: (data: unknown): unknown => json.encode(data),
  MessagePack: (data: unknown): unknown => msgpack.encode(data),
  YAML: (data: unknown): unknown => yaml.encode(data),
  TOML: (data: unknown): unknown => toml.encode(data),
  XML: (data: unknown): unknown => xml.encode(data, { root: 'r' }),
};

/** One input for each format that the data is written in. The text is then made into bytes, as a response is. */
export function writtenBack(
  name: string,
  read: (size: number) => unknown,
  formats = Object.keys(writers) as (keyof typeof writers)[],
): Record<string, CostlyInput> {
  const inputOf = (format: keyof typeof writers): CostlyInput =>
    multiplied((size) => {
      const data = read(size);
      return [data, Buffer.from(writers[format](data) as string)];
    });
  return Object.fromEntries(formats.map((format) => [`${name}, written as ${format}`, inputOf(format)]));
}
