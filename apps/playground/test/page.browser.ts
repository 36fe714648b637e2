import { expect, test } from 'vitest';
import { open, outcome, page, requests, site, status, textOf, type, underlined, usePage } from './page.js';

usePage('once');

const examples = {
  'An order': { status: 'Valid', result: expect.stringContaining('"order_id": 9007199254740993,') },
  'A configuration with mistakes': { status: '2 errors, 1 warning', result: '' },
  'Constraints and a secret': { status: 'Valid', result: expect.stringMatching(/"age": 34,\n {2}"topics"/) },
  'An XML feed': { status: 'Valid', result: expect.stringContaining('"href": "https://example.org/2.0"') },
  Subclasses: { status: 'Valid', result: expect.stringContaining('- kind: square\n  area: 9\n  side: 3') },
  'Dates that differ by format': { status: 'Valid', result: expect.stringContaining('"starts": 1905240600,') },
};

test('every example is tested', async () => {
  expect(await page.locator('#example option').allTextContents()).toEqual(Object.keys(examples));
});

test.each(Object.keys(examples))('the example "%s" runs', async (title) => {
  expect(await open(title)).toMatchObject(examples[title]);
});

test.each([
  ['yaml', 'placed_at: "2030-05-17T09:30:00.000Z"'],
  ['xml', '<order_id>9007199254740993</order_id>'],
  ['toml', '[[lines]]\nsku = "TEA-01"'],
  ['msgpack', '83 a8 6f 72 64 65 72 5f'],
])('the result is shown as %s', async (format, text) => {
  await open('An order');
  await page.selectOption('#output-format', format);
  expect((await outcome()).result).toContain(text);
});

test('a list at the root is written as XML, and refused as TOML', async () => {
  await open('Subclasses');
  await page.selectOption('#output-format', 'xml');
  expect((await outcome()).result).toContain('<root>\n  <Square>');
  await page.selectOption('#output-format', 'toml');
  expect((await outcome()).problems).toEqual([expect.stringMatching(/^result error: .*table/)]);
});

test('an issue in TOML is underlined, and a secret is not quoted', async () => {
  await open('Constraints and a secret');
  await type('document', 'email = "kit@example.org"\nage = 12\npassword = "tulip"');
  const { problems } = await outcome();
  expect(problems).toEqual([expect.stringMatching(/^document:2:7 .*18/), expect.stringMatching(/^document:3:12 /)]);
  expect(problems[1]).not.toContain('tulip');
  expect(await underlined('document')).toContainEqual([2, '12']);
});

test('an issue in XML is underlined', async () => {
  await open('An XML feed');
  await type('document', (await textOf('document')).replace('2030-05-17T09:30:00Z', 'soon'));
  expect((await outcome()).problems).toEqual([expect.stringMatching(/^document:6:\d+ error: .*updated.*"soon"/)]);
  expect(await underlined('document')).toEqual([[6, expect.stringMatching(/soon|updated/)]]);
});

test('issues and warnings are underlined at their lines, and go when they are fixed', async () => {
  const { problems } = await open('A configuration with mistakes');
  expect(problems[1]).toBe('document:6:17 error: services.web.ports[1]: expected an integer, got "https"');
  expect(await underlined('document')).toEqual([
    [2, 'max_worker'],
    [6, 'https'],
    [9, 'allways'],
  ]);

  await page.locator('#problems button').nth(1).click();
  expect(await page.locator('#document .cm-activeLine').textContent()).toContain('ports');

  await type('document', 'version: 1.10\nservices: {}');
  expect(await outcome()).toMatchObject({ status: 'Valid', result: expect.stringContaining('"1.10"') });
  expect(await underlined('document')).toEqual([]);
});

test('a syntax error is underlined at its line', async () => {
  await open('Subclasses');
  await type('document', '[\n  {"kind": "disc", "radius": one}\n]');
  expect((await outcome()).problems).toEqual([expect.stringMatching(/^document:2:30 error: /)]);
  expect(await underlined('document')).toEqual([[2, 'one']]);
});

const imports = "import { afterUnmarshal, field } from '@objmap/core';\n";

test.each([
  ['a syntax error', 'export class A { x = ; }', ';', 'Expression expected'],
  ['an unknown name', 'export class A { @field(Strng) x = ""; }', 'Strng', "Cannot find name 'Strng'"],
  ['a type that does not fit its field', 'export class A { @field(String) x = 1; }', 'field', 'decorator'],
])('a model with %s does not compile', async (_, source, token, message) => {
  await open('An order');
  await type('model', imports + source);
  const { result, problems } = await outcome();
  expect(result).toBe('');
  expect(problems).toContainEqual(expect.stringContaining(message));
  expect(await underlined('model')).toContainEqual([2, expect.stringContaining(token)]);
});

test.each([
  ['throws', '\nthrow new Error("not today");', 'model:2:7 error: not today'],
  ['exports nothing', 'class A {}', 'model error: .*export default'],
])('a model that %s is reported', async (_, source, problem) => {
  await type('model', source);
  expect((await outcome()).problems).toEqual([expect.stringMatching(`^${problem}`)]);
});

test.each([
  ['an @afterUnmarshal method', '@afterUnmarshal() check() {\n  [this.note][1]!.trim(); }'],
  [
    'a converter',
    '@field(String, { name: "order_id", unmarshalledBy: (data) =>\n  (data as string).trim() }) id = "";',
  ],
  ['a getter, on writing', '@field(String) get loud(): string {\n  return [this.note][1]!.trim(); }'],
])('a bug in %s is shown at its line in the model', async (_, member) => {
  await open('An order');
  await type('document', 'order_id: 1');
  await type('model', `${imports}export class A {\n note = "";\n ${member}\n}`);
  const errors = (await outcome()).problems.filter((problem) => problem.includes(' error: '));
  expect(errors).toEqual([expect.stringMatching(/^model:5:\d+ error: .*trim/)]);
  expect(await underlined('model')).toEqual([[5, 'trim']]);
});

test('an error that a model throws on purpose is about the document, with a note at its line', async () => {
  await type('model', `${imports}export class A { @afterUnmarshal() check() {\n throw new Error('sold out'); } }`);
  await type('document', '{}');
  expect(await outcome()).toMatchObject({
    status: '1 error',
    problems: ['document:1:1 error: sold out', 'model:3:8 note: the error was thrown here'],
  });
});

test('errors beyond those that are listed are not counted as if they were all', async () => {
  await open('Subclasses');
  await type('document', JSON.stringify(Array(3000).fill(1)));
  expect((await outcome()).status).toBe('more than 100 errors');
});

const runners = () => page.workers().filter((worker) => worker.url().startsWith('blob:')).length;

test('Stop ends an endless loop, and the page goes on working', async () => {
  await open('An order');
  await type('model', `${imports}export class A { @afterUnmarshal() spin() { while (true); } }`);
  await expect.poll(status).toBe('Running…');
  await expect.poll(runners).toBe(1);
  await page.click('#stop');
  expect((await outcome()).problems).toEqual(['model error: Stopped.']);
  await expect.poll(runners).toBe(0);
  expect((await open('Subclasses')).status).toBe('Valid');
});

test('an endless loop that is left alone is stopped', async () => {
  await type('model', 'while (true);');
  expect((await outcome()).problems).toEqual([expect.stringContaining('endless loop')]);
  await expect.poll(runners).toBe(0);
});

test('markup in a document stays text, in the result and in messages', async () => {
  const markup = '<img src=x onerror=alert(1)>';
  await open('An order');
  await type('document', `order_id: 1\nplaced_at: 2030-05-17\nnote: ${markup}\n${markup}: 1`);
  const { result, problems } = await outcome();
  expect(result).toContain(markup);
  expect(problems).toEqual([expect.stringContaining(markup)]);

  await page.locator('#document .cm-lintRange').first().hover();
  expect(await page.locator('.cm-tooltip-lint').textContent()).toContain(markup);
  expect(await page.locator('img[src=x]').count()).toBe(0);
});

test('the button generates a model that reads the document', async () => {
  await open('An order');
  await type('document', 'app_version: 1.10\nusers:\n  - {name: Kit}\n  - {name: Bo, age: 3}');
  await page.click('#make-model');
  expect(await outcome()).toMatchObject({ status: 'Valid', result: expect.stringContaining('"app_version": "1.10"') });
  expect(await textOf('model')).toContain('@field(t.optional(t.int)) age?: number;');
});

test.each([
  ['An XML feed', 'xml', '<link href="https://example.org/2.0"/>'],
  ['Constraints and a secret', 'toml', 'password = "correct horse battery"'],
])('the model generated for "%s" writes the document back', async (title, format, text) => {
  await open(title);
  await page.selectOption('#output-format', format);
  await page.click('#make-model');
  expect(await outcome()).toMatchObject({ status: 'Valid', result: expect.stringContaining(text) });
  expect(await textOf('model')).toContain('class Root');
});

test('the button leaves the model alone when the document is malformed', async () => {
  await open('An order');
  await type('document', 'a: [1');
  await page.click('#make-model');
  expect((await outcome()).problems).toEqual([expect.stringMatching(/^document:1:/)]);
  expect(await textOf('model')).toContain('class Order');
});

test.each([
  ['xml', '<?xml version="1.0"?>\n<rss version="2.0"><channel><title>News: today</title></channel></rss>'],
  ['toml', '# A package\n[package]\ntitle = "tea"'],
  ['json', '{"title": "tea"}'],
])('the button detects %s while the format is YAML', async (format, text) => {
  await open('An order');
  await type('document', text);
  await page.click('#make-model');
  expect((await outcome()).status).toBe('Valid');
  expect(await page.inputValue('#format')).toBe(format);
  expect(await textOf('model')).toContain('title!: string');
});

const pet = 'type: object, required: [name], properties: { name: { type: string, minLength: 2 } }';

test.each([
  ['a JSON Schema', `{ ${pet} }`],
  [
    'an OpenAPI document',
    `openapi: 3.1.0\ninfo: { title: Pets, version: "1" }\ncomponents: { schemas: { Pet: { ${pet} } } }`,
  ],
])('the button makes the models of %s', async (_, schema) => {
  await open('An order');
  await type('document', schema);
  await page.click('#make-model');
  expect(await outcome()).toMatchObject({ status: expect.stringContaining('from the schema'), problems: [] });
  await type('document', 'name: x');
  expect((await outcome()).problems).toEqual([expect.stringMatching(/^document:1:7 .*at least 2 characters/)]);
});

test('a faulty schema is shown at its line', async () => {
  await open('An order');
  await type('document', 'type: object\nproperties:\n  a: { $ref: "#/nowhere" }');
  await page.click('#make-model');
  expect((await outcome()).problems).toEqual([expect.stringMatching(/^document:3:/)]);
});

test('undo after the button brings the model back, and leaves the document alone', async () => {
  await open('An order');
  const model = await textOf('model');
  await type('document', 'a: 1');
  await page.click('#make-model');
  await expect.poll(() => textOf('model')).toContain('class Root');
  await page.keyboard.press('ControlOrMeta+Z');
  expect([await textOf('model'), await textOf('document')]).toEqual([model, 'a: 1']);
});

test('in a narrow window, a problem that is tapped comes into view above the list', async () => {
  await page.setViewportSize({ width: 390, height: 740 });
  const { problems } = await open('A configuration with mistakes');
  for (const index of problems.keys()) {
    await page.evaluate(() => scrollTo(0, 0));
    await page.locator('#problems button').nth(index).click();
    const isInView = async () => {
      const [line, footer] = await Promise.all(
        ['#document .cm-activeLine', 'footer'].map((part) => page.locator(part).boundingBox()),
      );
      return line.y >= 0 && line.y + line.height <= footer.y;
    };
    await expect.poll(isInView).toBe(true);
  }
});

test('a narrow window needs no sideways scrolling', async () => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open('A configuration with mistakes');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test('the page has asked only its own server for anything', () => {
  expect(requests).toContain(`${site.url}compiler.js`);
  expect(requests.filter((url) => !url.startsWith(site.url) && !/^(data|blob):/.test(url))).toEqual([]);
});
