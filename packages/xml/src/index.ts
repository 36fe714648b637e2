import type { XmlOptions } from './options.js';

export { XmlClass, xml } from './codec.js';
export { decode, encode, safeDecode } from './functions.js';
export type { XmlOptions };

declare module '@objmap/core' {
  interface FormatModelOptions {
    xml: Omit<XmlOptions, 'entities'>;
  }
}
