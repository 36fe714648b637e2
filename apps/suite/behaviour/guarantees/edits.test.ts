// An edit keeps all that it was not asked to change.
import { field, hook, model, t, unmarshalInto } from '@objmap/core';
import { json } from '@objmap/json';
import { yaml } from '@objmap/yaml';
import { describe, expect, test } from 'vitest';
import { make } from '../support/formats.js';

const onWarning = ({ message }) => expect.unreachable(message);

/** Edits data in JSON and in YAML, which must agree, and returns the data of the new text. */
function edited(type, data, change, options?) {
  const [ofJson, ofYaml] = [json, yaml].map((codec) =>
    codec.decode(t.unknown, codec.edit(type, codec.encode(data), change, { onWarning, ...options })),
  );
  expect(ofYaml).toEqual(ofJson);
  return ofJson;
}

function warningsOfUpdate(type, text, change) {
  const value = json.decode(type, text);
  change(value);
  const warnings = [];
  json.update(text, value, { onWarning: ({ message }) => warnings.push(message) });
  return warnings;
}

describe('a class that is written as a list', () => {
  @model({ asArray: true })
  class Account {
    @field(t.int) id = 0;
    @field(t.optional(String), { skip: 'marshal' }) password?: string;
    @field(t.optional(String)) note?: string;
  }

  test('keeps a write-only item at its end', () => {
    expect(json.edit(Account, '[1,"s3cret"]', (account) => Object.assign(account, { id: 2 }))).toBe('[2,"s3cret"]');
    expect(json.update('[1,"s3cret"]', make(Account, { id: 2 }))).toBe('[2,"s3cret"]');
  });

  test.each([
    ['an item is added behind it', [1, 's'], { note: 'n' }, [1, 's', 'n']],
    ['the item behind it goes', [1, 's', 'n'], { note: undefined }, [1, 's']],
    ['further items follow', [1, 's', 'n', 'x', 'y'], { note: undefined }, [1, 's', null, 'x', 'y']],
    ['the text is shorter than the class', [], { note: 'n' }, [0, null, 'n']],
    ['the text is a record', { id: 1, password: 's', x: 1 }, { note: 'n' }, { id: 1, password: 's', x: 1, note: 'n' }],
    ['a key of such a record goes', { password: 's', note: 'n' }, { note: undefined }, { password: 's' }],
  ])('keeps what it does not write where %s', (_, before, changes, after) => {
    expect(edited(Account, before, (account) => void Object.assign(account, changes))).toEqual(after);
  });

  test('takes it along when it moves', () => {
    const before = [[1, 'a'], { id: 2, password: 'b' }];
    expect(edited(t.array(Account), before, (list) => void list.reverse())).toEqual([...before].reverse());
  });

  test('`update` warns where it may pass to another object', () => {
    const change = (list) => list.fill(make(Account, { id: 9, note: 'z' }));
    expect(warningsOfUpdate(t.array(Account), '[[1,"a","x"]]', change)).toEqual([expect.stringContaining('passes to')]);
  });
});

describe('a flattened part', () => {
  class Login {
    @field(String) user = '';
    @field(t.optional(String), { skip: 'marshal', aliases: ['password'] }) pw?: string;
    @field(String, { groups: ['admin'] }) role = 'guest';
  }
  class Host {
    @field(String) host = '';
    @field(t.optional(Login), { flatten: true }) login?: Login;
    @field(t.optional(Login)) spare?: Login;
  }
  const Hosts = t.array(Host);
  const alice = { user: 'alice', pw: 'A', role: 'admin' };
  const bob = { user: 'bob', password: 'B' };
  const [a, b] = [{ host: 'a', port: 1 }, { host: 'b' }];
  const hosts = [
    { ...a, ...alice },
    { ...b, ...bob },
  ];
  const swap = ([first, second]) => {
    [first.login, second.login] = [second.login, first.login];
  };

  test('takes its write-only and hidden keys along', () => {
    expect(edited(Hosts, hosts, swap)).toEqual([
      { ...a, ...bob },
      { ...b, ...alice },
    ]);
  });

  test('also if all that is written is the same', () => {
    const login = (pw) => ({ host: 'h', user: 'root', pw });
    expect(edited(Hosts, [login('A'), login('B')], swap)).toEqual([login('B'), login('A')]);
  });

  test('and a list that is written but not read', () => {
    class Audited extends Login {
      @field(t.array(String), { skip: 'unmarshal' }) seen = [];
    }
    class Server {
      @field(Audited, { flatten: true }) login!: Audited;
    }
    const before = ['a', 'b'].map((user) => ({ user, seen: [user] }));
    expect(edited(t.array(Server), before, swap)).toEqual([...before].reverse());
  });

  test('takes its comments along', () => {
    const text = '- host: a\n  user: alice # first\n  pw: A\n- host: b\n  user: bob\n  pw: B # second\n';
    const wanted = '- host: a\n  user: bob\n  pw: B # second\n- host: b\n  user: alice # first\n  pw: A\n';
    expect(yaml.edit(Hosts, text, swap)).toBe(wanted);
  });

  test('leaves nothing to a new part, or when it is removed', () => {
    const change = ([first, second]) => {
      first.login = make(Login, { user: 'eve' });
      second.login = undefined;
    };
    expect(edited(Hosts, hosts, change)).toEqual([{ ...a, user: 'eve' }, b]);
  });

  test('keeps them in a new parent, and under a key of its own', () => {
    const change = (list) => {
      list[0] = make(Host, { host: 'c', login: list[0].login });
      Object.assign(list[1], { spare: list[1].login, login: undefined });
    };
    expect(edited(Hosts, hosts, change)).toEqual([
      { host: 'c', ...alice },
      { ...b, spare: bob },
    ]);
  });

  test('has them when it comes from under a key', () => {
    const change = (host) => void Object.assign(host, { login: host.spare, spare: host.login });
    expect(edited(Host, { ...a, ...alice, spare: bob }, change)).toEqual({ ...a, ...bob, spare: alice });
  });

  test('`update`, which cannot follow it, warns', () => {
    expect(warningsOfUpdate(Hosts, json.encode(hosts), swap)).toContainEqual(expect.stringContaining('"pw" passes to'));
  });
});

describe('a patch inside an edit', () => {
  const text = 'o:\n  a: 1 # why\n  extra: 2\n';
  const wanted = 'o:\n  a: 5 # why\n  extra: 2\n';
  class Inner {
    @field(t.int) a = 0;
  }
  const frozen = [hook(Inner, { unmarshal: (data, ctx) => Object.freeze(ctx.unmarshal(Inner, data)) })];

  test.each([
    ['a t.object', t.object({ a: t.int })],
    ['a record', t.record(t.int)],
    ['a map', t.map(String, t.int)],
    ['untyped data', t.unknown],
    ['a frozen instance', Inner, frozen],
  ])('changes only what it names in %s', (_, inner, mixins?) => {
    class Config {
      @field(inner) o;
    }
    const twice = (config) => void [4, 5].map((a) => unmarshalInto(config, { o: { a } }));
    expect(yaml.edit(Config, text, twice, { mixins })).toBe(wanted);
  });
});

test('objects are followed inside a class that a hook writes', () => {
  const Desk = t.object({ user: String });
  class Office {
    @field(t.record(Desk)) desks = {};
  }
  const mixins = [hook(Office, { marshal: (office, ctx) => ({ ...ctx.marshal(office) }) })];
  const [x, y] = [1, 2].map((badge) => ({ user: `u${badge}`, badge }));
  const swap = ({ desks }) => void Object.assign(desks, { a: desks.b, b: desks.a });
  expect(edited(Office, { desks: { a: x, b: y } }, swap, { mixins })).toEqual({ desks: { a: y, b: x } });
});
