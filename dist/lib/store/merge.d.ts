import { type Block } from '../netrc/edit.js';
import { type Bytes } from '../netrc/encoding.js';
import { type Entry } from '../netrc/parser.js';
import { type Content } from './files.js';
import type { Lease, UndoRecord } from './record.js';
type Ours = {
    block: Block;
    entry: Entry;
}[];
type Blocks = Pick<Lease, 'blocks' | 'carried'>;
/** The user's file with the leases' entries in it. For one machine, the latest lease wins. */
export declare function merged(original: Content | null, leases: readonly Blocks[]): Content | null;
/** An entry stays ours, however another tool lays it out, while it has our host and password. */
export declare const identityOf: (entry: Entry) => Bytes;
export declare const entriesOf: (blocks: readonly Block[]) => Ours;
/** The file as it would be now without us: the recorded original, with what others have changed. */
export declare function unmerged({ original, leases }: UndoRecord, current: Content | null): Content | null;
export {};
