import type { Requested } from '../netrc/format.js';
import { type Remarks } from '../system/platform.js';
import { type Draft } from './draft.js';
import type { Names } from './table.js';
export declare function credentialsFrom(drafts: readonly Draft[], names: Names): Remarks & {
    credentials: Requested[];
};
