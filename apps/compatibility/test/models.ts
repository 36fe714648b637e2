// Compiled by copies.test.ts in each dialect, with either copy of the core as '@objmap/core'.
import { afterUnmarshal, field, hook, marshalFor, model, t, unmarshalFor } from '@objmap/core';

class UnixTimes {
  @marshalFor(Date) write(date: Date) {
    return date.getTime() / 1000;
  }

  @unmarshalFor(Date, { from: t.number }) read(seconds: number) {
    return new Date(seconds * 1000);
  }
}

export class Version {
  constructor(readonly parts: number[]) {}

  @marshalFor(() => Version) toString() {
    return this.parts.join('.');
  }

  @unmarshalFor(() => Version, { from: t.string }) static parse(text: string): Version {
    return new Version(text.split('.').map(Number));
  }
}

const Name = t.refine(String, (name) => name.length > 1, 'expected a name');

/** Reads through the context, and declines what it does not like. */
export const Shouting = hook(Name, {
  unmarshal(data, ctx) {
    const name = ctx.unmarshal(t.string, data);
    return name.startsWith('!') ? name.slice(1).toUpperCase() : ctx.decline();
  },
});

@model({ discriminator: 'kind', rename: 'snake_case', mixins: [UnixTimes], unknownKeys: 'error' })
export class Job {
  @field(Name, { aliases: ['title'], doc: 'What the job is called' }) jobName!: string;
  @field(t.array(Date), { skipNull: true }) runAt: Date[] = [];
  @field(t.int, { name: 'tries', default: 3 }) retries!: number;
  @field(t.optional(Version)) needs?: Version;
  @field({ skip: true }) checked = false;
  verbose = false;

  @afterUnmarshal() check() {
    if (this.retries < 0) throw new Error('tries must not be negative');
    this.checked = true;
  }
}

@model({ tag: 'backup' })
export class Backup extends Job {
  @field(RegExp, { marshalledBy: (pattern) => pattern.source, unmarshalledBy: 'new' }) files!: RegExp;
  @field(t.optional(() => Job)) next?: Job;
  @field(BigInt) size = 0n;

  @marshalFor(BigInt, { when: (size) => size > 9n }) inHex(size: bigint) {
    return `0x${size.toString(16)}`;
  }

  @unmarshalFor(BigInt, { from: t.string }) fromHex(text: string) {
    return BigInt(text);
  }
}

@model({ fallback: true })
export class OtherJob extends Job {}

@model({ optIn: true, construct: ({ x }: { x: number }) => new Point(x) })
export class Point {
  @field(Number) readonly x: number;
  cache = 'unmapped';

  constructor(x: number) {
    this.x = x;
  }
}
