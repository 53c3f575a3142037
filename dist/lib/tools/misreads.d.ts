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
    private readonly known;
    private readonly lineAt;
    private readonly usersLineAt;
    private readonly isPlain;
    private readonly longestEntry;
    private readsLeft;
    private byLogin?;
    private readonly forAll;
    constructor(file: JudgedFile, targets: readonly Target[], mention: Mention);
    misreads(reader: Reader): Misreads;
    private read;
    private explain;
    private givesUp;
    private orPath;
    private on;
    /** Lines are named as in the user's own file, since that is the one they can look at. */
    private cite;
}
