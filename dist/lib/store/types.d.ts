import type { Block } from '../netrc/edit.js';
import type { Bytes } from '../system/bytes.js';
import type { Owner } from '../system/paths.js';
export declare const PRIVATE = 384;
/** A file's text and access. */
export interface Content extends Partial<Owner> {
    bytes: Bytes;
    mode: number;
    /** The file that it was read from. Only that file has its ACL and extended attributes. */
    inode?: string;
    /** There was no file before ours, so it goes again if the text that others added to it goes. */
    isMadeByUs?: boolean;
}
/** A copied block also says which file it began in, and when it was written there. */
export interface LeasedBlock extends Block {
    from?: string;
    since?: number;
}
/** One use's entries, and how to tell that it still lasts. Release 6dc247b writes none of the fields from `scope` on. */
export interface Lease {
    id: string;
    /** The computer; for a process, with its pid namespace. */
    host: string;
    /** A name that `remove --job` takes. */
    job: string;
    /** The lease holds while this file exists, or this process runs, or with neither, until it is removed. */
    marker?: string;
    pid?: number;
    blocks: LeasedBlock[];
    /** Entries copied from another file. Any lease's own `blocks` outrank them. */
    carried: LeasedBlock[];
    scope?: string;
    /** The scope is never used again, so the lease holds for as long as anyone is seen in that scope. */
    isTracked?: boolean;
    started?: string;
    /** When we first met a lease whose id gives no likely time. */
    seen?: number;
    /** Checksums of its entries that gave way to newer ones. They tell those entries if a backup brings them back. */
    replaced?: string[];
}
export interface UndoRecord {
    /** The file as it would be without us, when we last looked; null if there would be none. */
    original: Content | null;
    /** Made by us, to be removed when empty. */
    folders: string[];
    /** The oldest first. */
    leases: Lease[];
    /** The oldest first. */
    earlier?: EarlierFile[];
}
/** The user's file from before it vanished or was overwritten. Only this has the entries that we had displaced. */
export interface EarlierFile {
    original: Content;
    /** The ids of the leases that it had. */
    leaseIds: string[];
    /** If it vanished: when we noticed, by the clock of the file system. */
    missingSince?: number;
    /** Where we then found it, if it was beside its old place. */
    movedTo?: string;
}
