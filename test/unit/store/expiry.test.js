import { hostname } from 'node:os';
import { expect, test } from 'vitest';
import { expireLeases } from '../../../src/store/expiry.ts';
import { processSpace } from '../../../src/system/processes.ts';
import { ROOT } from '../../helpers/runner.js';
import { OLD, OURS, TOKEN } from '../../helpers/scratch.js';

const NOW = Date.UTC(2027, 0);
const daysOld = (days) => ({ id: `${(NOW - days * 86_400_000).toString(36)}x` });
const [THERE, GONE] = [{ marker: `${ROOT}package.json` }, { marker: `${ROOT}no such marker` }];
const ELSEWHERE = { host: 'elsewhere' };
const RUNNING = { pid: process.pid, host: processSpace() };

test.each([
  ['held by name, however old', [daysOld(300), ELSEWHERE], OURS, 'alive'],
  ['a marker that is there', [THERE], OURS, 'alive'],
  ['a marker that is gone', [GONE], OURS, 'dead'],
  ['a marker that has been there for 8 days', [THERE, daysOld(8)], OURS, 'dead'],
  ['our own tracked job, without its marker', [GONE, { isTracked: true, scope: 'ours' }], OURS, 'alive'],
  ['another tracked job, without its marker', [GONE, { isTracked: true, scope: 'other' }], OURS, 'dead'],
  ['a running process, however old', [RUNNING, daysOld(300)], OURS, 'alive'],
  ['a process that has ended', [RUNNING, { pid: 2 ** 30 }], OURS, 'dead'],
  ['a process in another namespace', [RUNNING, ELSEWHERE], OURS, 'unverifiable'],
  ['another computer, after 6 days', [GONE, ELSEWHERE, daysOld(6)], OURS, 'unverifiable'],
  ['another computer, after 8 days', [GONE, ELSEWHERE, daysOld(8)], OURS, 'dead'],
  ['another computer, whose entry has left the file', [GONE, ELSEWHERE], OLD, 'forgotten'],
  ['another computer, whose marker shows that it is only hidden', [THERE, ELSEWHERE], OLD, 'unverifiable'],
])('%s', (_, traits, text, state) => {
  const plain = { ...daysOld(0), host: hostname(), blocks: [{ machine: TOKEN.machine, text: OURS }], carried: [] };
  const { living, unverifiable, dead } = expireLeases([Object.assign(plain, ...traits)], text, 'ours', NOW);
  const counts = { alive: [1, 0, 0], unverifiable: [1, 1, 0], dead: [0, 0, 1], forgotten: [0, 0, 0] };
  expect([living.length, unverifiable.length, dead.length]).toEqual(counts[state]);
});
