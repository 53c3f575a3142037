import { type Drafts } from './draft.js';
import { type PathContext } from './paths.js';
import { type Given, type Names } from './table.js';
/** A mask shorter than this blanks ordinary text all over the log. */
export declare const SHORT_MASK = 4;
export interface ReadInputs extends Omit<Drafts, 'extraMasks'> {
    /** The inputs that have the right type and size. */
    values: Given;
    /** In each form that a tool may print. */
    secrets: Set<string>;
}
export declare function readInputs(given: Given, names: Names, pathContext: PathContext): ReadInputs;
