import { type Bytes } from './encoding.js';
import type { Span } from './lexer.js';
import { type Entry } from './parser.js';
/** One entry as it stands in a file, with its final newline. */
export interface Block {
    /** In lower case; `default` for the default entry. */
    machine: Bytes;
    text: Bytes;
}
export declare const machineOf: (entry: Entry) => Bytes;
export declare function blockOf(text: Bytes, entry: Entry, end?: number): Block;
/** The file as plain bytes, ended so that whatever is appended starts afresh. */
export declare function closed(file: Bytes): Bytes;
/** Cuts spans out of a text, and their lines too where nothing else is on them. */
export declare function cut(text: Bytes, spans: readonly Span[]): Bytes;
/** Takes out every entry for these machines, with its macros. All other entries keep their bytes. */
export declare function withoutMachines(text: Bytes, machines: ReadonlySet<Bytes>): Bytes;
/** Adds entries where nothing in the text can hide them: first, but for `default`, which is last. */
export declare function withBlocks(text: Bytes, blocks: readonly Block[]): Bytes;
