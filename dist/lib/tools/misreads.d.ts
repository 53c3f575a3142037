import { type Target } from './delivery.js';
import type { JudgedFile } from './place.js';
import type { Obstacle } from './report.js';
import type { Mention, Reader } from './tool.js';
/** For each target, what keeps a reader from it. Empty if nothing does. */
export type Misreads = readonly (Obstacle | undefined)[];
export declare class FileReading {
    private readonly file;
    private readonly targets;
    private readonly known;
    private readonly forAll;
    private readonly explainer;
    private readonly isPlain;
    private readonly longestEntry;
    private readsLeft;
    private byLogin?;
    constructor(file: JudgedFile, targets: readonly Target[], mention: Mention);
    misreads(reader: Reader): Misreads;
    private read;
    private misreadsIn;
}
