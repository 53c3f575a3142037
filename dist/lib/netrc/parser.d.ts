import { type Dialect, type Field } from './dialect.js';
import { type Bytes } from './encoding.js';
import { type Fault, type Span, type Word } from './lexer.js';
/** Spans from `machine` to the last field. */
export interface Entry extends Span, Partial<Record<Field, Word>> {
    /** Absent in the `default` entry. */
    machine?: Word;
    /** The end, with the macros and foreign keys that follow the last field. */
    outerEnd: number;
    /** Where a field is given again with another value. */
    conflictAt?: number;
}
export interface Macro extends Span {
    name: Bytes;
    body: Bytes;
    closed: boolean;
}
export interface Parsed {
    entries: Entry[];
    macros: Macro[];
    /** Keys that only some tool knows. */
    foreign: Span[];
    /** In the order of the file. */
    faults: Fault[];
}
export declare function parseBytes(text: Bytes, dialect?: Dialect): Parsed;
export declare const isComplete: (entry: Entry) => boolean;
/** An entry's fields as text. */
export declare function valuesOf(entry: Entry): Record<Field, string | undefined>;
