import { type Intent, LockedNetrc } from './locked-netrc.js';
/** A failure to read or write one netrc. The message is only the reason. */
export declare class FileError extends Error {
    readonly path: string;
    constructor(path: string, cause: unknown);
}
export declare function concerning<Result>(path: string, step: () => Result): Result;
/**
 * Gives `change` the files, locked and read; `paths` have their links followed. If an addition
 * throws, all that it wrote is undone. `warnings` fills as the files are written.
 */
export declare function transact(paths: readonly string[], intent: Intent, change: (files: LockedNetrc[], warnings: string[]) => void): Promise<void>;
