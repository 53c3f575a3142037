import { type Block } from '../netrc/edit.js';
import { type Requested } from '../netrc/format.js';
import { type Entry } from '../netrc/parser.js';
import type { Readings } from '../netrc/readings.js';
import { type ExpectedCredential } from './delivery.js';
import { type SelectedTool } from './select.js';
export declare class Entries {
    private readonly named;
    readonly blocks: Block[];
    readonly machines: string[];
    /** A measure of the work: each entry counts once, or once for each of its values that is not plain. */
    readonly weight: number;
    readonly bytes: number;
    /** What each tool has to get. */
    readonly targets: ExpectedCredential[];
    private readonly all;
    constructor(credentials: readonly Requested[], named: readonly SelectedTool[]);
    /** How the secret values are spelled on disk, where that differs. */
    spellingsOf(secrets: ReadonlySet<string>): string[];
    /** Finds each credential in a text with our own parser. Throws if one is not there. */
    foundIn({ text, own }: Readings): Entry[];
}
