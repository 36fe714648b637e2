import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { migrate } from '../src/migrate.js';
import { writeChanges } from '../src/project/write.js';
import { fixtures, Project, removeProjects } from './project.js';

afterAll(removeProjects);

const classFile = (name: string) =>
  `import { IsString } from 'class-validator';\n\nexport class ${name} {\n  @IsString() a: string;\n}\n`;

test('it prints a diff that gives what --write gives, with or without the dependencies', () => {
  const files = { ...fixtures(), 'src/windows.ts': `\ufeff${classFile('Windows').replaceAll('\n', '\r\n')}` };
  const [bare, installed] = [new Project(files), new Project(files).install()];
  const textsOf = (project: Project) => Object.keys(files).map((name) => project.read(name));

  const preview = bare.run('src');
  expect(preview.status).toBe(0);
  expect(preview.stderr).toMatch(/Would move 14 of 14 classes. Add --write to change the files.\n$/);
  expect(textsOf(bare)).toEqual(Object.values(files));

  expect(installed.run('src', '--write')).toMatchObject({ status: 0, stdout: preview.stdout });
  execFileSync('git', ['-c', 'core.autocrlf=false', 'apply'], {
    cwd: bare.folder,
    input: preview.stdout,
    stdio: 'pipe',
  });
  expect(textsOf(bare)).toEqual(textsOf(installed));
  expect(installed.run('src', '--write')).toMatchObject({ status: 0, stdout: '', stderr: 'Found no class to move.\n' });
});

test("it runs none of the project's code, and needs neither a tsconfig.json nor a package.json", () => {
  const project = new Project({ 'src/a.ts': `${classFile('A')}require('node:fs').writeFileSync('ran', '');` });
  for (const name of ['tsconfig.json', 'package.json']) rmSync(project.path(name));
  expect(project.run('src', '--write').stderr).toContain('Moved 1 of 1 class.');
  expect(existsSync(project.path('ran'))).toBe(false);
});

test('a tsconfig.json may need packages that are not installed', () => {
  const project = new Project({
    'src/a.ts': classFile('A'),
    'tsconfig.json': '{ "extends": "@tsconfig/node20", /* ours */ "compilerOptions": { "importHelpers": true } }',
  });
  expect(project.migrate().moved).toEqual(['A']);
});

test('a file that does not parse, or is not UTF-8, is reported and left alone, and so are the relatives of its classes', () => {
  const damaged = {
    'src/broken.ts': `import { Base } from './base.js';\n${classFile('Broken extends Base')}const = ;\n`,
    'src/latin.ts': Buffer.from(`// café\n${classFile('Latin')}`, 'latin1'),
    'src/wide.ts': Buffer.from(`\ufeff${classFile('Wide')}`, 'utf16le'),
  };
  const project = new Project({ ...damaged, 'src/base.ts': classFile('Base'), 'src/good.ts': classFile('Good') });
  const { moved, left, report } = project.migrate();
  expect(moved).toEqual(['Good']);
  expect(Object.keys(left)).toEqual(['Base', 'Broken', 'Latin', 'Wide']);
  expect(report).toContain('src/broken.ts:7 the file does not parse: ');
  expect(report).toContain('src/latin.ts:1 the file is not UTF-8');
  for (const [name, content] of Object.entries(damaged))
    expect(readFileSync(project.path(name))).toEqual(Buffer.from(content));
});

test('it leaves node_modules, dist and the targets of links alone', () => {
  const other = new Project({ 'src/other.ts': classFile('Other') });
  const project = new Project({
    'a.ts': classFile('A'),
    'node_modules/b/b.ts': classFile('B'),
    'dist/c.ts': classFile('C'),
  });
  symlinkSync(other.path('src'), project.path('linked'), 'junction');
  expect(project.migrate('.').moved).toEqual(['A']);
  expect(other.read('src/other.ts')).toBe(classFile('Other'));
});

describe('writing', () => {
  const files = { 'src/a.ts': classFile('A'), 'src/z/b.ts': classFile('B') };

  test('changes no file and leaves no draft if one file cannot be written', () => {
    const project = new Project(files);
    const { changes } = migrate(project.path('src'));
    rmSync(project.path('src/z'), { recursive: true });
    expect(() => writeChanges(changes)).toThrow(/cannot write .*b\.ts, so no file was changed/);
    expect(project.read('src/a.ts')).toBe(files['src/a.ts']);
    expect(readdirSync(project.path('src'))).toEqual(['a.ts']);
  });

  test("replaces a file whole, and keeps the file's mode", () => {
    const project = new Project(files);
    chmodSync(project.path('src/a.ts'), 0o750);
    const before = statSync(project.path('src/a.ts'));
    project.migrate();
    const after = statSync(project.path('src/a.ts'));
    expect(after.mode).toBe(before.mode);
    expect(after.ino).not.toBe(before.ino);
  });
});

describe('the report', () => {
  const imports = `import { ClassSerializerInterceptor, UseInterceptors, ValidationPipe } from '@nestjs/common';
import { SwaggerModule } from '@nestjs/swagger';
import { ObjmapInterceptor, ObjmapPipe } from '@objmap/nest';
import { instanceToPlain, plainToInstance } from 'class-transformer';
import { validate } from 'class-validator';
`;
  const stepsFor = (code: string) => {
    const { report } = new Project({ 'src/a.ts': classFile('A'), 'src/main.ts': imports + code }).migrate();
    return report.split('Do this before you run the application:\n')[1]?.match(/^ {2}\S+ \S+/gm) ?? [];
  };

  test('names the pipes, interceptors and documents that are still to be replaced', () => {
    const code = `app.useGlobalPipes(new ValidationPipe());
      const provider = { useClass: ClassSerializerInterceptor };
      class Users { @UseInterceptors(ClassSerializerInterceptor) list() {} }
      SwaggerModule.createDocument(app, {});
      class Checker { transform(value: any, { metatype }: any) { return validate(plainToInstance(metatype, value)); } }
      app.useGlobalPipes(new Checker());`;
    expect(stepsFor(code)).toEqual([
      '  src/main.ts:6 ValidationPipe',
      '  src/main.ts:7 ClassSerializerInterceptor',
      '  src/main.ts:8 ClassSerializerInterceptor',
      '  src/main.ts:9 SwaggerModule.createDocument',
      '  src/main.ts:11 Checker',
    ]);
  });

  test('does not name those that are fallbacks already', () => {
    const code = `new ObjmapPipe({ fallback: new ValidationPipe(), coerce: false });
      const fallback = new ValidationPipe();
      new ObjmapPipe({ fallback, coerce: false });
      new ObjmapInterceptor({ fallback: (value: any) => instanceToPlain(value) });`;
    expect(stepsFor(code)).toEqual([]);
  });

  test('says how each moved class differs', () => {
    const { report } = new Project(fixtures()).migrate();
    expect(report).toContain('zip: null is now read as a missing key');
    expect(report).toContain('isAdmin, credits: has no validator, so it is not read');
    expect(report).toContain('address: is now required');
    expect(report).toContain('title: is tidied only on reading');
    expect(report).toContain('The new code imports validator');
  });
});

test.each([
  [[], "missing required argument 'dir'"],
  [['src', '--force'], "unknown option '--force'"],
  [['nowhere'], 'nowhere is not a directory'],
  [['src/a.ts'], 'src/a.ts is not a directory'],
  [['docs'], 'docs has no TypeScript files'],
])('%j is bad usage', (args, message) => {
  const { status, stdout, stderr } = new Project({ 'src/a.ts': classFile('A'), 'docs/a.md': '' }).run(...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(`error: ${message}`);
});
