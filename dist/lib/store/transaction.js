/*
 * The one way in which a netrc changes: lock it, read it, give it a new list of leases, write it.
 * Adding, removing, reaping the dead and writing for good differ only in that list.
 */
import { attempt, reasonFor } from '../system/io.js';
import { makeFolders, missingFolders } from './disk/files.js';
import { Lock } from './disk/lock.js';
import { Writer } from './disk/write.js';
import { NetrcFile } from './netrc-file.js';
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
/** It must end in `close` or `abort`, even if `open` fails. */
export class Transaction {
    paths;
    intent;
    locks = new Map();
    files = [];
    writer;
    /** `paths` have their links followed. */
    constructor(paths, intent) {
        this.paths = paths;
        this.intent = intent;
        this.writer = new Writer(paths.length);
    }
    async open() {
        const { paths, intent, locks, writer, files } = this;
        const newFolders = intent.isRemoval ? [] : paths.flatMap(missingFolders);
        // Always in one order, so that two jobs cannot wait for each other.
        for (const path of paths.toSorted())
            locks.set(path, await this.lock(path));
        for (const lock of paths.flatMap((path) => locks.get(path) ?? [])) {
            files.push(asFileError(lock.file, () => new NetrcFile(lock, writer, intent, newFolders)));
        }
        return files;
    }
    /** Returns the warnings. */
    write(plans) {
        for (const plan of plans)
            asFileError(plan.file.path, plan.file.write.bind(plan.file, plan));
        return this.writer.warnings;
    }
    close() {
        try {
            for (const file of this.files)
                asFileError(file.path, file.tidy.bind(file));
        }
        finally {
            for (const lock of this.locks.values())
                asFileError(lock.file, lock.drop.bind(lock));
        }
    }
    /** Undoes what an addition wrote. If that fails too, the record is there for the release that follows. */
    abort() {
        if (!this.intent.isRemoval)
            for (const file of this.files)
                attempt(file.undo.bind(file));
        attempt(this.close.bind(this));
    }
    async lock(path, triesLeft = 3) {
        try {
            if (!this.intent.isRemoval)
                makeFolders(missingFolders(path), this.intent.homeOwner);
            return await Lock.take(path);
        }
        catch (error) {
            // Another job's clean-up may have removed the folder, still empty, in between.
            if (triesLeft > 0 && missingFolders(path).length > 0)
                return this.lock(path, triesLeft - 1);
            throw new FileError(path, error);
        }
    }
}
