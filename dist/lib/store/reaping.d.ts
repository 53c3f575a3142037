import type { Remarks } from '../context.js';
import { type Bytes } from '../netrc/encoding.js';
import { type Lease } from './leases.js';
export interface Reaped {
    /** Those that stay, the oldest first. */
    living: Lease[];
    /** Those of the living that may be dead. */
    unjudged: Lease[];
    dead: Lease[];
}
export declare function reap(leases: readonly Lease[], current: Bytes, scope: string, now: number): Reaped;
export declare function reapingRemarks(file: string, { dead, unjudged }: Omit<Reaped, 'living'>, now: number): Remarks;
