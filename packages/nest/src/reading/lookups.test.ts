import 'reflect-metadata';
import { Body, Controller, DefaultValuePipe, Param, Post, Query, ValidationPipe } from '@nestjs/common';
import { field, hook, t } from '@objmap/core';
import { expect, test } from 'vitest';
import { createApp } from '../../test/app.js';
import { ObjmapInterceptor } from '../writing/interceptor.js';
import { ObjmapPipe } from './pipe.js';

class User {
  @field(t.int) id = 0;
}

class UserByIdPipe {
  transform(id) {
    return Object.assign(new User(), { id: Number(id ?? -1) });
  }
}

@Controller()
class Users {
  @Post('found/:id') found(
    @Param('id', UserByIdPipe) first: User,
    @Query('user', UserByIdPipe) second: User,
    @Body('user', new UserByIdPipe()) third: User,
  ) {
    return [first, second, third];
  }
  @Post('sent') sent(@Body('user', new DefaultValuePipe({})) user: User) {
    return user;
  }
}

test.each([{ fallback: new ValidationPipe() }, {}])(
  "an id is left for a parameter's own pipe, and only for one",
  async (options) => {
    const app = await createApp(Users);
    await app
      .useGlobalPipes(new ObjmapPipe(options))
      .useGlobalInterceptors(new ObjmapInterceptor())
      .listen(0, '127.0.0.1');
    const post = async (path, body) => {
      const request = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
      return (await fetch((await app.getUrl()) + path, request)).json();
    };
    const [found, sent] = await Promise.all([post('/found/1?user=2', { user: 3 }), post('/sent', { user: 3 })]);
    expect(found).toEqual([{ id: 1 }, { id: 2 }, { id: 3 }]);
    expect(sent.message).toEqual(['user: expected an object, got 3']);
    expect(await post('/found/1', {})).toEqual([{ id: 1 }, { id: -1 }, { id: -1 }]);
  },
);

test("without the interceptor, a path's segment is left, unless a hook reads the class", async () => {
  const segment = { type: 'param', data: 'id', metatype: User };
  expect(await new ObjmapPipe().transform('7', segment)).toBe('7');
  await expect(new ObjmapPipe().transform('7', { ...segment, type: 'query' })).rejects.toMatchObject({ status: 400 });

  const mixins = [hook(User, { from: t.int, unmarshal: (id) => Object.assign(new User(), { id }) })];
  expect(await new ObjmapPipe({ mixins }).transform('7', segment)).toMatchObject({ id: 7 });
  await expect(new ObjmapPipe({ mixins }).transform('seven', segment)).rejects.toMatchObject({ status: 400 });
});
