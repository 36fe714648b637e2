import * as core from '@objmap/core';
import { field, hook, MappingError, model, t, unmarshal } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { Color, hexColors } from './support/color.js';
import { compileSample, copyOfCore } from './support/compile.js';
import {
  expectRead,
  expectReadIssues,
  expectRewrite,
  expectRoundTrip,
  expectWrite,
  make,
  thrown,
} from './support/formats.js';
import { Disc, Shape } from './support/shapes.js';

test('text is no boolean and a number is no string, unless coercion is asked for', () => {
  class Track {
    @field(Boolean) muted = true;
    @field(String) label = '';
  }
  expectReadIssues(Track, { muted: 'false' }, [['type', 'muted']]);
  expectReadIssues(Track, { label: 42 }, [['type', 'label']], { except: ['yaml'] });
  expectRead(Track, { muted: 'false', label: 42 }, make(Track, { muted: false, label: '42' }), { coerce: true });
});

test.each([true, false])(
  'an initializer is the default when useDefineForClassFields is %s',
  (useDefineForClassFields) => {
    const { Backup } = compileSample('settings', { compilerOptions: { useDefineForClassFields } });
    const data = { kind: 'backup', job_name: 'mail' };
    expectRead(Backup, data, make(Backup, { jobName: 'mail', retries: 3 }));
    expectRewrite(Backup, data, { ...data, retries: 3, tags: [], verbose: false, scope: 'full' });
    expectReadIssues(Backup, { kind: 'backup', verbose: 1 }, [
      ['missing', 'job_name'],
      ['type', 'verbose'],
    ]);
  },
);

test('every wrong value is reported, in lists too', () => {
  class Plot {
    @field(Number) w!: number;
    @field(t.array(Number)) pts!: number[];
  }
  expectReadIssues(Plot, { w: 'a', pts: [1, 'b'] }, [
    ['type', 'w'],
    ['type', 'pts', 1],
  ]);
});

test('a constructor that needs its argument gets it through construct', () => {
  @model({ construct: ({ cents }) => new Money(cents) })
  class Money {
    @field(t.int) readonly cents: number;
    constructor(cents: number) {
      if (cents === undefined) throw new TypeError('cents are needed');
      this.cents = cents;
    }
  }
  expectRoundTrip(Money, new Money(250), { cents: 250 });
});

test('one hook serves a field, a list, a set and a map', () => {
  @model({ mixins: [hexColors] })
  class Theme {
    @field(Color) main = new Color('#000');
    @field(t.array(Color)) list: Color[] = [];
    @field(t.set(Color)) set = new Set<Color>();
    @field(t.map(String, Color)) map = new Map<string, Color>();
  }
  const sky = new Color('#0af');
  expectRoundTrip(Theme, make(Theme, { main: sky, list: [sky], set: new Set([sky]), map: new Map([['sky', sky]]) }), {
    main: '#0af',
    list: ['#0af'],
    set: ['#0af'],
    map: { sky: '#0af' },
  });
});

class Bill {
  @field(Date) due = new Date('2030-05-17T00:00:00Z');
}

test('the text that a Date hook returns is written as it is', () => {
  const months = hook(Date, { marshal: (date) => date.toISOString().slice(0, 7) });
  expectWrite(new Bill(), { due: '2030-05' }, { mixins: [months] });
});

test("a hook gets the caller's locale from the context", () => {
  const names = { en: 'May', fi: 'toukokuu' };
  const mixins = [hook(Date, { marshal: (_, ctx) => names[ctx.context.locale] })];
  expectWrite(new Bill(), { due: 'May' }, { mixins, context: { locale: 'en' } });
  expectWrite(new Bill(), { due: 'toukokuu' }, { mixins, context: { locale: 'fi' } });
});

test('an abstract base reads as the tagged subclass', () => {
  expectRoundTrip(Shape, make(Disc, { r: 2 }), { kind: 'disc', r: 2 });
});

test('a generic page holds instances', () => {
  class Part {
    @field(String) sku!: string;
  }
  class Page<T> {
    rows: T[] = [];
  }
  const page = make(Page, { rows: [make(Part, { sku: 'a' })] });
  expectRoundTrip(t.generic(Page, { rows: t.array(Part) }), page, { rows: [{ sku: 'a' }] });
});

test.each([
  ['Team', { city: 'Oulu', lead: { name: 'Aino', team: { city: 'Kemi' } } }, (team) => team.lead.team],
  ['Player', { name: 'Aino', team: { city: 'Oulu', lead: { name: 'Eero' } } }, (player) => player.team.lead],
])('two files that import each other load with %s first', (name, data, inner) => {
  const Class = compileSample(name.toLowerCase())[name];
  expect(inner(unmarshal(Class, data))).toBeInstanceOf(Class);
  expectRewrite(Class, data, data);
});

test('two classes to which a minifier gave one name keep their own fields', () => {
  const { makeWide, makeTall } = compileSample('settings', { minify: true });
  const [Wide, Tall] = [makeWide(), makeTall()];
  expect(Wide.name).toBe(Tall.name);
  expectRoundTrip(Wide, make(Wide, { width: 3 }), { width: 3 });
  expectRoundTrip(Tall, make(Tall, { height: 'tall' }), { height: 'tall' });
});

test('a subclass with no fields of its own reads as the subclass', () => {
  class Reminder extends Bill {}
  expectRead(Bill, { due: '2031-01-02' }, make(Bill, { due: new Date('2031-01-02') }));
  expectRead(Reminder, { due: '2031-01-02' }, make(Reminder, { due: new Date('2031-01-02') }));
});

test.each(['soonish', '1', '2024-02-30'])('%j is no date', (due) => {
  expectReadIssues(Bill, { due }, [['value', 'due']]);
});

describe('two installed copies of the core', () => {
  const other = copyOfCore();
  const data = {
    kind: 'backup',
    retries: 1,
    job_name: 'mail',
    due_at: 60,
    tags: ['a'],
    verbose: true,
    scope: 'partial',
  };

  test.each([
    ['the other', other, core],
    ['this one', core, other],
  ])('a model decorated through %s is read through its twin', (_, declaring, reading) => {
    expect(declaring.field).not.toBe(reading.field);
    const { Job, Backup } = compileSample('settings', { modules: { '@objmap/core': declaring } });
    const job = reading.unmarshal(Job, data);
    expect(job).toBeInstanceOf(Backup);
    expect(job.dueAt).toEqual(new Date(60_000));
    expect(reading.marshal(job)).toStrictEqual(data);
    expectRewrite(Job, data, data);
    const error = thrown(declaring.MappingError, () => reading.unmarshal(Job, { ...data, retries: 'x' }));
    expect(error.message).toBe('retries: expected an integer, got "x"');
  });

  test("a hook for one copy's t.int meets the other's", () => {
    const type = t.object({ n: t.int });
    const mixins = [other.hook(other.t.int, { marshal: (n, ctx) => (n < 0 ? ctx.decline() : `#${n}`) })];
    expectWrite([{ n: 1 }, { n: -1 }], [{ n: '#1' }, { n: -1 }], { type: other.t.array(type), mixins });
  });

  test('kept keys, views and errors cross over', () => {
    const bill = other.unmarshal(Bill, { due: '2031-01-02T00:00:00.000Z', extra: 1 }, { unknownKeys: 'keep' });
    expect(core.marshal(bill, { unknownKeys: 'keep' })).toStrictEqual({ due: '2031-01-02T00:00:00.000Z', extra: 1 });
    class Tag extends other.viewClass({ name: String }) {}
    expect(core.marshal(unmarshal(Tag, { name: 'a' }))).toStrictEqual({ name: 'a' });
    expect(core.invalid(new Tag({}))).toEqual({ name: expect.any(String) });
    expect(other.safeUnmarshal(t.int, 'x').error).toBeInstanceOf(MappingError);
  });
});
