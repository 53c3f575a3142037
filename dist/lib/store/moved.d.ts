import { type Lock } from './disk/lock.js';
import type { Content, EarlierFile, UndoRecord } from './types.js';
/** The earlier files, with the record's `original` added to them because it has vanished or been overwritten. */
export declare function rememberOriginal(lock: Lock, record: UndoRecord, current: Content | null): EarlierFile[];
/** The record to merge with. If an earlier file has come back, that is the one from which entries were displaced. */
export declare function recordFor(path: string, record: UndoRecord, current: Content | null): UndoRecord;
