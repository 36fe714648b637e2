import { textOfDouble } from '@objmap/internal/decimal-text';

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
