import { type Content, Refusal } from './disk/files.js';
import type { Lease } from './leases.js';
export interface UndoRecord {
    /** The file as it would be without us, when we last looked; null if there would be none. */
    original: Content | null;
    /** Made by us, to be removed when empty. */
    folders: string[];
    /** The oldest first. */
    leases: Lease[];
}
export declare const NO_RECORD: UndoRecord;
export declare const recordFile: (file: string) => string;
export declare function encodeRecord({ original, folders, leases }: UndoRecord): Content | null;
/** Gives the refusal rather than throwing it, since a clean-up goes on without the record. */
export declare function decodeRecord(file: string, content: Content | null): UndoRecord | Refusal;
