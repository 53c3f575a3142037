import { expect, test } from 'vitest';
import { entry, faulty, OURS, scratch, SECRET, THEIRS, TOKEN } from '../helpers/scratch.js';

const BEFORE = `${THEIRS}${entry(TOKEN.machine, 'old', 'old-password')}# end`;

function expectAsBefore(machine, before, label) {
  expect([machine.read(), machine.list(), machine.filesHolding(SECRET)], label).toEqual([
    before,
    before ? ['.netrc'] : [],
    [],
  ]);
  if (before) expect(machine.mode(), label).toBe(0o644);
}

/** Strikes the first file system call, then the second, and so on until none is left. */
async function atEveryCall(kind, before, play) {
  let call = 0;
  for (let struck = true; struck;) {
    const machine = scratch();
    if (before) machine.write(before, 0o644);
    const fault = `${kind}:${++call}`;
    struck = (await play(machine, faulty(machine, fault))).stderr.includes('FAULT');
    expectAsBefore(machine, before, fault);
  }
  expect(call).toBeGreaterThan(10);
}

const CASES = ['kill', 'EIO', 'full'].flatMap((kind) => [
  [kind, BEFORE],
  [kind, null],
]);

test.each(CASES)('%s at every call of main, then post (case %#)', (kind, before) =>
  atEveryCall(kind, before, async (machine, fault) => {
    const step = await machine.job().use(TOKEN, fault);
    if (before) expect(machine.read()).toContain(THEIRS);
    if (step.code === 0) expect(machine.read()).toContain(OURS);
    for (const file of machine.filesHolding(SECRET)) expect(machine.mode(file)).toBe(0o600);
    expect(step.log).not.toContain(SECRET);
    expect((await step.post()).code).toBe(0);
    return step;
  }),
);

test.each(['kill', 'EIO'])('%s at every call of post, then the next job', (kind) =>
  atEveryCall(kind, BEFORE, async (machine, fault) => {
    const job = machine.job();
    const post = await (await job.use(TOKEN)).post(fault);
    expect(machine.read()).toContain(THEIRS);
    if (post.code === 0) expect(machine.filesHolding(SECRET)).toEqual([]);
    job.emptyTemp();
    await (await machine.job().use({ machine: 'b.test', password: 'pw-b' })).post();
    return post;
  }),
);

test('post cleans up on a disk that has filled, and leaves another job working', async () => {
  const machine = scratch();
  machine.write(THEIRS, 0o644);
  const [first, second] = [
    await machine.job().use({ machine: 'b.test', password: 'pw-b' }),
    await machine.job().use(TOKEN),
  ];
  expect(await first.post(faulty(machine, 'full:0'))).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('FAULT'),
  });
  expect([machine.read(), machine.filesHolding('pw-b')]).toEqual([OURS + THEIRS, []]);
  expect((await second.post(faulty(machine, 'full:0'))).code).toBe(0);
  expectAsBefore(machine, THEIRS);
});

test.each([
  ['corrupt', BEFORE],
  ['corrupt', null],
  ['loosen', BEFORE],
])('verification can fail, and undoes the write: %s (case %#)', async (kind, before) => {
  const machine = scratch();
  if (before) machine.write(before, 0o644);
  const step = await machine.job().use(TOKEN, faulty(machine, `${kind}:0`));
  expect([step.code, step.error, step.exported]).toEqual([1, expect.stringContaining('verification failed'), {}]);
  expectAsBefore(machine, before);
});
