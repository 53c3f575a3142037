/* A lease is one use's claim to have its entries in a netrc. This file says whose it is, and whether it still holds. */
import fs from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import type { Block } from '../netrc/edit.js';
import { codeOf } from '../system/io.js';
import type { Env } from '../system/platform.js';
import { isRunning, isSelfOrAncestor, processSpace, statusOf, uniqueId } from '../system/processes.js';
import { ciJob, defaultJobName, scopeOf } from './ci-job.js';

/** A copied block also says which file it began in, and when it was written there. */
export interface LeasedBlock extends Block {
  from?: string;
  since?: number;
}

/** As in the undo record. `scope` and the fields below it are absent from the first release's leases. */
export interface Lease {
  id: string;
  /** The computer; for a process, with its pid namespace. */
  host: string;
  /** A name that `remove --job` takes. */
  job: string;
  /** The lease holds while this file exists, or this process runs, or with neither, until it is removed. */
  marker?: string;
  pid?: number;
  blocks: LeasedBlock[];
  /** Entries copied from another file. Any lease's own `blocks` outrank them. */
  carried: LeasedBlock[];
  scope?: string;
  /** The scope is never used again, so the lease holds for as long as anyone is seen in that scope. */
  isTracked?: boolean;
  started?: string;
  /** When we first met a lease whose id gives no likely time. */
  seen?: number;
}

/** What is to keep a new lease alive. */
export type Lifetime = { by: 'marker'; folder: string } | { by: 'name'; name: string } | { by: 'process' };

export type NewLease = Lease & { scope: string };

export function newLease(lifetime: Lifetime, env: Env, cwd: string): NewLease {
  const id = uniqueId();
  const lease = { id, host: hostname(), blocks: [], carried: [], scope: scopeOf(env, cwd) };
  if (lifetime.by === 'name') return { ...lease, job: lifetime.name };
  if (lifetime.by === 'process') {
    return { ...lease, host: processSpace(), job: id, pid: process.pid, started: statusOf(process.pid)?.started };
  }
  // The dot keeps it from a step's `rm -rf "$RUNNER_TEMP"/*`.
  const marker = join(lifetime.folder, `.setup-netrc-${id}`);
  return { ...lease, job: lifetime.folder, marker, isTracked: !!env.RUNNER_TRACKING_ID };
}

export const isHeldByName = (lease: Lease): boolean => !lease.marker && !lease.pid;

/** The first release built a job's name from fewer variables. */
export function isNamed(lease: Lease, name: string, env: Env): boolean {
  return lease.job === name || (!lease.scope && name === ciJob(env) && name.startsWith(`${lease.job}-`));
}

export function isSameJob(other: Lease, own: Lease, env: Env, cwd: string): boolean {
  if (isHeldByName(other)) {
    if (isHeldByName(own)) return isNamed(other, own.job, env);
    if (isNamed(other, defaultJobName(env, cwd), env)) return true;
  }
  if (other.pid && other.host === processSpace() && isSelfOrAncestor(other.pid)) return true;
  return other.scope ? other.scope === own.scope : other.job === env.RUNNER_TEMP && other.host === hostname();
}

export const DAY_MS = 86_400_000;
/** A job lasts five days at most. */
export const EXPIRY_DAYS = 7;
const BEFORE_ANY_RELEASE = Date.UTC(2026, 0);

/** Undefined if the clock that made it was wrong, and we have not met it before. */
export function timeOf({ id, seen }: Lease, now: number): number | undefined {
  const time = parseInt(id.slice(0, 8), 36);
  return time > BEFORE_ANY_RELEASE && time <= now ? time : seen;
}

export type LeaseState = 'alive' | 'dead' | 'unverifiable';

/** Returns a function that judges each of a file's leases, as seen from the scope that we are in. */
export function leaseStates(leases: readonly Lease[], scope: string, now: number): (lease: Lease) => LeaseState {
  const tracked = leases.filter((lease) => lease.isTracked && markerState(lease) === 'there');
  const liveScopes = new Set([scope, ...tracked.map((lease) => lease.scope)]);
  return (lease) => {
    if (isHeldByName(lease)) return 'alive';
    if (lease.pid && lease.host === processSpace()) return isRunning(lease.pid, lease.started) ? 'alive' : 'dead';
    if (now - (timeOf(lease, now) ?? now) > EXPIRY_DAYS * DAY_MS) return 'dead';
    if (lease.isTracked && liveScopes.has(lease.scope)) return 'alive';
    if (lease.pid || lease.host !== hostname()) return 'unverifiable';
    return ({ there: 'alive', gone: 'dead', unknown: 'unverifiable' } as const)[markerState(lease)];
  };
}

export function markerState({ marker }: Lease): 'there' | 'gone' | 'unknown' {
  try {
    return marker && fs.lstatSync(marker, { throwIfNoEntry: false }) ? 'there' : 'gone';
  } catch (error) {
    return codeOf(error) === 'ENOTDIR' ? 'gone' : 'unknown';
  }
}

/** The lease with only some of its entries. */
export function filterBlocks(lease: Lease, isKept: (block: Block) => boolean): Lease {
  return { ...lease, blocks: lease.blocks.filter(isKept), carried: lease.carried.filter(isKept) };
}
