import { field, t, unmarshal } from '@objmap/core';
import { json } from '@objmap/json';
import { expect, test, vi } from 'vitest';
import { expectRead, expectReadIssues, make } from '../support/formats.js';

class Stop {
  @field(String) name!: string;
  zone = 1;
  #fare = 2;
  get fare() {
    return this.#fare;
  }
}
const data = { name: 'Quay', zone: 3 };
const quay = make(Stop, data);

test.each([
  ['an object', Stop, data, quay],
  ['a Positional', t.array(Stop), [data], [quay]],
  ['an Associative', t.record(Stop), { last: data }, { last: quay }],
])('%s is read from text, or from data that is parsed already', (_, type, input, value) => {
  expect(json.decode(type, JSON.stringify(input))).toStrictEqual(value);
  expect(unmarshal(type, input)).toStrictEqual(value);
});

test('an attribute with no accessor is not set', () => {
  expect(unmarshal(Stop, { ...data, fare: 0 }).fare).toBe(2);
});

test(':opt-in reads only what is marked', () => {
  expectRead(Stop, data, make(Stop, { name: 'Quay' }), { optIn: true });
});

test(":warn is unknownKeys: 'warn'", () => {
  const onWarning = vi.fn();
  expect(unmarshal(Stop, { ...data, roof: true }, { unknownKeys: 'warn', onWarning })).toStrictEqual(quay);
  expect(onWarning.mock.calls).toMatchObject([[{ code: 'unknown_key', path: ['roof'] }]]);
});

test(":die and :throw are unknownKeys: 'error'", () => {
  expectReadIssues(Stop, { ...data, roof: true }, [['unknown_key', 'roof']], { unknownKeys: 'error' });
});

test('an unsupported named argument is always an error', () => {
  expect(() => unmarshal(Stop, data, { die: true })).toThrow('die');
});

test('`is required` is required, and json-name is name', () => {
  class Ticket {
    @field(t.int, { required: true, name: 'zone-count' }) zones = 1;
  }
  expectRead(Ticket, { 'zone-count': 2 }, make(Ticket, { zones: 2 }));
  expectReadIssues(Ticket, { zones: 2 }, [['missing', 'zone-count']]);
});

class Route {
  constructor(readonly code: string) {}
  static of(code: string) {
    return new Route(code);
  }
}

test.each([
  ['a routine', (code) => new Route(code)],
  ['the name of a method of the type', 'of'],
  ['"new"', 'new'],
])('unmarshalled-by takes %s', (_, unmarshalledBy) => {
  class Bus {
    @field(Route, { unmarshalledBy }) route!: Route;
  }
  expectRead(Bus, { route: '7B' }, make(Bus, { route: new Route('7B') }));
});
