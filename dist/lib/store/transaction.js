/*
 * The one way in which a netrc changes: lock it, read it, give it a new list of leases, write it.
 * Adding, removing, reaping the dead and writing for good differ only in that list.
 */
import { attempt, reasonFor } from '../io.js';
import { makeFolders, missingFolders } from './files.js';
import { Lock } from './lock.js';
import { LockedNetrc } from './locked-netrc.js';
import { Writer } from './writer.js';
/** A failure to read or write one netrc. The message is only the reason. */
export class FileError extends Error {
    path;
    constructor(path, cause) {
        super(reasonFor(cause), { cause });
        this.path = path;
    }
}
export function concerning(path, step) {
    try {
        return step();
    }
    catch (error) {
        throw new FileError(path, error);
    }
}
/**
 * Gives `change` the files, locked and read; `paths` have their links followed. If an addition
 * throws, all that it wrote is undone. `warnings` fills as the files are written.
 */
export async function transact(paths, intent, change) {
    const newFolders = intent.isRemoval ? [] : paths.flatMap(missingFolders);
    const writer = new Writer(paths.length);
    const locks = [];
    const files = [];
    try {
        // Always in one order, so that two jobs cannot wait for each other.
        for (const path of paths.toSorted())
            locks.push(await takeLock(path, intent));
        for (const lock of locks)
            files.push(concerning(lock.file, () => new LockedNetrc(lock, writer, intent, newFolders)));
        change(files.toSorted((a, b) => paths.indexOf(a.path) - paths.indexOf(b.path)), writer.warnings);
    }
    catch (error) {
        // If undoing fails too, the record is there for the release that follows.
        if (!intent.isRemoval)
            for (const file of files)
                attempt(file.undo.bind(file));
        throw error;
    }
    finally {
        try {
            for (const file of files)
                concerning(file.path, file.tidy.bind(file));
        }
        finally {
            for (const lock of locks)
                concerning(lock.file, lock.drop.bind(lock));
        }
    }
}
async function takeLock(path, intent, triesLeft = 3) {
    try {
        if (!intent.isRemoval)
            makeFolders(missingFolders(path), intent.homeOwner);
        return await Lock.take(path);
    }
    catch (error) {
        // Another job's clean-up may have removed the folder, still empty, in between.
        if (triesLeft > 0 && missingFolders(path).length > 0)
            return takeLock(path, intent, triesLeft - 1);
        throw new FileError(path, error);
    }
}
