import { onTestFinished } from 'vitest';
import { Machine } from './runner.js';

export const SECRET = 's3cr3t-T0KEN';
export const TOKEN = { machine: 'pkg.example.com', login: 'bot', password: SECRET };

export const entry = (host, login, password) => `machine ${host}\n  login ${login}\n  password ${password}\n`;
export const OURS = entry(TOKEN.machine, TOKEN.login, SECRET);
export const THEIRS = entry('other.example.com', 'me', 'mine');

/** A scratch machine that goes with the test. */
export function scratch() {
  const machine = new Machine();
  onTestFinished(() => machine.dispose());
  return machine;
}

/** A server that goes with the test. */
export async function serving(starting) {
  const server = await starting;
  onTestFinished(server.close);
  return server;
}
