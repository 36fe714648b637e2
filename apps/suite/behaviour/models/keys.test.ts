import { createMapper, field, MappingError, marshal, model, t, unmarshal } from '@objmap/core';
import { yaml } from '@objmap/yaml';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  expectRead,
  expectReadIssues,
  expectRewrite,
  expectRoundTrip,
  expectWrite,
  expectWriteIssues,
  formats,
  make,
  thrown,
} from '../support/formats.js';

test.each([
  '',
  'a b',
  'a.b',
  '0',
  '"]); throw 1; //',
  "it's",
  'back\\slash',
  'line\nbreak',
  '\u2028',
  '`$',
  '*/',
  '<<',
  'ключ',
])('any string may be a key or a property: %j', (name) => {
  class Named {
    @field(t.int, { name }) n!: number;
  }
  expectRoundTrip(Named, make(Named, { n: 1 }), { [name]: 1 });
  expectRoundTrip(t.object({ [name]: t.literal(name) }), { [name]: name }, { [name]: name });
  expectReadIssues(Named, { [name]: 'x' }, [['type', name]]);
});

describe('aliases', () => {
  @model({ unknownKeys: 'keep' })
  class Paint {
    @field(t.int, { name: 'color', aliases: ['colour', 'hue'] }) shade!: number;
  }

  test.each(['color', 'colour', 'hue'])('%s is read, and the name is written', (key) => {
    expectRewrite(Paint, { [key]: 1 }, { color: 1 });
  });

  test('a path has the spelling of the data', () => {
    expectReadIssues(Paint, { hue: 'x' }, [['type', 'hue']]);
    expectReadIssues(Paint, { shade: 1 }, [['missing', 'color']]);
    expectWriteIssues(make(Paint, { shade: 'x' }), [['type', 'color']]);
  });

  test('two spellings at once are a duplicate', () => {
    expectReadIssues(Paint, { color: 1, colour: 1 }, [['duplicate', 'colour']]);
    expectReadIssues(Paint, { colour: 1, hue: 2 }, [['duplicate', 'hue']]);
  });
});

describe('rename', () => {
  class Names {
    userId = 1;
    parseHTMLPage = 2;
    line2Text = 3;
    already_snake = 4;
  }

  test.each([
    ['snake_case', ['user_id', 'parse_html_page', 'line2_text', 'already_snake']],
    ['kebab-case', ['user-id', 'parse-html-page', 'line2-text', 'already-snake']],
    ['SCREAMING_SNAKE_CASE', ['USER_ID', 'PARSE_HTML_PAGE', 'LINE2_TEXT', 'ALREADY_SNAKE']],
    ['camelCase', ['userId', expect.stringMatching(/^parseH(TML|tml)Page$/), 'line2Text', 'alreadySnake']],
    ['PascalCase', ['UserId', expect.stringMatching(/^ParseH(TML|tml)Page$/), 'Line2Text', 'AlreadySnake']],
    [(name) => name.slice(0, 2), ['us', 'pa', 'li', 'al']],
  ])('%s', (rename, keys) => {
    const value = make(Names, { userId: 5, parseHTMLPage: 6, line2Text: 7, already_snake: 8 });
    const data = marshal(value, { rename });
    expect(Object.keys(data)).toEqual(keys);
    expectRoundTrip(Names, value, data, { rename });
  });

  test('keeps a leading underscore and letters beyond ASCII', () => {
    const type = t.object({ _id: t.int, id: t.int, größeÄnderung: t.int });
    expectRoundTrip(
      type,
      { _id: 1, id: 2, größeÄnderung: 3 },
      { _id: 1, id: 2, größe_änderung: 3 },
      { rename: 'snake_case' },
    );
  });

  test("a field's name beats its class's rename, which beats the call's, which beats the mapper's", () => {
    class Inner {
      innerKey = 1;
    }
    @model({ rename: 'kebab-case' })
    class Outer {
      @field(t.int, { name: 'asGiven' }) ownName = 1;
      @field(Inner) nestedValue = new Inner();
    }
    class Derived extends Outer {
      addedLater = 1;
    }
    const mapper = createMapper({ rename: 'PascalCase' });
    expectWrite(new Derived(), { asGiven: 1, 'nested-value': { innerKey: 1 }, 'added-later': 1 });
    expect(mapper.marshal(new Outer())).toEqual({ asGiven: 1, 'nested-value': { InnerKey: 1 } });
    expect(mapper.marshal(new Outer(), { rename: 'snake_case' })).toEqual({
      asGiven: 1,
      'nested-value': { inner_key: 1 },
    });
  });

  test('leaves the keys of records, maps and untyped data alone', () => {
    const type = t.tuple(t.record(t.int), t.map(String, t.int), t.unknown);
    expectRoundTrip(type, [{ aB: 1 }, new Map([['aB', 1]]), { aB: 1 }], [{ aB: 1 }, { aB: 1 }, { aB: 1 }], {
      rename: 'snake_case',
      except: ['xml'],
    });
  });
});

describe('skip', () => {
  class Login {
    @field(t.int, { skip: true }) cache = 0;
    @field(String, { skip: 'marshal' }) password = '';
    @field(t.int, { skip: 'unmarshal' }) id = 1;
  }
  const data = { cache: 5, password: 'p', id: 9 };

  test('works for each direction, and the key stays known', () => {
    expectWrite(make(Login, data), { id: 9 });
    expectRead(Login, data, make(Login, { password: 'p' }), { unknownKeys: 'error' });
  });

  test('a skipped key is never kept', () => {
    expectRewrite(Login, data, { id: 1 }, { unknownKeys: 'keep' });
  });

  test('a skipped field needs no type, and is neither checked nor required', () => {
    class Service {
      @field({ skip: true }) client!: WeakMap<object, object>;
      @field(t.int, { skip: 'unmarshal' }) id!: number;
    }
    expectRead(Service, { id: 'x' }, new Service());
    expectWrite(make(Service, { client: new WeakMap(), id: 1 }), { id: 1 });
  });
});

describe('unknown keys', () => {
  class Pet {
    @field(String) name = '';
  }
  const data = [{ name: 'Rex', age: 3, toys: { ball: [1] } }];
  const pets = t.array(Pet);
  const rex = [make(Pet, { name: 'Rex' })];

  test('are ignored by default', () => {
    expectRead(pets, data, rex);
    expectRewrite(pets, data, [{ name: 'Rex' }]);
  });

  test.each(formats)('go to onWarning in $name', ({ read, toWire }) => {
    const warnings = [];
    expect(read(pets, toWire(data), { unknownKeys: 'warn', onWarning: (issue) => warnings.push(issue) })).toStrictEqual(
      rex,
    );
    expect(warnings).toMatchObject([
      { code: 'unknown_key', path: [0, 'age'] },
      { code: 'unknown_key', path: [0, 'toys'] },
    ]);
  });

  test('go to the console when there is no onWarning', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    unmarshal(pets, [{ age: 3 }], { unknownKeys: 'warn' });
    expect(warn.mock.calls).toEqual([[expect.stringContaining('[0].age')]]);
  });

  test('may be errors, which suggest the near key', () => {
    expectReadIssues(
      pets,
      data,
      [
        ['unknown_key', 0, 'age'],
        ['unknown_key', 0, 'toys'],
      ],
      { unknownKeys: 'error' },
    );
    expect(thrown(MappingError, () => unmarshal(Pet, { nmae: '' }, { unknownKeys: 'error' })).message).toContain(
      '"name"',
    );
  });

  test('may be kept, out of sight, and written back', () => {
    expectRead(pets, data, rex, { unknownKeys: 'keep' });
    expectRewrite(pets, data, data, { unknownKeys: 'keep' });
    expectRewrite(t.array(t.object({ name: String })), data, data, { unknownKeys: 'keep' });
    expectRewrite(pets, data, data, { unknownKeys: 'keep', immutable: true });
  });

  test('that are kept stay exact, and are copies', () => {
    expectRewrite(
      Pet,
      { id: 2n ** 60n + 1n },
      { name: '', id: 2n ** 60n + 1n },
      { unknownKeys: 'keep', except: ['plain'] },
    );
    const input = { toys: [1] };
    const pet = unmarshal(Pet, input, { unknownKeys: 'keep' });
    input.toys.push(2);
    expect(marshal(pet, { unknownKeys: 'keep' })).toEqual({ name: '', toys: [1] });
  });

  test('that are kept from YAML keep their spelling', () => {
    const text = 'name: Rex\nversion: 1.10\nzip: 08901\n';
    expect(yaml.encode(yaml.decode(Pet, text, { unknownKeys: 'keep' }))).toBe(text);
  });

  test('that were kept never overwrite a field', () => {
    const pet = unmarshal(Pet, { name: 'Rex', Name: 'other' }, { unknownKeys: 'keep' });
    expect(marshal(pet, { unknownKeys: 'keep', rename: 'PascalCase' })).toEqual({ Name: 'Rex' });
  });

  test('follow the class before the call, and only in that class', () => {
    @model({ unknownKeys: 'ignore' })
    class Home {
      @field(Pet) pet!: Pet;
    }
    expectReadIssues(Home, { x: 1, pet: { y: 1 } }, [['unknown_key', 'pet', 'y']], { unknownKeys: 'error' });
  });
});
