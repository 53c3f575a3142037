import { type Block } from '../netrc/edit.js';
import type { Env } from '../system/platform.js';
import { type NewLease } from './leases.js';
import { type Content, type Lease, type LeasedBlock } from './types.js';
/** The entries of the file that `NETRC` named so far, without those of other jobs. Only reads. */
export declare function inheritedBlocks(path: string, ours: NewLease, env: Env, cwd: string): {
    blocks: LeasedBlock[];
    leavesOut: boolean;
};
/** On Windows a tool reads the first name it finds, so a file we add must not hide the others. */
export declare function siblingBlocks(userFile: Content | null, siblings: readonly (Content | null)[]): Block[];
/** A copied entry gives way to a lease's own, unless that lease is the same job's and older. */
export declare function withCarried(lease: Lease, carried: readonly LeasedBlock[], ownLeases: readonly Lease[]): Lease;
