import { afterAll, expect, test } from 'vitest';
import { withValue } from './compare.js';
import { Project, removeProjects, required } from './project.js';
import { VALUES } from './values.js';

const { ValidationPipe } = required('@nestjs/common');
const { ObjmapPipe } = required('@objmap/nest');

afterAll(removeProjects);

const SOURCE = `import '@nestjs/common';
import { Type } from 'class-transformer';
import { IsInt, IsNotEmpty, IsOptional, IsString, Min, ValidateIf, ValidateNested } from 'class-validator';

export class Moved { @IsString() @IsNotEmpty() city: string; }
export class Staying { @ValidateIf(() => true) @IsString() @IsNotEmpty() city: string; }
export class MovedAround { @ValidateNested() @Type(() => Staying) a: Staying; }
export class StayingAround { @ValidateIf(() => true) @ValidateNested() @Type(() => Moved) a: Moved; }
export class Converted { @IsOptional() @Type(() => Number) @IsInt() @Min(1) a?: number; }
export class Unconverted { @IsOptional() @IsInt() a?: number; }`;

test("under Nest's pipes, queries and classes inside each other accept nothing that they refused", async () => {
  const project = new Project({ 'src/classes.ts': SOURCE }).install();
  const before = project.load();
  expect(Object.keys(project.migrate().left)).toEqual(['Staying', 'StayingAround']);
  const after = project.load();

  const old = new ValidationPipe({ transform: true, whitelist: true });
  const pipe = new ObjmapPipe({ fallback: old, coerce: false });
  const accepts = async (which, metatype, value) => {
    try {
      await which.transform(structuredClone(withValue({}, 'a', value)), { type: 'query', metatype });
      return true;
    } catch (error) {
      expect(error.getStatus?.(), String(error)).toBe(400);
      return false;
    }
  };

  for (const name of ['MovedAround', 'StayingAround', 'Converted', 'Unconverted']) {
    const accepted = [];
    for (const value of VALUES) if (await accepts(pipe, after[name], value)) accepted.push(value);
    expect(accepted.length, name).toBeGreaterThan(1);
    for (const value of accepted)
      expect(await accepts(old, before[name], value), `${name} ${JSON.stringify(value)}`).toBe(true);
  }
});
