import { t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { yaml } from '../index.js';

const lines = `# Monitoring
people:
  ana:
    email: ana@example.org
    note: |
       on call
    phone: '555'

checks:
  - type: http
    name: shop
    expect: [200, 301]
    owner: ana  # for now

  # The database
  - type: tcp
    host: "db"
`.split('\n');

/** The message for the file with one line replaced. */
function messageOf(line, text, eol = '\n') {
  const changed = lines.map((old, index) => (index === line - 1 ? text : old));
  return yaml.safeDecode(t.unknown, changed.join(eol)).error?.message;
}

describe.each(['\n', '\r\n'])('a mistake is named at its own line (%j)', (eol) => {
  test.each([
    [11, '    name: "shop', '11:11: this " is never closed'],
    [11, "    name: 'shop", "11:11: this ' is never closed"],
    [2, 'people: "', '2:9: this " is never closed'],
    [11, '    name:shop', '11:9: expected a space after this colon'],
    [10, '  - type:http', '10:9: expected a space after this colon'],
    [17, '    host:db', '17:9: expected a space after this colon'],
    [11, '    name shop', '11:5: expected a colon and a space after this key'],
    [3, '  ana', '3:3: expected a colon and a space after this key'],
    [9, 'checks', '9:1: expected a colon and a space after this key'],
    [11, '    name = shop', '11:10: expected a colon and a space, not "="'],
    [16, '  -type: tcp', '16:3: expected a space after the "-"'],
    [11, '   name: shop', '11:4: this line is indented by 3; indent it by 2 or 4'],
    [11, '     name: shop', '11:6: this line is indented by 5; indent it by 4'],
    [13, '     owner: ana', '13:6: this line is indented by 5; indent it by 4'],
    [2, ' people:', '2:2: this line is indented by 1; indent it by 0'],
    [9, ' checks:', '9:2: this line is indented by 1; indent it by 0 or 2'],
    [4, '     email: a', '4:6: this line is indented by 5; indent it by 4'],
    [4, '   email: a', '4:4: this line is indented by 3; indent it by 4'],
    [16, '   - type: tcp', '16:4: this line is indented by 3; indent it by 2 or 4'],
    [11, '  name: shop', '11:3: this line stands among list items'],
    [13, '    - ana', '13:5: this list item stands among keys'],
    [15, '  // The database', '15:3: a comment starts with #, not //'],
    [1, '// Monitoring', '1:1: a comment starts with #, not //'],
    [12, '    expect: [200] // ok', '12:19: a comment starts with #'],
    [11, "    name: 'Bob's shop'", "11:16: text follows the closing quote; quote the whole value, and write a '"],
    [11, '    name: [prod] shop', '11:18: text follows the closing ]'],
    [12, '    expect: [200, 301', '12:13: this [ is never closed'],
    [12, '    expect: [200, 301}', '12:22: expected ], got }'],
    [12, '    expect: [200, 301]]', '12:23: this ] closes nothing'],
    [12, '    expect: ["a" "b"]', '12:18: expected a comma'],
    [11, '<<<<<<< HEAD', '11:1: a merge conflict starts here'],
    [11, '    name: note: shop', '11:11: a value holds ": "'],
    [11, '    name: @shop', '11:11: a value that starts with @ must be in quotes'],
    [11, '    name: "C:\\shop"', '11:14: \\s is not a valid escape'],
    [11, '    name: >= 1', '11:12: the text of a | or > block starts on the next line'],
    [11, '    name: - shop', '11:11: a list must start on a new line'],
  ])('line %i: %s', (line, text, message) => {
    expect(messageOf(line, text, eol)).toContain(message);
  });
});

test('no mistake of one character is told in the terms of the grammar', () => {
  const messages = lines.flatMap((line, index) =>
    [...line].flatMap((_, at) =>
      ['', ...' "[},:&'].map((mistake) => messageOf(index + 1, line.slice(0, at) + mistake + line.slice(at + 1))),
    ),
  );
  const jargon = /implicit|scalar|node|token|flow|indicator|mapping|sequence|collection/;
  expect(messages.filter(Boolean).length).toBeGreaterThan(250);
  expect(messages.filter((message) => jargon.test(message))).toEqual([]);
});

test.each([
  ["a: 'one\n\n'\nb: 2\n", { a: 'one\n', b: 2 }],
  ["a:\r\n  - 'one\r\n\r\n'\r\n", { a: ['one\n'] }],
  ['a:\n  b: "one\n\n  "', { a: { b: 'one\n' } }],
])('a closing quote that is alone on its line need not be indented: %j', (text, value) => {
  expect(yaml.decode(t.unknown, text)).toEqual(value);
});

test.each(["a: 'one\ntwo'\n", 'a: "one\ntwo \\" three" # note\n'])('%j lacks indentation', (text) => {
  expect(() => yaml.decode(t.unknown, text)).toThrow('2:1: this line is inside quotes, and lacks their indentation');
});

test.each([
  [String, 'name: {{ .Values.app }}'],
  [t.int, 'name: {{ x | default 1, 2 }}'],
  [t.array(String), 'name:\n  - {{x}}'],
  [t.record(String), 'name: {{ toYaml .labels }}'],
  [String, 'name: {{ .image }}:{{ .tag }}'],
  [String, 'name: {{ hosts[0] }}'],
  [String, 'name: {% if a %}'],
  [String, 'name: x\n{{- if .a }}\nb: 1\n'],
  [String, 'name:\n  {{- toYaml .a | nindent 4 }}\n'],
])('case %#: the message for a template says that it needs quotes', (name, text) => {
  expect(() => yaml.decode(t.object({ name }), text)).toThrow('a template needs quotes');
});
