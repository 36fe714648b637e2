import { type Format, SourceScalar } from '@objmap/core/codec';
import { startsAsMessagePack } from '@objmap/internal/signatures';
import { MAX_BYTES, SAFE_BYTES } from './heap-budget.js';
import type { YamlOptions } from './options.js';
import { decode } from './read/decode.js';
import { writeDocument } from './write/block-writer.js';
import { checkTag } from './write/tags.js';

/** What reading and writing one YAML document takes. All else is added in codec.ts, so that bundles can do without it. */
export const format: Format<string, YamlOptions> = {
  name: 'yaml',
  native: {
    bigint: true,
    float: true,
    decimal: (digits: string): SourceScalar => new SourceScalar(Number(digits), { string: digits }),
    bytes: true,
    map: true,
    tagged: checkTag,
    other: (value: object): boolean => value instanceof SourceScalar,
  },
  options: {
    version: {
      default: null,
      expected: "'1.1', '1.2' or null",
      accepts: (value: unknown): boolean => value === '1.1' || value === '1.2' || value === null,
    },
    tags: {
      default: 'warn',
      expected: "'warn' or 'keep'",
      accepts: (value: unknown): boolean => value === 'warn' || value === 'keep',
    },
  },
  maxBytes: MAX_BYTES,
  safeBytes: SAFE_BYTES,
  indentation: (): number => 2,
  allowEmpty: true,
  encode: (data: unknown): string => writeDocument(data),
  decode,
  recognize: (bytes: Uint8Array): string | undefined => (startsAsMessagePack(bytes) ? 'MessagePack' : undefined),
};
