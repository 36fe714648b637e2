// Work is kept, shared by a link, and goes on offline.
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { outcome, page, pageErrors, site, textOf, type, usePage, visit } from './page.js';

usePage('for each test');

const MODEL = 'export class Mine { size = 1; }';

async function edit() {
  await page.selectOption('#example', 'Subclasses');
  await type('model', MODEL);
  await type('document', 'size = 5');
  await page.selectOption('#format', 'toml');
}

const shown = async () => [
  await page.inputValue('#example'),
  await page.inputValue('#format'),
  await textOf('model'),
  await textOf('document'),
];
const edited = ['Subclasses', 'toml', MODEL, 'size = 5'];
const notice = () => page.locator('#notice').textContent();
const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
const fragmentOf = (text) => `#work=${gzipSync(text).toString('base64url')}`;

test('work is kept through a reload, going back, and another example, until it is reset', async () => {
  await edit();
  await page.reload();
  expect(await shown()).toEqual(edited);

  await page.goto(`${site.url}style.css`);
  await page.goBack();
  expect(await shown()).toEqual(edited);
  // Chromium asks for an icon beside the style sheet.
  pageErrors.length = 0;

  await page.selectOption('#example', 'An order');
  expect(await textOf('model')).toContain('class Order');
  await page.selectOption('#example', 'Subclasses');
  expect(await shown()).toEqual(edited);
  expect(await outcome()).toMatchObject({ status: 'Valid', result: 'size: 5\n' });

  await page.click('#reset');
  await page.reload();
  expect(await textOf('model')).toContain('class Square');
});

test('undo on a fresh page changes nothing', async () => {
  const before = await shown();
  await page.locator('#model .cm-content').focus();
  await page.keyboard.press('ControlOrMeta+Z');
  expect(await shown()).toEqual(before);
});

test('a browser that cannot keep work says so', async () => {
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new Error('full');
    };
  });
  await edit();
  expect(await notice()).toContain('cannot keep your work');
  await page.selectOption('#example', 'An order');
  await page.selectOption('#example', 'Subclasses');
  expect(await shown()).toEqual(edited);
});

test('the page goes on working offline, and copies each pane', async () => {
  await outcome();
  await page.context().setOffline(true);
  await edit();
  expect(await outcome()).toMatchObject({ status: 'Valid', result: 'size: 5\n' });
  for (const pane of ['model', 'document', 'result']) {
    await page.click(`#copy-${pane}`);
    await expect.poll(notice).toBe(`Copied the ${pane}.`);
    expect(await clipboard()).toBe(await textOf(pane));
  }
});

test("a link carries the work, and its code runs only at the visitor's wish", async () => {
  await edit();
  await type('model', `console.log('it ran');\n${MODEL}`);
  await page.click('#copy-link');
  await expect.poll(notice).toBe('Copied the link.');
  await visit(await clipboard());
  const logged = [];
  page.on('console', (message) => logged.push(message.text()));
  await page.locator('#consent').waitFor();
  expect(await shown()).toEqual(['Link 1', 'toml', expect.stringContaining(MODEL), 'size = 5']);

  const steps = [
    () => type('document', 'size = 6'),
    () => page.selectOption('#output-format', 'json'),
    () => page.reload(),
    async () => {
      await page.click('#make-model');
      await expect.poll(() => textOf('model')).toContain('class Root');
      await page.keyboard.press('ControlOrMeta+Z');
    },
  ];
  for (const step of steps) {
    await step();
    expect((await outcome()).status).toBe('Not run yet');
  }
  expect(logged).toEqual([]);

  await page.click('#run-link');
  expect(await outcome()).toMatchObject({ status: 'Valid', result: expect.stringContaining('"size": 6') });
  await expect.poll(() => logged).toEqual(['it ran']);
});

test("a link leaves the visitor's own work alone, and cannot give itself leave to run", async () => {
  await edit();
  const work = { model: 'export class A {}', document: '{}', format: 'json', outputFormat: 'json' };
  const sound = fragmentOf(JSON.stringify({ ...work, awaitsConsent: false }));
  const damaged = [
    sound.slice(0, -6),
    `${sound}%`,
    fragmentOf('{"model": 1}'),
    fragmentOf(JSON.stringify({ ...work, format: 'ini' })),
    fragmentOf(JSON.stringify({ ...work, document: ' '.repeat(10_000_000) })),
  ];
  for (const fragment of damaged) {
    await page.selectOption('#format', 'toml');
    await page.goto(site.url + fragment);
    await expect.poll(notice).toContain('The link is damaged');
    expect(await shown()).toEqual(edited);
  }

  await page.goto(site.url + sound);
  await page.locator('#consent').waitFor();
  expect((await outcome()).status).toBe('Not run yet');
  await page.selectOption('#example', 'Subclasses');
  expect(await shown()).toEqual(edited);
});
