import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { client } from '../helpers/clients.js';
import { exec, ROOT } from '../helpers/runner.js';

const PAGES = ['README.md', 'CONTRIBUTING.md', ...fs.readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)];
const script = (name, ...args) => exec(process.execPath, [join(ROOT, 'scripts', name), ...args], { cwd: ROOT });

test('the generated tables are current', async () => {
  expect(await script('docs.js', '--check')).toMatchObject({ code: 0, all: '' });
});

test.skipIf(!client('curl'))('the demo shows the main job', async () => {
  expect(await script('demo.js')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/401[^]*Wrote[^]*200[^]*Removed[^]*401/),
  });
});

test('links lead to files', () => {
  const links = PAGES.flatMap((page) =>
    Array.from(fs.readFileSync(join(ROOT, page), 'utf8').matchAll(/\]\((?!http|#)([^)#]+)/g), ([, link]) =>
      join(ROOT, dirname(page), link),
    ),
  );
  expect(links.length).toBeGreaterThan(5);
  expect(links.filter((link) => !fs.existsSync(link))).toEqual([]);
});

test.each(['main', 'post'])('the %s bundle is under 120 kB, has its licences, and loads no network module', (name) => {
  const code = fs.readFileSync(join(ROOT, 'dist', name, 'index.cjs'), 'utf8');
  expect(Buffer.byteLength(code)).toBeLessThan(120_000);
  expect(new Set(Array.from(code.matchAll(/require\("(?:node:)?(.*?)"\)/g), (match) => match[1]))).toEqual(
    new Set(['buffer', 'fs', 'os', 'path']),
  );
  expect(fs.readFileSync(join(ROOT, 'dist', name, 'licenses.txt'), 'utf8')).toContain('@actions/core');
});
