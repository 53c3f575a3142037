import { type Requested } from '../netrc/format.js';
import type { Remarks } from '../system/platform.js';
import { type PathContext } from './paths.js';
import { type ReadInputs } from './read.js';
import type { Names } from './table.js';
export interface Request extends Remarks {
    /** One for each machine name and login to write. Empty only when empty secrets are to be skipped. */
    credentials: Requested[];
    path?: string;
    /** The netrc that was read, if it is a file. */
    source?: string;
    tools: string;
    testUrls: URL[];
    export: string;
    isPermanent: boolean;
}
export declare function requestFrom(gathered: ReadInputs, names: Names, pathContext: PathContext, masks: boolean): Request;
