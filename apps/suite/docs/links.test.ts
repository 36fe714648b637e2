import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { manual, root } from './manual.js';

const prose = (markdown: string) => markdown.replace(/^ *```[\s\S]*?^ *```/gm, '');

/** A page's anchors, as GitHub spells them. */
function anchorsOf(markdown: string) {
  const headings = [...prose(markdown).matchAll(/^#+ (.*)/gm)];
  return headings.map(
    ([, heading]) =>
      `#${heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-')}`,
  );
}

function leadsSomewhere(link: string, from: string) {
  const target = new URL(link, new URL(from, root));
  if (target.protocol !== 'file:') return true;
  const page = manual[target.pathname.slice(root.pathname.length)];
  return existsSync(target) && (!target.hash || anchorsOf(page ?? '').includes(target.hash));
}

test('every relative link leads to a file, and to its heading', () => {
  const links = Object.entries(manual).flatMap(([name, text]) =>
    [...prose(text).matchAll(/\]\(([^)\s]+)\)/g)].map(([, link]) => ({ name, link })),
  );
  expect(links.length).toBeGreaterThan(0);
  expect(links.filter(({ name, link }) => !leadsSomewhere(link, name))).toEqual([]);
});

test('the index lists every page of the guide and the reference', () => {
  const pages = Object.keys(manual).filter((name) => /^docs\/(guide|reference)\//.test(name));
  expect(pages.length).toBeGreaterThan(0);
  expect(pages.filter((name) => !manual['docs/README.md'].includes(`](${name.slice('docs/'.length)})`))).toEqual([]);
});

test('the README of a package stands alone in its tarball, and names pages that exist', () => {
  const readmes = Object.entries(manual).filter(([name]) => /^(packages\/\w+|apps\/cli)\/README/.test(name));
  expect(readmes.length).toBeGreaterThan(0);
  for (const [name, text] of readmes) {
    expect(prose(text), name).not.toMatch(/\]\((?!https:)/);
    const named = [...text.matchAll(/`(docs\/[^`]+)`/g)].map(([, path]) => path);
    expect(named, name).not.toEqual([]);
    expect(Object.keys(manual), name).toEqual(expect.arrayContaining(named));
  }
});
