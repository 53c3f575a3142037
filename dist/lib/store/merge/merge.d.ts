import { type Content, type Lease, type UndoRecord } from '../types.js';
export interface Merged {
    /** The file as it would be now without us. */
    userFile: Content | null;
    /** Without their entries for hosts that someone has since given a newer one. */
    leases: Lease[];
    /** Some entry that we had displaced does not come back, since the file is gone or has a newer one. */
    dropsDisplaced: boolean;
}
/** What we found, and what we added to it. */
export type Written = Pick<UndoRecord, 'original' | 'leases'>;
export declare function merge({ original, leases }: Written, current: Content | null): Merged;
/** Takes only the `ending` leases out of a file. The entries of the others count as the user's text, and stay as they are. */
export declare function withoutLeases({ original, leases }: Written, ending: Lease[], current: Content | null): Content | null;
