import { buffer } from 'node:stream/consumers';
import { defineModel } from '@objmap/core';
import type { CodecFlags } from './formats.js';
import type { Input } from './input.js';

/** Takes nothing from an element but its name. */
class Named {
  name = '';
}

defineModel(Named, { unknownKeys: 'ignore', fields: { name: { type: String, name: '#name' } } });

/**
 * Finds the name of an XML input's root element, which its untyped data lacks. The input is used up, so one with the
 * same content is returned. The name is undefined if the document is faulty; reading it will say why.
 */
export async function withRootName(
  input: Input,
  { limit, callOptions }: CodecFlags,
): Promise<{ input: Input; root?: string }> {
  const bytes = await buffer(input.chunks);
  const codec = await input.format.loadCodec({ limit, callOptions });
  const result = codec.safeDecode(Named, bytes);
  async function* chunks(): AsyncGenerator<Uint8Array> {
    yield bytes;
  }
  return { input: { ...input, chunks: chunks() }, ...(result.ok && { root: result.value.name }) };
}
