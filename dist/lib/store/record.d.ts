import type { Block } from '../netrc/edit.js';
import { type Content } from './files.js';
/** What keeps a lease alive: a marker file, a process, or with neither, nothing but its release. */
export interface Holder {
    /** Uses with the same job belong together. */
    job: string;
    marker?: string;
    pid?: number;
}
export interface Lease extends Holder {
    id: string;
    host: string;
    blocks: Block[];
    /** Entries copied from another file. Any lease's own `blocks` outrank them. */
    carried: Block[];
}
export interface UndoRecord {
    /** The file as it would be without us; null if there would be none. */
    original: Content | null;
    /** Made by us, to be removed when empty. */
    folders: string[];
    /** The oldest first. */
    leases: Lease[];
}
export declare class UnusableRecord extends Error {
}
export declare const recordFile: (file: string) => string;
export declare function encodeRecord(record: UndoRecord): Content | null;
export declare function readRecord(file: string): UndoRecord | undefined;
/** A marker can still be seen after a container's restart; a pid cannot. */
export declare const hostFor: ({ pid }: Pick<Holder, "pid">) => string;
/** Only a lease made on this host can be judged. */
export declare function isDead({ host, marker, pid }: Lease): boolean;
