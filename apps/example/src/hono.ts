// A Hono app that takes and answers JSON, YAML or MessagePack, by Content-Type and Accept.
import { MappingError } from '@objmap/core';
import type { Codec } from '@objmap/core/codec';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { yaml } from '@objmap/yaml';
import { type Context, Hono } from 'hono';
import { accepts } from 'hono/accepts';
import { bodyLimit } from 'hono/body-limit';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { Order } from './order.js';

const codecs = new Map<string, Codec>([
  ['application/json', json],
  ['application/yaml', yaml],
  ['application/msgpack', msgpack],
]);
const supports = [...codecs.keys()];

function contentType(c: Context): string {
  return (c.req.header('Content-Type') ?? '').replace(/;.*/, '').trim().toLowerCase();
}

/** Answers in the format that Accept prefers, else in that of the request, else in JSON. */
function answer(c: Context, value: unknown, status: ContentfulStatusCode): Response {
  const fallback = codecs.has(contentType(c)) ? contentType(c) : 'application/json';
  const type = accepts(c, { header: 'Accept', supports, default: fallback });
  return c.body((codecs.get(type) ?? json).encode(value), status, { 'Content-Type': type, Vary: 'Accept' });
}

/** What a client is told of an error. An issue's `cause` stays on the server. */
function problemOf(error: Error): object {
  const issues = error instanceof MappingError ? error.issues.map(({ cause: _, ...issue }) => issue) : [];
  return { error: error.message, issues };
}

/** `POST /orders` checks an order, and answers with it, defaults filled in. */
export const app: Hono = new Hono().post('/orders', bodyLimit({ maxSize: 2 ** 20 }), async (c) => {
  const codec = codecs.get(contentType(c));
  if (!codec) return answer(c, { error: `Content-Type must be one of ${supports.join(', ')}` }, 415);
  const result = codec.safeDecode(Order, await c.req.arrayBuffer());
  return result.ok ? answer(c, result.value, 201) : answer(c, problemOf(result.error), 400);
});
