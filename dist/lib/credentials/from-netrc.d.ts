import { type Drafts } from './draft.js';
/** Reads a whole netrc, plain or in base64. */
export declare function draftsFromNetrc(content: string | Uint8Array, input: string): Drafts;
