import { defineClassMixin, defineCodec, type ExactEditingCodec } from '@objmap/core/codec';
import { arrange } from './edit/arrange.js';
import { edit } from './edit/edit.js';
import { format } from './format.js';
import type { YamlOptions } from './options.js';
import { split } from './syntax/split.js';
import { writeDocument } from './write/block-writer.js';

/** Reads, writes and updates YAML: version 1.2 with merge keys, written so that 1.1 readers see the same values. */
export const yaml: ExactEditingCodec<YamlOptions> = defineCodec<YamlOptions>({
  ...format,
  encodeItem: (data) => `---\n${writeDocument(data)}`,
  split,
  edit,
  arrange,
});

/** `class Config extends YamlClass() {}` adds `Config.fromYaml(text)` and `config.toYaml()`. */
export const YamlClass = /* @__PURE__ */ defineClassMixin(yaml, 'Yaml');
