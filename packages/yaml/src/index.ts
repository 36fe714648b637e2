import { defineClassMixin, defineCodec, type ExactEditingCodec } from '@objmap/core/codec';
import { format } from './format.js';
import type { YamlOptions } from './options.js';

export { Tagged } from './tagged.js';
export type { YamlOptions };

/** Reads, writes and updates YAML: version 1.2 with merge keys, written so that 1.1 readers see the same values. */
export const yaml: ExactEditingCodec<YamlOptions> = /* @__PURE__ */ defineCodec(format);

/** `class Config extends YamlClass() {}` adds `Config.fromYaml(text)` and `config.toYaml()`. */
export const YamlClass = /* @__PURE__ */ defineClassMixin(yaml, 'Yaml');
