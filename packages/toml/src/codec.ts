import { type ClassMixin, defineClassMixin, defineCodec, type PatchingCodec } from '@objmap/core/codec';
import { format } from './format.js';

/** Reads TOML 1.1 and writes TOML 1.0. */
export const toml: PatchingCodec<string, object> = defineCodec(format);

/** `class Config extends TomlClass() {}` adds `Config.fromToml(text)` and `config.toToml()`. */
export const TomlClass: ClassMixin<'Toml', string, object> = /* @__PURE__ */ defineClassMixin(toml, 'Toml');
