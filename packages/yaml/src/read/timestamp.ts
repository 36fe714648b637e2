/** YAML 1.1's timestamp: a day, or a day and a time with an optional offset. */
export const TIMESTAMP =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:(?:[Tt]|[ \t]+)(\d\d?):(\d\d?):(\d\d?)(?:\.(\d*))?(?:[ \t]*(?:Z|([-+])(\d\d?)(?::?(\d\d))?))?)?$/;

/** The instant that a timestamp names; undefined for other text, and for a day or time that does not exist. */
export function readTimestamp(text: string): Date | undefined {
  const match = TIMESTAMP.exec(text);
  if (!match) return undefined;
  const two = (group: number): string => (match[group] ?? '').padStart(2, '0');
  const milliseconds = (match[7] ?? '').padEnd(3, '0').slice(0, 3);
  const local = `${match[1]}-${two(2)}-${two(3)}T${two(4)}:${two(5)}:${two(6)}.${milliseconds}`;
  // Date rolls February 30 over into March.
  if (new Date(`${local}Z`).toJSON() !== `${local}Z`) return undefined;
  const date = new Date(`${local}${match[8] ?? '+'}${two(9)}:${two(10)}`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}
