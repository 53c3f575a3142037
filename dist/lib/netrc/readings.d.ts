import { type Bytes } from '../system/bytes.js';
import type { Dialect } from './dialect.js';
import { type Lookup } from './lookup.js';
import { type Parsed } from './parser.js';
export interface Reading {
    parsed: Parsed;
    lookup: Lookup;
}
/** One text as we read it, and as any dialect does. What they agree on is held once, since a parse is large. */
export declare class Readings {
    readonly text: Bytes;
    readonly own: Reading;
    private readonly hosts;
    private last?;
    /** `parsed` is our own parse, if the caller has it already. */
    constructor(text: Bytes, parsed?: Parsed);
    in(dialect: Dialect): Reading;
}
