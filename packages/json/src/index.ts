import { type ClassMixin, defineClassMixin, defineCodec, type ExactEditingCodec } from '@objmap/core/codec';
import { format } from './format.js';
import type { JsonOptions } from './options.js';

export type { JsonOptions };

/** Reads and writes JSON, JSON with comments, and JSON Lines. */
export const json: ExactEditingCodec<JsonOptions> = /* @__PURE__ */ defineCodec<JsonOptions>(format);

/** A base class that adds `fromJson` and `toJson`, and makes `JSON.stringify` follow the model. */
export const JsonClass: ClassMixin<'Json', string, JsonOptions, 'toJSON'> = /* @__PURE__ */ defineClassMixin(
  json,
  'Json',
  'toJSON',
);
