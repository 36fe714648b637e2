import { t, unmarshal } from '@objmap/core';
import { yaml } from '@objmap/yaml';
import { describe, expect, test } from 'vitest';
import { expectRead, expectReadIssues } from '../support/formats.js';

const SECOND = '2031-03-04T05:06:07.000Z';
const MINUTE = '2031-03-04T05:06:00.000Z';
const FRACTION = '2031-03-04T05:06:07.123Z';

// The texts of Java 17, Go, Python 3.11, Ruby, PostgreSQL 15, GNU date and Node are what those programs printed.
// The others follow the documentation of their sources.
describe.each(
  Object.entries({
    Java: [
      ['2031-03-04T05:06Z', MINUTE],
      ['2031-03-04T05:06', MINUTE],
      ['2031-03-04T10:36+05:30', MINUTE],
      ['2031-03-04T05:06Z[UTC]', MINUTE],
      ['2031-03-04T06:06:07.123456789+01:00[Europe/Paris]', FRACTION],
      ['2031-03-04T07:06+02:00[GMT+02:00]', MINUTE],
      ['2031-03-04T02:06-03:00[America/Sao_Paulo]', MINUTE],
      ['1880-03-04T05:15:21+00:09:21[Europe/Paris]', '1880-03-04T05:06:00.000Z'],
      ['+12031-03-04T05:06:00Z', '+012031-03-04T05:06:00.000Z'],
      ['-0044-03-04T05:06:00Z', '-000044-03-04T05:06:00.000Z'],
      ['Tue Mar 04 05:06:07 UTC 2031', SECOND],
      ['Tue Mar 04 05:06:07 GMT 2031', SECOND],
      ['Tue Mar 04 10:36:07 GMT+05:30 2031', SECOND],
      ['Tue, 4 Mar 2031 06:06:07 +0100', SECOND],
    ],
    Go: [
      ['2031-03-04 05:06:07.123456789 +0000 UTC', FRACTION],
      ['2031-03-04 06:06:07.123456789 +0100 CET', FRACTION],
      ['2031-03-04 09:06:07.123456789 +0400 +04', FRACTION],
      ['2031-03-04 10:51:07.123456789 +0545 +0545', FRACTION],
      ['2026-12-24 05:13:23.542358723 +0000 UTC m=+0.001712138', '2026-12-24T05:13:23.542Z'],
      ['0001-01-01 00:00:00 +0000 UTC', '0001-01-01T00:00:00.000Z'],
      ['Tue Mar 04 06:06:07 +0100 2031', SECOND],
      ['Tuesday, 04-Mar-31 05:06:07 UTC', SECOND],
      ['04 Mar 31 10:51 +0545', MINUTE],
    ],
    Python: [
      ['2031-03-04 05:06:07.123456+00:00', FRACTION],
      ['1880-03-04 05:06:07+00:09:21', '1880-03-04T04:56:46.000Z'],
      ['Tue, 04 Mar 2031 05:06:07 -0000', SECOND],
      ['Tue Mar  4 05:06:07 2031', SECOND],
    ],
    Ruby: [
      ['2031-03-04 05:06:07 UTC', SECOND],
      ['2031-03-04 06:06:07 +0100', SECOND],
      ['2031-03-04 06:06:07.123456 +0100', FRACTION],
    ],
    PostgreSQL: [
      ['2031-03-04 05:06:07.123456+00', FRACTION],
      ['2031-03-04 10:36:07+05:30', SECOND],
      ['1880-03-04 10:27:17+05:21:10', '1880-03-04T05:06:07.000Z'],
      ['0044-03-15 05:06:07+00 BC', '-000043-03-15T05:06:07.000Z'],
      ['12031-03-04 05:06:07+00', '+012031-03-04T05:06:07.000Z'],
    ],
    'GNU date': [
      ['Tue Mar  4 09:06:07 +04 2031', SECOND],
      ['2031-03-04T05:06:07,000000000+00:00', SECOND],
    ],
    Node: [['Tue Mar 04 2031 06:06:07 GMT+0100 (Central European Standard Time)', SECOND]],
    Jira: [
      ['2031-03-04T05:06:07.000+0000', SECOND],
      ['2031-03-03T21:06:07.123-0800', FRACTION],
    ],
    '.NET': [
      ['2031-03-03T22:06:07.1234567-07:00', FRACTION],
      ['2031-03-04 05:06:07Z', SECOND],
      ['Tue, 04 Mar 2031 05:06:07 GMT', SECOND],
    ],
    'the year first': [
      ['2031/03/04 05:06:07', SECOND],
      ['2031/3/4 14:06 +0900', MINUTE],
    ],
    'ISO 8601': [
      ['20310304T050607Z', SECOND],
      ['20310304T060607,123+0100', FRACTION],
      ['20310304T0506Z', MINUTE],
      ['20310304', '2031-03-04T00:00:00.000Z'],
      ['2031-03-04T05Z', '2031-03-04T05:00:00.000Z'],
      ['2031-03-04T05.1Z', MINUTE],
      ['2031-03-04T05:06.5Z', '2031-03-04T05:06:30.000Z'],
      ['2031-03-04T04:06:07\u221201', SECOND],
    ],
    'RFC 9557': [
      ['2031-03-04T06:06:07+01:00[Europe/Paris][u-ca=hebrew]', SECOND],
      ['2031-03-04T06:06:07+01:00[!Europe/Paris]', SECOND],
      ['2031-03-04T05:06:07Z[!Europe/Paris]', SECOND],
      ['2031-03-04T05:06:07+00:00[!Europe/London]', SECOND],
      ['2031-03-04T06:06:07+01:00[!+01:00]', SECOND],
      ['2031-03-04T07:06:07+02:00[Europe/Paris]', SECOND],
    ],
    'mail and HTTP': [
      ['Mon, 3 Mar 2031 21:06:07 -0800 (PST)', SECOND],
      ['Tue, 04 Mar 2031 00:06:07 EST', SECOND],
      ['Mon, 03 Mar 2031 23:06:07 CST', SECOND],
      ['Tue, 04 Mar 2031 00:06:07 CDT', SECOND],
      ['Mon, 03 March 2031 21:06:07 PST', SECOND],
      ['4 mar 2031 05:06 ut', MINUTE],
      ['Tue, 04-Mar-2031 05:06:07 GMT', SECOND],
      ['Wednesday, 04-Mar-31 05:06:07 GMT', '1931-03-04T05:06:07.000Z'],
      ['Sunday, 06-Nov-94 08:49:37 GMT', '1994-11-06T08:49:37.000Z'],
    ],
  }),
)('%s', (_, rows) => {
  test.each(rows)('%s is read as %s', (text, iso) => {
    expectRead(Date, text, new Date(iso));
  });
});

test.each([
  '2031-03-04T05:06:07[Europe/Paris]',
  '2031-03-04T07:06:07+02:00[!Europe/Paris]',
  '2031-03-04T05:06:07Z[!Mars/Olympus]',
  '2031-03-04T05:06:07Z[!unknown=1]',
  '2031-03-04 05:06:07 CET',
  '2031-03-04 05:06:07 UTC CST',
  '2031-03-04 05:06 PM',
  '2031-03-04T05:06:07+0060',
  '2031-03-04T05:06:07+1',
  '2031-03-04+01:00',
  '2031-0304',
  '2031-03',
  '20310230',
  '20311-03-04',
  '2031-03-04T0506:07Z',
  'Wed, 04 Mar 2031 05:06:07 GMT',
  'Friday, 04-Mar-31 05:06:07 GMT',
  'Sun, 30 Feb 2031 05:06:07 GMT',
  'Tue, 04 Mrz 2031 05:06:07 GMT',
  'Tue, 04 Mar 2031 05:06:07',
  'Tue Mar 04 05:06:07 EST 2031',
  '+999999-03-04T05:06Z',
  '2031/13/04',
  '2031/03.04',
  '31/03/04',
  '4 Mar 31',
  '4 Marchy 2031',
  'Feb 30, 2031',
  'Wed, March 4, 2031',
])('%s is no date', (text) => {
  expectReadIssues(Date, text, [['value']]);
});

test.each([
  ['03/04/2030', 'could be day 3 of month 4 or day 4 of month 3'],
  ['3.4.2030 05:06', 'could be day 3 of month 4 or day 4 of month 3'],
  ['Tue Mar 04 05:06:07 CST 2031', 'CST can stand for several zones'],
  ['Tue Mar 04 10:36:07 IST 2031', 'IST can stand for several zones'],
])('the issue of %s says why it has several meanings', (text, words) => {
  expect(() => unmarshal(Date, text)).toThrow(words);
  expect(() => unmarshal(t.dateOnly, text)).toThrow(words);
});

test.each([
  '2030/09/07',
  '2030/9/7',
  '2030.09.07',
  '7 Sep 2030',
  '07-SEP-2030',
  '7th September 2030',
  'Sat, 07 Sep 2030',
  'September 7, 2030',
  'Sept. 7, 2030',
  'Saturday, September 7th, 2030',
  'Sat Sep 07 2030',
])('the day %s is read, unless another member of a union takes it as it is', (text) => {
  expectRead(Date, text, new Date('2030-09-07'));
  expectRead(t.dateOnly, text, new Date('2030-09-07'));
  expectRead(t.union(t.dateOnly, String), text, text);
});

describe('t.dateOnly', () => {
  test.each([
    '20240303',
    '2024-03-03T00:00Z',
    '2024-03-03T00:00:00',
    '2024-03-03 00:00:00+00',
    '2024-03-03T02:00:00+02:00',
    '2024-03-03Z',
    '2024-03-03-05:00',
    '2024-03-03+14:00',
    'Sun, 03 Mar 2024 00:00:00 GMT',
  ])('reads %s as that day', (text) => {
    expectRead(t.dateOnly, text, new Date('2024-03-03'));
  });

  test.each([
    '2024-03-03T19:00:00-05:00',
    '2024-03-03 19:00-05',
    'Sun, 03 Mar 2024 19:00:00 -0500',
    '2024-03-03T00:00:00+02:00',
    '2024-03-03+25:00',
  ])('refuses %s', (text) => {
    expectReadIssues(t.dateOnly, text, [['value']]);
  });

  test.each(['2024-03-03T19:00:00-05:00', '2024-03-03 19:00:00 -5', '2024-3-3 19:00:00 -05:00'])(
    "does not read YAML's timestamp %s as the next day",
    (text) => {
      expect(() => yaml.decode(t.dateOnly, text, { version: '1.1' })).toThrow('expected a day');
      expect(() => yaml.decode(t.dateOnly, `!!timestamp ${text}`)).toThrow('expected a day');
    },
  );

  test("reads YAML's timestamp of a day", () => {
    expect(yaml.decode(t.dateOnly, '2024-03-03', { version: '1.1' })).toEqual(new Date('2024-03-03'));
    expect(yaml.decode(t.dateOnly, '!!timestamp 2024-03-03')).toEqual(new Date('2024-03-03'));
  });
});

test('a wrong day of the week is named as the cause', () => {
  expect(() => unmarshal(Date, 'Mon, 16 May 2030 08:00:00 GMT')).toThrow('that day is on another day of the week');
  expect(() => unmarshal(Date, 'Mon, 30 Feb 2030 08:00:00 GMT')).toThrow(/GMT"$/);
});
