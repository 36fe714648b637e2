import { field, marshalFor, t } from '@objmap/core';

export class Safe {
  @field(t.int) #code = 0;
  @field(t.optional(String)) accessor #hint: string | undefined;
  @marshalFor(Date) #write(date: Date) {
    return date.getTime();
  }
  // @ts-expect-error another type
  @field(String) #wrong = 0;
  // @ts-expect-error another type
  @field(String) private alsoWrong = 0;
}
