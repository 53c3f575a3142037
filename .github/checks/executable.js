// A smoke test of a built executable: node executable.js FILE VERSION. It needs curl, and no packages.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { httpServer } from '../../test/helpers/servers.js';

const [executable, version] = process.argv.slice(2);
const home = fs.mkdtempSync(join(tmpdir(), 'netrc-smoke-'));
const { PATH, SystemRoot } = process.env;
const registry = await httpServer({ accept: 'bot:not-a-secret' });

function run(password, ...args) {
  const env = {
    PATH,
    SystemRoot,
    HOME: home,
    USERPROFILE: home,
    NETRC_PASSWORD: password,
    NODE_OPTIONS: '--require=./missing',
  };
  return promisify(execFile)(resolve(executable), args, { env });
}

try {
  const args = [
    'run',
    '--machine',
    registry.url,
    '--login',
    'bot',
    '--test-url',
    registry.url,
    '--',
    'curl',
    '-fsS',
    '--netrc',
  ];
  assert.equal((await run('', '--version')).stdout.trim(), version);
  assert.equal((await run('not-a-secret', ...args, registry.url)).stdout, 'ok');
  await assert.rejects(run('expired', ...args, registry.url), { code: 1, stderr: /refused the credential/ });
  await assert.rejects(run('not-a-secret', ...args, '--no-such-option'), { code: 2, stderr: /curl/ });
  assert.deepEqual(fs.readdirSync(home), []);
} finally {
  registry.close();
  fs.rmSync(home, { recursive: true });
}
