/*
 * A lock that outlives no one. To take it, a process puts a flag with its own name beside the
 * netrc and looks again: if that flag is the only one, it holds the lock. Since no name is ever
 * reused, removing a dead process's flag cannot hit a live one's.
 */
import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isRunning, processSpace, uniqueId } from '../../system/processes.js';
import { PRIVATE } from '../types.js';
import { remove } from './files.js';

/** A holder needs milliseconds. One this slow is dead, on another host or behind a reused pid. */
const STALE_AFTER_MS = 20_000;
const GIVE_UP_AFTER_MS = 120_000;

/** The start of the name of everything we keep beside a netrc. */
export const sidePrefix = (file: string): string => `${file}.setup-netrc.`;

export function sideFiles(file: string): string[] {
  const prefix = basename(sidePrefix(file));
  return fs
    .readdirSync(dirname(file))
    .filter((name) => name.startsWith(prefix))
    .map((name) => join(dirname(file), name));
}

/** The right to change one netrc and its record. */
export class Lock {
  /** `stem` starts the name of the flag, and of the holder's temporary files. */
  private constructor(
    readonly file: string,
    readonly stem: string,
  ) {}

  static async take(file: string): Promise<Lock> {
    const firstSeen = new Map<string, number>();
    const started = Date.now();
    const allFlags = (): string[] => sideFiles(file).filter((flag) => flag.endsWith('.lock'));
    while (Date.now() - started < GIVE_UP_AFTER_MS) {
      const flags = allFlags();
      if (flags.length === 0) {
        const lock = new Lock(file, `${sidePrefix(file)}${processSpace()}.${process.pid}.${uniqueId()}.`);
        try {
          fs.closeSync(fs.openSync(lock.flag, 'wx', PRIVATE));
          if (allFlags().every((flag) => flag === lock.flag)) return lock;
        } catch (error) {
          if (fs.existsSync(lock.flag)) lock.drop();
          throw error;
        }
        lock.drop();
      }
      for (const flag of flags) {
        if (!firstSeen.has(flag)) firstSeen.set(flag, Date.now());
        const [space, pid] = flag.split('.').slice(-4);
        const isStale = Date.now() - (firstSeen.get(flag) ?? 0) > STALE_AFTER_MS;
        const isDead = space === processSpace() && !isRunning(Number(pid));
        if (isStale || isDead) new Lock(file, flag.slice(0, -'lock'.length)).drop();
      }
      await new Promise((resolve) => setTimeout(resolve, 2 + Math.random() * 30));
    }
    throw new Error('other jobs kept it locked for two minutes');
  }

  get isHeld(): boolean {
    return fs.existsSync(this.flag);
  }

  assertHeld(): void {
    if (!this.isHeld) throw new Error('this process stalled, and another took over its lock');
  }

  /** Also removes the holder's temporary files. */
  drop(): void {
    for (const file of sideFiles(this.file)) {
      if (file.startsWith(this.stem) && file !== this.flag) remove(file);
    }
    remove(this.flag);
  }

  private get flag(): string {
    return `${this.stem}lock`;
  }
}
