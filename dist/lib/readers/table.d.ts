import type { Tool } from './reader.js';
/** The most-used tools come first: where no spelling serves all, the earlier one is served. */
export declare const TOOLS: readonly Tool[];
