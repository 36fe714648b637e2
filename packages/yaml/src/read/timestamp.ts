/** YAML 1.1's timestamp: a day, or a day and a time with an optional offset. */
export const TIMESTAMP =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:(?:[Tt]|[ \t]+)(\d\d?):(\d\d?):(\d\d?)(?:\.(\d*))?(?:[ \t]*(?:Z|([-+])(\d\d?)(?::?(\d\d))?))?)?$/;

/** The instant that a timestamp names; undefined for other text, and for a day or time that does not exist. */
export function readTimestamp(text: string): Date | undefined {
  const match = TIMESTAMP.exec(text);
  if (!match) return undefined;
  const [, year, month, day, hour, minute, second, fraction = '', sign = '+', offsetHour, offsetMinute] = match;
  const milliseconds = fraction.padEnd(3, '0').slice(0, 3);
  const time = [hour, minute, second].map(twoDigits).join(':');
  const local = `${year}-${twoDigits(month)}-${twoDigits(day)}T${time}.${milliseconds}`;
  // Date rolls February 30 over into March.
  if (new Date(`${local}Z`).toJSON() !== `${local}Z`) return undefined;
  const date = new Date(`${local}${sign}${twoDigits(offsetHour)}:${twoDigits(offsetMinute)}`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

function twoDigits(digits = ''): string {
  return digits.padStart(2, '0');
}
