import { type ExpectedCredential } from './delivery.js';
import type { JudgedFile } from './locate.js';
import type { Obstacle } from './report.js';
import type { Mention, ToolVersion } from './types.js';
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
    constructor(file: JudgedFile, targets: readonly ExpectedCredential[], mention: Mention);
    misreads(version: ToolVersion): Misreads;
    private read;
    private misreadsIn;
}
