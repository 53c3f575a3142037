import type { Tool } from './types.js';
/** The most-used come first: where no spelling serves all, the earlier one is served. A plain job never builds it. */
export declare function knownTools(): readonly Tool[];
