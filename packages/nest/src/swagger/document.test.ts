import 'reflect-metadata';
import { Body, Controller, Get, HttpCode, Param, Post, Query, SerializeOptions } from '@nestjs/common';
import {
  ApiExtraModels,
  ApiHideProperty,
  ApiOkResponse,
  ApiOperation,
  ApiProperty,
  ApiPropertyOptional,
  ApiQuery,
  ApiSchema,
  DocumentBuilder,
  getSchemaPath,
  PartialType,
  SwaggerModule,
} from '@nestjs/swagger';
import { field, model, t } from '@objmap/core';
import { expect, test } from 'vitest';
import { createApp } from '../../test/app.js';
import { MarshalWith, ObjmapInterceptor, ObjmapPipe } from '../index.js';
import { createOpenApiDocument } from './document.js';

const config = new DocumentBuilder().build();
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const schemaIn = (message) => message.content['application/json'].schema;
const keysOf = (schema) => Object.keys(schema.properties);

class Tag {
  @field(String) shortName!: string;
}

class Note {
  @field(t.int, { skip: 'unmarshal' }) id = 0;
  @field(Tag) tag!: Tag;
  @field(String, { groups: ['admin'] }) author = '';
}

test('uses of a class share a schema unless it differs, and follow the global options', async () => {
  @Controller()
  class Notes {
    @Post('a') add(@Body() note: Note): Note {
      return note;
    }
    @Post('b') @HttpCode(204) drop(@Body() note: Note): Note {
      return note;
    }
  }
  const app = await createApp(Notes);
  app.useGlobalPipes(new ObjmapPipe({ rename: 'snake_case' }));
  app.useGlobalInterceptors(new ObjmapInterceptor({ rename: 'snake_case' }));
  const { paths, components } = createOpenApiDocument(app, config);

  expect(Object.keys(components.schemas).sort()).toEqual(['Note', 'NoteInput', 'Tag']);
  expect(keysOf(components.schemas.Tag)).toEqual(['short_name']);
  expect(schemaIn(paths['/a'].post.responses[201])).toEqual(ref('Note'));
  expect(schemaIn(paths['/b'].post.requestBody)).toEqual(ref('NoteInput'));
  expect(paths['/b'].post.responses[204].content).toBeUndefined();
});

test('classes of both kinds are described inside each other', async () => {
  class Sticker {
    @ApiProperty({ type: () => [Tag] }) tags!: Tag[];
  }
  class Board {
    @field(t.array(Sticker)) stickers!: Sticker[];
  }
  @Controller()
  class Boards {
    @Get() @MarshalWith({ type: t.record(Board) }) async all() {}
  }
  const { paths, components } = createOpenApiDocument(await createApp(Boards), config);
  expect(schemaIn(paths['/'].get.responses[200])).toEqual({ type: 'object', additionalProperties: ref('Board') });
  expect(components.schemas).toMatchObject({
    Board: { properties: { stickers: { items: ref('Sticker') } } },
    Sticker: { properties: { tags: { items: ref('Tag') } } },
    Tag: { required: ['shortName'] },
  });
});

test("a schema written by hand gets the route's groups", async () => {
  @Controller()
  @ApiExtraModels(Note)
  class Notes {
    @Get()
    @MarshalWith({ groups: ['admin'] })
    @ApiOkResponse({ schema: { properties: { page: { $ref: getSchemaPath(Note) } } } })
    page() {}
  }
  const { paths, components } = createOpenApiDocument(await createApp(Notes), config);
  expect(schemaIn(paths['/'].get.responses[200]).properties.page).toEqual(ref('Note'));
  expect(keysOf(components.schemas.Note)).toEqual(['id', 'tag', 'author']);
});

test("parameters come from a class's fields and from a pipe's type", async () => {
  class Place {
    @field(t.int, { doc: 'The shelf' }) shelf!: number;
    @field(t.int, { skip: 'unmarshal' }) floor = 0;
  }
  @Controller()
  class Shelves {
    @Get(':shelf')
    @ApiQuery({ name: 'ids', description: 'Which books' })
    find(
      @Param() _place: Place,
      @Query('ids', new ObjmapPipe({ type: t.optional(t.array(String)) })) _ids?: string[],
    ) {}
  }
  const { parameters } = createOpenApiDocument(await createApp(Shelves), config).paths['/{shelf}'].get;
  expect(parameters.sort((a, b) => a.name.localeCompare(b.name))).toMatchObject([
    { name: 'ids', in: 'query', required: false, description: 'Which books', schema: { items: { type: 'string' } } },
    { name: 'shelf', in: 'path', required: true, description: 'The shelf', schema: { type: 'integer' } },
  ]);
});

test('controllers that share a handler keep their own options', async () => {
  class Base {
    @Get() @ApiOperation({ operationId: 'find' }) find(): Note {
      return new Note();
    }
  }
  @Controller('admin')
  @MarshalWith({ groups: ['admin'] })
  class Admin extends Base {}
  @Controller('public')
  class Public extends Base {}
  const { paths } = createOpenApiDocument(await createApp(Admin, Public), config);
  const schemas = ['/admin', '/public'].map((path) => schemaIn(paths[path].get.responses[200]));
  expect(schemas).toEqual([ref('NoteAdmin'), ref('Note')]);
});

test("an application with no declared class gets Swagger's own document, and is left as it was", async () => {
  class Search {
    @ApiProperty() text!: string;
  }
  @Controller()
  class Searches {
    @Post() run(@Body() _search: Search, @Query() _more: Search) {}
  }
  const app = await createApp(Searches);
  const before = SwaggerModule.createDocument(app, config);
  expect(createOpenApiDocument(app, config)).toEqual(before);
  expect(SwaggerModule.createDocument(app, config)).toEqual(before);
});

test('an interface, a union and a record are described by Swagger', async () => {
  class Item {
    @ApiProperty() id!: number | string;
    @ApiProperty({ type: Object }) extra!: Record<string, string>;
  }
  @Controller()
  class Items {
    @Post(':id')
    @ApiOkResponse({ type: Item })
    change(@Param('id') _id: number | string, @Body() _body: Record<string, string>, @Query() _query: unknown) {}
  }
  const app = await createApp(Items);
  expect(createOpenApiDocument(app, config)).toEqual(SwaggerModule.createDocument(app, config));
});

test("Swagger's decorators on a declared class are laid over its schema", async () => {
  @ApiSchema({ name: 'Label', description: 'A sticker' })
  class Inner {
    @ApiProperty({ description: 'Its colour', enum: ['red', 'blue'], example: 'red' }) @field(String) colourName = '';
    @ApiProperty({ enum: ['s', 'm'], enumName: 'Size' }) @field(String) size = '';
    @ApiProperty({ enum: ['a'], isArray: true }) @field(t.array(String)) marks = [];
    @ApiPropertyOptional({ description: 'Its tag' }) @field(Tag) tag: Tag = new Tag();
    @ApiProperty({ type: 'string', format: 'binary' }) @field(t.unknown) scan: unknown = '';
    @ApiProperty() @field(String, { skip: 'marshal' }) code = '';
    @ApiHideProperty() @field(String) internal = '';
  }
  class Outer {
    @field(Inner) inner = new Inner();
  }
  @Controller()
  class Labels {
    @Get() find(): Outer {}
  }
  const app = await createApp(Labels);
  app.useGlobalInterceptors(new ObjmapInterceptor({ rename: 'snake_case', lenientWrite: true }));
  const { schemas } = createOpenApiDocument(app, config).components;

  expect(Object.keys(schemas).sort()).toEqual(['Label', 'Outer', 'Size', 'Tag']);
  expect(schemas.Size).toMatchObject({ enum: ['s', 'm'] });
  expect(schemas.Label).toMatchObject({ description: 'A sticker', required: ['colour_name', 'size', 'marks'] });
  expect(schemas.Label.properties).toEqual({
    colour_name: { type: 'string', description: 'Its colour', enum: ['red', 'blue'], example: 'red' },
    size: { allOf: [ref('Size')] },
    marks: { type: 'array', items: { type: 'string', enum: ['a'] } },
    tag: { allOf: [ref('Tag')], description: 'Its tag' },
    scan: { type: 'string', format: 'binary' },
  });
});

test('@ApiQuery is laid over a parameter, and a nested object is a deepObject', async () => {
  class Search {
    @field(String, { doc: 'Any text' }) text!: string;
    @field(t.optional(Tag)) tag?: Tag;
    @field(t.optional(t.array(String))) ids?: string[];
  }
  @Controller()
  class Searches {
    @Get('whole')
    @ApiQuery({ name: 'text', required: false, description: 'A word', enum: ['a'] })
    whole(@Query() _search: Search) {}
    @Get('named') named(@Query('tag') _tag: Tag) {}
    @Get('described') @ApiQuery({ type: Tag }) described() {}
  }
  const { paths } = createOpenApiDocument(await createApp(Searches), config);
  const [text, tag, ids] = paths['/whole'].get.parameters;
  expect(text).toMatchObject({ required: false, description: 'A word', schema: { type: 'string', enum: ['a'] } });
  expect([text.style, tag.style, tag.explode, ids.style]).toEqual([undefined, 'deepObject', true, undefined]);
  expect(paths['/named'].get.parameters).toMatchObject([{ name: 'tag', required: true, style: 'deepObject' }]);
  expect(paths['/described'].get.parameters).toMatchObject([{ name: 'shortName', in: 'query' }]);
});

test('an undeclared class has a schema for each look of the declared ones inside it', async () => {
  class Page {
    @ApiProperty({ type: [Note] }) items!: Note[];
    @ApiProperty({ type: () => Page }) next!: unknown;
  }
  class Envelope {
    @ApiProperty() page!: Page;
  }
  @Controller()
  class Notes {
    @Get('admin') @SerializeOptions({ groups: ['admin'] }) @ApiOkResponse({ type: Envelope }) admin() {}
    @Get('public') @ApiOkResponse({ type: Page }) public() {}
  }
  const { paths, components } = createOpenApiDocument(await createApp(Notes), config);
  expect(schemaIn(paths['/public'].get.responses[200])).toEqual(ref('Page'));
  expect(components.schemas).toMatchObject({
    Envelope: { properties: { page: ref('PageAdmin') } },
    Page: { properties: { items: { items: ref('Note') }, next: ref('Page') } },
    PageAdmin: { properties: { items: { items: ref('NoteAdmin') }, next: ref('PageAdmin') } },
  });
  expect(keysOf(components.schemas.Note)).toEqual(['id', 'tag']);
  expect(keysOf(components.schemas.NoteAdmin)).toEqual(['id', 'tag', 'author']);
});

test('a named type is a reference wherever it is used, and a family has a discriminator', async () => {
  const Size = t.literal('s', 'm');
  @model({ discriminator: 'kind' })
  abstract class Pet {
    @field(Size) size!: string;
    @field(String, { groups: ['vet'] }) chip = '';
  }
  @model({ tag: 'cat' })
  class Cat extends Pet {}
  class Page {
    @field(t.unknown) item: unknown;
  }
  const PetPage = t.generic(Page, { item: Pet });
  @Controller()
  class Pets {
    @Get('all') @MarshalWith({ type: PetPage }) all(@Query('size', new ObjmapPipe({ type: Size })) _size: string) {}
    @Get('vet') @MarshalWith({ type: Pet, groups: ['vet'] }) vet() {}
  }
  const schemas = { Size, PetPage, Unused: t.union(String, Number) };
  const { paths, components } = createOpenApiDocument(await createApp(Pets), config, { schemas });

  expect(Object.keys(components.schemas).sort()).toEqual([
    'Cat',
    'CatVet',
    'Pet',
    'PetPage',
    'PetVet',
    'Size',
    'Unused',
  ]);
  expect(schemaIn(paths['/all'].get.responses[200])).toEqual(ref('PetPage'));
  expect(paths['/all'].get.parameters[0].schema).toEqual(ref('Size'));
  expect(components.schemas[Cat.name].properties.size).toEqual(ref('Size'));
  expect(components.schemas.PetVet.discriminator).toEqual({
    propertyName: 'kind',
    mapping: { cat: ref('CatVet').$ref },
  });
});

test('a mapped type of a declared class is an error', async () => {
  class Update extends PartialType(Tag) {}
  @Controller()
  class Tags {
    @Post() change(@Body() _update: Update) {}
  }
  const app = await createApp(Tags);
  expect(() => createOpenApiDocument(app, config)).toThrow('partialClass(Tag)');
});
