import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { withValue } from './compare.js';
import { Project, removeProjects, required } from './project.js';
import { VALUES } from './values.js';

const { ValidationPipe } = required('@nestjs/common');
const { ObjmapPipe } = required('@objmap/nest');

afterAll(removeProjects);

const CLASSES = `import { Query } from '@nestjs/common';
import { Type } from 'class-transformer';
import { IsArray, IsBoolean, IsInt, IsNotEmpty, IsOptional, IsString, Min, ValidateIf, ValidateNested } from 'class-validator';

export class Moved { @IsString() @IsNotEmpty() city: string; }
export class Staying { @ValidateIf(() => true) @IsString() @IsNotEmpty() city: string; }
export class MovedAround { @ValidateNested() @Type(() => Staying) a: Staying; }
export class StayingAround { @ValidateIf(() => true) @ValidateNested() @Type(() => Moved) a: Moved; }
export class Converted { @IsOptional() @Type(() => Number) @IsInt() @Min(1) a?: number; }
export class Unconverted { @IsOptional() @IsInt() @Min(1) a?: number; }
export class Flag { @IsBoolean() a: boolean; }
export class List { @IsOptional() @IsArray() a?: string[]; }
export class Unchecked { @IsOptional() a?: number; }
export class Routes { find(@Query() _: Unchecked) {} }`;

const NAMES = ['MovedAround', 'StayingAround', 'Converted', 'Unconverted', 'Flag', 'List', 'Unchecked'];

/** The options of `ObjmapPipe` in the guide's set-up. */
function optionsOfGuide(fallback) {
  const guide = readFileSync(new URL('../../../docs/guide/nestjs.md', import.meta.url), 'utf8');
  const [, code] = guide.match(/new ObjmapPipe\((\{\n.*?\n +\})\)/s) ?? [];
  return { ...new Function('ValidationPipe', `return ${code}`)(ValidationPipe), fallback };
}

async function accepts(pipe, metatype, value, type = 'query') {
  try {
    await pipe.transform(structuredClone(withValue({}, 'a', value)), { type, metatype });
    return true;
  } catch (error) {
    expect(error.getStatus?.(), String(error)).toBe(400);
    return false;
  }
}

test.each([false, true])(
  "the guide's pipe refuses what Nest's did, with implicit conversion %s",
  async (isImplicit) => {
    const options = { transform: true, whitelist: true, transformOptions: { enableImplicitConversion: isImplicit } };
    const main = `import { ValidationPipe } from '@nestjs/common'; new ValidationPipe(${JSON.stringify(options)});`;
    const project = new Project({ 'src/classes.ts': CLASSES, 'src/main.ts': main }).install();
    const before = project.load();
    const { left, report } = project.migrate();
    expect(Object.keys(left)).toEqual(['Staying', 'StayingAround']);
    expect(report).toContain('new ObjmapPipe({ fallback, coerce: false })');
    const after = project.load();

    const old = new ValidationPipe(options);
    const pipe = new ObjmapPipe(optionsOfGuide(old));
    for (const name of NAMES) {
      for (const type of ['query', 'param', 'body']) {
        const accepted = [];
        for (const value of VALUES) if (await accepts(pipe, after[name], value, type)) accepted.push(value);
        expect(accepted.length, name).toBeGreaterThan(1);
        for (const value of accepted) {
          expect(await accepts(old, before[name], value, type), `${name} ${JSON.stringify(value)}`).toBe(true);
        }
      }
    }
    const results = ['Converted', 'Unchecked', 'Unconverted'].map((name) => accepts(pipe, after[name], '5'));
    expect(await Promise.all(results)).toEqual([true, true, isImplicit]);
  },
);

test('the report names an ObjmapPipe that still coerces, and a pipe whose options it cannot see', () => {
  const main = `import { ValidationPipe } from '@nestjs/common';
    import { ObjmapPipe } from '@objmap/nest';
    import { shared } from 'elsewhere';
    new ObjmapPipe({ fallback: new ValidationPipe() });
    new ObjmapPipe({ fallback: new ValidationPipe({ ...shared }), coerce: false });`;
  const { report } = new Project({ 'src/main.ts': main }).migrate();
  expect(report.match(/main.ts:.*/g)).toEqual([
    expect.stringMatching(/:4 .* give it coerce: false/),
    expect.stringMatching(/:5 this pipe's options are not in these sources/),
  ]);
});
