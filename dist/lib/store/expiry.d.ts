import type { Block } from '../netrc/edit.js';
import { type Bytes } from '../system/bytes.js';
import { type Log } from '../system/log.js';
import type { Lease } from './types.js';
export interface Expiry {
    /** Those that stay, the oldest first. */
    living: Lease[];
    /** Those of the living that may be dead. */
    unverifiable: Lease[];
    dead: Lease[];
}
/** Sorts a file's leases, as seen from the job with this scope. `current` is the text of the file. */
export declare function expireLeases(leases: readonly Lease[], current: Bytes, scope: string, now: number): Expiry;
/** Undefined if the clock that made it was wrong, and we have not met it before. */
export declare function timeOf({ id, seen }: Lease, now: number): number | undefined;
/** Entries that are written for good take the place of every lease's entries for their hosts. */
export declare function withoutHostsOf(permanent: readonly Block[], leases: readonly Lease[]): Lease[];
export declare function logExpiry(file: string, { dead, unverifiable }: Omit<Expiry, 'living'>, log: Log): void;
