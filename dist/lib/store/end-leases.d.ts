import type { Log } from '../system/log.js';
import type { Env } from '../system/platform.js';
import { type Expiry } from './expiry.js';
import { type Written } from './merge/merge.js';
import type { NetrcFile } from './netrc-file.js';
import type { Lease } from './types.js';
/** Which leases are to end. */
export interface Ending {
    isOurs: (lease: Lease, expiry: Expiry) => boolean;
    /** Recognises our entries when the record is lost. */
    wrote?: (identity: string) => boolean;
    env: Env;
}
/** What the record of a file said of the leases that ended. A copy of that file has no record, and is cleaned by this. */
export interface Origin extends Written {
    ended: Lease[];
    recordOwner?: number;
}
export interface Ended {
    isReleased: boolean;
    others: Lease[];
    /** Those that we made. */
    folders: string[];
    origin?: Origin;
    /** The files that were moved aside, under their new names. */
    moved: {
        path: string;
        origin: Origin;
    }[];
}
/** `copyOf` is given for a file that may have been made from another. */
export declare function endLeases(file: NetrcFile, ending: Ending, copyOf: Origin | undefined, log: Log): Ended;
