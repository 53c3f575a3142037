// How long these take is the benchmark's matter. Here a quadratic cost would meet the time-out, and a
// large one the heap's limit.
import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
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

test('entries that overlap for a skimming reader do not take for ever', async () => {
  const machine = scratch();
  machine.write(OURS + 'machine x login '.repeat(60_000));
  expect((await machine.job().cli(['check', '--tools', 'curl@8.5,ftp'])).stdout).toContain('pkg.example.com');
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
  [{ NETRC_MACHINE: 'a,'.repeat(36_000), NETRC_PASSWORD: SECRET }, /more entries than the limit/],
])('too much to write is refused, and leaves no lock: %#', async (env, message) => {
  const machine = scratch();
  expect([(await machine.job({ ...SMALL_HEAP, ...env }).cli(['add'])).stderr, machine.list()]).toEqual([
    expect.stringMatching(message),
    [],
  ]);
});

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
