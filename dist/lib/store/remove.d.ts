import type { Bytes } from '../netrc/encoding.js';
import { type Lease } from './record.js';
export interface Removal {
    isOurs(lease: Lease): boolean;
    /** Recognises our entries without the record. Absent if none were ever written. */
    wrote?: (identity: Bytes) => boolean;
    /** Only the record can say whether anything was written. */
    needsRecord?: boolean;
}
export interface Removed {
    released: boolean;
    dead: Lease[];
    /** The leases that stay. */
    others: Lease[];
    /** Someone copied one of our passwords into text of their own. */
    copied: boolean;
}
export declare function removeLeases(file: string, removal: Removal): Promise<Removed>;
