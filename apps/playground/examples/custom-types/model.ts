import { field, marshalFor, model, t, unmarshalFor } from '@objmap/core';

// Dates are Unix seconds in JSON only. Change the result's format to see.
class UnixTimes {
  @marshalFor(Date, { format: 'json' })
  write(date: Date) {
    return date.getTime() / 1000;
  }

  @unmarshalFor(Date, { format: 'json', from: t.number })
  read(seconds: number) {
    return new Date(Math.round(seconds * 1000));
  }
}

@model({ mixins: [UnixTimes] })
export default class Meeting {
  @field(String) title!: string;
  @field(Date) starts!: Date;
  @field(t.array(Date)) reminders: Date[] = [];
}
