import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Project, removeProjects, required, SLOW } from './project.js';

afterAll(removeProjects);

const IMPORTS = `import { Body, ParseArrayPipe, SerializeOptions, ValidationPipe } from '@nestjs/common';
import { ApiOkResponse, ApiProperty, IntersectionType, PartialType } from '@nestjs/swagger';
import { Exclude, Expose, instanceToPlain, plainToInstance, Transform, Type } from 'class-transformer';
import { IsDate, IsIn, IsOptional, IsString, MinLength, Validate, ValidateIf, ValidateNested, validate } from 'class-validator';
import { Base, load, Rule } from 'elsewhere';
import { field, isDeclared, unmarshal } from '@objmap/core';
`;

/** Each case is one file. Its class `#` must stay for the reason given, or must move if there is none. */
function check(cases: [title: string, code: string, reason?: string][], files = {}, imports = IMPORTS) {
  const sources = cases.map(([, code], index) => [`src/case${index}.ts`, imports + code.replaceAll('#', `C${index}`)]);
  const project = new Project({ ...Object.fromEntries(sources), ...files }, { noUnusedLocals: false });
  let result: ReturnType<Project['migrate']>;
  beforeAll(() => {
    result = project.migrate();
  }, SLOW);
  test.each(cases.map((row, index) => [row[0], index, row[2]]))('%s', (_, index, reason) => {
    const name = `C${index}`;
    if (reason === undefined) {
      expect(result.left[name]).toBeUndefined();
      expect(result.moved).toContain(name);
    } else {
      expect(result.left[name]).toContain(reason.replaceAll('#', name));
      expect(project.read(`src/case${index}.ts`)).toBe(sources[index][1]);
      expect(result.report).toMatch(new RegExp(`src/case${index}.ts:\\d+ ${name}\\n +src/\\w+.ts:\\d+ `));
    }
  });
}

const plain = 'export class # { @IsString() a: string; }';
const hiding = 'export class # { @Exclude() a: string; }';

describe('a class stays for what it has', () => {
  check(
    [
      [
        'a custom validator',
        'class # { @IsString() a: string; @Validate(Rule) b: string; }',
        'no counterpart of @Validate',
      ],
      [
        "the project's own decorator",
        "import { IsSlug } from './slug.js'; class # { @IsSlug() a: string; }",
        '@IsSlug is not a decorator',
      ],
      ["another library's decorator", 'class # { @Rule() @IsString() a: string; }', '@Rule is not a decorator'],
      ['a condition', 'class # { @ValidateIf((o) => o.b) @IsString() a: string; }', '@ValidateIf'],
      ['groups of rules', "class # { @IsString({ groups: ['new'] }) a: string; }", 'the option groups'],
      [
        'groups on @IsOptional',
        "class # { @IsOptional({ groups: ['new'] }) @IsString() a: string; }",
        'the option groups',
      ],
      ['options from elsewhere', 'class # { @IsString(load()) a: string; }', 'not written out'],
      [
        'a message that is a function',
        "class # { @IsString({ message: () => 'no' }) a: string; }",
        'not a fixed string',
      ],
      ['a message that quotes the value', "class # { @IsString({ message: 'not $value' }) a: string; }", 'placeholder'],
      ['a version', 'class # { @Expose({ since: 2 }) a: string; }', 'the option since'],
      ['an exposed method', "class # { @Expose() a() { return ''; } }", 'not on a property'],
      [
        'a transform of the whole object',
        'class # { @Transform(({ obj }) => obj.b) a: string; }',
        'more than { value }',
      ],
      [
        'a transform that may be asynchronous',
        'class # { @Transform(({ value }) => load(value)) a: string; }',
        '@Transform uses load',
      ],
      [
        'a transform whose result @Type hides parts of',
        'class #A { @Exclude() a: string; } class # { @Type(() => #A) @Transform(({ value }) => value.slice(1), { toPlainOnly: true }) a: #A[]; }',
        '@Type decides what is shown',
      ],
      [
        'a transform that would swallow the failed checks',
        `class #A { @IsString() a: string; } class # { @ValidateNested() @Type(() => #A)
          @Transform(({ value }) => { try { return plainToInstance(#A, JSON.parse(value)); } catch {} }) a?: #A; }`,
        '@Transform uses plainToInstance',
      ],
      [
        'a @Type of a class that stays, for which a response may have an entity',
        'class #A { @Transform(({ obj }) => obj) a: string; } class # { @Type(() => #A) a: #A; }',
        'it holds #A, which stays',
      ],
      [
        'a @Type that hides what a subclass exposes',
        '@Exclude() class #A { @Expose() a: string; } @Exclude() class #B extends #A { @Expose() b: string; } class # { @Type(() => #A) a: #A; }',
        'would write it whole',
      ],
      ['a discriminator', 'class # { @Type(() => Object, { discriminator: load() }) a: object; }', 'discriminator'],
      ['a rule on what is not read', 'class # { @Exclude() @IsString() a: string; }', 'even where it is not read'],
      ['a date that nothing makes', 'class # { @IsDate() a: Date; }', 'every text is refused'],
      ['an initial value outside its choices', "class # { @IsIn(['a']) a: string = ''; }", 'the initial value'],
      [
        'an initial value that a patch was refused for',
        "class # { @MinLength(2) a = ''; } class #Patch extends PartialType(#) {}",
        '#Patch checks this initial value',
      ],
      [
        'an initial value in a base, under new rules',
        "class #Base { @IsString() a = ''; } class # extends #Base { @MinLength(2) a: string; }",
        'repeat that value here',
      ],
      [
        'a rule that the values of its column do not meet',
        "import { Column } from 'typeorm'; class # { @IsIn([1]) @Column({ type: 'bigint' }) big: number; }",
        'the ORM gives big as a string',
      ],
      ['toJSON', 'class # { @IsString() a: string; toJSON() { return {}; } }', 'toJSON'],
      [
        'a parameter property',
        'class # { @IsString() a: string; constructor(public b: string) {} }',
        'parameter property',
      ],
      [
        'a constructor that needs a row',
        'class # { @Expose() a: string; constructor(row: { a: string }) { this.a = row.a; } }',
        'needs arguments',
      ],
      [
        'a class that is declared later',
        'class # { @IsString() a: string; b: #Later; } class #Later {}',
        'before it is loaded',
      ],
      ['both libraries', 'class # { @IsString() a: string; @field(String) b: string; }', 'both libraries'],
      ['a base from a package', 'class # extends Base { @IsString() a: string; }', 'it extends Base'],
      [
        'an intersection',
        `class #A { @IsString() a: string; } class #B {} class # extends IntersectionType(#A, #B) {}`,
        'IntersectionType',
      ],
      ['a subclass that stays', `${plain} class #Sub extends # { @Validate(Rule) b: string; }`, 'together with #Sub'],
      [
        'a mapped type that stays',
        `${plain} class #Sub extends PartialType(#) { @Validate(Rule) b: string; }`,
        'together with #Sub',
      ],
      [
        'a base that stays',
        'class #Base { @Validate(Rule) b: string; } class # extends #Base { @IsString() a: string; }',
        'together with #Base',
      ],
      [
        'a base that shows more than it does',
        'class #Base { b: string; } @Exclude() class # extends #Base { @Expose() a: string; }',
        'its relative #Base',
      ],
      [
        'validators that come back two levels down',
        `class #Base { @MinLength(3) a: string; } class # extends #Base { @IsString() a: string; } class #Sub extends # {}`,
        'still apply to the subclass',
      ],
      [
        'a result that would not compile',
        'class # { @MinLength(load() as string) a: string; }',
        'would add a type error',
      ],
    ],
    { 'src/slug.ts': "import { Matches } from 'class-validator'; export const IsSlug = () => Matches(/^[a-z]+$/);" },
  );
});

describe('a class stays for how it is used', () => {
  check([
    ['in plainToInstance', `${plain} plainToInstance(#, {});`, 'plainToInstance needs'],
    [
      'through a helper',
      `${plain} function read(model: any) { return plainToInstance(model, {}); } read(#);`,
      'plainToInstance needs',
    ],
    [
      'through a helper that destructures',
      `${plain} function read({ model }: any) { return validate(plainToInstance(model, {})); } read({ model: # });`,
      'plainToInstance needs',
    ],
    ['by validate', `${plain} validate(new #());`, 'validate needs'],
    [
      'by validate, through a helper',
      `${plain} function test(value: object) { return validate(value); } test(new #());`,
      'validate needs',
    ],
    [
      'by instanceToPlain, in a list',
      `${hiding} declare const all: #[]; instanceToPlain({ all });`,
      'instanceToPlain needs',
    ],
    [
      'by instanceToPlain, in map',
      `${hiding} declare const all: #[]; all.map(instanceToPlain);`,
      'instanceToPlain needs',
    ],
    [
      'inside a class that is used so',
      `${hiding} class #Outer { inner: #; } instanceToPlain(new #Outer());`,
      '#Outer holds it',
    ],
    [
      'in the @Transform of a class that stays',
      `${plain} class #Outer { @Validate(Rule) @Transform(({ value }) => plainToInstance(#, JSON.parse(value))) a: #; }`,
      'plainToInstance needs',
    ],
    [
      'but not in that of a class that moves',
      `${plain} class #Outer { @ValidateNested() @Transform(({ value }) => plainToInstance(#, JSON.parse(value))) a: #; }`,
    ],
    [
      'in a named parameter with a pipe of its own',
      `${plain} class #Routes { add(@Body('user', Rule) user: #) {} }`,
      'would leave text in this parameter unchecked',
    ],
    ['but not if it has no rule to lose there', `${hiding} class #Routes { add(@Body('id', Rule) user: #) {} }`],
    ['in ParseArrayPipe', `${plain} new ParseArrayPipe({ items: # });`, 'given to ParseArrayPipe'],
    ['in @SerializeOptions', `${hiding} SerializeOptions({ type: # });`, 'given to SerializeOptions'],
    ['by another package', `${plain} load({ schema: # });`, 'given to load'],
    ['in a mixin', `${plain} const mix = (B: any) => class extends B {}; mix(#);`, 'passed on as a value'],
    ['in a mapped type outside extends', `${plain} export const Patch = PartialType(#);`, 'given to PartialType'],
    [
      'behind a @Transform',
      `${plain} class #Outer { @Transform(({ obj }) => obj) @Type(() => #) a: #; }`,
      '#Outer holds it',
    ],
    [
      'to hide the keys of a plain object',
      `${hiding} class #Outer { @Validate(Rule) @Type(() => #) a: #; }`,
      '#Outer holds it',
    ],
    [
      'by objmap itself, around a class that stays',
      `class #Inner { @Validate(Rule) a: string; } class # { @ValidateNested() @Type(() => #Inner) a: #Inner; } unmarshal(#, {});`,
      'it holds #Inner',
    ],
    [
      'but not behind a test of isDeclared',
      `${plain} function read(model: any) { if (isDeclared(model)) return unmarshal(model, {}); return validate(plainToInstance(model, {})); } read(#);`,
    ],
    ['nor inside a provider', `${plain} class #Service { last: #; } load({ providers: [#Service] });`],
    ['nor in Swagger', `${plain} ApiOkResponse({ type: [#] });`],
    [
      'nor through a helper for Swagger',
      `${plain} function page(type: any) { return ApiProperty({ type }); } page(#);`,
    ],
    ['nor as a type, with new or with instanceof', `${plain} let a: # = new #(); a instanceof #;`],
    [
      "nor inside a class that Nest's fallback checks",
      `${plain} class #Outer { @Validate(Rule) @ValidateNested() @Type(() => #) a: #; }`,
    ],
  ]);
});

describe('a call whose argument may be anything keeps the classes that it could affect', () => {
  check(
    [
      ['one that hides something', hiding, 'may be of this class'],
      ['not one that only validates', plain],
    ],
    {
      'src/log.ts':
        "import { instanceToPlain } from 'class-transformer'; export const log = (value: unknown) => instanceToPlain(value);",
    },
  );
});

test.each([
  [
    "import { instanceToPlain } from 'class-transformer'; import { map } from 'rxjs'; map(instanceToPlain);",
    ['Hiding'],
  ],
  ["import * as ct from 'class-transformer'; class S { @ct.TransformInstanceToPlain() find() {} }", ['Hiding']],
  ["import { Validator } from 'class-validator'; export const validator = new Validator();", ['Checked']],
  [
    "import { Arg } from 'elsewhere'; import { Checked } from './a.js'; class R { add(@Arg() _: Checked) {} }",
    ['Checked'],
  ],
  ["import 'routing-controllers';", ['Checked', 'Hiding']],
])('the old libraries are also used by %s', (code, staying) => {
  const classes = IMPORTS + plain.replace('#', 'Checked') + hiding.replace('#', 'Hiding');
  const { moved } = new Project({ 'src/a.ts': classes, 'src/use.ts': code }, { noUnusedLocals: false }).migrate();
  expect(['Checked', 'Hiding'].filter((name) => !moved.includes(name))).toEqual(staying);
});

describe('outside Nest, classes that hold each other stay together', () => {
  check(
    [
      [
        'the outer one',
        'class #Inner { @Validate(load) a: string; } class # { @ValidateNested() @Type(() => #Inner) a: #Inner; }',
        'it holds #Inner',
      ],
      [
        'the inner one',
        `${plain} class #Outer { @Validate(load) @ValidateNested() @Type(() => #) a: #; }`,
        '#Outer holds it',
      ],
    ],
    {},
    IMPORTS.replace(/.*@nestjs.*\n/g, ''),
  );
});

describe("the project's options", () => {
  const main = (code: string) => ({ 'src/main.ts': IMPORTS + code });

  describe('excludeExtraneousValues on the serializer', () => {
    check(
      [
        ['keeps a class that it may cut short', 'class # { @Expose() a: string; b: string; }', 'may hide b'],
        ['keeps one with untyped data, which it may empty', 'class # { @Expose() a: object; }', 'what is inside a'],
        ['keeps one whose nested class has no @Type', 'class # { @Expose() a: #; }', 'what is inside a'],
        ['lets one move that exposes all', 'class # { @Expose() a: string; }'],
      ],
      main('SerializeOptions({ excludeExtraneousValues: true });'),
    );
  });

  describe('excludePrefixes', () => {
    check(
      [
        ['keeps a class that has such a name', 'class # { @Expose() _a: string; }', 'may hide _a'],
        ['lets another move', 'class # { @Expose() a: string; b: string; }'],
      ],
      main("SerializeOptions({ excludePrefixes: ['_'] });"),
    );
  });

  const user = `${IMPORTS}export class User { @IsString() name: string; isAdmin: boolean; }`;
  const moved = (pipe: string, source = user) => {
    const project = new Project(
      { ...main(`new ValidationPipe(${pipe});`), 'src/user.ts': source },
      { noUnusedLocals: false },
    );
    return { ...project.migrate(), code: project.read('src/user.ts') };
  };

  test('a property with no validator is read only if there is a pipe and no whitelist', () => {
    expect(moved('{ whitelist: true }').code).toContain("@field(Boolean, { skip: 'unmarshal' }) isAdmin");
    expect(moved('').code).toContain('@field(t.optional(Boolean) as ObjmapType<boolean>) isAdmin');
  });

  test('nor is it read if the options of a pipe are not in the sources', () => {
    for (const pipe of ['load()', '{ ...Base, transform: true }']) {
      expect(moved(pipe).code).toContain("@field(Boolean, { skip: 'unmarshal' }) isAdmin");
    }
  });

  test('a class stays if only some pipes convert its values', () => {
    const pipes = '{ transformOptions: { enableImplicitConversion: true } }); new ValidationPipe(';
    expect(moved(pipes).left.User).toContain('may lack the enableImplicitConversion that isAdmin gets');
  });

  test('forbidNonWhitelisted goes on refusing unknown keys', () => {
    const pipe = '{ whitelist: true, forbidNonWhitelisted: true }';
    expect(moved(pipe, IMPORTS + plain.replace('#', 'User')).code).toContain("@model({ unknownKeys: 'error' })");
    expect(moved(pipe).left.User).toContain('forbidNonWhitelisted refuses its key');
  });
});

test('a class stays for a subclass or a use outside the folder, which is not changed', () => {
  const outside = `import { plainToInstance } from 'class-transformer';
    import { IsString } from 'class-validator';
    import { A, B as Renamed } from '@dto/all';
    class Sub extends A { @IsString() b: string; }
    plainToInstance(Renamed, {});`;
  const classes = ['A', 'B', 'C'].map((name) => plain.replace('#', name)).join('\n');
  const files = {
    'src/dto/all.ts': `import { IsString } from 'class-validator';\n${classes}`,
    'src/other.ts': outside,
  };
  const project = new Project(files, { paths: { '@dto/*': ['./src/dto/*'] } });
  const { moved, left } = project.migrate('src/dto');
  expect(moved).toEqual(['C']);
  expect(left).toEqual({ A: 'it can only move together with Sub', B: expect.stringContaining('plainToInstance') });
  expect(project.read('src/other.ts')).toBe(outside);
});

test('a mapped type stays if its new base would not compile where it is used', () => {
  const project = new Project({
    'src/user.ts': `import { PartialType } from '@nestjs/mapped-types';
      import { IsString } from 'class-validator';
      export class User { @IsString() name: string; greet() {} }
      export class Patch extends PartialType(User) {}`,
    'src/service.ts': "import type { Patch } from './user.js'; export const greet = (patch: Patch) => patch.greet?.();",
  });
  expect(project.migrate()).toMatchObject({
    changes: [],
    left: { Patch: expect.stringContaining('type error in service.ts') },
  });
});

test("a class stays if a first decorator would need a package's type as a value", () => {
  const source = (clause: string, name: string) => `import { Expose } from 'class-transformer';
    import ${clause} from '@prisma/client';
    export class ${name} { @Expose() a: string; user: User; }`;
  const files = { 'src/a.ts': source('{ User }', 'A'), 'src/b.ts': source('type { User }', 'B') };
  expect(new Project(files, { isolatedModules: true }).migrate()).toMatchObject({
    moved: ['B'],
    left: { A: expect.stringContaining('use import type') },
  });
});

test('an entity that stands for another class keeps hiding what that class would show', () => {
  const project = new Project({
    'src/a.ts': `import { Exclude, Expose } from 'class-transformer';
      export class User { @Expose() name: string; token: string; }
      export class UserEntity { name = 'Kit'; @Exclude() token = 'hidden'; }
      export class Session { @Expose() user: User; }`,
  }).install();
  expect(project.migrate().left).toEqual({});
  const { Session, UserEntity } = project.load();
  const session = Object.assign(new Session(), { user: new UserEntity() });
  expect(required('@objmap/core').marshal(session, { structural: true })).toEqual({ user: { name: 'Kit' } });
});

test('an enum from a file that imports this one is not used while the class is being loaded', () => {
  const project = new Project({
    'src/a.ts': "import { B } from './b.js'; export enum Kind { One = 'one' } export const b = new B();",
    'src/b.ts':
      "import { Expose } from 'class-transformer'; import { Kind } from './a.js'; export class B { @Expose() kind: Kind; }",
  }).install();
  expect(project.migrate().moved).toEqual(['B']);
  expect(project.load()).toHaveProperty('b');
});
