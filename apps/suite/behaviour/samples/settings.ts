import { field, marshalFor, model, t, unmarshalFor } from '@objmap/core';

class Seconds {
  @marshalFor(Date) write(date: Date) {
    return date.getTime() / 1000;
  }
  @unmarshalFor(Date, { from: t.number }) read(seconds: number) {
    return new Date(seconds * 1000);
  }
}

@model({ discriminator: 'kind', mixins: [Seconds], rename: 'snake_case' })
export class Job {
  @field(t.int) retries = 3;
  @field(String) jobName!: string;
  @field(t.optional(Date)) dueAt?: Date;
  @field(t.array(t.string)) tags: string[] = [];
  verbose = false;
}

@model({ tag: 'backup' })
export class Backup extends Job {
  @field(t.enum({ Full: 'full', Partial: 'partial' })) scope: 'full' | 'partial' = 'full';
}

export function makeWide() {
  class Wide {
    @field(Number) width!: number;
  }
  return Wide;
}

export function makeTall() {
  class Tall {
    @field(String) height!: string;
  }
  return Tall;
}
