import { field, marshal, marshalFor, model, t, unmarshalFor } from '@objmap/core';
import { JsonClass } from '@objmap/json';
import { MsgpackClass } from '@objmap/msgpack';
import { YamlClass } from '@objmap/yaml';
import { expect, test } from 'vitest';
import { byFormat, expectRead, expectRoundTrip, expectWrite, make } from '../support/formats.js';

class Years {
  @marshalFor(Date) write(date: Date) {
    return date.getUTCFullYear();
  }
  @unmarshalFor(Date, { from: t.int }) read(year: number) {
    return new Date(Date.UTC(year, 0));
  }
}

class Bridge {
  @field(Date) begun = new Date('1990-01-01');
  @field(Date) opened = new Date('1994-01-01');
}

test('marshal returns the raw structure, with no text in between', () => {
  expect(marshal(new Bridge(), { mixins: [Years] })).toStrictEqual({ begun: 1990, opened: 1994 });
});

test('one mapping serves the JSON, MessagePack and YAML roles', () => {
  @model({ mixins: [Years] })
  class Span extends JsonClass(MsgpackClass(YamlClass(Bridge))) {}
  const viaYaml = Span.fromYaml(Span.fromJson('{"opened": 2001}').toYaml());
  expect(Span.fromMsgpack(viaYaml.toMsgpack()).toJson({ pretty: false })).toBe('{"begun":1990,"opened":2001}');
});

test('unmarshal-for in a role does away with a trait on each attribute', () => {
  @model({ mixins: [Years] })
  class Span extends Bridge {}
  expectRoundTrip(Span, new Span(), { begun: 1990, opened: 1994 });
});

test("a trait of one's own is t.custom", () => {
  const year = t.custom({
    from: t.int,
    marshal: (date: Date) => date.getUTCFullYear(),
    unmarshal: (n) => new Date(Date.UTC(n, 0)),
  });
  class Tunnel {
    @field(year) begun = new Date('1990-01-01');
    @field(t.dateOnly) opened = new Date('1994-05-06');
  }
  expectRoundTrip(Tunnel, new Tunnel(), { begun: 1990, opened: '1994-05-06' });
});

test('multi candidates with subsets are from and when', () => {
  class Loose extends Years {
    @unmarshalFor(Date, { from: t.string, when: (text) => text.startsWith('c.') })
    circa(text: string) {
      return this.read(Number(text.slice(2)));
    }
  }
  expectRead(t.array(Date), [1990, 'c.1990', '1990-01-01'], Array(3).fill(new Date('1990-01-01')), { mixins: [Loose] });
});

test('requirements may differ by format on one object', () => {
  class Plaque extends Bridge {
    @marshalFor(Date, { format: 'yaml' }) spoken(date: Date) {
      return `AD ${date.getUTCFullYear()}`;
    }
  }
  const data = byFormat({ yaml: { begun: 'AD 1990', opened: 'AD 1994' }, other: { begun: 1990, opened: 1994 } });
  expectWrite(new Plaque(), data, { mixins: [Years] });
});

test('and by class in one project, through separate roles', () => {
  class Decades {
    @marshalFor(Date) write(date: Date) {
      return `${Math.floor(date.getUTCFullYear() / 10)}0s`;
    }
  }
  @model({ mixins: [Years] })
  class Exact extends Bridge {}
  @model({ mixins: [Decades] })
  class Rough extends Bridge {}
  expectWrite(
    [new Exact(), make(Rough)],
    [
      { begun: 1990, opened: 1994 },
      { begun: '1990s', opened: '1990s' },
    ],
  );
});
