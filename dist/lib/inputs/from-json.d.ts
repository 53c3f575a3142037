import { type Drafts } from './draft.js';
import type { Names } from './table.js';
export declare function draftsFromJson(creds: string | readonly unknown[], names: Names): Drafts;
