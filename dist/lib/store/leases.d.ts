import type { Block } from '../netrc/edit.js';
import type { Env } from '../system/platform.js';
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
export type Lifetime = {
    by: 'marker';
    folder: string;
} | {
    by: 'name';
    name: string;
} | {
    by: 'process';
};
export type NewLease = Lease & {
    scope: string;
};
export declare function newLease(lifetime: Lifetime, env: Env, cwd: string): NewLease;
export declare const isHeldByName: (lease: Lease) => boolean;
/** The first release built a job's name from fewer variables. */
export declare function isNamed(lease: Lease, name: string, env: Env): boolean;
export declare function isSameJob(other: Lease, own: Lease, env: Env, cwd: string): boolean;
export declare const DAY_MS = 86400000;
/** A job lasts five days at most. */
export declare const EXPIRY_DAYS = 7;
/** Undefined if the clock that made it was wrong, and we have not met it before. */
export declare function timeOf({ id, seen }: Lease, now: number): number | undefined;
export type LeaseState = 'alive' | 'dead' | 'unverifiable';
/** Returns a function that judges each of a file's leases, as seen from the scope that we are in. */
export declare function leaseStates(leases: readonly Lease[], scope: string, now: number): (lease: Lease) => LeaseState;
export declare function markerState({ marker }: Lease): 'there' | 'gone' | 'unknown';
/** The lease with only some of its entries. */
export declare function filterBlocks(lease: Lease, isKept: (block: Block) => boolean): Lease;
