import { describe, expect, test } from 'vitest';
import { stringFormats } from './string-formats.js';

const samples = {
  email: {
    valid: ['kit@example.org', "o'brien+tag@mail.example.co.uk", 'A_1@x-y.z9', 'a@xn--bcher-kva.example'],
    invalid: [
      '',
      'kit',
      '@example.org',
      'kit@',
      'kit@localhost',
      'a@b@c.org',
      '.a@b.org',
      'a.@b.org',
      'a..b@c.org',
      'a@.b.org',
      'a@b..org',
      'a@b.org.',
      'a@-b.org',
      'a@b-.org',
      'a b@c.org',
      'é@b.org',
      'a@b.org\n',
    ],
  },
  uuid: {
    valid: ['00000000-0000-0000-0000-000000000000', '0190A1B2-C3D4-7E5F-8A9B-0c1d2e3f4a5b'],
    invalid: [
      '',
      '0190a1b2c3d47e5f8a9b0c1d2e3f4a5b',
      '0190a1b2-c3d4-7e5f-8a9b-0c1d2e3f4a5g',
      '{00000000-0000-0000-0000-000000000000}',
    ],
  },
  uri: {
    valid: [
      'https://example.org',
      'http://u:p@[::1]:80/a%20b?c=/?#d',
      'mailto:a@b.org',
      'urn:isbn:1',
      'file:///a',
      'a+b:/',
    ],
    invalid: [
      '',
      '/a',
      '//example.org',
      'example.org',
      'a:',
      '1a:b',
      'http://a b',
      'http://a/é',
      'http://a/%2',
      'http://a:b/',
      'http://[1]/',
      'http://a/#b#c',
      'http://a/[b]',
      'http://a@b@c',
      'http://a\\b',
    ],
  },
  hostname: {
    valid: ['localhost', 'a.example.org', 'example.org.', '1a-b.c', `${'a'.repeat(63)}.org`, `${'a.'.repeat(126)}a`],
    invalid: [
      '',
      '.',
      'a..b',
      'a..',
      '-a',
      'a-',
      'a-.b',
      'a_b',
      'a:80',
      `${'a'.repeat(64)}.org`,
      `${'a.'.repeat(126)}ab`,
    ],
  },
  ipv4: {
    valid: ['0.0.0.0', '192.0.2.1', '255.255.255.255'],
    invalid: ['', '1.2.3', '1.2.3.4.5', '256.0.0.0', '01.2.3.4', '1.2.3.4/8', '1.2.3.٤'],
  },
  ipv6: {
    valid: [
      '::',
      '::1',
      '1::',
      '2001:DB8::8:800',
      '1:2:3:4:5:6:7:8',
      '1:2:3:4:5:6:7::',
      '::ffff:192.0.2.1',
      '1:2:3:4:5:6:1.2.3.4',
    ],
    invalid: [
      '',
      ':',
      ':::',
      '1.2.3.4',
      '1::2::3',
      '1:2:3:4:5:6:7',
      '1:2:3:4::5:6:7:8',
      '12345::',
      ':1::',
      '1.2.3.4::',
      'fe80::1%eth0',
    ],
  },
};

describe.each(Object.entries(samples))('%s', (format, { valid, invalid }) => {
  const { accepts } = stringFormats[format];

  test('valid and invalid samples', () => {
    expect(valid.filter((text) => !accepts(text))).toEqual([]);
    expect(invalid.filter((text) => accepts(text))).toEqual([]);
  });

  // The benchmark shows the growth. At this length, quadratic time would take hours, and deep backtracking would throw.
  test('a near miss of four million characters is refused', () => {
    for (const start of ['', 'a@', 'a://', 'a:/']) {
      for (const unit of ['a', 'a.', 'a-', '1:', '%41', 'a@']) {
        expect(accepts(`${start}${unit.repeat(4_000_000 / unit.length)} `)).toBe(false);
      }
    }
  });
});
