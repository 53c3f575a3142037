// How long these take is the benchmark's matter. Here a quadratic cost would meet the time-out, and a
// large one the heap's limit.
import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { TOOLS } from '../../src/tools/table.ts';
import { LARGE } from '../helpers/large.js';
import { NODE, ROOT } from '../helpers/runner.js';
import { OLD, OURS, scratch, SECRET, THEIRS, TOKEN } from '../helpers/scratch.js';

const MIB = 1024 * 1024;
const SMALL_HEAP = { NODE_OPTIONS: '--max-old-space-size=200' };
const filled = (piece) => (size) => OURS + piece.repeat((size - 100) / piece.length);
const AWKWARD = {
  CRs: filled('\r'),
  blanks: filled(' '),
  macros: filled('macdef a '),
  marks: filled('# '),
  'no-break spaces': filled('\u00a0 '),
};

test.each(Object.entries({ ...LARGE, ...AWKWARD }))(
  '%s are written, found in the file and checked',
  async (_, make) => {
    const machine = scratch();
    const job = machine.job(SMALL_HEAP);
    const file = machine.write(make(MIB / 2), 0o600, join(machine.root, 'large'));
    const step = await job.use({ 'netrc-file': file });
    expect([step.code, (await step.post()).code]).toEqual([0, 0]);
    machine.write(make(MIB / 5));
    expect([(await job.cli(['check'])).code, (await job.use(TOKEN)).code]).toEqual([0, 0]);
  },
);

test.each([
  ['machine x login ', 'curl@8.5,ftp'],
  ['\u00a0machine', 'heroku,swiftpm'],
  ['"machine" a ', 'swiftpm'],
  ['machine#\na ', 'swiftpm@5.9'],
  ['\n \n \f', 'hex'],
])('a megabyte of %j does not take for ever in %s', async (piece, tools) => {
  const machine = scratch();
  machine.write(filled(piece)(MIB));
  expect((await machine.job().cli(['check', '--tools', tools])).stdout).toContain('pkg.example.com');
});

test.each([
  [['add', '--machine', 'a.test', '--password-stdin'], /standard input.*limit of 1 MiB/],
  [['add', '--from', '/dev/zero'], /--from.*limit of 1 MiB/],
  [['check', '/dev/stdin'], /limit of 4 MiB/],
])('%j stops reading at the limit', async (args, message) => {
  const endless = ['-c', 'yes | "$@"', 'sh', NODE, join(ROOT, 'dist/cli/index.cjs'), ...args];
  expect(await scratch().job(SMALL_HEAP).run('sh', endless)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(message),
  });
});

const hosts = (count) => Array.from({ length: count }, (_, i) => `h${i}`).join();
test.each([
  [{ NETRC_MACHINE: hosts(2000), NETRC_PASSWORD: 'x'.repeat(20_000) }, /netrc over the limit of 4 MiB/],
  [
    { NETRC_MACHINE: hosts(2000).replaceAll(',', ':1,'), NETRC_PASSWORD: 'x'.repeat(1500) },
    /netrc over the limit of 4 MiB/,
  ],
  [{ NETRC_MACHINE: hosts(2000), NETRC_PASSWORD: '€'.repeat(1000) }, /netrc over the limit of 4 MiB/],
  [{ NETRC_MACHINE: hosts(2000), NETRC_PASSWORD: '\\'.repeat(1500) }, /netrc over the limit of 4 MiB/],
  [{ NETRC_MACHINE: 'a,'.repeat(32_001), NETRC_PASSWORD: SECRET }, /more entries than the limit of 32000/],
])('too much to write is refused, and leaves no lock: %#', async (env, message) => {
  const machine = scratch();
  expect([(await machine.job({ ...SMALL_HEAP, ...env }).cli(['add'])).stderr, machine.list()]).toEqual([
    expect.stringMatching(message),
    [],
  ]);
});

test.each(['path', 'netrc-file'])('a %s of endless folders is refused by its length', async (input) => {
  const machine = scratch();
  const step = await machine.job().use({ ...TOKEN, [input]: `~${'/a'.repeat(50_000)}` });
  expect([step.error, machine.list()]).toEqual([
    `${input} is longer than the limit of 4096 characters. Give one file name.`,
    [],
  ]);
});

const entries = (count, port = '') =>
  Array.from({ length: count }, (_, i) => `machine h${i}${port} password pw#${i}x\n`).join('');
const fromFile = (machine, text) => ({ 'netrc-file': machine.write(text, 0o600, join(machine.root, 'large')) });

test('the entries for ports count towards the limit', async () => {
  const machine = scratch();
  const over = await machine.job().use(fromFile(machine, entries(22_501, ':1')));
  expect([over.error, machine.list()]).toEqual([expect.stringMatching(/limit of 45000, with those for ports/), []]);
  expect((await machine.job(SMALL_HEAP).use(fromFile(machine, entries(22_500, ':1')))).code).toBe(0);
  expect(machine.read().match(/^machine /gm)).toHaveLength(45_000);
});

describe('the reading for a verdict', () => {
  test.each([
    [4000, false],
    [8000, true],
  ])('of %i entries leaves out some of all the tools: %s', async (count, leavesOut) => {
    const machine = scratch();
    const tools = TOOLS.map(({ name }) => (name === 'curl' ? 'curl@8.5' : name));
    const step = await machine
      .job()
      .use({ ...fromFile(machine, entries(count).replaceAll('#', '$')), tools: tools.join() });
    expect([step.code, step.log.includes('not judged')]).toEqual([0, leavesOut]);
  });

  test('takes the tools in the order given, and names those that are left', async () => {
    const machine = scratch();
    machine.write(entries(30_000));
    const check = async (tools) => JSON.parse((await machine.job().cli(['check', '--json', '--tools', tools])).stdout);
    const others = 'python,wget,aria2,ftp,lftp';
    const [first, last] = [await check(`ruby,${others}`), await check(`${others},ruby`)];
    expect([first.hosts[0].status.ruby, last.hosts[0].status.ruby]).toEqual(['no', 'partly']);
    expect(last.problems).toContainEqual(
      expect.objectContaining({
        tools: expect.arrayContaining(['ruby']),
        problem: expect.stringMatching(/not judged/),
        fatal: false,
      }),
    );
  });

  test('warns, and does not fail, where it stops', async () => {
    const machine = scratch();
    // The newest curl takes no file of this size, so the version has to be asked.
    const PATH = machine.folder('bin');
    machine.write('#!/bin/sh\necho curl 8.5.0 libcurl/8.5.0\n', 0o755, join(PATH, 'curl'));
    const step = await machine.job({ PATH }).use({ ...fromFile(machine, entries(30_000)), tools: 'wget,curl' });
    expect([step.code, step.warnings]).toEqual([
      0,
      [expect.stringMatching(/wget, curl.*not judged.*Name fewer tools/)],
    ]);
  });
});

test('many logins in a spelling that only the named tool takes are verified', async () => {
  const machine = scratch();
  const text = Array.from({ length: 20_000 }, (_, i) => `machine h login "\\"${i}\\"" password token\n`).join('');
  expect((await machine.job().use({ ...fromFile(machine, text), tools: 'aria2' })).code).toBe(0);
  expect(machine.read()).toContain('  login "19999"\n');
});

test('past the limit on comments, post still loses nothing', async () => {
  const machine = scratch();
  const comments = '#\n'.repeat(400_000);
  machine.write(THEIRS + comments + OLD);
  const step = await machine.job({ NODE_OPTIONS: '--max-old-space-size=120' }).use(TOKEN);
  machine.write(`# new\n${machine.read()}`);
  expect((await step.post()).code).toBe(0);
  const text = machine.read();
  expect([text.includes(OLD), text.replace(OLD, '') === `# new\n${THEIRS}${comments}`]).toEqual([true, true]);
});

test.each([
  ['netrc: fs.readFileSync(file)', [], 'true true true'],
  ['netrcFile: file', [], 'true true true'],
  ['netrcFile: file', ['--max-semi-space-size=4'], 'false true true'],
  ["machine: 'a.test', password: 'token'", [], 'false true true'],
])(
  'the library keeps the young heap small for { %s } under %j, and then gives the setting back',
  async (inputs, flags, expected) => {
    const machine = scratch();
    const program = `
    import fs from 'node:fs';
    import v8 from 'node:v8';
    import { provision } from ${JSON.stringify(join(ROOT, 'dist/lib/index.js'))};
    // The tag is a checksum of V8's settings.
    const [file, before] = [process.argv[2], v8.cachedDataVersionTag()];
    await provision({ ${inputs} });
    const isChanged = v8.cachedDataVersionTag() !== before;
    const young = v8.getHeapSpaceStatistics().find((space) => space.space_name === 'new_space').space_size;
    await new Promise(setImmediate);
    console.log(isChanged, young < 20e6, v8.cachedDataVersionTag() === before);`;
    const script = machine.write(program, 0o600, join(machine.root, 'host.mjs'));
    const file = machine.write(LARGE['many entries'](MIB), 0o600, join(machine.root, 'large'));
    expect((await machine.job().run(NODE, [...flags, script, file])).stdout.trim()).toBe(expected);
  },
);

test.each(['home', 'inherited'])('an existing %s netrc over the limit is refused', async (which) => {
  const machine = scratch();
  const NETRC = machine.write(
    '\n'.repeat(4 * MIB + 1),
    0o600,
    which === 'home' ? machine.netrc : join(machine.root, 'inherited'),
  );
  const step = await machine.job({ NETRC }).use(TOKEN);
  expect([step.error, (await step.post()).code]).toEqual([expect.stringMatching(/limit of 4 MiB/), 0]);
});

test.each(['after', 'before'])('post cleans a file that has grown past the limit %s our entry', async (side) => {
  const machine = scratch();
  machine.write(THEIRS + OLD);
  const step = await machine.job({ NODE_OPTIONS: '--max-old-space-size=400' }).use(TOKEN);
  const growth = LARGE['many entries'](13 * MIB);
  machine.write(side === 'after' ? machine.read() + growth : growth + machine.read());
  expect((await step.post()).code).toBe(0);
  expect([machine.filesHolding(SECRET), fs.statSync(machine.netrc).size]).toEqual([[], (THEIRS + OLD + growth).length]);
});
