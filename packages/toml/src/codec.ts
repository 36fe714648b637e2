import { type ClassMixin, defineClassMixin, defineCodec, type SingleDocumentCodec } from '@objmap/core/codec';
import { edit } from './edit/edit.js';
import { format } from './format.js';

/** Reads TOML 1.1, writes TOML 1.0, and edits either in place. */
export const toml: SingleDocumentCodec<object> = defineCodec<object>({ ...format, edit });

/** `class Config extends TomlClass() {}` adds `Config.fromToml(text)` and `config.toToml()`. */
export const TomlClass: ClassMixin<'Toml', string, object> = /* @__PURE__ */ defineClassMixin(toml, 'Toml');
