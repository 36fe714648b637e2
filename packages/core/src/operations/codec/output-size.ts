// A small document can be a large one when it is written back: deep values are indented, and XML repeats a key for each
// item of its list. So data is measured before a format writes it, wherever that could fill the heap.

import { heapLimitReason } from '@objmap/internal/heap';
import { isObject } from '@objmap/internal/plain-object';
import { isBytes, isMap } from '../../kernel/data/built-ins.js';
import { LimitError } from '../../kernel/errors/errors.js';
import type { Place } from '../../kernel/errors/issue.js';
import type { Settings } from '../call/settings.js';
import { heapBudgetOf } from '../call/sizes.js';
import type { Format, FormatSettings, Wire } from './format.js';

/** Without `heapSize`, the most that deep data is written as. It is also the most that any format reads by default. */
const MAX_CHARACTERS = 2 ** 28;

/** A character may take two bytes, and a text is copied a few times before it is whole. */
const HEAP_PER_CHARACTER = 8;

/** A short value with its punctuation. It is also the longest escape. */
const SHORT = 6;

const NEEDS_ESCAPE = /[\p{Cc}"&<>\\]/gu;

/** Refuses data whose document could fill the heap. `isDeep` is false if the data is known to have few levels. */
export function checkOutput(
  format: Format<Wire>,
  data: unknown,
  { sizes, formatOptions, limits }: Settings,
  place: Place,
  isDeep: boolean,
): void {
  if (format.binary || !(sizes.heapSize || isDeep)) return;
  const step = format.indentation?.(formatOptions as FormatSettings<object>) ?? 0;
  let remaining = sizes.heapSize ? heapBudgetOf(sizes) / HEAP_PER_CHARACTER : MAX_CHARACTERS;

  /** `name` is what an element's two tags take. */
  function count(value: unknown, indent: number, name: number): void {
    remaining -= SHORT + indent + name;
    if (remaining < 0) {
      const reason = heapLimitReason('the document would be so long that writing it', true);
      throw new LimitError('bytes', limits.bytes, place, reason);
    }
    if (typeof value === 'string') {
      remaining -= value.length;
      // Each line of a block is indented too.
      while (NEEDS_ESCAPE.test(value)) remaining -= value[NEEDS_ESCAPE.lastIndex - 1] === '\n' ? indent + 1 : SHORT;
    } else if (isBytes(value)) {
      remaining -= value.length * (2 + indent / 50);
    } else if (isObject(value)) {
      remaining -= indent;
      if (Array.isArray(value)) for (const item of value) count(item, indent + step, name);
      else {
        for (const [key, member] of isMap(value) ? value : Object.entries(value)) {
          count(key, 0, 0);
          count(member, indent + step, format.typeDirected ? 2 * String(key).length : 0);
        }
      }
    }
  }
  count(data, 0, 0);
  count(null, 0, 0);
}
