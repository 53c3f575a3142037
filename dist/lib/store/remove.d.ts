import type { Log } from '../system/log.js';
import { NetrcFile } from './netrc-file.js';
import type { Content, Lease } from './types.js';
export declare function withFileToRemoveFrom<Result>(path: string, log: Log, work: (file: NetrcFile) => Result): Promise<Result[]>;
/** Makes the file `userFile` with the entries of `leases`, and of no others. */
export declare function keepOnly(file: NetrcFile, userFile: Content | null, leases: Lease[]): void;
