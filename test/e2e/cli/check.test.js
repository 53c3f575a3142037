import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check } from '../../../dist/lib/index.js';
import { entry, GITHUB_TOKEN, OURS, scratch, SECRET, THEIRS, TOKEN } from '../../helpers/scratch.js';

const H = TOKEN.machine;

/** Its `stdout` has the wrapped lines joined again. */
async function checked(text, args, { mode, env } = {}) {
  const machine = scratch();
  machine.write(text, mode);
  const result = await machine.job(env).cli(['check', ...args]);
  expect(result.all).not.toContain(SECRET);
  for (const line of args.includes('--json') ? [] : result.stdout.split('\n'))
    expect(line.length).toBeLessThanOrEqual(100);
  return { ...result, stdout: result.stdout.replace(/\n +(?!line \d)/g, ' ') };
}

describe('a file', () => {
  test('passes a good file', async () => {
    expect(await checked(OURS, ['--tools', 'pip,go'])).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/line 1 +pkg.example.com +login bot\n\n✓ ok +pip, go\n[^]*No problems\.\n$/),
    });
  });

  test.each([
    [`${OURS}\n# my ${SECRET}\n`, 'pip', /pip, .*line 5, a comment\. Remove the comment/],
    [OURS + entry('pkg.example.com', 'old', 'old'), 'pip', /takes the entry on line 4 instead/],
    [OURS.replace('pkg', 'PKG'), 'go', /another name.*"machine pkg.example.com"/],
    [OURS.replace('.com', '.com:8443'), 'curl', /another name.*"machine pkg.example.com"/],
    [`\ufeff${OURS}`, 'curl', /byte-order mark/],
    [Buffer.from(`\ufeff${OURS}`, 'utf16le'), 'pip', /UTF-16/],
    [entry('a.test', 'u', `${SECRET}\\x`), 'pip', /line 3: .*does not read the password/],
    [`machine a.test password ${SECRET}`, 'go', /go, for a.test/],
    [entry(`https://u:${SECRET}@a.test`, 'u', 'p'), 'git', /line 1: the machine is not a host name/],
    [entry('a.test', 'u', `my machine ${SECRET}`), 'git', /no password/],
    [OURS.replaceAll('\n', '\r\n'), 'curl@7.81', /line 1: curl@7.81.*CRLF/],
    [OURS.replaceAll('\n', '\r\n'), 'ftp', /ftp.*CRLF/],
    [OURS + entry(H, 'bot', 'newer'), 'pip,git', /Line 1 is sent by git. Line 4 is sent by pip./],
    [OURS + entry('bücher.example', 'u', 'p'), 'pip@3.10', /line 4, a character beyond ASCII. Give hosts in punycode/],
    ['', 'git', /no usable entry/],
  ])('explains case %#', async (text, tool, message) => {
    expect(await checked(text, ['--tools', tool])).toMatchObject({ code: 1, stdout: expect.stringMatching(message) });
  });

  test('what the named tools read exactly passes, odd as it may be', async () => {
    const text = `${entry('a.test', 'u', '"ab')}machine ftp.test login anonymous\n`;
    expect([(await checked(text, ['--tools=go'])).code, (await checked(text, ['--tools=git'])).code]).toEqual([0, 1]);
  });

  test('reports permissions, which only some tools mind', async () => {
    expect(await checked(OURS, ['--tools=pip'], { mode: 0o644 })).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('chmod 600'),
    });
    expect((await checked(OURS, ['--tools=cocoapods'], { mode: 0o644 })).code).toBe(1);
  });

  test('without tools, judges all and passes', async () => {
    const result = await checked(`# note\n${OURS}`, ['--json']);
    expect([result.code, JSON.parse(result.stdout)]).toMatchObject([
      0,
      {
        ok: true,
        hosts: [{ host: 'pkg.example.com', status: { hex: 'no', go: 'ok' } }],
        problems: expect.arrayContaining([
          expect.objectContaining({ tools: expect.arrayContaining(['hex']), line: 1 }),
        ]),
      },
    ]);
  });

  test('the place of a named file is a remark; that of the one in use can fail', async () => {
    const machine = scratch();
    const file = machine.write(OURS, 0o600, join(machine.root, 'elsewhere'));
    expect(await machine.job().cli(['check', file, '--tools=git-lfs'])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('will not find'),
    });
    expect((await machine.job({ NETRC: file }).cli(['check', '--tools=git-lfs'])).code).toBe(1);
  });

  test('never prints a NETRC that is no file', async () => {
    expect(await checked(OURS, [], { env: { NETRC: OURS } })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('names no file'),
    });
  });
});

test.each([
  `machine http://${H} login bot password ${SECRET}`,
  OURS.replace('password', 'pasword'),
  `default login bot password ${SECRET}`,
])('with --test-url, the report on %j is kept', async (text) => {
  const machine = scratch();
  machine.write(text);
  const report = async (...args) => JSON.parse((await machine.job().cli(['check', '--json', ...args])).stdout);
  const [plain, live] = [await report(), await report('--test-url', `https://${H}/`)];
  const notTried = expect.objectContaining({ problem: expect.stringContaining('was not tried') });
  expect(live).toEqual({ ...plain, ok: false, problems: [...plain.problems, notTried] });
});

describe('a URL', () => {
  test.each([
    [THEIRS + OURS, `https://${H}/simple/`, 'git,pip,go', 0, /git, pip, go: .*\.netrc, line 4, login bot/],
    [THEIRS + OURS, H, '', 0, /^(?![^]*other.example.com)[^]*line 4 +pkg/],
    [OURS + entry(H, 'ann', 'pw-ann'), `https://ann@${H}`, 'git', 0, /line 4, login ann/],
    [
      OURS + entry(H, 'ann', 'pw-ann'),
      H,
      'git,requests',
      0,
      /requests: .*line 4, login ann[^]*git: .*line 1, login bot/,
    ],
    [OURS + entry(H, 'bot', 'newer'), H, 'requests', 1, /takes the entry on line 4/],
    [OURS + entry(`${H}/acme`, 'path', 'pw-path'), `https://${H}/acme/lib`, 'go', 0, /go: .*line 4/],
    [`default login d password ${SECRET}\n`, H, 'requests', 0, /line 1, login d/],
    [`default login d password ${SECRET}\n`, `https://jane@${H}`, 'requests', 0, /✓ ok .*line 1, login d/],
    [`default login d password ${SECRET}\n`, H, 'go', 1, /does not use the `default`/],
    [THEIRS, H, '', 1, /there is no entry for pkg.example.com/],
    [OURS, `https://${H}:8443`, 'git,go', 1, /go, .*line 1 has no port/],
    [OURS.replace('.com', '.com:8443'), `https://${H}:8443`, 'git', 1, /line 1 has a port/],
    [OURS.replace('.com', '.com:8443'), `https://${H}:8443`, '', 0, /line 1 has a port/],
    [OURS.replace('.com', '.com:81'), `https://${H}:82`, 'go', 1, /another port/],
    [OURS.replace('pkg', 'PKG'), H, 'go', 1, /letter case/],
    [OURS, 'https://PKG.example.com', 'go,curl', 1, /go, .*letter case/],
    [OURS.replace('pkg', 'https://pkg'), H, '', 1, /line 1 has a scheme/],
    [OURS.replace('.com', '.com/simple'), H, 'pip', 1, /line 1 has a path/],
    [OURS, `https://jane:${SECRET}@${H}/${SECRET}`, 'git', 1, /the URL names a user/],
    [OURS, `http://${H}`, 'go', 1, /HTTPS only/],
    [`${OURS}\n# a remark\n`, H, 'pip', 1, /gives up on the file at line 5/],
    [entry(H, 'bot', `${SECRET}\\x`), H, 'pip', 1, /does not read the password/],
    [OURS.replaceAll('\n', '\r\n'), H, 'ftp', 1, /CRLF/],
    [entry(H, GITHUB_TOKEN, 'x-oauth-basic'), H, 'git', 0, /^(?![^]*ghp_)[^]*line 1\n/],
  ])('case %#: %j, %s, for %j', async (text, url, tools, code, output) => {
    expect(await checked(text, [url, '--tools', tools])).toMatchObject({ code, stdout: expect.stringMatching(output) });
  });

  test('is looked up in the file that each tool opens', () => {
    const machine = scratch();
    machine.write(OURS);
    const NETRC = machine.write(THEIRS, 0o600, join(machine.root, 'other'));
    const report = check({
      url: new URL(`https://${H}`),
      tools: 'git-lfs, requests',
      env: { HOME: machine.home, NETRC },
    });
    expect(report).toMatchObject({
      ok: false,
      entries: [{ file: machine.netrc, line: 1 }],
      lookups: [
        { tool: 'git-lfs', file: machine.netrc, line: 1, login: 'bot' },
        { tool: 'requests', file: NETRC, line: undefined, miss: expect.stringContaining(`line 1 of ${machine.netrc}`) },
      ],
    });
  });

  test('may come with a file, and a host name that is a file is that file', async () => {
    const machine = scratch();
    const job = machine.job();
    expect(await job.cli(['check', H, '--tools=git'])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('no netrc is found'),
    });
    machine.write(OURS, 0o600, join(job.workspace, 'saved.txt'));
    for (const args of [[H, 'saved.txt'], ['saved.txt', H], ['saved.txt']]) {
      expect((await job.cli(['check', ...args, '--tools=pip'])).code).toBe(0);
    }
    expect((await job.cli(['check', 'missing.netrc'])).stderr).toContain('Cannot read');
  });
});

describe('the output', () => {
  test('fits a screen for five hosts, with the tools found here first and no colour in a pipe', async () => {
    const machine = scratch();
    const hosts = ['acme-111122223333.d.codeartifact.eu-west-1.amazonaws.com', 'b.test', 'c.test', 'd.test', 'e.test'];
    machine.write(hosts.map((host) => `machine ${host} login bot password $TOKEN\n`).join(''));
    const job = machine.job({ PATH: machine.folder('bin') });
    machine.write('', 0o755, join(machine.folder('bin'), 'pip'));
    fs.writeFileSync(join(job.workspace, 'mix.exs'), '');
    const { stdout } = await job.cli(['check']);
    expect(stdout).toMatch(
      /✗ no +hex\n✓ ok +python\n {2}Other tools: .*\n\n- lines 1, 2, 3, 4, 5: [^]*\n! 2 problems.*\n$/,
    );
    expect([stdout.split('\n').length <= 24, /.{101}/.test(stdout), stdout.includes('\x1b')]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('says for how many hosts a tool fails, if that is not all', async () => {
    const { stdout } = await checked(OURS + entry('a.test', 'u', '"two words"'), ['--tools', 'go,uv']);
    expect(stdout).toMatch(/✗ no +go \(for 1 of 2 hosts\)\n/);
  });

  test('names the job that holds an entry', async () => {
    const job = scratch().job({ NETRC_CONTENT: OURS });
    await job.cli(['add', '--job', 'nightly']);
    expect((await job.cli(['check'])).stdout).toMatch(/line 1 +pkg.example.com +login bot +held by job nightly/);
  });

  test.each([
    [['no/such/file'], 1],
    [['--tools', 'gti'], 2],
    [[], 1],
  ])('is JSON on a failure too: %j', async (args, code) => {
    const result = await scratch()
      .job()
      .cli(['check', '--json', ...args]);
    expect([result.code, JSON.parse(result.stdout)]).toMatchObject([
      code,
      { ok: false, hosts: [], problems: [{ fatal: true }] },
    ]);
  });
});
