import 'reflect-metadata';
import {
  BadRequestException,
  Catch,
  NotFoundException,
  UnprocessableEntityException,
  UseFilters,
  ValidationPipe,
} from '@nestjs/common';
import { RpcException } from '@nestjs/microservices';
import { WsException } from '@nestjs/websockets';
import { field, t } from '@objmap/core';
import { Type } from 'class-transformer';
import { IsEmail, ValidateNested } from 'class-validator';
import { describe, expect, test } from 'vitest';
import { respond } from '../../test/respond.js';
import { ObjmapInterceptor } from '../writing/interceptor.js';
import { ObjmapPipe } from './pipe.js';

class Line {
  @field(t.int, { min: 1 }) quantity!: number;
}
class Contact {
  @IsEmail() email!: string;
}
class Gift {
  @ValidateNested() @Type(() => Line) line!: Line;
}
class Order {
  @field(t.array(Line)) lines!: Line[];
  @field(t.optional(Contact)) contact?: Contact;
  @field(t.optional(Gift)) gift?: Gift;
}

const thrownFor = (options, data, metatype = Order, name = undefined) =>
  new ObjmapPipe({ fallback: new ValidationPipe(), ...options })
    .transform(data, { type: 'body', metatype, data: name })
    .then(
      () => expect.fail('accepted'),
      (thrown) => thrown,
    );

describe('errorHttpStatusCode', () => {
  test("gives ValidationPipe's exception for that status", async () => {
    const exception = await thrownFor({ errorHttpStatusCode: 422 }, {});
    expect(exception).toBeInstanceOf(UnprocessableEntityException);
    expect(exception.getResponse()).toMatchObject({
      statusCode: 422,
      error: 'Unprocessable Entity',
      message: ['lines: missing; expected a list'],
      issues: [{ code: 'missing' }],
    });
  });
});

test('under `quoteValues: false`, the body has the reasons of both libraries and no value', async () => {
  const data = {
    lines: [{ quantity: 'hidden' }],
    contact: { email: 'hidden' },
    gift: { line: { quantity: 'hidden' } },
  };
  const body = (await thrownFor({ quoteValues: false }, data)).getResponse();
  expect(body.message).toEqual([
    'lines[0].quantity: expected an integer, got a string',
    'contact: email must be an email',
    'gift: line.quantity: expected an integer, got a string',
  ]);
  expect(JSON.stringify(body)).not.toContain('hidden');
});

test("a constraint's argument can be printed as JSON", async () => {
  class Ticket {
    @field(BigInt, { min: 5n }) id!: bigint;
    @field(String, { pattern: /^a/ }) code!: string;
  }
  const { issues } = (await thrownFor({}, { id: 1, code: 'b' }, Ticket)).getResponse();
  expect(JSON.parse(JSON.stringify(issues))).toMatchObject([{ rule: 'min' }, { argument: '/^a/' }]);
});

describe('exceptionFactory', () => {
  const exceptionFactory = async (errors, issues) => ({ errors, issues });
  const leaf = (property, constraints) => ({ property, constraints, children: [] });
  const tooFew = leaf('quantity', { min: 'expected at least 1, got 0' });

  test("gets class-validator's tree, and the issues", async () => {
    const { errors, issues } = await thrownFor({ exceptionFactory }, { lines: [{ quantity: 0 }, 'a'] }, Order, 'order');
    const children = [{ property: '0', children: [tooFew] }, leaf('1', { type: 'expected an object, got "a"' })];
    expect(errors).toEqual([{ property: 'lines', children }]);
    expect(issues.map(({ path }) => path.join())).toEqual(['order,lines,0,quantity', 'order,lines,1']);
  });

  test('gets an issue of the whole argument under its name', async () => {
    expect((await thrownFor({ exceptionFactory }, 7)).errors).toEqual([leaf('body', { type: expect.any(String) })]);
  });

  test("gets the errors of both libraries in one tree, whatever the fallback's own factory makes", async () => {
    const fallback = new ValidationPipe({ exceptionFactory: () => new Error('no reasons') });
    const data = { lines: [], contact: { email: 'a' }, gift: { line: { quantity: 0 } } };
    const { errors, issues } = await thrownFor({ exceptionFactory, fallback }, data);
    const unquoted = await thrownFor({ exceptionFactory, fallback, quoteValues: false }, data);
    expect(unquoted.errors[0]).toEqual(errors[0]);
    expect(errors).toMatchObject([
      { property: 'contact', children: [leaf('email', { isEmail: 'email must be an email' })] },
      { property: 'gift', children: [{ property: 'line', children: [tooFew] }] },
    ]);
    expect(issues[0]).toStrictEqual({ code: 'hook', path: ['contact'], message: 'email must be an email' });
  });

  test("is used for a declared class in an undeclared one, but not for the fallback's own refusal", async () => {
    const { errors } = await thrownFor({ exceptionFactory }, { line: { quantity: 0 } }, Gift);
    expect(errors).toEqual([{ property: 'line', children: [tooFew] }]);
    expect(await thrownFor({ exceptionFactory }, { email: 'a' }, Contact)).toBeInstanceOf(BadRequestException);
  });
});

describe.each([
  ['ws', WsException],
  ['rpc', RpcException],
])('bad input over %s', (transport, Exception) => {
  const thrownOn = (exception, ...decorators) =>
    respond(new ObjmapInterceptor(), () => Promise.reject(exception), { transport, decorators }).catch(
      (error) => error,
    );

  test("is that transport's exception, with the reasons", async () => {
    const exception = await thrownOn(await thrownFor({}, {}));
    expect(exception).toBeInstanceOf(Exception);
    expect(exception.getError()).toMatchObject({ status: 'error', message: ['lines: missing; expected a list'] });
  });

  test('stays as it is for a filter that catches it, as do all other exceptions', async () => {
    @Catch(BadRequestException)
    class BadRequests {
      catch() {}
    }
    const refusal = await thrownFor({}, {});
    expect(await thrownOn(refusal, UseFilters(BadRequests))).toBe(refusal);
    for (const other of [new NotFoundException(), 'text']) expect(await thrownOn(other)).toBe(other);
  });
});
