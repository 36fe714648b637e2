type Fields = Record<string | number, unknown>;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const fieldsOf = (value: object): Fields => (value instanceof Map ? Object.fromEntries(value) : (value as Fields));

function kindOf(value: object, classes: boolean): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (value instanceof Date) return `the date ${value.toJSON()}`;
  return classes && !(value instanceof Map) ? value.constructor.name : 'Object';
}

/** The path and nature of the first difference. */
function difference(actual: unknown, expected: unknown, classes: boolean): string | undefined {
  if (!isObject(actual) || !isObject(expected)) {
    return Object.is(actual, expected) ? undefined : `: ${typeof actual} ${actual}, not ${typeof expected} ${expected}`;
  }
  const [kind, expectedKind] = [kindOf(actual, classes), kindOf(expected, classes)];
  if (kind !== expectedKind) return `: ${kind}, not ${expectedKind}`;
  const [left, right] = [fieldsOf(actual), fieldsOf(expected)];
  const keys = Array.isArray(left) ? left.keys() : new Set([...Object.keys(left), ...Object.keys(right)]);
  for (const key of keys) {
    const found = difference(left[key], right[key], classes);
    if (found) return `/${key}${found}`;
  }
  return undefined;
}

/**
 * Throws unless two results hold the same values. Classes are compared by name, since peers have copies of them.
 * The order of keys does not count, an undefined property equals a missing one, and a Map equals a record.
 */
export function assertSame(what: string, actual: unknown, expected: unknown, { classes = true } = {}): void {
  const found = difference(actual, expected, classes);
  if (found) throw new Error(`${what} differs at ${found}`);
}
