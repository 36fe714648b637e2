import { expect, test } from 'vitest';
import { TextBuilder } from './text-builder.js';

test.each([0, 1, 1023, 1024, 1025, 5000])('%i pieces, short or long, are joined in their order', (count) => {
  for (const width of [0, 100]) {
    const pieces = Array.from({ length: count }, (_, index) => (index % 7 ? `${index}€`.padEnd(width) : ''));
    const builder = new TextBuilder('start');
    for (const piece of pieces) builder.add(piece);
    expect(builder.text).toBe(`start${pieces.join('')}`);
  }
});
