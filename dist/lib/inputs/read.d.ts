import { type Draft } from './draft.js';
import type { Findings } from './findings.js';
import { type PathContext } from './paths.js';
import { type Given, type Names } from './table.js';
/** A mask shorter than this blanks ordinary text all over the log. */
export declare const SHORT_MASK = 4;
export interface ReadInputs {
    /** The inputs that have the right type and size. */
    values: Given;
    drafts: Draft[];
    /** In each form that a tool may print. */
    secrets: Set<string>;
}
export declare function readInputs(given: Given, names: Names, context: PathContext, findings: Findings): ReadInputs;
