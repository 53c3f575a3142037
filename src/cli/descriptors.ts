/* The descriptors beyond the first three that we were given, for the command to have too. */
import fs from 'node:fs';
import { attempt } from '../system/io.js';
import { type Env, WINDOWS } from '../system/platform.js';

/** Taken on import, before any other module makes Node open a descriptor for a stream. */
export const INHERITED_DESCRIPTORS = inheritedDescriptors(process.env);

/** Node does not say which descriptors are its own, so their kind has to. */
function inheritedDescriptors(env: Env): number[] {
  const names = WINDOWS ? [] : (attempt(() => fs.readdirSync('/dev/fd')) ?? []);
  const open = names.flatMap((name) => {
    const stats = attempt(() => fs.fstatSync(Number(name)));
    // On Linux the link's own mode tells the two ends of a pipe apart.
    const end = attempt(() => fs.lstatSync(`/dev/fd/${name}`).mode);
    return stats && Number(name) > 2 ? { descriptor: Number(name), stats, end } : [];
  });
  const jobserver =
    /--jobserver-\w+=(\d+),(\d+)/
      .exec(env.MAKEFLAGS ?? '')
      ?.slice(1)
      .map(Number) ?? [];
  const inherited = open.filter(({ descriptor, stats, end }) => {
    if (!stats.isFIFO()) return (stats.mode & fs.constants.S_IFMT) !== 0;
    if (jobserver.includes(descriptor)) return true;
    // Node holds both ends of each pipe of its own. Elsewhere we cannot see that.
    return process.platform === 'linux' && !open.some((other) => other.stats.ino === stats.ino && other.end !== end);
  });
  return inherited.map(({ descriptor }) => descriptor);
}
