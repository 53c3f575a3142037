// Random interleavings of uses, posts, crashes and other programs' edits, against a plain model.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from '../../dist/lib/index.js';
import { client } from '../helpers/clients.js';
import { smallHome } from '../helpers/disk.js';
import { seeded } from '../helpers/random.js';
import { entry, faulty, scratch, surroundings } from '../helpers/scratch.js';

const HOSTS = ['a.test', 'b.test', 'c.test'];
const SEEDS = Array.from({ length: Number(process.env.MODEL_SEEDS ?? 16) }, (_, seed) => seed);
const [gem, heroku, tmpfs] = ['gem', 'heroku', 'tmpfs'].map(client);

// Some moves need these, and a run without them would prove less than it seems to.
test.skipIf(!gem || !heroku || !tmpfs).each(SEEDS)(
  'seed %i',
  async (seed) => {
    const random = seeded(seed);
    const machine = scratch();
    const fill = smallHome(machine);
    /** The user's passwords, by host. */
    let user = new Map(HOSTS.filter(() => random.chance(50)).map((host) => [host, `own-${host}`]));
    const original =
      Array.from(user, ([host, password]) => `# ${host}\n${entry(host, 'me', password)}`).join('') || null;
    if (original) machine.write(original, 0o640);
    /** The uses that hold entries in the home file, the oldest first. Each has a `fate`: live, dead or unseen. */
    let uses = [];
    let [isEdited, counter, days] = [false, 0, 0];
    const [gone, history] = [[], []];

    const entriesIn = (file) => parse(machine.read(file) ?? '').entries;
    const inForce = (file) => new Map(entriesIn(file).map((each) => [each.machine, each.password]));
    const expected = () => new Map([...user, ...uses.flatMap((use) => use.hosts.map((host) => [host, use.password]))]);
    const now = (options = {}) => ({ ...options, env: { ...options.env, DAYS_LATER: days } });
    const killed = () => now(faulty(machine, `kill:${1 + random.int(45)}`));
    const pick = (fate) => random.pick(uses.filter((use) => use.fate === fate));
    const end = (ended) => {
      gone.push(...ended.map((use) => use.password));
      uses = uses.filter((use) => !ended.includes(use));
    };
    const newUse = (settings) => ({
      job: machine.job(surroundings(settings)),
      hosts: [...new Set(random.times(2, () => random.pick(HOSTS)))],
      password: `secret-${++counter}-`,
      fate: 'live',
    });
    const inputsOf = ({ hosts, password }) => ({
      machine: hosts.join(),
      login: 'bot',
      password,
      account: `${password}account`,
    });

    /** Runs one of our steps. It first drops the dead, and what a job that it cannot see no longer has in the file. */
    async function transaction(step, change) {
      const present = new Set(
        (machine.read() ?? '')
          .match(/(?<=^machine )\S+\s+login bot\s+password \S+/gm)
          ?.map((text) => text.replace(/\s.*\s/s, ' ')),
      );
      for (const use of uses)
        if (use.fate === 'unseen') use.hosts = use.hosts.filter((host) => present.has(`${host} ${use.password}`));
      end(uses.filter((use) => use.fate === 'dead' || (use.fate === 'unseen' && use.hosts.length === 0)));
      const result = await step();
      expect(result.code, `${history.join()}\n${result.all}`).toBe(0);
      change(result);
      expect(inForce(), history.join()).toEqual(expected());
    }

    /** A new password for a host, from anyone but a lease. */
    function saved(host, password) {
      user.set(host, password);
      for (const use of uses) use.hosts = use.hosts.filter((each) => each !== host);
      isEdited = true;
    }

    /** An edit that our next step absorbs, so that the model need not know the file in between. */
    async function edit(change) {
      await moves.provision();
      await change();
      isEdited = true;
      await moves.provision();
    }
    const leasedHost = () => random.pick(uses.at(-1).hosts);
    const editLines = (change) =>
      edit(() => {
        const lines = machine.read().split('\n');
        const at = lines.indexOf(`machine ${leasedHost()}`);
        machine.write(lines.toSpliced(at, 4, ...change(lines.slice(at, at + 4))).join('\n'));
      });

    const moves = {
      async provision(use = newUse()) {
        await transaction(
          () => use.job.use(inputsOf(use), now()),
          (step) => uses.push(Object.assign(use, { step })),
        );
      },
      async release(use = pick('live')) {
        if (use)
          await transaction(
            () => use.step.post(now()),
            () => end([use]),
          );
      },
      async forGood() {
        const use = { ...newUse(), password: `kept-${counter}` };
        await transaction(
          () => use.job.use({ ...inputsOf(use), account: '', cleanup: 'false' }, now()),
          () => use.hosts.forEach((host) => saved(host, use.password)),
        );
      },
      async ownPath() {
        await moves.provision();
        const [{ job, hosts }, use] = [uses.at(-1), newUse()];
        const step = await job.use({ ...inputsOf(use), path: join(job.temp, 'own/netrc') }, now());
        const inherited = hosts.map((host) => [host, uses.at(-1).password]);
        expect(inForce(step.outputs.path), history.join()).toEqual(
          new Map([...user, ...inherited, ...use.hosts.map((host) => [host, use.password])]),
        );
        await step.post(now());
        gone.push(use.password);
      },
      async crashInMain() {
        await moves.provision();
        const use = newUse();
        const step = await use.job.use(inputsOf(use), killed());
        expect((await step.post(now())).code, history.join()).toBe(0);
        gone.push(use.password);
        await moves.provision();
      },
      async crashInPost() {
        await moves.provision();
        const use = uses.at(-1);
        await use.step.post(killed());
        use.job.emptyTemp();
        use.fate = 'dead';
      },
      runnerDies(use = pick('live')) {
        use?.job.emptyTemp();
        if (use) use.fate = 'dead';
      },
      async containerDies() {
        const use = newUse({ AS_HOST: `container-${counter}` });
        // Seen from there, the dead of this computer cannot be judged.
        await moves.provision();
        await moves.provision(use);
        use.job.emptyTemp();
        use.fate = 'unseen';
      },
      weekPasses() {
        days += 8;
        for (const use of uses) use.fate = 'dead';
      },
      append() {
        saved(`n${++counter}.test`, `added-${counter}`);
        fs.appendFileSync(machine.netrc, `machine n${counter}.test login x password added-${counter}\n`, {
          mode: 0o600,
        });
      },
      reformat: () =>
        edit(() => {
          const line = ({ machine: host, login, password, account }) =>
            `machine ${host} login ${login} password ${password}${account ? ` account ${account}` : ''}\n`;
          machine.write(entriesIn().map(line).reverse().join(''));
        }),
      deleteLines: () => editLines((lines) => lines.filter(() => random.chance(50))),
      commentOut: () => editLines((lines) => lines.map((line) => (random.chance(70) ? `# ${line}` : line))),
      addKey: () => editLines((lines) => [...lines, '  method interactive']),
      gemLogsIn: () =>
        edit(async () => {
          const [host, password] = [leasedHost(), `fresh-${++counter}`];
          await machine.job().run(gem, ['-rnetrc', '-e', `n = Netrc.read; n['${host}'] = 'me', '${password}'; n.save`]);
          saved(host, password);
        }),
      herokuLogsIn: () =>
        edit(() => {
          const [host, password] = [leasedHost(), `fresh-${++counter}`];
          const netrc = new (createRequire(import.meta.url)(heroku).Netrc)(machine.netrc);
          netrc.loadSync();
          Object.assign(netrc.machines[host], { login: 'me', password });
          netrc.saveSync();
          saved(host, password);
        }),
      async appendAndDelete() {
        await moves.provision();
        const [host, password] = [leasedHost(), `deleted-${++counter}-`];
        fs.appendFileSync(machine.netrc, `machine ${host} login script password ${password}\n`);
        const own = user.get(host);
        saved(host, password);
        await moves.provision({ ...newUse(), hosts: ['passing.test'] });
        await machine.job().run('sed', ['-i', `/${password}/d`, machine.netrc]);
        if (own) user.set(host, own);
        else user.delete(host);
        await moves.release(uses.at(-1));
        gone.push(password);
      },
      async reuseToken() {
        await moves.provision({ ...newUse(), password: `reused-${counter}` });
        const use = uses.at(-1);
        const inputs = { ...inputsOf(use), account: '', cleanup: 'false' };
        await transaction(
          () => newUse().job.use(inputs, now()),
          () => use.hosts.forEach((host) => saved(host, use.password)),
        );
        use.password = `secret-${++counter}-`;
        moves.append();
        await moves.release(use);
      },
      async moveAsideAndBack() {
        await moves.provision();
        // The entry of a job that cannot be seen is rightly forgotten while it is out of the file.
        if (uses.some((use) => use.fate === 'unseen')) return;
        const aside = `${machine.netrc}.bak`;
        fs.renameSync(machine.netrc, aside);
        const passing = await newUse().job.use({ machine: 'passing.test', password: 'passing' }, now());
        await passing.post(now());
        fs.renameSync(aside, machine.netrc);
        await edit(() => {});
      },
      async replaceLink() {
        const target = machine.write(entry('a.test', 'me', 'linked'), 0o600, join(machine.folder('dotfiles'), 'netrc'));
        const link = join(machine.root, `link-${++counter}`);
        fs.symlinkSync(target, link);
        const use = newUse();
        const env = { NETRC_MACHINE: use.hosts.join(), NETRC_PASSWORD: use.password };
        await use.job.cli(['add', '--path', link], { env });
        await use.job.run(
          ...random.pick([
            ['sed', ['-i', '', link]],
            ['rm', [link]],
          ]),
        );
        await use.job.cli(['remove', '--path', link]);
        expect(inForce(target), history.join()).toEqual(new Map([['a.test', 'linked']]));
        gone.push(use.password);
      },
      async diskFills() {
        await moves.provision();
        moves.append();
        const free = fill(random.pick(['blocks', 'inodes']));
        const use = uses.at(-1);
        const post = await use.step.post(now());
        free();
        expect(post.code, `${history.join()}\n${post.all}`).toBe(0);
        // A job that cannot be seen does not come back once it was hidden.
        for (const each of uses)
          if (each.fate === 'unseen') each.hosts = each.hosts.filter((host) => !use.hosts.includes(host));
        end([use]);
        await moves.provision({ ...newUse(), hosts: use.hosts });
      },
      remove: () =>
        edit(() => {
          fs.rmSync(machine.netrc);
          user = new Map();
        }),
    };
    const names = ['release', 'release', 'release', ...Object.keys(moves)];
    for (let turn = 0; turn < 20; turn++) {
      history.push(random.pick(names));
      await moves[history.at(-1)]();
      for (const password of gone.splice(0)) expect(machine.filesHolding(password), history.join()).toEqual([]);
    }

    moves.weekPasses();
    await moves.provision();
    await moves.release();
    expect(machine.filesHolding('secret-'), history.join()).toEqual([]);
    expect(machine.read() ?? '', history.join()).not.toMatch(/method|account|# +(?:machine|login)/);
    expect(machine.list()).toEqual(user.size > 0 ? ['.netrc'] : []);
    expect(machine.read() && [machine.read(), machine.mode()]).toEqual(
      machine.read() && (isEdited ? [expect.any(String), 0o600] : [original, 0o640]),
    );
  },
  600_000,
);
