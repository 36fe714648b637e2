// A declaration is never ignored.
import { field, hook, marshal, model, safeUnmarshal, t } from '@objmap/core';
import { toJsonSchema } from '@objmap/core/schema';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { toml } from '@objmap/toml';
import { yaml } from '@objmap/yaml';
import { describe, expect, test } from 'vitest';

function warningsOf(call) {
  const messages = [];
  call({ onWarning: ({ message }) => messages.push(message) });
  return messages;
}

function classWith(options) {
  class Account {
    @field(String, options) token = 'x';
  }
  return Account;
}

describe("a format's name that is nearly the running format's", () => {
  test.each([
    ['yml', 'yaml', yaml],
    ['YML', 'yaml', yaml],
    ['jsno', 'json', json],
    ['tml', 'toml', toml],
    ['messagepack', 'msgpack', msgpack],
    ['msg-pack', 'msgpack', msgpack],
  ])('%s gives one warning that suggests %s', (given, meant, codec) => {
    const Account = classWith({ byFormat: { [given]: { skip: true } } });
    const write = (options) => codec.encode(new Account(), options);
    expect(warningsOf(write)).toEqual([expect.stringMatching(`^Account.*"${given}".*did you mean "${meant}"`)]);
    expect(warningsOf(write)).toEqual([]);
  });

  test("so does one in a class's options, a hook or a converter", () => {
    @model({ byFormat: { yml: { rename: 'snake_case' } } })
    class Styled {
      maxSize = 1;
    }
    const Converted = classWith({ marshalledBy: { yml: String } });
    const mixins = [hook(Date, { format: ['json', 'yml'], marshal: Number })];
    const suggestion = [expect.stringContaining('did you mean "yaml"')];
    expect(warningsOf((options) => yaml.decode(Styled, '{}', options))).toEqual(suggestion);
    expect(warningsOf((options) => yaml.encode(new Converted(), options))).toEqual(suggestion);
    expect(warningsOf((options) => yaml.encode(new Date(0), { ...options, mixins }))).toEqual(suggestion);
  });

  test('also in an update and in a schema', () => {
    const Account = classWith({ byFormat: { jsn: { skip: true } } });
    expect(warningsOf((options) => json.update('{}', new Account(), options))).toHaveLength(1);
    expect(warningsOf((options) => toJsonSchema(Account, options))).toHaveLength(1);
  });

  test('a name of its own gives none', () => {
    const Account = classWith({ byFormat: { toml: { skip: true }, database: { skip: true }, yamlv2: { name: 'x' } } });
    marshal(new Account(), { format: 'yamlv2' });
    expect(warningsOf((options) => yaml.encode(new Account(), options))).toEqual([]);
  });
});

test.each([
  [/abc/y, ['abc', 'abcd'], ['xxabc']],
  [/a|b/gy, ['a', 'bx'], ['xa', 'xb']],
  [/abc/g, ['abc', 'xxabc'], ['ab']],
])('the pattern %s decides as the RegExp itself does, each time', (pattern, accepted, refused) => {
  const type = t.refine(String, { pattern });
  const inSchema = new RegExp(toJsonSchema(type).pattern, 'u');
  for (const text of [...accepted, ...accepted, ...refused]) {
    const verdict = accepted.includes(text);
    expect([safeUnmarshal(type, text).ok, inSchema.test(text)], text).toEqual([verdict, verdict]);
  }
  expect(pattern.lastIndex).toBe(0);
});
