import { field, model, t, unmarshal } from '@objmap/core';
import { expect, test } from 'vitest';
import { expectRead, make } from '../support/formats.js';

class Hike {
  km = 0;
  hours = 0;
  @field(t.array(t.int)) climbs: number[] = [];
}
const hash = { km: 14, hours: 5, climbs: [300, 120] };
const hike = make(Hike, hash);

test('Class.new(|%hash) is unmarshal, and a list does not end up inside another', () => {
  expectRead(Hike, hash, hike);
});

test('each hash of a list that was parsed elsewhere becomes an object', () => {
  expect(JSON.parse(JSON.stringify([hash, {}])).map((each) => unmarshal(Hike, each))).toStrictEqual([hike, new Hike()]);
});

test('Array[Class] and Hash[Class] are t.array and t.record', () => {
  expectRead(t.array(Hike), [hash], [hike]);
  expectRead(t.record(Hike), { ridge: hash }, { ridge: hike });
});

test('a BUILD or a `new` of your own is construct', () => {
  @model({ construct: (values) => new Pace(values) })
  class Pace {
    @field(Number) km: number;
    @field(Number) hours: number;
    speed: number;
    constructor({ km, hours }) {
      this.km = km;
      this.hours = hours;
      this.speed = km / hours;
    }
  }
  expectRead(Pace, hash, new Pace({ km: 14, hours: 5 }));
});

test('subclasses need no such code of their own', () => {
  class WinterHike extends Hike {
    skis = false;
  }
  expectRead(WinterHike, { ...hash, skis: true }, make(WinterHike, { ...hash, skis: true }));
});
