import { type Remarks } from '../context.js';
import type { Credential } from '../netrc/spelling.js';
import { type Draft } from './draft.js';
import type { Names } from './table.js';
export interface Requested extends Credential {
    /** True of `host:8443`, but not of the `host` that only goes with it. */
    isAsked: boolean;
}
export declare function credentialsFrom(drafts: readonly Draft[], names: Names): Remarks & {
    credentials: Requested[];
};
