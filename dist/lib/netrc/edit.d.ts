import { type Bytes } from '../system/bytes.js';
import type { Span } from './lexer.js';
import { type Entry, type Parsed } from './parser.js';
/** A machine's entries as they stand in a file, with their final newline. */
export interface Block {
    /** In lower case; `default` for the default entry. */
    machine: Bytes;
    text: Bytes;
}
/** One block for each machine, in the order in which they first appear. */
export declare function byMachine(blocks: readonly Block[]): Block[];
/** The entries of a text that are worth copying, each as it is spelled there. */
export declare function blocksIn(text: Bytes, isWanted?: (entry: Entry) => boolean): Block[];
/** The file as plain bytes, ended so that whatever is appended starts afresh. */
export declare function withFinalNewline(file: Bytes): Bytes;
/** Widens spans by the blanks before them, and to their whole lines where nothing else is on them. */
export declare function widened(text: Bytes, spans: readonly Span[]): Span[];
/** Puts each edit's text, or nothing, in place of its span. */
export declare function spliced(text: Bytes, edits: readonly (Span & {
    text?: Bytes;
})[]): Bytes;
/** All that goes with each of these entries: its macros, its trailing comment and the blank lines above. */
export declare function extentsOf(text: Bytes, { macros }: Parsed, entries: readonly Entry[]): Span[];
export declare function withoutMachines(text: Bytes, machines: ReadonlySet<Bytes>): Bytes;
/** The named hosts' entries, and the `default` entry. */
export declare function textsOf(blocks: readonly Block[]): [hosts: Bytes, fallback: Bytes];
/** Adds entries where nothing in the text can hide them: first, but for `default`, which is last. */
export declare function withBlocks(text: Bytes, blocks: readonly Block[]): Bytes;
