import { type Bytes } from '../system/bytes.js';
import { type Drafts } from './draft.js';
import type { Names } from './table.js';
export declare function draftsFromNetrc(content: Bytes, input: string, names: Names): Drafts;
