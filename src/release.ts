import type { Log } from './log.js';
import { reasonFor } from './store/errors.js';
import { removeIfEmpty } from './store/files.js';
import { realFile } from './store/location.js';
import { fingerprint, type Receipt, takeFingerprints } from './store/receipt.js';
import type { Lease } from './store/record.js';
import { type Removal, type Removed, removeLeases } from './store/remove.js';

/** Undoes one provision, however far it got. Doing it twice is harmless. */
export async function release(receipt: Receipt, log: Log): Promise<void> {
  const hashes = takeFingerprints(receipt);
  const wrote = hashes.size > 0 ? (identity: string) => hashes.has(fingerprint(receipt, identity)) : undefined;
  try {
    // Links are followed anew, since a tool that rewrites the file may have made or replaced one.
    const files = [...receipt.files, ...receipt.paths.map((path) => realFile(path))];
    await removeFrom(files, { isOurs: (lease) => lease.id === receipt.id, wrote }, log);
  } finally {
    removeIfEmpty(receipt.folders);
  }
}

/** Undoes the provisions that a named job holds. Returns the other jobs that hold some by name. */
export async function releaseJob(
  job: string,
  paths: readonly string[],
  log: Log,
): Promise<{ released: boolean; otherJobs: string[] }> {
  const byName = (lease: Lease): boolean => !lease.marker && !lease.pid;
  const results = await removeFrom(
    paths.map((path) => realFile(path)),
    { isOurs: (lease) => byName(lease) && lease.job === job, needsRecord: true },
    log,
  );
  const others = results.flatMap((result) => result.others).filter(byName);
  return {
    released: results.some((result) => result.released),
    otherJobs: [...new Set(others.map((lease) => lease.job))],
  };
}

async function removeFrom(files: readonly string[], removal: Removal, log: Log): Promise<Removed[]> {
  const results: Removed[] = [];
  const failures: string[] = [];
  for (const file of new Set(files)) {
    try {
      const result = await removeLeases(file, removal);
      results.push(result);
      if (result.released) log.info(`Removed the credentials from ${file}.`);
      reportDead(result.dead, file, log);
      if (result.copied) {
        log.warn(`${file} still holds a password of this job, in text that another program added. Remove it there.`);
      }
    } catch (error) {
      failures.push(`Credentials may remain in or beside ${file}: ${reasonFor(error)}.`);
    }
  }
  if (failures.length > 0) throw new Error(failures.join('\n'));
  return results;
}

export function reportDead(dead: readonly Lease[], file: string, log: Log): void {
  if (dead.length === 0) return;
  const jobs = new Set(dead.map((lease) => lease.job)).size;
  log.info(
    `Removed from ${file} the stale entries left by ${jobs} dead job${jobs > 1 ? 's' : ''} that never cleaned up.`,
  );
}
