import { type Drafts } from './draft.js';
/** Reads `creds`: JSON text, or from a program the array itself. */
export declare function draftsFromJson(creds: string | readonly unknown[], input: string): Drafts;
