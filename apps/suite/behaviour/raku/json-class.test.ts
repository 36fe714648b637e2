import { field, MappingError, ParseError, t } from '@objmap/core';
import { JsonClass } from '@objmap/json';
import { expect, test } from 'vitest';
import { make } from '../support/formats.js';

class Tool extends JsonClass() {
  @field(String) name!: string;
  @field(t.nullable(String)) brand: string | null = null;
  #uses = 0;
  get uses() {
    return this.#uses;
  }
}
const saw = make(Tool, { name: 'saw' });

test('from-json is fromJson, and private state stays out', () => {
  const tool = Tool.fromJson('{ "name": "saw", "uses": 9 }');
  expect(tool).toStrictEqual(saw);
  expect(tool.uses).toBe(0);
});

test('to-json is toJson: pretty by default, and it reads back', () => {
  expect(saw.toJson()).toBe('{\n  "name": "saw",\n  "brand": null\n}');
  expect(Tool.fromJson(saw.toJson())).toStrictEqual(saw);
});

test.each([
  [':!pretty', {}, '{"name":"saw","brand":null}'],
  [':skip-null', { skipNull: true }, '{"name":"saw"}'],
  [':sorted-keys', { sortedKeys: true }, '{"brand":null,"name":"saw"}'],
])('%s is an option of toJson', (_, options, text) => {
  expect(saw.toJson({ pretty: false, ...options })).toBe(text);
});

test('bad JSON and a wrong type both throw', () => {
  expect(() => Tool.fromJson('{ name }')).toThrow(ParseError);
  expect(() => Tool.fromJson('{ "name": 1 }')).toThrow(MappingError);
});

test('[:opt-in] is the option optIn, and `is json` is @field()', () => {
  class Door extends JsonClass(undefined, { optIn: true }) {
    @field() room = '';
    keyCode = '0451';
  }
  const door = Door.fromJson('{ "room": "attic", "keyCode": "0000" }');
  expect(door.keyCode).toBe('0451');
  expect(door.toJson({ pretty: false })).toBe('{"room":"attic"}');
});

test('the traits of marshalling and unmarshalling work in such a class', () => {
  class Page extends JsonClass() {
    @field(URL, { name: 'href', marshalledBy: 'toString', unmarshalledBy: 'new' }) link!: URL;
    @field(t.nullable(String), { skipNull: true }) title: string | null = null;
    @field({ skip: 'marshal' }) visits = 0;
  }
  const page = Page.fromJson('{ "href": "https://example.test/", "visits": 3 }');
  expect([page.link.host, page.visits]).toEqual(['example.test', 3]);
  expect(page.toJson({ pretty: false })).toBe('{"href":"https://example.test/"}');
});
