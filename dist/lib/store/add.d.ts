import { type Block } from '../netrc/edit.js';
import type { Bytes } from '../netrc/encoding.js';
import { type Lease } from './record.js';
/** What is about to happen to one file. */
export interface Plan {
    file: string;
    /** The user's own text. */
    original: Bytes;
    text: Bytes;
    others: Lease[];
    dead: Lease[];
}
export interface Addition {
    /** With links followed. */
    files: string[];
    folders: string[];
    lease: Lease;
    /** The lease's own entries become part of the user's file. */
    permanent: boolean;
    /** Throws to leave everything as it is. */
    approve(plans: Plan[]): void;
    /** Is given each file as read back. Returns false to undo the write. */
    verify(text: Bytes): boolean;
}
export declare function addLease(addition: Addition): Promise<Plan[]>;
/** The entries of a file that are worth copying, each as it is spelled there. */
export declare function entryBlocks(file: Bytes): Block[];
