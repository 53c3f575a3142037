import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { client } from '../../helpers/clients.js';
import { exec, ROOT } from '../../helpers/runner.js';
import { scratch, serving, TOKEN } from '../../helpers/scratch.js';
import { httpServer } from '../../helpers/servers.js';

const PAGES = [
  'README.md',
  'SECURITY.md',
  'CONTRIBUTING.md',
  ...fs.readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`),
];
const script = (name, ...args) => exec(process.execPath, [join(ROOT, 'scripts', name), ...args], { cwd: ROOT });

test('the generated tables are current', async () => {
  expect(await script('docs.js', '--check')).toMatchObject({ code: 0, all: '' });
});

test.skipIf(!client('curl'))('the demo shows the main job', async () => {
  expect(await script('demo.js')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/401[^]*refused the credential[^]*Wrote[^]*accepted[^]*200[^]*Removed[^]*401/),
  });
});

test('links lead to files and headings', () => {
  const read = (file) => fs.readFileSync(file, 'utf8');
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const links = PAGES.flatMap((page) =>
    Array.from(read(join(ROOT, page)).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g), ([, file, anchor]) => ({
      file: file ? join(ROOT, dirname(page), file) : join(ROOT, page),
      anchor,
    })),
  );
  const anchorsIn = (file) => Array.from(read(file).matchAll(/^#+ (.*)/gm), ([, heading]) => anchorOf(heading));
  expect(links.length).toBeGreaterThan(5);
  expect(
    links.filter(({ file, anchor }) => !fs.existsSync(file) || (anchor && !anchorsIn(file).includes(anchor))),
  ).toEqual([]);
});

test("the README's failures are what the action prints", async () => {
  const [, shown] = /## What a caught failure looks like[^]*?```text\n([^]*?)```/.exec(
    fs.readFileSync(join(ROOT, 'README.md'), 'utf8'),
  );
  const server = await serving(httpServer({ accept: 'ci-bot:another' }));
  const use = (inputs) =>
    scratch()
      .job()
      .use({ ...TOKEN, login: 'ci-bot', ...inputs });
  const steps = [
    await use({ password: 'two words', tools: 'go' }),
    await use({ machine: '127.0.0.1', 'test-url': `${server.url}/simple/` }),
  ];
  const printed = steps
    .map((step) => `Error: ${step.error}`)
    .join(' ')
    .replace(server.url, 'https://pkg.example.com')
    .replace('127.0.0.1', 'pkg.example.com');
  expect(shown.trim().split(/\s+/)).toEqual(printed.split(/\s+/));
});

test("the README's check is what the CLI prints", async () => {
  const readme = fs.readFileSync(join(ROOT, 'README.md'), 'utf8');
  const [, args, shown] = /\$ setup-netrc (check .*)\n([^]*?)```/.exec(readme);
  const machine = scratch();
  machine.write('machine pkg.example.com login ci-bot password a-token\n');
  const { stdout } = await machine.job().cli(args.split(' '));
  expect(stdout.replaceAll(machine.home, '/home/ci').split(/\s+/)).toEqual(shown.split(/\s+/));
});

test.each(['main', 'post'])('the %s bundle has its licences', (name) => {
  expect(fs.readFileSync(join(ROOT, 'dist', name, 'licenses.txt'), 'utf8')).toContain('@actions/core');
});
