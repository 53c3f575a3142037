import type { Requested } from '../netrc/format.js';
import { type Draft } from './draft.js';
import { type Findings } from './findings.js';
import type { Names } from './table.js';
export declare function credentialsFrom(drafts: readonly Draft[], names: Names, findings: Findings): Requested[];
