import type { Tool } from './tool.js';
/** The most-used come first: where no spelling serves all, the earlier one is served. A plain job never builds it. */
export declare function knownTools(): readonly Tool[];
