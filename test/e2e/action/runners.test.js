// Runners and containers that are not the usual.
import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { client } from '../../helpers/clients.js';
import { ROOT } from '../../helpers/runner.js';
import { OURS, scratch, TOKEN } from '../../helpers/scratch.js';

const preloading = (machine, code) => ({ preload: machine.write(code, 0o644, join(machine.root, 'preload.cjs')) });

test('a preload that logs at exit does no harm', async () => {
  const machine = scratch();
  const options = preloading(machine, `process.on('exit', () => console.log('bye', process.stdout.writable))`);
  const step = await machine.job().use(TOKEN, options);
  const bye = { code: 0, log: expect.stringContaining('bye true') };
  expect([step, await step.post(options)]).toMatchObject([bye, bye]);
});

test.skipIf(!client('node16'))('a Node that is too old is told which is needed', async () => {
  const machine = scratch();
  const job = machine.job({ NETRC_CONTENT: OURS });
  const launch = (_, args, options) => job.run(client('node16'), args, options);
  const step = await job.use(TOKEN, { launch });
  const message = expect.stringMatching(/needs Node 20.16 or later, and this is Node 16/);
  expect([step.error, (await step.post({ launch })).code, machine.list()]).toEqual([message, 0, []]);
  expect((await launch(job, [join(ROOT, 'dist/cli/index.cjs'), 'add'])).stderr).toEqual(message);
});

test.skipIf(!client('root'))("a container user who cannot write the runner's files is told what works", async () => {
  const machine = scratch();
  const job = machine.job();
  job.release = machine.folder('action');
  fs.cpSync(join(ROOT, 'dist'), join(job.release, 'dist'), { recursive: true });
  fs.chmodSync(machine.root, 0o755);
  const launch = (_, args, options) => {
    fs.chmodSync(options.env.GITHUB_STATE, 0o644);
    return job.run(process.execPath, args, { ...options, uid: 12345, gid: 12345 });
  };
  const { error } = await job.use(TOKEN, { launch });
  expect(error).toMatch(/command files.*--user root.*setup-netrc run/);
  expect(error).not.toContain('set `path`');
});

test('the parts of a bundle are loaded only by a job that needs them', async () => {
  const machine = scratch();
  const options = preloading(machine, `process.on('exit', () => console.log(Object.keys(require.cache).join()));`);
  const parts = ({ log }) => log.match(/(?<=dist.(?:main|post).)(?!index)\w+(?=\.cjs)/g) ?? [];
  const cycle = async (inputs) => {
    const step = await machine.job().use(inputs, options);
    return [parts(step), parts(await step.post(options))];
  };
  expect(await cycle(TOKEN)).toEqual([[], []]);
  machine.write('machine other.example.com\n  login me\n  password mine\n');
  expect(await cycle(TOKEN)).toEqual([[], []]);
  expect(await cycle({ netrc: OURS, tools: 'git' })).toEqual([['inputs', 'tools'], []]);
  machine.write(OURS);
  expect(await cycle(TOKEN)).toEqual([[], ['edits']]);
});
