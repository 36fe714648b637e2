import { type FormatSettings, Parsed } from '@objmap/core/codec';
import { locator } from './locate.js';
import { parse } from './parse.js';
import { DataBuilder } from './to-data.js';

/** Reads a document as plain data. An empty document is an empty table. */
export function decode(text: string, { limits }: FormatSettings<object>): Parsed {
  const data = new DataBuilder(parse(text, limits), limits).document();
  // The syntax tree is many times the size of the data, so it is let go, and made again if an issue needs a place.
  let locate: ReturnType<typeof locator> | undefined;
  return new Parsed(data, {
    locate(path, part) {
      locate ??= locator(parse(text, limits));
      return locate(path, part);
    },
  });
}
