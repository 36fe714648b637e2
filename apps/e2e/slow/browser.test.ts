import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { build } from 'esbuild';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { browse } from './support/chromium.js';
import { fixture, write } from './support/files.js';
import { expected, explicit } from './support/shop.js';

const folder = write(join(inject('project'), 'browser'), {
  'shop.ts': explicit,
  'exercise.js': fixture('exercise.js'),
  'page.js': fixture('page.js'),
});

async function bundle(contents, options = {}) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: folder },
    absWorkingDir: folder,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
    metafile: true,
    ...options,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  return { code: outputFiles[0].text, files: inputs.filter(([, input]) => input.bytesInOutput).map(([file]) => file) };
}

describe('a bundle', () => {
  const basics = "export { field, model, t } from '@objmap/core'; export { json } from '@objmap/json';";
  const extrasIn = ({ files }) =>
    ['jit', 'schema', 'view'].filter((part) => files.some((file) => file.match(`/core/dist/\\w+/${part}/`)));

  test.each([
    ['a browser', {}],
    ['a worker', { platform: 'node', conditions: ['worker', 'module'] }],
  ])('of field, model, t and json for %s holds no generator, view or schema code', async (_, options) => {
    const small = await bundle(basics, options);
    expect(extrasIn(small)).toEqual([]);
    expect(small.code).not.toMatch(/\b(Function|eval)\(/);
  });

  // esbuild drops the condition `module` once it is given others, and then gets the files that are meant for Node.
  test('is shaken nearly as well without the condition `module`', async () => {
    // Only the modules for bundlers come with short names, so both get them here, and what is left is the shaking.
    const short = { mangleProps: /./ };
    const [best, bundled] = [await bundle(basics, short), await bundle(basics, { ...short, conditions: ['worker'] })];
    expect(bundled.files).toContainEqual(expect.stringContaining('/dist/bundle/'));
    expect(bundled.code).not.toMatch(/\b(Function|eval)\(/);
    // Views would add a Proxy.
    expect(bundled.code.match(/\bProxy\(/g)).toEqual(best.code.match(/\bProxy\(/g));
    expect(bundled.code.length / best.code.length).toBeLessThan(1.05);
  });

  test('holds them when they are imported', async () => {
    const extras =
      "import '@objmap/core/jit'; export { view } from '@objmap/core'; export * from '@objmap/core/schema';";
    const whole = await bundle(basics + extras);
    expect(extrasIn(whole)).toEqual(['jit', 'schema', 'view']);
    expect(whole.code).toMatch(/\bFunction\(/);
  });
});

describe('in Chromium', () => {
  const policy = { 'content-security-policy': "script-src 'self'; report-uri /report" };
  // Visited in this order. The last is the control: its report ends the visit, long after any from the first was due.
  const pages = {
    '/strict': { headers: policy, imports: '' },
    '/open-jit': { headers: {}, imports: "import '@objmap/core/jit';" },
    '/strict-jit': { headers: policy, imports: "import '@objmap/core/jit';" },
  };
  const results = {};
  const reports = [];

  beforeAll(async () => {
    const paths = Object.keys(pages);
    const last = paths.at(-1);
    const scripts = {};
    for (const path of paths) scripts[`${path}.js`] = (await bundle(`${pages[path].imports} import './page.js';`)).code;

    const server = createServer(async (request, response) => {
      const { url, method } = request;
      if (url === '/report') {
        const report = JSON.parse(await text(request))['csp-report'];
        reports.push({ page: new URL(report['document-uri']).pathname, blocked: report['blocked-uri'] });
      } else if (method === 'POST') {
        results[url] = JSON.parse(await text(request));
        response.writeHead(url === last ? 204 : 200).write(paths[paths.indexOf(url) + 1] ?? '');
      } else if (url in scripts) {
        response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' }).write(scripts[url]);
      } else if (url in pages) {
        response.writeHead(200, { 'content-type': 'text/html', ...pages[url].headers });
        response.write(`<!doctype html><script type="module" src="${url}.js"></script>`);
      }
      response.end();
      if (results[last] && reports.some(({ page }) => page === last)) server.emit('visited');
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    try {
      const start = `http://127.0.0.1:${server.address().port}${paths[0]}`;
      await browse(start, join(inject('scratch'), 'chromium'), once(server, 'visited'));
    } finally {
      server.close();
    }
  });

  test("a page with script-src 'self' round-trips every format with no violation", () => {
    expect(results['/strict']).toEqual({ outcome: { ...expected, engine: 'closures' }, violations: [] });
    expect(reports.filter(({ page }) => page === '/strict')).toEqual([]);
  });

  test('a page with no policy can turn the generator on', () => {
    expect(results['/open-jit'].outcome).toEqual({ ...expected, engine: 'generated' });
  });

  test('a page that turns it on against its policy is reported once, and still works', () => {
    expect(results['/strict-jit']).toEqual({ outcome: { ...expected, engine: 'closures' }, violations: ['eval'] });
    expect(reports).toEqual([{ page: '/strict-jit', blocked: 'eval' }]);
  });
});
