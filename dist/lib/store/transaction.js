/* A netrc changes only while its lock is held. */
import { attempt, reasonFor } from '../system/io.js';
/** A failure to read or write one netrc. The message is only the reason. */
export class FileError extends Error {
    path;
    constructor(path, cause) {
        super(reasonFor(cause), { cause });
        this.path = path;
    }
}
export function asFileError(path, step) {
    try {
        return step();
    }
    catch (error) {
        throw new FileError(path, error);
    }
}
/** `paths` have their links followed. `work` gets their locks in the same order. */
export async function withLockedFiles(paths, takeLock, work) {
    const locks = new Map();
    try {
        // Always in one order, so that two jobs cannot wait for each other.
        for (const path of paths.toSorted()) {
            const lock = await takeLock(path).catch((error) => Promise.reject(new FileError(path, error)));
            locks.set(path, lock);
        }
        const result = work(paths.flatMap((path) => locks.get(path) ?? []));
        for (const lock of locks.values())
            asFileError(lock.file, () => lock.drop());
        return result;
    }
    catch (error) {
        // The first error is the one to report, and the next use breaks a lock that is left.
        for (const lock of locks.values())
            attempt(() => lock.drop());
        throw error;
    }
}
