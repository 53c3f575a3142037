import type { Tool } from './types.js';
/** The most-used come first: where no spelling serves all, the earlier one is served. */
export declare const TOOLS: readonly Tool[];
