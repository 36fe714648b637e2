import 'reflect-metadata';
import { ValidationPipe } from '@nestjs/common';
import { IntersectionType, OmitType, PartialType } from '@nestjs/swagger';
import { afterUnmarshal, field, hook, model, t } from '@objmap/core';
import { Expose, Transform, Type } from 'class-transformer';
import { IsEmail, IsObject, IsOptional, IsString, ValidateNested } from 'class-validator';
import { describe, expect, test } from 'vitest';
import { ObjmapPipe } from './pipe.js';

class Contact {
  @IsEmail() email!: string;
}

@model({ rename: 'snake_case' })
class Address {
  @field(t.int) houseNumber!: number;
  @field(Boolean, { skip: 'unmarshal' }) verified = false;
  unmarked = 'kept';
}

const strict = { transform: true, whitelist: true, forbidNonWhitelisted: true };
const withFallback = (options = strict) => new ObjmapPipe({ fallback: new ValidationPipe(options) });
const body = (metatype) => ({ type: 'body', metatype });
const query = (metatype, data) => ({ type: 'query', metatype, data });

/** The body of the 400 with which a pipe refuses. */
async function refusal(reading) {
  const error = await reading.then(
    (value) => expect.fail(`accepted ${JSON.stringify(value)}`),
    (thrown) => thrown,
  );
  expect(error.status, error.message).toBe(400);
  return error.getResponse();
}

describe('a declared class', () => {
  test('is read, without its skipped and unmarked fields', async () => {
    const data = { house_number: 1, verified: true, unmarked: 'forged' };
    const address = await new ObjmapPipe().transform(data, body(Address));
    expect(address).toStrictEqual(Object.assign(new Address(), { houseNumber: 1 }));
  });

  test('is not coerced under coerce: false, which a number in a path still is', async () => {
    const pipe = new ObjmapPipe({ coerce: false });
    const refused = await refusal(pipe.transform({ house_number: '1' }, { type: 'query', metatype: Address }));
    expect(refused.statusCode).toBe(400);
    expect(await pipe.transform('7', { type: 'param', data: 'id', metatype: Number })).toBe(7);
  });

  test('is coerced from a query or a path, but not from a body', async () => {
    const data = Object.assign(Object.create(null), { house_number: '1' });
    for (const type of ['query', 'param']) {
      expect(await new ObjmapPipe().transform(data, { type, metatype: Address })).toMatchObject({ houseNumber: 1 });
    }
    expect(await refusal(new ObjmapPipe().transform(data, body(Address)))).toMatchObject({
      statusCode: 400,
      error: 'Bad Request',
      message: ['house_number: expected an integer, got "1"'],
      issues: [{ code: 'type', path: ['house_number'] }],
    });
  });

  test('refuses a missing body and one beyond the limits', async () => {
    await refusal(new ObjmapPipe().transform(undefined, body(Address)));
    const pipe = new ObjmapPipe({ type: t.unknown, limits: { depth: 2 } });
    expect((await refusal(pipe.transform([[[[]]]], body(Array)))).message).toEqual([expect.stringContaining('depth')]);
  });

  test('is left alone when a custom decorator gives it', async () => {
    const address = new Address();
    expect(await withFallback().transform(address, { type: 'custom', metatype: Address })).toBe(address);
  });

  test('is read from a custom decorator if the fallback validates those', async () => {
    const pipe = withFallback({ validateCustomDecorators: true });
    const custom = { type: 'custom', metatype: Address };
    expect(await pipe.transform({ house_number: 1 }, custom)).toMatchObject({ houseNumber: 1 });
    await refusal(pipe.transform({ house_number: 'one' }, custom));

    const address = Object.assign(new Address(), { houseNumber: 1, verified: true });
    expect(await pipe.transform(address, custom)).toBe(address);
    await refusal(pipe.transform(Object.assign(address, { houseNumber: 'one' }), custom));

    class Office {
      @ValidateNested() @Type(() => Address) address!: Address;
    }
    await refusal(pipe.transform({ address: {} }, { type: 'custom', metatype: Office }));
  });

  test("is read where it is the fallback's expectedType", async () => {
    await refusal(withFallback({ expectedType: Address }).transform({}, body(Object)));
  });

  test('is empty where the request has no body, and no field is required', async () => {
    class Options {
      @field(Boolean) force = false;
    }
    for (const absent of [undefined, null]) {
      expect(await withFallback().transform(absent, body(Options))).toStrictEqual(new Options());
      expect(await new ObjmapPipe({ type: t.optional(Options) }).transform(absent, body(Options))).toBeUndefined();
    }
  });

  test("is read again from the data by a parameter's own pipe", async () => {
    const first = await new ObjmapPipe().transform({ house_number: 1, unmarked: 'set' }, body(Address));
    const second = await new ObjmapPipe({ optIn: false }).transform(first, body(Address));
    expect(second).toMatchObject({ houseNumber: 1, unmarked: 'set' });
  });
});

describe('a parameter whose recorded type is no class of the application', () => {
  const recorded = [Object, Array, String, Number, Boolean, Date, Promise, Map, undefined, { Red: 'red' }];
  const outcomeOf = (reading) => reading.catch((error) => error.message);

  test.each(recorded.map((metatype) => [metatype]))('is read by the fallback alone: %o', async (metatype) => {
    for (const value of ['7', { a: { b: 1 } }, [{ a: 1 }], undefined]) {
      for (const argument of [body(metatype), query(metatype, 'id')]) {
        const expected = await outcomeOf(new ValidationPipe(strict).transform(value, argument));
        expect(await outcomeOf(withFallback().transform(value, argument))).toEqual(expected);
      }
    }
  });
});

describe('without a fallback', () => {
  test('built-in types are read, and what has no recorded type passes', async () => {
    const pipe = new ObjmapPipe();
    expect(await pipe.transform('7', query(Number, 'page'))).toBe(7);
    expect(await pipe.transform(undefined, query(Number, 'page'))).toBeUndefined();
    expect(await pipe.transform({ a: 1 }, body(Object))).toEqual({ a: 1 });
    const { message } = await refusal(pipe.transform('seven', query(Number, 'page')));
    expect(message).toEqual(['page: expected a number, got "seven"']);
  });

  test('an undeclared class is an error that names it, at any depth', async () => {
    class Card {
      @field(t.optional(Contact)) contact?: Contact;
    }
    for (const metatype of [Contact, Card]) {
      await expect(new ObjmapPipe().transform({}, body(metatype))).rejects.toThrow(/Contact: .* no fallback/);
    }
  });

  test('a class with a hook needs none', async () => {
    const mixins = [hook(Contact, { from: String, unmarshal: (email) => Object.assign(new Contact(), { email }) })];
    expect(await new ObjmapPipe({ mixins }).transform('a@b.org', query(Contact, 'to'))).toBeInstanceOf(Contact);
  });
});

describe('an undeclared class inside a declared one', () => {
  let finished = 0;
  class Book {
    @field(t.array(Contact)) contacts!: Contact[];
    @afterUnmarshal() finish() {
      finished++;
    }
  }

  test.each([strict, { whitelist: true }, {}])(
    'is read by ValidationPipe(%j) into its own instance',
    async (options) => {
      finished = 0;
      const contacts = Array.from({ length: 250 }, () => ({ email: 'a@b.org' }));
      const book = await withFallback(options).transform({ contacts }, body(Book));
      expect(new Set(book.contacts).size).toBe(250);
      expect(book.contacts[249]).toStrictEqual(Object.assign(new Contact(), contacts[0]));
      expect(finished).toBe(1);
    },
  );

  test('is refused at its path', async () => {
    const contacts = [{ email: 'a@b.org' }, { email: 'a' }, 'text', []];
    const { issues } = await refusal(withFallback().transform({ contacts }, body(Book)));
    expect(issues.map(({ path }) => path.join())).toEqual(['contacts,1', 'contacts,2', 'contacts,3']);
    expect(issues[0]).toEqual({ code: 'hook', path: ['contacts', 1], message: 'email must be an email' });
  });

  test('keeps requests apart that wait for the fallback at once', async () => {
    const pipe = withFallback();
    const read = (email) => pipe.transform({ contacts: [{ email }] }, body(Book));
    const books = await Promise.all([read('a@b.org'), read('c@d.org')]);
    expect(books.map(({ contacts }) => contacts[0].email)).toEqual(['a@b.org', 'c@d.org']);
  });

  test('a failure of the fallback itself is no 400', async () => {
    const failure = new Error('the database is gone');
    const pipe = new ObjmapPipe({ fallback: { transform: () => Promise.reject(failure) } });
    await expect(pipe.transform({ contacts: [{}] }, body(Book))).rejects.toBe(failure);
  });
});

describe('a declared class inside an undeclared one', () => {
  class Office {
    @ValidateNested() @Type(() => Address) @Expose({ name: 'postal' }) address!: Address;
    @IsOptional() @ValidateNested() @Type(() => Address) branches?: Map<string, Address>;
    @IsOptional() @IsObject() untyped?: Address;
  }
  class Firm {
    @ValidateNested({ each: true }) @Type(() => Office) offices!: Office[];
  }
  const read = Object.assign(new Address(), { houseNumber: 1 });

  test('is read by objmap, wherever it stands', async () => {
    const data = { house_number: 1, verified: true };
    const offices = [{ postal: data, branches: { north: data }, untyped: data }];
    const [office] = (await withFallback().transform({ offices }, body(Firm))).offices;
    expect([office.address, office.branches.get('north'), office.untyped]).toStrictEqual([read, read, read]);
  });

  test.each([strict, { whitelist: true }, {}])('is checked under ValidationPipe(%j)', async (options) => {
    const offices = [{ postal: { house_number: 'one' } }];
    const { issues } = await refusal(withFallback(options).transform({ offices }, body(Firm)));
    expect(issues).toMatchObject([{ code: 'type', path: ['offices', 0, 'postal', 'house_number'] }]);
  });

  test('is read in a Set', async () => {
    class Route {
      @ValidateNested() @Type(() => Address) stops!: Set<Address>;
    }
    const read = (stops) => withFallback().transform({ stops }, body(Route));
    const { stops } = await read([{ house_number: 1 }, { house_number: 2, verified: true }]);
    expect([...stops]).toMatchObject([{ houseNumber: 1 }, { houseNumber: 2, verified: false }]);
    expect((await refusal(read([{ house_number: 'x' }]))).message).toEqual([expect.stringContaining('stops[0]')]);
  });

  test("is chosen by @Type's discriminator", async () => {
    class Parcel {
      @IsObject()
      @Type(() => Object, { discriminator: { property: 'kind', subTypes: [{ name: 'home', value: Address }] } })
      to!: object;
    }
    const parcel = await withFallback().transform({ to: { kind: 'home', house_number: 1 } }, body(Parcel));
    expect(parcel.to).toStrictEqual(read);
  });

  test('stays out where the fallback has dropped it', async () => {
    class Letter {
      @IsString() text!: string;
      @Type(() => Address) from?: Address;
    }
    const pipe = withFallback({ transform: true, whitelist: true });
    const letter = await pipe.transform({ text: '', from: { house_number: 1 } }, body(Letter));
    expect(letter.from).toBeUndefined();
  });

  test('is an error where a @Transform would be lost', async () => {
    class Letter {
      @Type(() => Address) @Transform(({ value }) => value) to!: Address;
    }
    await expect(withFallback().transform({ to: {} }, body(Letter))).rejects.toThrow('Letter.to: its @Transform');
  });
});

describe('decorators that would have no effect', () => {
  test('those of both libraries are an error, in a base class too', async () => {
    class Validated extends Contact {
      @field(String) name!: string;
    }
    class Transformed {
      @field(String) @Transform(({ value }) => value.trim()) name!: string;
    }
    const read = (metatype) => withFallback().transform({ name: '' }, body(metatype));
    await expect(read(Validated)).rejects.toThrow(/Validated: .* both libraries.* class-validator on Contact.email/);
    await expect(read(Transformed)).rejects.toThrow(/Transformed: .* @Transform on Transformed.name/);
  });

  test.each([
    ['PartialType', () => PartialType(Address)],
    ['one within another', () => PartialType(OmitType(Address, ['verified']))],
    ['IntersectionType', () => IntersectionType(Contact, Address)],
  ])("Nest's mapped types of a declared class are an error: %s", async (_, base) => {
    class Update extends base() {}
    await expect(withFallback().transform({}, body(Update))).rejects.toThrow(/Update: .*partialClass\(Address\)/);
  });

  test('those of an undeclared class work as before', async () => {
    class Update extends PartialType(Contact) {}
    expect(await withFallback().transform({}, body(Update))).toBeInstanceOf(Update);
    await refusal(withFallback().transform({ email: 'a' }, body(Update)));
  });
});
