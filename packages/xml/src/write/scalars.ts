import { textOfDouble } from '@objmap/internal/decimal-text';
import { findLoneSurrogate } from '@objmap/internal/unicode';

/** The text of a scalar, in XML Schema's spelling. Undefined for null, a list or an object. */
export function textOf(data: unknown): string | undefined {
  if (typeof data === 'string') return data;
  if (typeof data === 'number') return numberText(data);
  if (typeof data !== 'object') return String(data);
  return Object.prototype.toString.call(data) === '[object Date]' ? (data as Date).toISOString() : undefined;
}

function numberText(value: number): string {
  if (value === Infinity) return 'INF';
  if (value === -Infinity) return '-INF';
  if (Object.is(value, -0)) return '-0';
  return textOfDouble(value);
}

/** Why XML cannot hold a text, or undefined if it can. No escape exists for these characters. */
export function textProblem(text: string): string | undefined {
  if (!/[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u.test(text)) return undefined;
  return findLoneSurrogate(text) >= 0
    ? 'XML cannot hold a lone surrogate, which is half of a character'
    : 'XML cannot hold a control character other than a tab or a line break, nor U+FFFE or U+FFFF';
}
