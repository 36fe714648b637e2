import { field, marshalFor, model, t, unmarshalFor } from '@objmap/core';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { yaml } from '@objmap/yaml';

class UnixTimes {
  @marshalFor(Date, { format: 'json' })
  toSeconds(date: Date) {
    return date.getTime() / 1000;
  }

  @unmarshalFor(Date, { format: 'json', from: t.number })
  fromSeconds(seconds: number) {
    return new Date(seconds * 1000);
  }
}

export class Line {
  @field(String) sku!: string;
  @field(t.int) quantity = 1;
}

@model({ mixins: [UnixTimes], rename: 'snake_case' })
export class Order {
  @field(BigInt) id!: bigint;
  @field(Date) placedAt!: Date;
  @field(t.array(Line)) lines: Line[] = [];
  @field(t.optional(String)) note?: string;
}

export function run(text: string) {
  const order = yaml.decode(Order, text);
  return { order, json: json.encode(order), msgpack: msgpack.encode(order), yaml: yaml.encode(order) };
}
