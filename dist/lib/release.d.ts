import { type Env, type Log } from './context.js';
import { type Receipt } from './store/receipt.js';
/** Undoes one provision, however far it got. */
export declare function release(receipt: Receipt, log: Log, env: Env): Promise<void>;
/** Undoes what a named job added, or a job that cannot be judged. Returns the other jobs that hold entries by name. */
export declare function releaseJob(name: string, paths: readonly string[], log: Log, env: Env): Promise<{
    isReleased: boolean;
    otherJobs: string[];
}>;
