import type { Remarks } from '../context.js';
import { type Requested } from '../netrc/spelling.js';
import { type Gathered } from './gather.js';
import { type Whereabouts } from './paths.js';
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
export declare function requestFrom(gathered: Gathered, names: Names, whereabouts: Whereabouts, masks: boolean): Request;
