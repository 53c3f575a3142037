import { Refusal } from './disk/files.js';
import { type Content, type UndoRecord } from './types.js';
export declare const NO_RECORD: UndoRecord;
export declare function encodeRecord({ original, folders, leases, earlier }: UndoRecord): Content | null;
/** Gives the refusal rather than throwing it, since a clean-up goes on without the record. */
export declare function decodeRecord(file: string, content: Content | null): UndoRecord | Refusal;
/** Reads the record of a file without its lock. */
export declare function readRecord(file: string): UndoRecord | Refusal;
