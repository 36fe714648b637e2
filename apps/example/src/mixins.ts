// How dates and money are written is said here, once, for every model that lists these mixins.
import { type Infer, marshalFor, t, unmarshalFor } from '@objmap/core';
import { Money } from './money.js';

/** Dates are seconds since 1970 in JSON. YAML and XML keep their ISO text, and MessagePack its timestamps. */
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

/** `<price currency="EUR">12.50</price>` */
const PriceElement = t.object({ '@currency': String, '#text': String });

/** Money is text in YAML, which people edit, a pair in MessagePack, and an element in XML. JSON keeps its own fields. */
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

  @marshalFor(Money, { format: 'xml' })
  toElement(money: Money): Infer<typeof PriceElement> {
    return { '@currency': money.currency, '#text': (money.cents / 100).toFixed(2) };
  }

  @unmarshalFor(Money, { format: 'xml', from: PriceElement })
  fromElement(element: Infer<typeof PriceElement>): Money {
    return Money.parse(`${element['#text'].trim()} ${element['@currency']}`);
  }
}
