// A key is compared by what it means in XML. No other key carries a protected field along, and no record's key is markup.
import { defineModel, field, MappingError, marshal, omitClass, t, unmarshal } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { named } from '../test/named.js';
import { xml } from './index.js';

const codec = xml.with({
  root: 'U',
  pretty: false,
  declaration: false,
  namespaces: { p: 'urn:p' },
  unknownKeys: 'keep',
});
const asAdmin = { groups: ['admin'] };
const MARK = 'marker';

/** A class whose `role`, under this key, is only the admin's. */
function userWith(key, fields = {}, type = t.optional(String)) {
  class User {}
  defineModel(User, { fields: { role: { type, groups: ['admin'], ...named(key) }, ...fields } });
  return User;
}

const rest = { rest: { type: t.array(t.unknown), ...named('*') } };

describe('a field in a group', () => {
  const documents = [
    ['role', `<role>${MARK}</role>`],
    ['perm/role', `<perm><role>${MARK}</role></perm>`],
    ['a/b/role', `<a><b><role>${MARK}</role></b></a>`],
    ['perm/@role', `<perm role="${MARK}"/>`],
    ['perm/#text', `<perm>${MARK}</perm>`],
    ['perm/#xml', `<perm>${MARK}<b>${MARK}</b></perm>`],
    ['p:role', `<q:role xmlns:q="urn:p">${MARK}</q:role>`],
    ['{urn:other}role', `<o:role xmlns:o="urn:other">${MARK}</o:role>`],
    ['my role', `<entry key="my role">${MARK}</entry>`],
  ];

  test.for(documents)('under %s is neither kept, nor taken by * or a flattened record', ([key, content]) => {
    const text = `<U>${content}</U>`;
    for (const fields of [{}, rest, { more: { type: t.record(t.unknown), flatten: true } }]) {
      const User = userWith(key, fields);
      expect(codec.decode(User, text, asAdmin).role).toContain(MARK);
      const user = codec.decode(User, text);
      expect(codec.encode(user) + JSON.stringify(marshal(user))).not.toContain(MARK);
    }
  });

  test('leaves the rest of its wrapper to be kept', () => {
    const user = codec.decode(userWith('perm/role'), `<U><perm x="1"><role>${MARK}</role><y/></perm></U>`);
    expect(codec.encode(user)).toBe('<U xmlns:p="urn:p"><perm x="1"><y/></perm></U>');
  });

  test('under * has all other elements', () => {
    const User = userWith('*', {}, t.array(String));
    expect(codec.encode(codec.decode(User, `<U><x>${MARK}</x></U>`))).not.toContain(MARK);
    expect(codec.encode(unmarshal(User, { x: MARK }, { unknownKeys: 'keep' }))).not.toContain(MARK);
  });

  test.for([
    ['role', { '{}role': MARK }],
    ['@role', { '@{}role': MARK }],
    ['p:role', { '{urn:p}q:role': MARK }],
    ['perm/role', { perm: { role: MARK } }],
    ['perm/role', { perm: { '#xml': `<role>${MARK}</role>` } }],
    ['perm/@role', { perm: [{ '@role': MARK }] }],
    ['perm/#text', { perm: MARK }],
    ['my role', { entry: { '@key': 'my role', '#text': MARK } }],
  ])('under %s is not set by the keys %j that were kept from another format', ([key, data]) => {
    expect(codec.encode(unmarshal(userWith(key), data, { unknownKeys: 'keep' }))).not.toContain(MARK);
  });

  test.for([
    ['role', rest, { rest: [{ '#name': 'role', '#text': MARK }] }],
    ['perm/role', rest, { rest: [{ '#name': 'perm', role: MARK }] }],
    ['my role', rest, { rest: [{ '#name': 'entry', '@key': 'my role', '#text': MARK }] }],
    ['perm/role', { more: { type: t.record(t.unknown), flatten: true } }, { perm: { role: MARK } }],
    ['role', { body: { type: String, ...named('#xml') } }, { body: `<role>${MARK}</role>` }],
  ])("under %s cannot be written as part of another field's value (%#)", ([key, fields, data]) => {
    expect(() => codec.encode(unmarshal(userWith(key, fields), data))).toThrow(MappingError);
  });
});

test('so it is with a field that is skipped or omitted', () => {
  class User {
    @field(t.optional(String), { skip: 'unmarshal' }) id?: string;
    @field(t.optional(String), named('perm/role')) role?: string;
  }
  const Input = omitClass(User, ['role']);
  expect(codec.encode(codec.decode(Input, `<U><perm><role>${MARK}</role></perm></U>`))).not.toContain(MARK);
  expect(codec.encode(unmarshal(User, { '{}id': MARK }, { unknownKeys: 'keep' }))).not.toContain(MARK);
});

describe("a flattened record's key", () => {
  class Widget {
    @field(t.optional(String), named('w/a')) a?: string;
    @field(t.record(String), { flatten: true }) more = {};
  }

  test.for(['@onload', '@xmlns:x', '@xsi:nil', '#text', '#xml', '#name', '*', 'w/b', 'w/@b', '{}w'])(
    '%s is an entry',
    (key) => {
      const widget = Object.assign(new Widget(), { more: { [key]: 'x' } });
      const text = codec.encode(widget);
      expect(text).toBe(`<U xmlns:p="urn:p"><entry key="${key}">x</entry></U>`);
      expect(codec.decode(Widget, text)).toEqual(widget);
    },
  );

  test('that was read from an attribute stays one in an edit', () => {
    const change = ({ more }) => Object.assign(more, { '@id': '2', '@onload': 'x' });
    expect(codec.edit(Widget, '<U id="1"><b/></U>', change)).toBe('<U id="2"><b/><entry key="@onload">x</entry></U>');
  });
});
