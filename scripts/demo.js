// The main job on a scratch home: a loopback registry, real curl, and the built action.
// It needs only Node and curl, so that it runs on a fresh clone.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { httpServer } from '../test/helpers/servers.js';

const root = fs.mkdtempSync(join(tmpdir(), 'netrc-demo-'));
const home = join(root, 'home');
const env = { PATH: process.env.PATH, HOME: home, USERPROFILE: home, RUNNER_TEMP: root };
fs.mkdirSync(home);
for (const name of ['GITHUB_ENV', 'GITHUB_OUTPUT', 'GITHUB_STATE'])
  fs.writeFileSync((env[name] = join(root, name)), '');

const registry = await httpServer({ accept: 'bot:demo-token' });
const run = async (program, args, more) =>
  (await promisify(execFile)(program, args, { cwd: home, env: { ...env, ...more } })).stdout;
const say = (label, text) => console.log(`${label.padEnd(6)}${text}`);

async function curl(expected) {
  const status = (await run('curl', ['-s', '--netrc-optional', '-w', '%{http_code}', registry.url])).slice(-3);
  say('curl', `HTTP ${status}`);
  if (status !== expected) process.exitCode = 1;
}

async function step(name, variables) {
  const script = fileURLToPath(new URL(`../dist/${name}/index.cjs`, import.meta.url));
  const output = await run(process.execPath, [script], variables).catch((failure) => failure.stdout);
  const lines = output.replaceAll('%0A', '\n').trim().split('\n');
  for (const line of lines) if (!line.startsWith('::add-mask::')) say(name, line.replace('::error::', 'Error: '));
}

try {
  const inputs = { INPUT_MACHINE: '127.0.0.1', INPUT_LOGIN: 'bot', 'INPUT_TEST-URL': registry.url };
  await curl('401');
  await step('main', { ...inputs, INPUT_PASSWORD: 'expired-token' });
  await step('main', { ...inputs, INPUT_PASSWORD: 'demo-token' });
  await curl('200');
  await step('post', { STATE_receipt: fs.readFileSync(env.GITHUB_STATE, 'utf8').split('\n')[1] });
  await curl('401');
  say('home', fs.readdirSync(home).join(' ') || '(empty)');
} finally {
  registry.close();
  fs.rmSync(root, { recursive: true });
}
