import type { Collected } from '../credentials/collect.js';
import type { Block } from '../netrc/edit.js';
import { type Bytes } from '../netrc/encoding.js';
import { type Target } from '../readers/reading.js';
import type { Use } from '../readers/tools.js';
export interface Entries {
    blocks: Block[];
    /** How the secret values are spelled on disk, so that those forms can be masked too. */
    spellings: (isSecret: (value: string) => boolean) => string[];
    /** Whether our own parser finds every credential in a text. */
    areIn: (text: Bytes) => boolean;
    /** What each tool has to get from a text. */
    targetsIn: (text: Bytes) => Target[];
}
export declare function entriesFor({ credentials, asked }: Collected, named: readonly Use[]): Entries;
