import { type Entry } from '../../netrc/parser.js';
import { type Bytes } from '../../system/bytes.js';
import { type Content } from '../disk/files.js';
import { type Lease, type LeasedBlock } from '../leases.js';
import type { UndoRecord } from '../record.js';
type Blocks = Pick<Lease, 'blocks' | 'carried'>;
export declare function blocksInForce(leases: readonly Blocks[]): Map<Bytes, LeasedBlock>;
/** The user's file with the leases' entries in it. Every release must give the same bytes here. */
export declare function render(userFile: Content | null, leases: readonly Blocks[]): Content | null;
/** What stays the same about an entry, however another tool lays it out. */
export declare const identityOf: (entry: Entry) => string;
export declare const identitiesIn: (text: Bytes) => string[];
export interface Merged {
    /** The file as it would be now without us. */
    userFile: Content | null;
    /** Without their entries for hosts that someone has since given a newer one. */
    leases: Lease[];
}
export declare function merge({ original, leases }: Omit<UndoRecord, 'folders'>, current: Content | null): Merged;
export {};
