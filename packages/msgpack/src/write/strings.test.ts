import { encode } from '@msgpack/msgpack';
import { t } from '@objmap/core';
import { expect, test } from 'vitest';
import { msgpack } from '../index.js';

test.each(['a', 'é', '\u0100', '茶'])('keys and strings that end in %s have the bytes of the library', (last) => {
  for (let length = 1; length <= 70; length++) {
    const text = last.padStart(length, 'x');
    const type = t.object({ [text]: String, after: t.int });
    const value = { [text]: text, after: 1 };
    expect(msgpack.encode(value, { type })).toEqual(encode(value));
  }
});
