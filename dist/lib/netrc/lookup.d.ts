import { type Bytes } from '../system/bytes.js';
import { type Dialect } from './dialect.js';
import type { Fault } from './lexer.js';
import { type Entry, type Parsed } from './parser.js';
/** `login` is the user in the URL, which only some dialects heed. */
export type Lookup = (host: Bytes, login?: Bytes) => Entry | undefined;
/** Indexes a parsed file once, and finds the entry that the dialect would use for a host. */
export declare function lookupIn(parsed: Parsed, dialect?: Dialect): Lookup;
/** Finds the entry that the author of a file most likely meant for a host. */
export declare function ownLookupIn(text: Bytes): Lookup;
/** The fault that keeps a dialect from using an entry, if one does. */
export declare function faultFor(entry: Entry, { faults }: Parsed, dialect: Dialect): Fault | undefined;
/** The entries that a dialect does not pass over. */
export declare function usableEntries(parsed: Parsed, dialect: Dialect): Entry[];
