import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

/** Runs a module against the built packages, in a heap that holds the data and little more. */
function runInSmallHeap(format, code) {
  const imports = `import { t } from '@objmap/core'; import { ${format} as codec } from '@objmap/${format}';`;
  const cwd = fileURLToPath(new URL('..', import.meta.url));
  const flags = ['--max-old-space-size=32', '--input-type=module'];
  return execFileSync(process.execPath, flags, { input: imports + code, cwd, encoding: 'utf8' }).trim();
}

test('a document that comes one byte at a time takes no more memory', { timeout: 120_000 }, () => {
  const code = `
    const bytes = codec.encode('x'.repeat(400_000));
    function* singly() {
      const chunk = new Uint8Array(1);
      for (const byte of bytes) yield chunk.fill(byte);
    }
    for await (const text of codec.decodeStream(String, singly())) console.log(/^x*$/.test(text) && text.length);`;
  expect(runInSmallHeap('msgpack', code)).toBe('400000');
});

test('nor do many documents that come in one chunk', { timeout: 120_000 }, () => {
  const code = `
    for await (const number of codec.decodeStream(t.int, [new Uint8Array(20e6).fill(7)])) {
      console.log(number);
      break;
    }`;
  expect(runInSmallHeap('msgpack', code)).toBe('7');
});

test('nor does the line of an issue below millions of lines', { timeout: 120_000 }, () => {
  const code = String.raw`console.log(codec.safeDecode(t.int, '\n'.repeat(6e6) + 'true').error.issues[0].line);`;
  expect(runInSmallHeap('json', code)).toBe('6000001');
});
