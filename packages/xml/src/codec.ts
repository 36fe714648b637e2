import { type ClassMixin, defineClassMixin, defineCodec, type PatchingCodec } from '@objmap/core/codec';
import { format } from './format.js';
import type { XmlOptions } from './options.js';

/** Reads and writes XML 1.0 with namespaces. */
export const xml: PatchingCodec<string, XmlOptions> = defineCodec(format);

/** `class Feed extends XmlClass() {}` adds `Feed.fromXml(text)` and `feed.toXml()`. */
export const XmlClass: ClassMixin<'Xml', string, XmlOptions> = /* @__PURE__ */ defineClassMixin(xml, 'Xml');
