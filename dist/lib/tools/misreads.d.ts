import { type Target } from './delivery.js';
import type { JudgedFile } from './place.js';
import type { Obstacle } from './report.js';
import type { Mention, Reader } from './tool.js';
/** For each target, what keeps a reader from it. Empty if nothing does. */
export type Misreads = readonly (Obstacle | undefined)[];
export declare class FileReading {
    private readonly file;
    private readonly targets;
    private readonly mention;
    /** A parse of a large file is large, so only the last is kept. */
    private last?;
    private readonly known;
    private readonly byLogin;
    private readonly lineAt;
    private readonly usersLineAt;
    private readonly isPlain;
    private readonly longestEntry;
    private readonly ownEntries;
    private ownLookup?;
    constructor(file: JudgedFile, targets: readonly Target[], mention: Mention);
    misreads(reader: Reader): Misreads;
    private read;
    private explain;
    /** The entry that holds a target, as we read the file. */
    private ownEntry;
    /** Lines are named as in the user's own file, since that is the one they can look at. */
    private cite;
}
