import type { Draft } from './draft.js';
import type { Findings } from './findings.js';
import type { Names } from './table.js';
/** Drops them from the ends of each value, and warns of one that is left inside. */
export declare function withoutInvisibleEnds(draft: Draft, { isFileAsItStands }: Names, findings: Findings): Draft;
