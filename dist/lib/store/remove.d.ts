import type { Log } from '../system/log.js';
import type { Owner } from '../system/paths.js';
import { NetrcFile } from './netrc-file.js';
import { type Content, type Lease } from './types.js';
export declare function withFileToRemoveFrom<Result>(path: string, homeOwner: Owner | undefined, log: Log, work: (file: NetrcFile) => Result): Promise<Result[]>;
/** Makes the file `userFile` with the entries of `leases`, and of no others. */
export declare function keepOnly(file: NetrcFile, userFile: Content | null, leases: Lease[]): void;
/**
 * The same for a full disk. It writes over both files, and leaves the user's edits out of the record
 * for a later use to find, so that the record only shrinks.
 */
export declare function keepOnlyInPlace(file: NetrcFile, userFile: Content | null, staying: readonly Lease[], log: Log): void;
