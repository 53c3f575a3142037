import { type Bytes } from '../system/bytes.js';
import { type Draft } from './draft.js';
import type { Findings } from './findings.js';
import type { Names } from './table.js';
export declare function draftsFromNetrc(content: Bytes, input: string, names: Names, findings: Findings): Draft[];
