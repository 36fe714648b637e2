import { decodeTimestampToTimeSpec, EXT_TIMESTAMP, ExtData } from '@msgpack/msgpack';

/** An extension that has no counterpart in JavaScript. It is written back as it was read. */
export class Extension extends ExtData {
  get [Symbol.toStringTag](): string {
    return 'MsgpackExtension';
  }
}

/** A Date for a timestamp that a Date can hold, with its nanoseconds cut. All else is kept as an `Extension`. */
export function readExtension(data: Uint8Array, type: number): Date | Extension {
  if (type === EXT_TIMESTAMP) {
    const { sec, nsec } = decodeTimestampToTimeSpec(data);
    const date = new Date(sec * 1e3 + Math.floor(nsec / 1e6));
    if (!Number.isNaN(date.getTime())) return date;
  }
  return new Extension(type, new Uint8Array(data));
}

/** Whether a value is an extension that can be written. Its type has one signed byte, which the library would wrap. */
export function isExtension(value: object): boolean {
  return value instanceof ExtData && value.type === (value.type << 24) >> 24;
}
