// How dates and money are written is said here, once, for every model that lists these mixins.
import { marshalFor, t, unmarshalFor } from '@objmap/core';
import { Money } from './money.js';

/** Dates are seconds since 1970 in JSON. YAML keeps its ISO text, and MessagePack its timestamps. */
export class UnixTimes {
  @marshalFor(Date, { format: 'json' })
  toSeconds(date: Date): number {
    return date.getTime() / 1000;
  }

  @unmarshalFor(Date, { format: 'json', from: t.number })
  fromSeconds(seconds: number): Date {
    return new Date(Math.round(seconds * 1000));
  }
}

/** Money is text in YAML, which people edit, and a pair in MessagePack. JSON keeps the class's own fields. */
export class Prices {
  @marshalFor(Money, { format: 'yaml' })
  toText(money: Money): string {
    return money.toString();
  }

  @unmarshalFor(Money, { format: 'yaml', from: t.string })
  fromText(text: string): Money {
    return Money.parse(text);
  }

  @marshalFor(Money, { format: 'msgpack' })
  toPair(money: Money): [number, string] {
    return [money.cents, money.currency];
  }

  @unmarshalFor(Money, { format: 'msgpack', from: t.tuple(t.int, t.string) })
  fromPair([cents, currency]: [number, string]): Money {
    return new Money(cents, currency);
  }
}
