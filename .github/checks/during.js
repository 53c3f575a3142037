// Run between main and post: the file is private, and real curl authenticates with it.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { httpServer } from '../../test/helpers/servers.js';

const run = async (program, ...args) => (await promisify(execFile)(program, args)).stdout;
const { NETRC } = process.env;

if (process.platform === 'win32') {
  for (const file of [NETRC, join(dirname(NETRC), '.netrc')]) {
    const grants = (await run('icacls', file)).split('\n').filter((line) => line.includes(':('));
    assert.equal(grants.length, 1, grants.join('\n'));
    assert.ok(grants[0].toLowerCase().includes(`\\${process.env.USERNAME.toLowerCase()}:(f)`), grants[0]);
  }
} else {
  assert.equal(fs.statSync(NETRC).mode & 0o777, 0o600);
}

const registry = await httpServer({ accept: 'bot:a%b^c-not-a-secret' });
try {
  assert.equal(await run('curl', '-fsS', '--netrc', registry.url), 'ok');
} finally {
  registry.close();
}
