import { type RawOptions } from './job/options.js';
import type { Log } from './log.js';
import { type Report } from './readers/verdict.js';
import { type Env } from './store/location.js';
import { type Receipt } from './store/receipt.js';
import { type Holder } from './store/record.js';
/** What the action, the CLI and the library each supply. */
export interface Front {
    log: Log;
    env: Env;
    /** Relative paths start here. */
    cwd: string;
    /** The checkout, if the front knows of one. */
    workspace?: string;
    holder(id: string): Holder;
    /** What the user calls an input. */
    nameOf?(input: string): string;
    /** Called for each secret, before any message. */
    mask?(secret: string): void;
    /** Called before the disk is touched. */
    remember?(receipt: Receipt, inherited?: string): void;
    /** Called with the verdicts, whether or not they stop the job. */
    judged?(report: Report): void;
}
export interface Result {
    path: string;
    machines: string[];
    /** Whether `NETRC` is to name `path`. */
    exports: boolean;
    receipt: Receipt;
}
/** Resolves to undefined when the secrets are empty and are to be skipped. */
export declare function provision(options: RawOptions, front: Front): Promise<Result | undefined>;
