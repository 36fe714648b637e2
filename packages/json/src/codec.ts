import {
  type ClassMixin,
  defineClassMixin,
  defineCodec,
  type ExactEditingCodec,
  type ItemDecoder,
} from '@objmap/core/codec';
import { arrange } from './edit/arrange.js';
import { edit } from './edit/edit.js';
import { stringify } from './encode.js';
import { format } from './format.js';
import type { JsonOptions } from './options.js';
import { split } from './split/documents.js';
import { splitItems } from './split/items.js';

/** Reads and writes JSON, JSON with comments, and JSON Lines. */
export const json: ExactEditingCodec<JsonOptions> & ItemDecoder<JsonOptions> = defineCodec<JsonOptions>({
  ...format,
  encodeItem: (data) => `${stringify(data)}\n`,
  split,
  splitItems,
  edit,
  arrange,
});

/** A base class that adds `fromJson` and `toJson`, and makes `JSON.stringify` follow the model. */
export const JsonClass: ClassMixin<'Json', string, JsonOptions, 'toJSON'> = /* @__PURE__ */ defineClassMixin(
  json,
  'Json',
  'toJSON',
);
