import {
  afterUnmarshal,
  DeclarationError,
  describeModel,
  field,
  hook,
  marshal,
  marshalFor,
  model,
  omitClass,
  partialClass,
  pickClass,
  t,
  unmarshal,
  unmarshalFor,
  view,
} from '@objmap/core';
import { toJsonSchema } from '@objmap/core/schema';
import { describe, expect, test } from 'vitest';
import { expectRead, expectReadIssues, expectRewrite, expectWrite, formats, make, thrown } from '../support/formats.js';

const Hex = hook(BigInt, { from: String, marshal: (id) => id.toString(16), unmarshal: (text) => BigInt(`0x${text}`) });

@model({ rename: 'snake_case', mixins: [Hex] })
class Entity {
  @field(BigInt) id = 0n;
  @field(Date) createdAt = new Date(0);

  @marshalFor(Date) writeTime(date) {
    return date.getTime();
  }
  @unmarshalFor(Date, { from: t.int }) static readTime(time) {
    return new Date(time);
  }
}

@model({ unknownKeys: 'error' })
class User extends Entity {
  @field(String, { minLength: 2, aliases: ['login'], doc: 'Shown to others' }) userName!: string;
  @field(String, { skip: 'marshal', required: true }) password = '';
  @field(t.nullable(String)) bio!: string | null;
  @field(t.optional(t.int)) age?: number;
  @field(t.array(String), { skipNull: true }) tags: string[] = [];
  @field(t.int, { default: 3 }) retries!: number;
  @field(t.int) accessor level = 1;
  admin = false;

  @field(String) get greeting() {
    return `Hello, ${this.userName}`;
  }

  @afterUnmarshal() check() {
    if (this.password === this.userName) throw new Error('a weak password');
  }
}

describe('partialClass', () => {
  class Patch extends partialClass(User) {}

  test('an unsent key is no own property, and no default applies', () => {
    for (const { name, read, toWire } of formats) {
      expect(Object.keys(read(Patch, toWire({}))), name).toEqual([]);
      expect({ ...read(Patch, toWire({ login: 'kit', level: 2 })) }, name).toStrictEqual({ userName: 'kit', level: 2 });
    }
    expect({ ...view(Patch, { level: 2 }) }).toStrictEqual({ level: 2 });
    expectWrite(new Patch(), {});
  });

  test('so assigning a patch changes only what was sent', () => {
    const user = unmarshal(User, {
      user_name: 'kit',
      password: 'x',
      bio: 'b',
      age: 9,
      tags: ['a'],
      retries: 5,
      admin: true,
    });
    Object.assign(user, unmarshal(Patch, { bio: null, age: null, greeting: 'ignored' }));
    expect(user).toMatchObject({ userName: 'kit', bio: null, age: undefined, tags: ['a'], retries: 5, admin: true });
  });

  test('null is accepted only where the field takes it', () => {
    expectReadIssues(Patch, { user_name: null, tags: null, retries: null, bio: null, age: null }, [
      ['type', 'user_name'],
      ['type', 'tags'],
      ['type', 'retries'],
    ]);
  });

  test('what was sent is written again, even under skipNull', () => {
    expectRewrite(Patch, { bio: null, tags: [] }, { bio: null, tags: [] }, { skipNull: true });
  });

  test('options, constraints, hooks and mixins are kept', () => {
    expectRead(Patch, { id: 'ff', created_at: 5 }, make(Patch, { id: 255n, createdAt: new Date(5) }));
    expectRewrite(Patch, { id: 'ff', created_at: 5, password: 'x' }, { id: 'ff', created_at: 5 });
    expectReadIssues(Patch, { user_name: 'k', admin: [], other: 1 }, [
      ['value', 'user_name'],
      ['type', 'admin'],
      ['unknown_key', 'other'],
    ]);
  });

  test('an unmarked field stays unmarked', () => {
    expectReadIssues(Patch, { admin: true }, [['unknown_key', 'admin']], { optIn: true });
  });

  test('checks across fields and methods are left behind', () => {
    const patch = unmarshal(Patch, { user_name: 'same', password: 'same' });
    expect(patch).not.toBeInstanceOf(User);
    expect(patch.check).toBeUndefined();
  });

  test('its schema requires nothing and has no defaults', () => {
    const schema = toJsonSchema(Patch);
    expect(schema.required).toBeUndefined();
    expect(schema.properties.user_name).toEqual({ type: 'string', minLength: 2, description: 'Shown to others' });
    expect(JSON.stringify(schema)).not.toContain('"default"');
  });
});

describe('pickClass and omitClass', () => {
  const Picked = pickClass(User, ['userName', 'tags', 'retries', 'level', 'greeting']);
  const Omitted = omitClass(User, ['id', 'createdAt', 'password', 'bio', 'age', 'admin']);

  test.each([Picked, Omitted])('keep required keys, defaults, initial values and getters', (Class) => {
    expectRewrite(Class, { user_name: 'kit' }, { user_name: 'kit', retries: 3, level: 1, greeting: 'Hello, kit' });
    expectReadIssues(Class, { admin: true }, [
      ['missing', 'user_name'],
      ['unknown_key', 'admin'],
    ]);
    expect(new Class().tags).not.toBe(new Class().tags);
    expect(Object.keys(new Class())).not.toContain('password');
  });

  test('a key that is no field is a wrong declaration', () => {
    for (const derive of [pickClass, omitClass]) {
      expect(thrown(DeclarationError, () => unmarshal(derive(User, ['pasword']), {})).message).toMatch(
        /User.*did you mean "password"/,
      );
      expect(() => derive(User, 'password')).toThrow(DeclarationError);
    }
    expect(() => partialClass(undefined)).toThrow(DeclarationError);
  });
});

test('they nest in any order, and can be extended', () => {
  for (const Base of [
    partialClass(pickClass(User, ['userName', 'admin'])),
    pickClass(partialClass(User), ['userName', 'admin']),
  ]) {
    class Invite extends Base {
      @field(Date) sentAt!: Date;
    }
    expectRewrite(Invite, { sent_at: 7 }, { sent_at: 7 });
    expectReadIssues(Invite, { user_name: 'k' }, [
      ['value', 'user_name'],
      ['missing', 'sent_at'],
    ]);
    expect(describeModel(Invite).fields.map(({ marked, required }) => [marked, required])).toEqual([
      [true, false],
      [false, false],
      [true, true],
    ]);
  }
});

test('the tag, the discriminator, construct and the hooks of a class for itself are left behind', () => {
  @model({ discriminator: 'kind' })
  class Shape {}

  @model({ tag: 'disc', construct: ({ radius }) => new Disc(radius) })
  class Disc extends Shape {
    @field(Number) radius: number;
    constructor(radius) {
      super();
      this.radius = radius.valueOf();
    }
    @marshalFor(() => Disc) toString() {
      return `disc ${this.radius}`;
    }
  }
  const Size = omitClass(Disc, []);
  expect(marshal(unmarshal(Size, { radius: 2 }))).toEqual({ radius: 2 });
  expect(unmarshal(Shape, { kind: 'disc', radius: 2 })).toBeInstanceOf(Disc);
});

test('a class may be derived before the types of its fields exist', () => {
  class Folder {
    @field(t.optional(() => Later)) later?: object;
  }
  const Patch = partialClass(Folder);
  class Later {
    @field(t.optional(Patch)) patch?: object;
  }
  expect(unmarshal(Patch, { later: { patch: {} } }).later.patch).toBeInstanceOf(Patch);
});

test('example and deprecated are described', () => {
  class Item {
    @field(Date, { example: new Date(0), deprecated: true }) at!: Date;
  }
  expect(describeModel(partialClass(Item)).fields[0]).toMatchObject({ example: new Date(0), deprecated: true });
  expect(toJsonSchema(Item).properties.at).toMatchObject({ examples: ['1970-01-01T00:00:00.000Z'], deprecated: true });
});
