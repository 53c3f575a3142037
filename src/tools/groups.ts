/* Targets that every reader treats alike are graded once, as a group. */
import { memoized } from '../system/memoized.js';
import type { ExpectedCredential } from './delivery.js';
import type { Obstacle } from './report.js';
import type { Misreads } from './simulate.js';

export interface Group {
  /** Its first target, and the index of that. */
  target: ExpectedCredential;
  index: number;
  /** Indexes of `hosts`. */
  members: number[];
}

export function groupsOf(
  targets: readonly ExpectedCredential[],
  all: readonly Misreads[],
): { hosts: string[]; groups: Group[] } {
  const distinct = [...new Set(all)].filter((misreads) => misreads.length > 0);
  let obstacles = 0;
  const numberOf = memoized<Obstacle | undefined, number>(() => obstacles++);
  const hosts: string[] = [];
  const indexOfHost = memoized((machine: string) => hosts.push(machine) - 1);
  const groups = new Map<string, Group>();
  targets.forEach((target, index) => {
    let key = `${!!target.isOptional} ${target.machine === 'default'}`;
    for (const misreads of distinct) key += ` ${numberOf(misreads[index])}`;
    const group = groups.get(key) ?? { target, index, members: [] };
    groups.set(key, group);
    group.members.push(indexOfHost(target.machine));
  });
  return { hosts, groups: [...groups.values()] };
}
