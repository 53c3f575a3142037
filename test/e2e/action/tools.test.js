import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TOOLS } from '../../../src/tools/table.ts';
import { entry, scratch, SECRET, THEIRS, TOKEN } from '../../helpers/scratch.js';

test.each([
  ['go', 'DOM\\user', 'DOM\\user'],
  ['pip', 'DOM\\user', '"DOM\\\\user"'],
  ['python@3.10', 'DOM\\user', 'DOM\\user'],
  ['curl', 'DOM\\user', 'DOM\\user'],
  ['go', '"ab', '"ab'],
  ['go', '"a"#b', '"a"#b'],
  ['curl@7.81', '#ab', '#ab'],
  ['git', '#ab', '"#ab"'],
  ['ftp, curl', 'a,b', '"a,b"'],
  ['swiftpm', 'a\\ b', '"a\\ b"'],
])('for %s, %s is spelled %s', async (tools, password, spelled) => {
  const machine = scratch();
  machine.write(THEIRS);
  const step = await machine.job().use({ ...TOKEN, password, tools });
  expect(machine.read()).toBe(entry(TOKEN.machine, 'bot', spelled) + THEIRS);
  fs.appendFileSync(machine.netrc, '# added\n');
  await step.post();
  expect(machine.read()).toBe(`${THEIRS}# added\n`);
});

test('every tool takes an ordinary token, and the summary shows it', async () => {
  const machine = scratch();
  const names = TOOLS.map((tool) => tool.name);
  const step = await machine
    .job({ CFFIXED_USER_HOME: machine.home })
    .use({ ...TOKEN, machine: 'a.test:8443', tools: names.join('\n') });
  expect(step).toMatchObject({ code: 0, warnings: [] });
  expect(step.summary).toContain(`| \`a.test:8443\` |${' ✅ |'.repeat(names.length)}`);
  expect(step.log).toContain(`netrc-file ${machine.netrc}`);
});

test('a long token draws no warning', async () => {
  expect(
    (
      await scratch()
        .job()
        .use({ ...TOKEN, password: 'eyJ.-_'.repeat(300) })
    ).warnings,
  ).toEqual([]);
});

test.each([
  [
    { tools: 'go,pip', password: `${SECRET}\\x` },
    '',
    /go, pip.*\npip, for pkg.example.com.*token.*second step.*`path`/,
  ],
  [{ tools: 'cocoapods', password: `${SECRET}#x` }, '', /cocoapods, for pkg.example.com: does not read the password/],
  [{ tools: 'pip', password: `${SECRET}é` }, '', /pip, for/],
  [{ tools: 'git', password: SECRET.repeat(500) }, '', /git, .*password this long/],
  [{ tools: 'ftp', password: SECRET.repeat(10) }, '', /ftp, .*password this long/],
  [{ tools: 'hex' }, `${THEIRS}# private remark\n`, /hex, .*line 4 of the existing file, a comment/],
  [{ tools: 'hex' }, 'machine a.test login private password remark\n', /hex, .*line 1 of the existing file/],
  [{ tools: 'hex', account: 'acct' }, '', /hex, .*an added entry/],
  [{ tools: 'python@3.10' }, entry('a.test', 'u', '"private remark"'), /python@3.10, .*line 3 of the existing file/],
  [{ tools: 'curl@8.21' }, '# private remark\n' + THEIRS.repeat(3000), /curl@8.21, .*size limit/],
  [{ tools: 'git-lfs', path: '~/elsewhere' }, '', /git-lfs, .*will not find the file/],
  [{ tools: 'go, git', path: '~/elsewhere' }, '', /\ngit, .*will not find the file/],
  [{ tools: 'curl@8.5', path: '~/elsewhere' }, '', /will not find the file.*--netrc-file/],
  [{ tools: 'ruby', export: 'true' }, '', /ruby, .*crashes/],
  [{ tools: 'bazel', machine: '::1' }, '', /bazel, .*IPv6/],
])('fails with nothing written: case %#', async (inputs, existing, message) => {
  const machine = scratch();
  if (existing) machine.write(existing);
  const step = await machine.job().use({ ...TOKEN, ...inputs });
  expect(step).toMatchObject({
    code: 1,
    error: expect.stringMatching(message),
    summary: expect.stringMatching(/\| ❌ \w.* \|/),
  });
  expect([machine.read() ?? '', machine.list().length]).toEqual([existing, existing ? 1 : 0]);
  expect(step.log + step.summary).not.toMatch(/s3cr3t|private|remark|backslash/);
});

test('a custom path draws one warning, with versions as one range', async () => {
  const step = await scratch()
    .job()
    .use({ ...TOKEN, path: '~/elsewhere' });
  expect(step.warnings).toEqual([expect.stringMatching(/\ngit, for [^]*\ncurl up to 8.15, /)]);
});

test('versions on hosted runners that one spelling cannot serve get a warning', async () => {
  const step = await scratch()
    .job()
    .use({ ...TOKEN, login: 'DOM\\user', tools: 'pip' });
  expect(step.code).toBe(0);
  expect(step.warnings).toEqual([expect.stringContaining('pip on Python up to 3.10')]);
});

test("a spelling that costs another tool the file's other entries gets a warning", async () => {
  const machine = scratch();
  machine.write(THEIRS);
  const step = await machine.job().use({ ...TOKEN, password: '"abcd', tools: 'hex' });
  expect(step.warnings).toEqual([expect.stringMatching(/other entries are lost to git, /)]);
});

test('a second step with its own path is a way out', async () => {
  const machine = scratch();
  const job = machine.job();
  const inputs = { ...TOKEN, login: 'DOM\\user' };
  await job.use({ ...inputs, tools: 'go' });
  const step = await job.use({ ...inputs, tools: 'python@3.12', path: join(job.temp, 'pip'), export: 'false' });
  expect([step.warnings, step.log]).toEqual([[], expect.stringContaining('does not find the file by itself')]);
  expect([machine.read(), machine.read(step.outputs.path)]).toEqual([
    entry(TOKEN.machine, 'DOM\\user', SECRET),
    entry(TOKEN.machine, '"DOM\\\\user"', SECRET),
  ]);
});

test('an IPv6 address is also written in brackets for a tool that needs it', async () => {
  const step = await scratch()
    .job()
    .use({ ...TOKEN, machine: '::1', tools: 'uv curl' });
  expect(step).toMatchObject({ warnings: [], outputs: { machines: '["::1","[::1]"]' } });
});

test.each([
  [{ path: '~/own', export: 'false', tools: 'pip, git' }, 0],
  [{ path: '$RUNNER_TEMP/_github_home/.netrc' }, 0],
  [{ path: '~/own', export: 'false', password: 'two words', tools: 'pip' }, 1],
  [{ path: '~/own', tools: 'bazelisk' }, 1],
])('the place in %j draws %i warnings, and no tick', async (inputs, count) => {
  const step = await scratch()
    .job()
    .use({ ...TOKEN, ...inputs });
  expect([step.code, step.warnings.length, step.summary.includes('| ⚠️')]).toEqual([0, count, true]);
});

test('add with a path has not taken charge of NETRC unless it says so', async () => {
  const job = scratch().job({ NETRC_CONTENT: THEIRS });
  expect((await job.cli(['add', '--path', '~/own'])).stderr).toContain('warning');
  expect((await job.cli(['add', '--path', '~/own', '--export', 'false'])).stderr).not.toContain('warning');
});

test('conan passes, and is said to want something else for its remotes', async () => {
  expect(
    await scratch()
      .job()
      .use({ ...TOKEN, tools: 'conan' }),
  ).toMatchObject({
    code: 0,
    warnings: [],
    log: expect.stringMatching(/never for its remotes.*CONAN_LOGIN_USERNAME/),
  });
});

test('the reason in the summary stays text', async () => {
  const machine = scratch();
  const { summary } = await machine.job({ CFFIXED_USER_HOME: '/<b>|[x](y)' }).use({ ...TOKEN, tools: 'swiftpm' });
  expect(summary).toContain(
    "| ⚠️ swiftpm looks in the account's home folder, /\\<b\\>\\|\\[x\\](y), and not in HOME |",
  );
});
