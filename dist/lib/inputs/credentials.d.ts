import { type Remarks } from '../context.js';
import type { Requested } from '../netrc/spelling.js';
import { type Draft } from './draft.js';
import type { Names } from './table.js';
export declare function credentialsFrom(drafts: readonly Draft[], names: Names): Remarks & {
    credentials: Requested[];
};
