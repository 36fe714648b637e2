import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { STRING_RULES } from '../src/fields/string-rules.js';
import { compare, readAfter, readBefore, type Tally, withValue, writeAfter, writeBefore } from './compare.js';
import { type Exports, fixtures, Project, removeProjects, required, SLOW } from './project.js';
import { VALUES } from './values.js';

const SEED = Number(process.env.OBJMAP_SEED ?? 25);
const RUNS = Number(process.env.OBJMAP_RUNS ?? 200);

afterAll(removeProjects);

const address = { city: 'York' };
const login = { email: ' Kit@example.org', password: 'secret' };

/** Data that each class accepts, with undefined under each further key that is worth trying. */
const VALID = {
  Address: { ...address, zip: 'LS1' },
  CreateUser: { ...login, name: 'Kit', role: 'admin', address, billing: address, isAdmin: true, credits: 5 },
  UpdateUser: { ...login, name: 'Kit', role: 'admin', address, billing: address, isActive: true },
  Login: { ...login, name: 'Kit' },
  Paging: { page: '2', offset: '0', limit: '5', order: 'oldest' },
  Search: { page: '2', order: 'admin', archived: 'true', roles: 'admin,member', ids: ['1', 2] },
  Texts: {
    id: '1b9d6bcd-bbfd-4b2d-9b5d-ab8dfbbd4bed',
    site: 'https://example.org',
    ip: '192.0.2.1',
    phone: '+44 20 7946 0958',
    day: '2030-05-17',
    contact: 'kit@example.org',
    nick: 'kIT',
    title: ' Dr ',
    parent: null,
    note: 'a',
    surname: 'Lee',
    first_name: 'Kim',
  },
  Numbers: { amount: 1.5, price: 0.07, id: 1, latitude: 53.9, level: 2, since: '2030-05-17T09:30:00Z', agreed: true },
  Collections: {
    tags: ['ab'],
    recipients: ['kit@example.org'],
    size: 'small',
    colour: 'red',
    addresses: [address],
    settings: { theme: 'dark' },
    anything: 0,
    reference: 7,
    extra: { theme: 'light' },
  },
};

describe.each([
  ['strict null checks', {}],
  ['no null checks, and ES2022 class fields', { strict: false, target: 'es2022' }],
])('the fixtures, with %s', (_, compilerOptions) => {
  const project = new Project(fixtures(), compilerOptions).install();
  let before: Exports;
  let after: Exports;
  let result: ReturnType<Project['migrate']>;

  beforeAll(() => {
    before = project.load();
    result = project.migrate();
    after = project.load();
  }, SLOW);

  test('all move', () => {
    expect(result.left).toEqual({});
    expect(result.moved).toEqual([...Object.keys(VALID), 'Entity', 'Account', 'Guest', 'Summary']);
    expect(project.read('src/requests.ts') + project.read('src/responses.ts')).not.toMatch(/@Is|@Ex|class-transformer/);
  });

  test('have no type error', () => {
    expect(project.typeErrors()).toBe('');
  });

  test('are not changed by a second run', () => {
    expect(project.migrate()).toMatchObject({ changes: [], moved: [], left: {} });
  });

  test.each(Object.entries(VALID))('%s reads valid data as it did', (name, data) => {
    const json = (value) => JSON.parse(JSON.stringify(value));
    // whitelist also deletes the initial value of a property that has no validator.
    const { isAdmin = false, ...read } = json(readAfter(after[name], data));
    expect(isAdmin).toBe(false);
    expect(read).toEqual(json(readBefore(before[name], data)));
  });

  test.each(Object.entries(VALID))('%s accepts nothing that it refused', (name, valid) => {
    const keys = Object.keys(valid);
    const tally: Tally = { accepted: 0, refused: 0, faults: [] };
    compare(before[name], after[name], valid, keys, tally);
    expect(tally.faults).toEqual([]);
    expect(Math.min(tally.accepted, tally.refused)).toBeGreaterThan(10);

    const changes = fc.array(fc.tuple(fc.constantFrom(...keys), fc.constantFrom(...VALUES)), { maxLength: 3 });
    const property = fc.property(changes, (list) => {
      const data = list.reduce((each, [key, value]) => withValue(each, key, value), valid);
      return !readAfter(after[name], data) || !!readBefore(before[name], data);
    });
    fc.assert(property, { seed: SEED, numRuns: RUNS });
  });

  test('responses show the same, to every group', () => {
    const values = fc.record({
      id: fc.nat(),
      internalId: fc.nat(),
      name: fc.string(),
      level: fc.constantFrom(1, 2),
      password: fc.string(),
      logins: fc.nat(),
      email: fc.option(fc.string()),
      joinedAt: fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true }),
      card: fc.string(),
      key: fc.nat(),
      team: fc.constantFrom(null, undefined, {}, { name: 'a' }),
      country: fc.string(),
    });
    const summaryOf = ({ Account, Guest, Summary }, account) =>
      Object.assign(new Summary(), {
        title: 'a',
        draft: 'b',
        token: 'c',
        authors: [new Account(account)],
        owner: new Guest(),
      });
    const property = fc.property(values, fc.subarray(['admin', 'owner', 'other']), (account, groups) => {
      expect(writeAfter(summaryOf(after, account), groups)).toEqual(writeBefore(summaryOf(before, account), groups));
    });
    fc.assert(property, { seed: SEED, numRuns: 50 });
  });

  test("a rule's own message stays", () => {
    const messageFor = (data) =>
      required('@objmap/core').safeUnmarshal(after.Login, data, { quoteValues: false }).error.issues[0].message;
    expect(messageFor({ email: login.email })).toBe('Choose a password');
    expect(messageFor({ ...login, password: 'abc' })).toBe('password needs 6 characters');
  });
});

const FROM_JSON = '@ct.Transform(({ value }) => (value ? ct.plainToInstance(Address, JSON.parse(value)) : undefined))';

/** Moves classes of one property each, and compares those that moved. With `transformOptions`, they are a pipe's queries. */
function compareProperties(properties: readonly string[], compilerOptions = {}, transformOptions?: object) {
  // Each has an Address of its own, since a class that stays would keep it, and so keep the others.
  const classesOf = (property: string, index: number) => {
    const held = property.includes('Address')
      ? 'export class Address { @cv.IsString() @cv.IsNotEmpty() city: string; }'
      : '';
    const classes = property.startsWith('class ') ? property : `export class Subject { ${property}; }`;
    return `${held} ${classes}`.replace(/\b(Address|Base)/g, `$1${index}`).replace('Subject', `C${index}`);
  };
  const source = `import { ApiProperty, PartialType, PickType } from '@nestjs/swagger';
    import * as ct from 'class-transformer';
    import * as cv from 'class-validator';
    export enum Role { Admin = 'admin', Member = 'member' }
    export enum Level { Low = 1, High = 2 }
    export const used = [ApiProperty, PartialType, PickType, ct];
    ${properties.map(classesOf).join('\n')}`;
  const routes = properties.map((_, index) => `find${index}(@Query() _: classes.C${index}) {}`);
  const application = `import { Query, ValidationPipe } from '@nestjs/common';
    import * as classes from './classes.js';
    new ValidationPipe(${JSON.stringify({ whitelist: true, transformOptions })});
    export class Routes { ${routes.join('\n')} }`;
  const files = { 'src/classes.ts': source, ...(transformOptions && { 'src/main.ts': application }) };
  const project = new Project(files, compilerOptions).install();
  const before = project.load();
  const result = project.migrate();
  const after = project.load();

  const tally: Tally = { accepted: 0, refused: 0, faults: [] };
  const lines = project.read('src/classes.ts').split('export class ');
  for (const name of result.moved.filter((each) => each.startsWith('C'))) {
    const count = tally.faults.length;
    try {
      compare(before[name], after[name], {}, ['a'], tally, transformOptions);
    } catch (error) {
      tally.faults.push(String(error));
    }
    const rewritten = lines.find((line) => line.startsWith(`${name} `));
    if (tally.faults.length > count)
      tally.faults.splice(count + 2, Infinity, `${properties[name.slice(1)]} became ${rewritten}`);
  }
  return { ...result, tally, project, before, after };
}

test('a moved class still takes the usual values that an old conversion or tidying made valid', () => {
  const cases = [
    ['@ct.Type(() => Date) @cv.IsDate() a: Date', ['2030-05-17T09:30', 1.9e12]],
    ['@ct.Type(() => Date) @cv.IsDate({ each: true }) a: Date[]', [['2030-05-17']]],
    ['@ct.Transform(({ value }) => value.toLowerCase()) @cv.IsEnum(Role) a: Role', ['ADMIN']],
    ['@cv.MinLength(3) a: string', ['❤️❤️❤️', '😀😀😀']],
    [`${FROM_JSON} @cv.ValidateNested() @ct.Type(() => Address) a: Address`, ['{"city":"York"}']],
    [`${FROM_JSON} @cv.ValidateNested() @ct.Type(() => Address) a: Address[]`, ['[{"city":"York"}]']],
  ] as const;
  const { left, tally, before, after } = compareProperties(cases.map(([property]) => property));
  expect([left, tally.faults]).toEqual([{}, []]);
  for (const [index, [, values]] of cases.entries()) {
    for (const a of values) {
      expect(readAfter(after[`C${index}`], { a }).a).toEqual(readBefore(before[`C${index}`], { a }).a);
    }
  }
  const messageFor = (Class, a) => required('@objmap/core').safeUnmarshal(Class, { a }).error.message;
  expect(messageFor(after.C0, 'soon')).toBe('a: expected a date');
  expect(messageFor(after.C4, '{"city":5}')).toMatch(/^a\.city: expected a string/);
});

test('an empty string is no missing key in a partial class, where it was refused as 0', () => {
  const base = 'class Base { @ct.Type(() => Number) @cv.Min(1) a: number; }';
  const { left, tally } = compareProperties([`${base} export class Subject extends PartialType(Base) {}`]);
  expect([left, tally.faults]).toEqual([{}, []]);
  expect(tally.accepted).toBeGreaterThan(5);
});

test('every rule for strings has the predicate that its decorator has', () => {
  const args = {
    Contains: "'a'",
    NotContains: "'a'",
    IsHash: "'md5'",
    IsByteLength: '2, 3',
    IsPassportNumber: "'GB'",
    IsPostalCode: "'GB'",
    IsIdentityCard: "'ES'",
  };
  const { left, tally, project } = compareProperties(
    [...STRING_RULES.keys()].map((name) => `@cv.${name}(${args[name] ?? ''}) a: string`),
  );
  expect(left).toEqual({});
  expect(tally.faults).toEqual([]);
  expect(project.typeErrors()).toBe('');
});

describe('generated properties', { timeout: SLOW * (RUNS / 200) }, () => {
  const each = '{ each: true }';
  const types = [
    {
      type: 'string',
      initial: ["''", "'kit'", "'❤️'"],
      rules: [
        'IsString()',
        'MinLength(2)',
        'MinLength(3)',
        'MaxLength(4)',
        'MinLength(1)',
        'Length(2, 4)',
        'Matches(/^kit$/)',
        'IsEmail()',
        "IsIn(['kit', ''])",
        'IsEnum(Role)',
        'Matches(/k/)',
        "NotEquals('kit')",
        "IsNotIn(['a'])",
      ],
    },
    {
      type: 'number',
      initial: ['0', '5', '0.5'],
      rules: [
        'IsInt()',
        'IsNumber()',
        'Min(1)',
        'Max(100)',
        'IsPositive()',
        'IsIn([1, 5])',
        'IsDivisibleBy(5)',
        'IsNumber({ maxDecimalPlaces: 2 })',
        'IsNumber({ maxDecimalPlaces: 8 })',
        'NotEquals(0)',
        'IsNumberString()',
      ],
      made: 'Number',
    },
    { type: 'boolean', initial: ['false'], rules: ['IsBoolean()', 'Equals(true)', 'NotEquals(true)'], made: 'Boolean' },
    {
      type: 'Date',
      initial: ['new Date(0)'],
      rules: ['IsDate()', 'IsDateString()', "MinDate(new Date('2000-01-01'))", 'MinDate(() => new Date(1e12))'],
      made: 'Date',
    },
    { type: 'Date[]', initial: ['[]'], rules: [`IsDate(${each})`, `MaxDate(new Date(2e12), ${each})`], made: 'Date' },
    {
      type: 'Role',
      initial: ['Role.Admin'],
      rules: ['IsEnum(Role)', 'IsString()', 'IsIn([Role.Admin])', 'MaxLength(5)'],
    },
    { type: 'Level', initial: ['Level.Low'], rules: ['IsEnum(Level)', 'IsInt()', 'Min(2)'], made: 'Number' },
    {
      type: 'string[]',
      initial: ['[]', "['a']"],
      rules: [
        'IsArray()',
        'ArrayMinSize(1)',
        'ArrayUnique()',
        `IsString(${each})`,
        `MinLength(2, ${each})`,
        `IsNotEmpty(${each})`,
        `IsEnum(Role, ${each})`,
      ],
    },
    {
      type: 'number[]',
      initial: ['[]'],
      rules: ['IsArray()', `IsInt(${each})`, `IsNumber({}, ${each})`, `Min(2, ${each})`, 'ArrayUnique()'],
      made: 'Number',
    },
    {
      type: 'Address',
      initial: ['new Address()'],
      rules: ['ValidateNested()', 'IsObject()', 'IsNotEmptyObject()'],
      made: 'Address',
    },
    { type: 'Address[]', initial: ['[]'], rules: [`ValidateNested(${each})`, 'ArrayNotEmpty()'], made: 'Address' },
    { type: 'string | number', initial: ["''", '1'], rules: ['IsString()', 'Min(1)', "IsIn(['a', 1])"] },
    {
      type: 'any',
      initial: ['null', "''"],
      rules: ['IsString()', 'IsObject()', 'IsArray()', 'Min(1)', 'IsLatitude()'],
    },
  ];
  const general = [
    'IsOptional()',
    'IsNotEmpty()',
    'IsDefined()',
    'Allow()',
    'ValidateIf((_, value) => value !== null)',
    'ValidateIf((_, value) => value !== undefined)',
  ];
  const others = [
    'ct.Expose()',
    'ct.Exclude()',
    'ct.Exclude({ toPlainOnly: true })',
    'ct.Exclude({ toClassOnly: true })',
    "ct.Expose({ groups: ['admin'] })",
    'ct.Transform(({ value }) => value?.trim())',
    "ct.Transform(({ value }) => (typeof value === 'string' ? value.toLowerCase() : value))",
    'ct.Transform(({ value }) => value.trim())',
    'ct.Transform(({ value }) => Number(value))',
    'ct.Transform(({ value }) => value || undefined, { toClassOnly: true })',
    "ct.Expose({ name: 'a', groups: ['admin'] })",
    'ct.Type(() => String)',
    FROM_JSON.slice(1),
    "ApiProperty({ example: 'a' })",
  ];
  const sometimes = (values: string[], freq = 2) =>
    fc.option(fc.constantFrom(...values), { freq }).map((value) => value ?? '');
  const rarely = (values: string[]) => fc.oneof({ weight: 2, arbitrary: fc.constant('') }, fc.constantFrom(...values));
  const propertyOf = ({ type, initial, rules, made }) =>
    fc
      .tuple(
        fc.shuffledSubarray(rules, { maxLength: 2 }),
        fc.subarray(general, { maxLength: 2 }),
        sometimes([made ? `ct.Type(() => ${made})` : ''], 3),
        rarely(others),
        rarely(['?']),
        rarely([' | null']),
        rarely(initial),
      )
      .filter(
        ([own, common, conversion, other]) =>
          own.length + common.length > 0 && !(conversion && other.startsWith('ct.Type')),
      )
      .map(([own, common, conversion, other, mark, orNull, value]) => {
        const decorators = [...[...own, ...common].map((rule) => `cv.${rule}`), conversion, other].filter(Boolean);
        return `${decorators.map((text) => `@${text}`).join(' ')} a${mark}: ${type}${orNull}${value && ` = ${value}`}`;
      });
  const property = fc.constantFrom(...types).chain(propertyOf);
  const family = fc
    .constantFrom(...types)
    .chain((type) =>
      fc.tuple(
        propertyOf(type),
        fc.constantFrom('Base', 'PartialType(Base)', "PickType(Base, ['a'])"),
        // A subclass may narrow the type of a property, but not widen it.
        fc.option(
          propertyOf(type).map((own) => own.replace(' a?:', ' a:').replace(' | null', '')),
          { freq: 3 },
        ),
      ),
    )
    .map(
      ([inherited, base, own]) => `class Base { ${inherited}; } export class Subject extends ${base} { ${own ?? ''}; }`,
    );

  test('accept nothing that they refused, where a subclass or a mapped type inherits them', () => {
    const { tally, moved } = compareProperties(fc.sample(family, { seed: SEED, numRuns: RUNS / 2 }));
    expect(tally.faults).toEqual([]);
    expect(moved.length).toBeGreaterThan(RUNS / 10);
  });

  test.each([
    ['strict null checks', { strict: true }, undefined],
    ['no null checks, as queries', { strict: false }, {}],
    ['implicit conversion', { strict: SEED % 2 === 1 }, { enableImplicitConversion: true }],
  ])('accept nothing that they refused, and compile, with %s', (_, compilerOptions, transformOptions) => {
    const { tally, moved, project } = compareProperties(
      fc.sample(property, { seed: SEED, numRuns: RUNS }),
      compilerOptions,
      transformOptions,
    );
    expect(tally.faults).toEqual([]);
    expect(moved.length).toBeGreaterThan(RUNS / 2);
    expect(project.migrate().changes).toEqual([]);
    expect(project.typeErrors()).toBe('');
  });
});
