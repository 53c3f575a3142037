import { type Draft } from './draft.js';
import type { Findings } from './findings.js';
import type { Names } from './table.js';
export declare function draftsFromJson(creds: string | readonly unknown[], names: Names, findings: Findings): Draft[];
