import { t, unmarshal } from '@objmap/core';
import { afterEach, expect, test, vi } from 'vitest';
import { byFormat, expectRead, expectReadIssues, expectRoundTrip, expectWriteIssues } from '../support/formats.js';

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['2031-03-04T05:06:07Z', '2031-03-04T05:06:07.000Z'],
  ['2031-03-04T05:06:07.8+02:30', '2031-03-04T02:36:07.800Z'],
  ['2031-03-04T23:30:00-01:00', '2031-03-05T00:30:00.000Z'],
  ['2031-03-04 05:06:07Z', '2031-03-04T05:06:07.000Z'],
  ['2031-03-04t05:06:07z', '2031-03-04T05:06:07.000Z'],
  ['2031-03-04', '2031-03-04T00:00:00.000Z'],
  ['2031-03-04T05:06:07', '2031-03-04T05:06:07.000Z'],
  ['2031-03-04T05:06:07.999999999Z', '2031-03-04T05:06:07.999Z'],
  ['1969-12-31T23:59:59.9999Z', '1969-12-31T23:59:59.999Z'],
  ['2024-02-29', '2024-02-29T00:00:00.000Z'],
  ['2000-02-29', '2000-02-29T00:00:00.000Z'],
  ['0033-04-03T00:00:00Z', '0033-04-03T00:00:00.000Z'],
])('%s is read as %s', (text, iso) => {
  expectRead(Date, text, new Date(iso));
});

test.each([
  '2024-02-30',
  '2023-02-29T00:00:00.000Z',
  '1900-02-29',
  '2031-04-31T00:00:00Z',
  '2031-13-01',
  '2031-00-10',
  '03/04/2024',
  '2031-3-4',
  '2031',
  '2031-03-04T24:00:00.000Z',
  '2031-03-04T05:60:00Z',
  '2016-12-31T23:59:60Z',
  '2031-03-04T05:06:07+25:00',
  '2031-03-04T05:06:07Z and later',
  '2031-03-04\n',
  '',
])('%j is no date', (text) => {
  expectReadIssues(t.object({ at: Date }), { at: text }, [['value', 'at']]);
});

test('a number is no date', () => {
  expectReadIssues(Date, 1700000000, [['type']], { except: ['yaml'] });
});

test('a time with no offset is UTC in every time zone', () => {
  vi.stubEnv('TZ', 'Asia/Kolkata');
  expect(new Date(0).getTimezoneOffset()).toBe(-330);
  expect(unmarshal(Date, '2031-03-04T05:06:07').toISOString()).toBe('2031-03-04T05:06:07.000Z');
  expectRoundTrip(t.dateOnly, new Date('2031-03-04T00:00:00Z'), '2031-03-04');
});

test.each([0, -1, 1930367167891, -62135596800000, 253402300800000, 8.64e15, -8.64e15])(
  'the instant %d comes back',
  (time) => {
    const date = new Date(time);
    expectRoundTrip(t.date, date, byFormat({ msgpack: date, other: date.toISOString() }));
  },
);

test('t.dateOnly writes the day back, and never cuts a time off', () => {
  expectRoundTrip(t.dateOnly, new Date('2031-03-04'), '2031-03-04');
  expectWriteIssues(new Date('2031-03-04T12:00:00Z'), [['value']], { type: t.dateOnly });
  expectReadIssues(t.dateOnly, '2031-03-04T12:00:00Z', [['value']]);
  expectReadIssues(t.dateOnly, '2031-02-30', [['value']]);
});

test('a Date in the input is copied', () => {
  const date = new Date(5);
  expect(unmarshal(Date, date)).toEqual(date);
  expect(unmarshal(Date, date)).not.toBe(date);
});
