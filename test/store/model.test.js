// Random interleavings of provision, release, outside edits and crashes, against a plain model.
import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from '../../dist/lib/index.js';
import { seeded } from '../helpers/random.js';
import { ROOT } from '../helpers/runner.js';
import { entry, scratch } from '../helpers/scratch.js';

const HOSTS = ['a.test', 'b.test', 'c.test'];
const SEEDS = Array.from({ length: Number(process.env.MODEL_SEEDS ?? 10) }, (_, seed) => seed);

test.each(SEEDS)('seed %i', async (seed) => {
  const random = seeded(seed);
  const machine = scratch();
  /** The user's entries, by host. */
  let user = new Map(HOSTS.filter(() => random.chance(50)).map((host) => [host, `own-${host}`]));
  const original =
    user.size > 0 ? Array.from(user, ([host, password]) => `# ${host}\n${entry(host, 'me', password)}`).join('') : null;
  if (original) machine.write(original, 0o640);
  let [live, dead, edited, counter] = [[], [], false, 0];
  const gone = [];
  const history = [];

  const inForce = () => new Map(parse(machine.read() ?? '').entries.map((each) => [each.machine, each.password]));
  const killed = () => ({
    preload: join(ROOT, 'test/helpers/fault.cjs'),
    env: { FAULT: `kill:${1 + random.int(35)}`, FAULT_ROOT: machine.root },
  });
  const takeOne = () => live.splice(random.int(live.length), 1)[0];
  const settled = () => {
    gone.push(...dead.splice(0).map((use) => use.password));
    const leased = live.flatMap((use) => use.hosts.map((host) => [host, use.password]));
    expect(inForce(), history.join()).toEqual(new Map([...user, ...leased]));
  };
  const start = async (options) => {
    const use = {
      job: machine.job(),
      hosts: [...new Set(random.times(2, () => random.pick(HOSTS)))],
      password: `secret-${++counter}-`,
    };
    return { ...use, step: await use.job.use({ machine: use.hosts.join(), password: use.password }, options) };
  };
  const finish = async (use) => {
    expect((await use.step.post()).code, history.join()).toBe(0);
    gone.push(use.password);
  };

  const moves = {
    async provision() {
      live.push(await start());
      settled();
    },
    async release() {
      if (live.length === 0) return;
      await finish(takeOne());
      settled();
    },
    async crashInMain() {
      await finish(await start(killed()));
    },
    async crashInPost() {
      if (live.length === 0) return;
      dead.push(takeOne());
      await dead.at(-1).step.post(killed());
      dead.at(-1).job.emptyTemp();
    },
    runnerDies() {
      if (live.length === 0) return;
      dead.push(takeOne());
      dead.at(-1).job.emptyTemp();
    },
    append() {
      user.set(`n${++counter}.test`, `added-${counter}`);
      fs.appendFileSync(machine.netrc, `machine n${counter}.test login x password added-${counter}\n`, { mode: 0o600 });
      edited = true;
    },
    reformat() {
      if (!machine.read()) return;
      machine.write(
        Array.from(
          parse(machine.read()).entries,
          (each) => `machine ${each.machine} login ${each.login} password ${each.password}\n`,
        )
          .reverse()
          .join(''),
      );
      edited = true;
    },
    async remove() {
      fs.rmSync(machine.netrc, { force: true });
      [user, edited] = [new Map(), true];
      await moves.provision();
    },
  };
  const names = ['provision', 'provision', 'release', 'append', ...Object.keys(moves)];
  for (let turn = 0; turn < 25; turn++) {
    history.push(random.pick(names));
    await moves[history.at(-1)]();
    const held = new Set([...live, ...dead].flatMap((use) => use.hosts));
    for (const [host, password] of user)
      if (!held.has(host)) expect(inForce().get(host), history.join()).toBe(password);
    for (const password of gone) expect(machine.filesHolding(password), history.join()).toEqual([]);
  }

  await moves.provision();
  while (live.length > 0) await moves.release();
  expect(machine.filesHolding('secret-')).toEqual([]);
  expect(machine.list()).toEqual(user.size > 0 ? ['.netrc'] : []);
  if (!edited) expect(machine.read()).toBe(original);
});
