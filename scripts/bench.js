// Times main plus post against two empty Node scripts, interleaved, and checks size and scaling.
import fs from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { client } from '../test/helpers/clients.js';
import { Machine, manifest, ROOT } from '../test/helpers/runner.js';

const ROUNDS = Number(process.env.ROUNDS ?? 100);
const node = (process.env.ACTION_NODE ??= client('node24') ?? process.execPath);
const machine = new Machine();
const empty = machine.write('', 0o600, join(machine.root, 'empty.cjs'));
const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

async function cycle(inputs, launch) {
  const main = await machine.job().use(inputs, { launch });
  const post = await main.post({ launch });
  if (main.code !== 0 || post.code !== 0) throw new Error(main.log + post.log);
  return main.ms + post.ms;
}

async function medians(rounds, ...tasks) {
  const times = tasks.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, task] of tasks.entries()) times[index].push(await task());
  }
  return times.map(median);
}

function report(name, figure, target, detail = '') {
  const verdict = target ? `${figure <= target ? 'ok' : 'OVER'} (${target})` : '';
  console.log(`${name.padEnd(32)}${figure.toFixed(2).padStart(7)}  ${verdict.padEnd(12)}${detail}`);
  if (figure > target) process.exitCode = 1;
}

const token = { machine: 'pkg.example.com', password: 'ghs_0123456789abcdefghijklmnopqrstuvwxyz' };
const idle = () => cycle(token, (job, _, options) => job.run(node, [empty], options));
async function against(name, task, target) {
  const [base, ours] = await medians(ROUNDS, idle, task);
  report(`${name}, times empty`, ours / base, target, `${ours.toFixed(1)} ms, ${base.toFixed(1)} ms`);
}

try {
  const version = (await machine.job().run(node, ['--version'])).stdout.trim();
  console.log(`Node ${version}, ${cpus().length} × ${cpus()[0]?.model}, medians of ${ROUNDS}`);
  await against('one token', () => cycle(token), 1.35);
  await against('with tools', () => cycle({ ...token, tools: 'git, pip, go' }));
  machine.write('machine other.example.com\n  login me\n  password mine\n');
  await against('existing netrc', () => cycle(token));
  fs.rmSync(machine.netrc);

  const entries = (count) => () => {
    const lines = Array.from({ length: count }, (_, i) => `machine h${i}.test login u password p${i}`);
    return cycle({ netrc: lines.join('\n') });
  };
  const [few, many] = await medians(7, entries(200), entries(2000));
  report('2,000 entries, times 200', many / few, 10, `${many.toFixed(0)} ms, ${few.toFixed(0)} ms`);
  for (const step of ['main', 'post']) {
    report(`${step} bundle, kB`, fs.statSync(join(ROOT, manifest.runs[step])).size / 1000, 120);
  }
} finally {
  machine.dispose();
}
