// The recipes for other CI systems, with the release served from loopback.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import manifest from '../../package.json';
import { client } from '../helpers/clients.js';
import { exec, ROOT } from '../helpers/runner.js';
import { scratch, SECRET, serving } from '../helpers/scratch.js';
import { certificateIn, httpServer } from '../helpers/servers.js';

const executable = client('the executable (npm run standalone)');
const page = fs.readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8');
const recipe = (heading) => new RegExp(`### ${heading}[^]*?\`\`\`\\w+\\n([^]*?)\`\`\``).exec(page)[1];

describe.skipIf(!executable || !client('curl'))('with the executable', () => {
  let release;
  beforeAll(async () => {
    const archive = gzipSync(fs.readFileSync(executable), { level: 1 });
    const sum = (data) => createHash('sha256').update(data).digest('hex');
    const serve = ({ url }, response) => {
      const sums = `${sum(url.includes('tampered') ? '' : archive)}  setup-netrc-linux-x64.gz\n${sum('')}  setup-netrc.cjs\n`;
      response.end(url.endsWith('/setup-netrc-linux-x64.gz') ? archive : sums);
    };
    release = await httpServer({ accept: () => true, serve });
  });
  afterAll(() => release.close());

  test("the release's smoke test passes, and can fail", async () => {
    const smoke = async (version) =>
      (await exec(process.execPath, [join(ROOT, '.github/checks/executable.js'), executable, version])).code;
    expect([await smoke(manifest.version), await smoke('0.0.0')]).toEqual([0, 1]);
  });

  test.skipIf(!['gitlab-ci-local', 'node24', 'go', 'git', 'openssl'].every(client))(
    'GitLab CI lets go in',
    async () => {
      const machine = scratch();
      const tls = certificateIn(machine.root);
      const fetched = [];
      const serve = ({ url }, response) => {
        fetched.push(url);
        // An archive with no files in it.
        if (url.endsWith('.zip')) return response.end(Buffer.from('PK\x05\x06'.padEnd(22, '\0')));
        response.end(url.endsWith('.mod') ? 'module example.test/private\n' : '{"Version":"v1.0.0"}');
      };
      const server = await serving(httpServer({ accept: `gitlab-ci-token:${SECRET}`, serve, tls }));
      const job = machine.job({
        SSL_CERT_FILE: tls.file,
        GOPROXY: server.url,
        GOSUMDB: 'off',
        GOFLAGS: '-modcacherw',
        GOPATH: machine.folder('go'),
        GOCACHE: machine.folder('cache'),
        TMPDIR: machine.folder('tmp'),
      });
      const pipeline = recipe('GitLab CI').replace(/https:\/\/github.com\S+/, release.url);
      fs.writeFileSync(join(job.workspace, '.gitlab-ci.yml'), pipeline);
      fs.writeFileSync(join(job.workspace, 'go.mod'), 'module m\ngo 1.19\nrequire example.test/private v1.0.0\n');
      await job.run('sh', [
        '-ec',
        'git init -q; git add .; git -c user.name=t -c user.email=t@example.com commit -qm t',
      ]);
      const variables = { CI_SERVER_URL: server.url, CI_SERVER_HOST: '127.0.0.1', CI_JOB_TOKEN: SECRET };
      const flags = Object.entries(variables).flatMap(([name, value]) => ['--variable', `${name}=${value}`]);
      const { code, all } = await job.run(client('node24'), [
        client('gitlab-ci-local'),
        '--force-shell-executor',
        ...flags,
      ]);
      expect([code, all.includes('accepted with it'), all.includes(SECRET)], all).toEqual([0, true, false]);
      expect(fetched).toContain('/example.test/private/@v/v1.0.0.zip');
      expect(machine.list().filter((name) => name.includes('netrc'))).toEqual([]);
    },
  );

  const SCRIPTS = {
    'A Dockerfile': (text) =>
      Array.from(text.replaceAll('\\\n', '').matchAll(/^RUN (?:--mount\S+)?(.*)/gm), ([, line]) => `(${line})`).join(
        '\n',
      ),
    CircleCI: (text) => parse(text).jobs.build.steps[1].run,
    Jenkins: (text) => text.split("'''")[1],
    'Azure Pipelines': (text) => parse(text).steps[0].bash,
  };

  test.each(Object.entries(SCRIPTS))(
    'the commands for %s run the tool, unless the download is tampered with',
    async (name, scriptOf) => {
      const machine = scratch();
      const bin = machine.folder('bin');
      for (const tool of ['go', 'pip']) machine.write('#!/bin/sh\ncat "$NETRC"\n', 0o755, join(bin, tool));
      const token = machine.write(SECRET, 0o600, join(machine.root, 'token'));
      const script = scriptOf(recipe(name)).replaceAll('/usr/local/bin', bin).replace('/run/secrets/token', token);
      const env = { PATH: `${bin}:${process.env.PATH}`, NETRC_PASSWORD: SECRET, TMPDIR: machine.folder('tmp') };
      const run = (RELEASE) => machine.job({ ...env, RELEASE }).run('sh', ['-ec', script]);
      expect(await run(`${release.url}/tampered`)).toMatchObject({
        code: 1,
        stdout: expect.stringMatching(/FAILED\n$/),
      });
      expect(await run(release.url)).toMatchObject({
        code: 0,
        stdout: expect.stringContaining(`password ${SECRET}`),
        stderr: expect.not.stringContaining('warning'),
      });
      expect(machine.list()).toEqual([]);
    },
  );
});
