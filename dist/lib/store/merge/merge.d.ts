import { type Content, type Lease, type UndoRecord } from '../types.js';
export interface Merged {
    /** The file as it would be now without us. */
    userFile: Content | null;
    /** Without their entries for hosts that someone has since given a newer one. */
    leases: Lease[];
}
export declare function merge({ original, leases }: Omit<UndoRecord, 'folders'>, current: Content | null): Merged;
