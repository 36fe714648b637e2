import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Project, removeProjects, SLOW } from './project.js';

afterAll(removeProjects);

const COMMENTED = [
  `// The header.
import { ApiProperty } from '@nestjs/swagger';
import {
  IsInt, // for ages
  isEmail,
  IsOptional,
  IsString,
} from 'class-validator';

/** A person. */
export class Person {
  /** What we call them. */
  @ApiProperty({
    // Shown in the docs.
    description: 'A name',
  })
  @IsString(/* any text */) // even an empty one
  name: string; // last

  // Not everyone says.
  @IsOptional()
  /* between */
  @IsInt()
  age?: number;

  /** Ours. */
  score   =   0;

  static   check = (text: string) =>   isEmail(text);
}
`,
  `// The header.
import { field, t } from '@objmap/core';
import { // for ages
  isEmail,
} from 'class-validator';

/** A person. */
export class Person {
  /** What we call them. */
  // Shown in the docs.
  /* any text */
  @field(String, { doc: 'A name' }) // even an empty one
  name: string; // last

  // Not everyone says.
  @field(t.optional(t.int))
  /* between */
  age?: number;

  /** Ours. */
  @field(Number, { skip: 'unmarshal' })
  score   =   0;

  static   check = (text: string) =>   isEmail(text);
}
`,
];

const windows = (text: string) => `\ufeff${text.replaceAll('\n', '\r\n')}`;

const guide = readFileSync(new URL('../../../docs/guide/from-class-transformer.md', import.meta.url), 'utf8');
const guideDiff = guide.split(/```(?:diff)?\n/).find((block) => block.startsWith('-import')) ?? '';

const CASES: Record<string, string[]> = {
  "the guide's example is what the command prints": [/^\+.*\n/gm, /^-.*\n/gm].map((others) =>
    guideDiff.replace(others, '').replace(/^[-+ ]/gm, ''),
  ),
  'comments and other code stay': COMMENTED,
  'CRLF and a byte order mark stay': COMMENTED.map(windows),
  'tabs, double quotes, no semicolons and no last line end stay': [
    'import { IsIn, MaxLength } from "class-validator"\nexport class A {\n\t@IsIn(["it\'s"]) a: "it\'s"\n\t@MaxLength(2)\n\t"b-c": string\n}',
    'import { field, t } from "@objmap/core"\nexport class A {\n\t@field(t.literal("it\'s")) a: "it\'s"\n\t@field(String, { maxLength: 2 })\n\t"b-c": string\n}',
  ],
  'names that the file uses are avoided': [
    "import { IsInt } from 'class-validator';\nexport const t = 1, field = 2;\nexport class A { @IsInt() a: number; }",
    "import { field as objmapField, t as objmapT } from '@objmap/core';\nexport const t = 1, field = 2;\nexport class A { @objmapField(objmapT.int) a: number; }",
  ],
  "renamed imports and re-exports are followed, and objmap's import is extended": [
    "import { marshal } from '@objmap/core';\nimport { IsInt as Whole } from 'class-validator';\nimport { Least } from './barrel.js';\nexport class A { @Whole() @Least(1) a: number; b = marshal; }",
    "import { marshal, field, t } from '@objmap/core';\nexport class A { @field(t.int, { min: 1 }) a: number; @field(t.unknown, { skip: 'unmarshal' }) b = marshal; }",
  ],
  "an ORM's decorators stay, and say which columns are null": [
    "import { Exclude } from 'class-transformer';\nimport { Column, Entity } from 'typeorm';\n@Entity()\nexport class A {\n  @Exclude() @Column() @Exclude()\n  hash: string;\n  @Column({ nullable: true })\n  bio: string;\n}",
    "import { field, t, type Type } from '@objmap/core';\nimport { Column, Entity } from 'typeorm';\n@Entity()\nexport class A {\n  @field({ skip: true }) @Column()\n  hash: string;\n  @field(t.nullable(String) as Type<string>)\n  @Column({ nullable: true })\n  bio: string;\n}",
  ],
  'a column whose values are not of the declared type is written as it comes': [
    "import { Expose } from 'class-transformer';\nimport { Column, CreateDateColumn } from 'typeorm';\nexport class Row { @CreateDateColumn() made: Date; @Column('decimal') price: number; }\nexport class A { @Expose() made: string; @Expose() price: number; }",
    "import { field, t } from '@objmap/core';\nimport { Column, CreateDateColumn } from 'typeorm';\nexport class Row { @CreateDateColumn() made: Date; @Column('decimal') price: number; }\nexport class A { @field(t.unknown) made: string; @field(t.unknown) price: number; }",
  ],
  "Swagger's decorator stays if the field cannot say the same": [
    "import { ApiProperty } from '@nestjs/swagger';\nimport { MaxLength } from 'class-validator';\nexport class A {\n  @ApiProperty({ format: 'password' })\n  @MaxLength(4)\n  a: string;\n  @ApiProperty({ example: 'short' })\n  @MaxLength(4)\n  b: string;\n}",
    "import { ApiProperty } from '@nestjs/swagger';\nimport { field } from '@objmap/core';\nexport class A {\n  @ApiProperty({ format: 'password' })\n  @field(String, { maxLength: 4 })\n  a: string;\n  @ApiProperty({ example: 'short' })\n  @field(String, { maxLength: 4 })\n  b: string;\n}",
  ],
  "objmap's Type takes the name of class-transformer's": [
    "import { Type } from 'class-transformer';\nimport { IsOptional } from 'class-validator';\nexport class A { @IsOptional() @Type(() => Date) a: Date; }",
    "import { field, t, type Type } from '@objmap/core';\nexport class A { @field(t.optional(Date) as Type<Date>) a: Date; }",
  ],
  'what Swagger calls optional stays so': [
    "import { ApiPropertyOptional } from '@nestjs/swagger';\nexport class A { @ApiPropertyOptional() a: string; }",
    "import { field, t, type Type } from '@objmap/core';\nexport class A { @field(t.optional(String) as Type<string>) a: string; }",
  ],
  'an enum of a package that is not installed': [
    "import { Status } from '@prisma/client';\nimport { IsEnum } from 'class-validator';\nexport class A { @IsEnum(Status) a: Status; }",
    "import { Status } from '@prisma/client';\nimport { field, t } from '@objmap/core';\nexport class A { @field(t.enum(Status)) a: Status; }",
  ],
  'an enum of another package may have numeric members, whose names t.enum would read': [
    "import { Status } from 'grpc';\nimport { IsEnum } from 'class-validator';\nexport class A { @IsEnum(Status) a: number; }",
    "import { Status } from 'grpc';\nimport { field, t } from '@objmap/core';\nimport { isEnum } from 'class-validator';\nexport class A { @field(t.refine(Number, (value) => isEnum(value, Status), 'expected one of the allowed values')) a: number; }",
  ],
  'a class that stays keeps its imports beside one that moves': [
    "import { IsInt, IsString, ValidateIf } from 'class-validator';\nexport class A { @IsInt() a: number; }\nexport class B { @ValidateIf(() => true) @IsString() b: string; }",
    "import { IsString, ValidateIf } from 'class-validator';\nimport { field, t } from '@objmap/core';\nexport class A { @field(t.int) a: number; }\nexport class B { @ValidateIf(() => true) @IsString() b: string; }",
  ],
  'a decorator of the same name from elsewhere is not touched': Array(2).fill(
    'const IsString = () => (..._: unknown[]) => {};\nexport class A { @IsString() a: string; }',
  ),
};

describe('the text of a file', () => {
  const cases = Object.entries(CASES).map(([title, [before, after]], index) => ({
    title,
    before,
    after,
    name: `src/case${index}.ts`,
  }));
  const project = new Project({
    ...Object.fromEntries(cases.map(({ name, before }) => [name, before])),
    'src/barrel.ts': "export { Min as Least } from 'class-validator';",
  });
  beforeAll(() => void project.migrate(), SLOW);

  test.each(cases)('$title', ({ name, after }) => {
    expect(after).toContain('class');
    expect(project.read(name)).toBe(after);
  });

  test('a second run changes nothing', () => {
    expect(project.migrate().changes).toEqual([]);
  });
});
