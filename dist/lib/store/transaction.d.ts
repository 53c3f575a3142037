import { type Intent, NetrcFile, type Plan } from './netrc-file.js';
/** A failure to read or write one netrc. The message is only the reason. */
export declare class FileError extends Error {
    readonly path: string;
    constructor(path: string, cause: unknown);
}
export declare function asFileError<Result>(path: string, step: () => Result): Result;
/** It must end in `close` or `abort`, even if `open` fails. */
export declare class Transaction {
    private readonly paths;
    private readonly intent;
    private readonly locks;
    private readonly files;
    private readonly writer;
    /** `paths` have their links followed. */
    constructor(paths: readonly string[], intent: Intent);
    open(): Promise<NetrcFile[]>;
    /** Returns the warnings. */
    write(plans: readonly (Plan & {
        file: NetrcFile;
    })[]): string[];
    close(): void;
    /** Undoes what an addition wrote. If that fails too, the record is there for the release that follows. */
    abort(): void;
    private lock;
}
