import { type Bytes } from '../system/bytes.js';
import { type Content, type Owner, Refusal } from './disk/files.js';
import type { Lock } from './disk/lock.js';
import { type Writer } from './disk/write.js';
import { type Reaped } from './expiry.js';
import type { Lease } from './leases.js';
import { type UndoRecord } from './record.js';
export interface Intent {
    /** Removing goes on where adding would refuse: past the limits, on a full disk, and as root for any owner. */
    isRemoval: boolean;
    /** The scope of the job that we are in. */
    scope: string;
    /** Another account whose files we may change. */
    homeOwner?: Required<Owner>;
}
/** What is to become of a netrc. */
export interface Plan {
    userFile: Content | null;
    leases: Lease[];
    /** A lease whose entries reach the file for the first time, to stay in `leases` or in `userFile`. */
    added?: Lease;
    /** The two rendered, if the caller has done that already. */
    content?: Content | null;
}
export declare class NetrcFile {
    private readonly lock;
    private readonly writer;
    private readonly intent;
    readonly path: string;
    readonly record: UndoRecord;
    /** Why the record cannot be used. It then stays as it is: it may hold the only copy of an entry. */
    readonly recordFault?: Refusal;
    /** The file as it would be now without us. */
    readonly userFile: Content | null;
    readonly leases: Reaped;
    /** Someone has put a link or a folder in the file's place. It is theirs. */
    private readonly isReplaced;
    private current;
    private savedRecord;
    private neededInode?;
    private isTouched;
    constructor(lock: Lock, writer: Writer, intent: Intent, newFolders: readonly string[]);
    write({ userFile, leases, added, content }: Plan): void;
    /** The text on the disk. Throws if others can read it. */
    readBack(): Bytes;
    undo(): void;
    /** Lets go of the user's old file, unless it is still to come back. */
    tidy(): void;
    private giveBack;
    private save;
    private put;
    private read;
}
