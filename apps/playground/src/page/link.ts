// A link carries its work in the fragment, which no server sees. Gzip keeps it short, and its checksum shows any damage.
import { parseWork, type Work } from './work.js';

const PREFIX = '#work=';

/** A short link can expand to gigabytes. */
const MAX_BYTES = 4_000_000;

export const carriesWork = (fragment: string): boolean => fragment.startsWith(PREFIX);

/** The address of this page with a work in it. Throws if the work is too large for `workInLink`. */
export async function linkTo({ awaitsConsent: _, ...work }: Work): Promise<string> {
  const text = new Blob([JSON.stringify(work)]);
  if (text.size > MAX_BYTES) throw new Error('This is too much for a link.');
  const zipped = await new Response(text.stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(zipped), (byte) => String.fromCharCode(byte)).join(''));
  const fragment = PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return new URL(fragment, location.href).href;
}

function limitOfSize(): TransformStream<Uint8Array, Uint8Array> {
  let size = 0;
  return new TransformStream({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MAX_BYTES) throw new Error('The link holds too much.');
      controller.enqueue(chunk);
    },
  });
}

/** The work in a link's fragment, which must not run yet. Throws if the fragment is damaged. */
export async function workInLink(fragment: string): Promise<Work> {
  const base64 = fragment.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/');
  const zipped = new Blob([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))]);
  const bytes = zipped.stream().pipeThrough(new DecompressionStream('gzip')).pipeThrough(limitOfSize());
  return { ...parseWork(await new Response(bytes).text()), awaitsConsent: true };
}
