import type { Content, UndoRecord } from './types.js';
/** The record to merge with. If the earlier file has come back, that is the one from which entries were displaced. */
export declare function recordFor(path: string, record: UndoRecord, current: Content | null): UndoRecord;
/** Looks beside a missing netrc for the file under its new name: one that has appeared during the job, with our secrets. */
export declare function findMoved(path: string, { original, leases }: UndoRecord): string | undefined;
