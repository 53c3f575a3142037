import { type Bytes } from '../system/bytes.js';
import type { Remarks } from '../system/platform.js';
import { type Lease } from './leases.js';
export interface Reaped {
    /** Those that stay, the oldest first. */
    living: Lease[];
    /** Those of the living that may be dead. */
    unverifiable: Lease[];
    dead: Lease[];
}
export declare function reap(leases: readonly Lease[], current: Bytes, scope: string, now: number): Reaped;
export declare function reapingRemarks(file: string, { dead, unverifiable }: Omit<Reaped, 'living'>, now: number): Remarks;
