import type { Log } from './log.js';
import { type Receipt } from './store/receipt.js';
import type { Lease } from './store/record.js';
/** Undoes one provision, however far it got. Doing it twice is harmless. */
export declare function release(receipt: Receipt, log: Log): Promise<void>;
/** Undoes the provisions that a named job holds. Returns the other jobs that hold some by name. */
export declare function releaseJob(job: string, paths: readonly string[], log: Log): Promise<{
    released: boolean;
    otherJobs: string[];
}>;
export declare function reportDead(dead: readonly Lease[], file: string, log: Log): void;
