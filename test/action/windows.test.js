// Windows Node under Wine. Its icacls does nothing, so this cannot prove the ACL: the workflow
// in .github does that on a real runner.
import fs from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { client } from '../helpers/clients.js';
import { exec, Machine, ROOT } from '../helpers/runner.js';
import { entry, OURS, scratch, SECRET, THEIRS, TOKEN } from '../helpers/scratch.js';

const windowsPath = (path) => `Z:${path.replaceAll('/', '\\')}`;

describe.skipIf(!client('windowsNode'))('on Windows', () => {
  let prefix, wine;
  let runs = 0;
  beforeAll(async () => {
    prefix = new Machine();
    wine = {
      PATH: process.env.PATH,
      HOME: prefix.home,
      WINEPREFIX: prefix.folder('wine'),
      WINEDEBUG: '-all',
      WINEDLLOVERRIDES: 'mscoree=;mshtml=',
    };
    await exec('wineserver', ['-p120'], { env: wine, stdio: 'ignore' });
    await exec('wine', ['winecfg', '-v', 'win10'], { env: wine, stdio: 'ignore' });
  }, 300_000);
  afterAll(async () => {
    for (const flag of ['-k', '-w']) await exec('wineserver', [flag], { env: wine });
    prefix.dispose();
  });

  /** Wine sets the home variables itself, so a preload sets ours. Node there can write only to files. */
  async function launch(job, args, { env } = {}) {
    const base = join(prefix.root, `run-${++runs}`);
    const variables = Object.entries({ ...job.env, ...env }).filter(([name]) => name !== 'PATH');
    const translated = Object.fromEntries(
      variables.map(([name, value]) => [name, value.startsWith('/') ? windowsPath(value) : value]),
    );
    fs.writeFileSync(`${base}.cjs`, `Object.assign(process.env, ${JSON.stringify(translated)})`);
    const [input, output] = [fs.openSync(`${base}.cjs`, 'r'), fs.openSync(`${base}.log`, 'a')];
    const all = ['--require', `${base}.cjs`, ...args].map((arg) => (arg.startsWith('/') ? windowsPath(arg) : arg));
    const { code } = await exec('wine', [client('windowsNode'), ...all], {
      env: wine,
      cwd: job.workspace,
      stdio: [input, output, output],
    });
    for (const descriptor of [input, output]) fs.closeSync(descriptor);
    return { code, all: fs.readFileSync(`${base}.log`, 'utf8') };
  }
  const both = (machine, home = machine.home) => ['_netrc', '.netrc'].map((name) => machine.read(join(home, name)));

  test('both names are written in both homes, and removed', async () => {
    const machine = scratch();
    const HOME = machine.folder('msys home');
    const step = await machine.job({ HOME }).use({ ...TOKEN, tools: 'git go pip wget bazel buf' }, { launch });
    expect(step).toMatchObject({
      code: 0,
      warnings: [],
      exported: { NETRC: windowsPath(join(machine.home, '_netrc')) },
    });
    expect([...both(machine), ...both(machine, HOME)]).toEqual([OURS, OURS, OURS, OURS]);
    expect((await step.post({ launch })).code).toBe(0);
    expect([machine.list(), machine.list(HOME)]).toEqual([[], []]);
  });

  test('a new name hides nothing of the other, and each file is restored', async () => {
    const machine = scratch();
    const before = Buffer.from(`\ufeff${THEIRS}${entry(TOKEN.machine, 'old', 'old')}`, 'utf16le');
    const file = machine.write(before, 0o644, join(machine.home, '_netrc'));
    const job = machine.job({ HOME: '' });
    const steps = [
      await job.use(TOKEN, { launch }),
      await job.use({ machine: 'b.test', login: 'b', password: 'pw-b' }, { launch }),
    ];
    expect(steps.map((step) => step.warnings)).toEqual([[], []]);
    expect(both(machine)).toEqual(Array(2).fill(entry('b.test', 'b', 'pw-b') + OURS + THEIRS));
    await steps[0].post({ launch });
    expect(machine.filesHolding(SECRET)).toEqual([]);
    await steps[1].post({ launch });
    expect([machine.list(), fs.readFileSync(file)]).toEqual([['_netrc'], before]);
  });

  test("two files that differ keep their own entries, another tool's edit, and nothing of a dead job", async () => {
    const machine = scratch();
    const texts = [entry('a.test', 'u', 'one'), entry('a.test', 'u', 'two')];
    ['_netrc', '.netrc'].forEach((name, i) => machine.write(texts[i], 0o600, join(machine.home, name)));
    const dead = machine.job();
    await dead.use({ machine: 'a.test', password: 'of-the-dead' }, { launch });
    dead.emptyTemp();
    const step = await machine.job().use(TOKEN, { launch });
    expect(both(machine)).toEqual(texts.map((text) => OURS + text));
    fs.appendFileSync(machine.netrc, THEIRS);
    await step.post({ launch });
    expect([both(machine), machine.list().length]).toEqual([[texts[0], texts[1] + THEIRS], 2]);
  });

  test('if one of the files is refused, none is written', async () => {
    const machine = scratch();
    fs.mkdirSync(join(machine.home, '_netrc'));
    expect((await machine.job().use(TOKEN, { launch })).error).toContain('it is a folder');
    expect(machine.list()).toEqual(['_netrc']);
  });

  test('icacls is called on each file while it is empty, with no secret in reach', async () => {
    const machine = scratch();
    const spy = `const cp = require('child_process'), fs = require('fs'), real = cp.execFileSync;
      cp.execFileSync = (program, args, options) => {
        if (args[1] === '/inheritance:r') fs.writeSync(1, JSON.stringify(['ACL', fs.statSync(args[0]).size, args[2], Object.keys(options.env)]) + '\\n');
        return real(program, args, options);
      };`;
    const step = await machine
      .job()
      .use(TOKEN, { launch, preload: machine.write(spy, 0o600, join(machine.root, 'spy.cjs')) });
    // Two netrc files and their two records.
    expect(step.lines.filter((line) => line.includes('ACL'))).toEqual(
      Array(4).fill('["ACL",0,"/grant:r",["SystemRoot"]]'),
    );
  });

  test('the CLI runs a .cmd, with its arguments and exit status', async () => {
    const machine = scratch();
    const job = machine.job({ NETRC_MACHINE: 'a.test', NETRC_PASSWORD: SECRET });
    const show =
      'require("fs").writeFileSync("seen.json", JSON.stringify([process.argv.slice(2), require("fs").existsSync(process.env.NETRC), process.env.NETRC_PASSWORD])); process.exit(7)';
    fs.writeFileSync(join(job.workspace, 'show.cjs'), show);
    fs.writeFileSync(
      join(job.workspace, 'my tool.cmd'),
      `@"${windowsPath(client('windowsNode'))}" show.cjs %*\r\n@exit /b %errorlevel%\r\n`,
    );
    // No % here: Wine's cmd expands a line twice, and so drops it however it is escaped.
    const args = ['plain', 'two words', 'a&b|c', 'say "hi" & more', 'x^y', 'end\\ \\', ''];
    const { code, all } = await launch(job, [join(ROOT, 'dist/cli/index.cjs'), 'run', '--', '.\\my tool', ...args]);
    expect([code, JSON.parse(machine.read(join(job.workspace, 'seen.json'))), machine.list()], all).toEqual([
      7,
      [args, true, null],
      [],
    ]);
  });

  test('the library finds _netrc by HOMEDRIVE and HOMEPATH', async () => {
    const machine = scratch();
    machine.write(THEIRS, 0o644, join(machine.folder('share'), '_netrc'));
    const job = machine.job({ HOMEDRIVE: 'Z:', HOMEPATH: windowsPath(machine.folder('share')).slice(2) });
    const script = `import('file:///Z:${ROOT}dist/lib/index.js').then(({ load }) => load()).then((netrc) => console.log(netrc.lookup('other.example.com').login))`;
    expect((await launch(job, ['-e', script])).all.trim()).toBe('me');
  });
});
