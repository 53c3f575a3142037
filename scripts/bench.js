// Times main plus post against two empty Node scripts, counts the programs that main starts on
// Windows, and shows how CPU and memory grow with the input. An argument picks one of the three.
import fs from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { TOOLS } from '../dist/lib/tools/table.js';
import { client } from '../test/helpers/clients.js';
import { LARGE } from '../test/helpers/large.js';
import { Machine, underIcacls } from '../test/helpers/runner.js';

const ROUNDS = Number(process.env.ROUNDS ?? 200);
const TOKEN = { machine: 'pkg.example.com', password: 'ghs_0123456789abcdefghijklmnopqrstuvwxyz' };
const node = process.env.ACTION_NODE ?? client('node24') ?? process.execPath;
const onNode = (job, args, options) => job.run(node, args, options);
const machine = new Machine();
const median = (figures) => figures.toSorted((a, b) => a - b)[figures.length >> 1];

function report(name, figures, isOver) {
  console.log(`${name.padEnd(44)}${figures}${isOver ? '  OVER' : ''}`);
  if (isOver) process.exitCode = 1;
}

async function cycle(inputs, launch) {
  const main = await machine.job().use(inputs, { launch });
  const post = await main.post({ launch });
  if (main.code !== 0 || post.code !== 0) throw new Error(main.log + post.log);
  return main.ms + post.ms;
}

/** The two runs of a pair are next to each other in time, so the machine's drift cancels out. */
async function againstEmpty(name, inputs, target) {
  const empty = machine.write('', 0o600, join(machine.root, 'empty.cjs'));
  const ratios = [];
  for (let round = 0; round < ROUNDS; round++) {
    const base = await cycle(inputs, (job, _, options) => job.run(node, [empty], options));
    ratios.push((await cycle(inputs, onNode)) / base);
  }
  report(name, `${median(ratios).toFixed(2)}× (target ${target})`, median(ratios) > target);
}

async function speed() {
  console.log(`\nMain plus post, against two empty scripts: the median of ${ROUNDS} pairs`);
  await againstEmpty('one token', TOKEN, 1.35);
  await againstEmpty('with tools', { ...TOKEN, tools: 'git, pip, go' }, 1.45);
  machine.write('machine other.example.com\n  login me\n  password mine\n');
  await againstEmpty('into an existing netrc', TOKEN, 1.45);
  fs.rmSync(machine.netrc);
}

async function windows() {
  console.log('\nPrograms that main starts on Windows, simulated');
  for (const [name, HOME] of Object.entries({ 'one home': machine.home, 'a separate HOME': machine.folder('msys') })) {
    const { options, calls } = underIcacls(machine);
    const main = await machine.job({ HOME }).use(TOKEN, { ...options, launch: onNode });
    report(name, `${calls().length} (target 4)`, main.code !== 0 || calls().length > 4);
    await main.post({ ...options, launch: onNode });
  }
}

async function growth() {
  console.log('\nCPU and peak memory at 10 kB, 100 kB and 1 MB (target 2 s and 200 MB): the median of 3');
  const usage = join(machine.root, 'usage');
  const meter = `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(usage)}, JSON.stringify(process.resourceUsage())));`;
  const preload = machine.write(meter, 0o600, join(machine.root, 'meter.cjs'));
  const measured = ({ code, all }, tools) => {
    // Some tool is bound to misread, and that verdict is the end of the work.
    const isVerdict = tools && code === 1 && /gives up|does not read|cannot take|misreads/.test(all);
    if (code !== 0 && !isVerdict) throw new Error(all);
    const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(machine.read(usage));
    return { seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
  };
  async function provision(file, tools = '') {
    const main = await machine.job().use({ 'netrc-file': file, tools }, { preload, launch: onNode });
    await main.post();
    return measured(main, tools);
  }
  async function check(file, tools = '') {
    const job = machine.job();
    const args = ['check', file, ...(tools ? ['--tools', tools] : [])];
    return measured(
      await job.run(node, ['--require', preload, join(job.release, 'dist/cli/index.cjs'), ...args]),
      tools,
    );
  }
  const everyTool = TOOLS.map((tool) => tool.name).join();
  const jobs = {
    provision,
    check,
    'provision, every tool': (file) => provision(file, everyTool),
    'check, every tool': (file) => check(file, everyTool),
  };
  for (const [name, make] of Object.entries(LARGE)) {
    for (const [jobName, job] of Object.entries(jobs)) {
      const cells = [];
      for (const size of [1e4, 1e5, 1e6]) {
        const file = machine.write(make(size), 0o600, join(machine.root, 'large'));
        const runs = [await job(file), await job(file), await job(file)];
        cells.push([median(runs.map((run) => run.seconds)), median(runs.map((run) => run.megabytes))]);
      }
      const figures = cells.map(
        ([seconds, megabytes]) => `${seconds.toFixed(2)} s ${megabytes.toFixed(0).padStart(3)} MB`,
      );
      report(
        `${name}, ${jobName}`,
        figures.join('    '),
        cells.some(([seconds, megabytes]) => seconds > 2 || megabytes > 200),
      );
    }
  }
}

try {
  const version = (await machine.job().run(node, ['--version'])).stdout.trim();
  console.log(`Node ${version}, ${cpus().length} × ${cpus()[0]?.model}`);
  for (const part of [speed, windows, growth]) if ((process.argv[2] ?? part.name) === part.name) await part();
} finally {
  machine.dispose();
}
