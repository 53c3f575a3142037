import type { Tool } from './tool.js';
/** The most-used come first: where no spelling serves all, the earlier one is served. A plain job never builds it. */
export declare const knownTools: () => readonly Tool[];
/** Tools that people expect to read a netrc, and what they read instead. */
export declare const NON_READERS: Readonly<Record<string, string>>;
