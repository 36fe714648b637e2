import {
  type ClassMixin,
  defineClassMixin,
  defineCodec,
  type ItemDecoder,
  type PatchingCodec,
} from '@objmap/core/codec';
import { format } from './format.js';
import { splitItems } from './items/scanner.js';
import type { XmlOptions } from './options.js';

/** Reads and writes XML 1.0 with namespaces. */
export const xml: PatchingCodec<string, XmlOptions> & ItemDecoder<XmlOptions> = defineCodec<XmlOptions>({
  ...format,
  splitItems,
});

/** `class Feed extends XmlClass() {}` adds `Feed.fromXml(text)` and `feed.toXml()`. */
export const XmlClass: ClassMixin<'Xml', string, XmlOptions> = /* @__PURE__ */ defineClassMixin(xml, 'Xml');
