import { type Dialect, type Field } from '../netrc/dialect.js';
import { type Bytes } from '../netrc/encoding.js';
import { type Lookup } from '../netrc/lookup.js';
import { type Entry, type Parsed } from '../netrc/parser.js';
import type { Obstacle, Subject } from './place.js';
import type { Reader } from './reader.js';
/** The credential that a host should get, and the entry that holds it as we read the file. */
export interface Target {
    machine: string;
    login: Bytes;
    password: Bytes;
    spelled: Record<'login' | 'password', Bytes>;
    entry?: Entry;
}
/** The name under which a reader looks for a machine. */
export declare function nameFor(reader: Reader, machine: string): string;
/** Whether a reader gets this value from this spelling, in an entry that stands alone. */
export declare function readsValue(reader: Pick<Reader, 'dialect'>, field: Field, spelling: Bytes, value: Bytes): boolean;
export type Parses = (dialect: Dialect) => {
    parsed: Parsed;
    lookup: Lookup;
};
/** Parses a text at most once for each dialect. */
export declare function parsesOf(text: Bytes): Parses;
/** Returns what keeps the reader from each target's credential. */
export declare function reading(reader: Reader, subject: Subject, parses: Parses): (target: Target) => Obstacle | undefined;
