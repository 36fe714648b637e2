import {
  type ClassMixin,
  defineClassMixin,
  defineCodec,
  type ItemDecoder,
  type SingleDocumentCodec,
} from '@objmap/core/codec';
import { edit } from './edit/edit.js';
import { format } from './format.js';
import { splitItems } from './items/scanner.js';
import type { XmlOptions } from './options.js';

/** Reads and writes XML 1.0 with namespaces, and edits it in place. */
export const xml: SingleDocumentCodec<XmlOptions> & ItemDecoder<XmlOptions> = defineCodec<XmlOptions>({
  ...format,
  edit,
  splitItems,
});

/** `class Feed extends XmlClass() {}` adds `Feed.fromXml(text)` and `feed.toXml()`. */
export const XmlClass: ClassMixin<'Xml', string, XmlOptions> = /* @__PURE__ */ defineClassMixin(xml, 'Xml');
