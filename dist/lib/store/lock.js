/*
 * A lock that outlives no one. To take it, a process puts a flag with its own name beside the
 * netrc and looks again: if that flag is the only one, it holds the lock. Since no name is ever
 * reused, removing a dead process's flag cannot hit a live one's.
 */
import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { codeOf, createPrivate, patiently, PRIVATE, remove, shrinkInPlace } from './files.js';
import { isRunning, processSpace, uniqueId } from './identity.js';
/** A holder needs milliseconds. One this slow is dead, on another host or behind a reused pid. */
const STALE_AFTER_MS = 20_000;
const GIVE_UP_AFTER_MS = 120_000;
/** The start of the name of everything we keep beside a netrc. */
export const sidePrefix = (file) => `${file}.setup-netrc.`;
export function sideFiles(file) {
    const prefix = basename(sidePrefix(file));
    return fs
        .readdirSync(dirname(file))
        .filter((name) => name.startsWith(prefix))
        .map((name) => join(dirname(file), name));
}
/** The right to change one netrc and its record. */
export class Lock {
    flag;
    constructor(flag) {
        this.flag = flag;
    }
    static async take(file) {
        const firstSeen = new Map();
        const started = Date.now();
        const rivals = (own) => sideFiles(file).filter((flag) => flag.endsWith('.lock') && flag !== own);
        while (Date.now() - started < GIVE_UP_AFTER_MS) {
            const flags = rivals();
            if (flags.length === 0) {
                const lock = new Lock(`${sidePrefix(file)}${processSpace()}.${process.pid}.${uniqueId()}.lock`);
                try {
                    fs.closeSync(fs.openSync(lock.flag, 'wx', PRIVATE));
                    if (rivals(lock.flag).length === 0)
                        return lock;
                }
                catch (error) {
                    if (fs.existsSync(lock.flag))
                        lock.drop();
                    throw error;
                }
                lock.drop();
            }
            for (const flag of flags) {
                if (!firstSeen.has(flag))
                    firstSeen.set(flag, Date.now());
                const [host, pid] = flag.split('.').slice(-4);
                const isStale = Date.now() - (firstSeen.get(flag) ?? 0) > STALE_AFTER_MS;
                if (isStale || (host === processSpace() && !isRunning(Number(pid))))
                    new Lock(flag).drop();
            }
            await new Promise((resolve) => setTimeout(resolve, 2 + Math.random() * 30));
        }
        throw new Error('other jobs kept it locked for two minutes');
    }
    /** Replaces a file in one step, or deletes it. `durable` waits until the disk has it. */
    write(file, content, durable) {
        try {
            if (content)
                createPrivate(this.temporary, content, durable);
        }
        catch (error) {
            remove(this.temporary);
            const isFull = codeOf(error) === 'ENOSPC' || codeOf(error) === 'EDQUOT';
            if (isFull && this.mayWriteInPlace && content && shrinkInPlace(file, content))
                return;
            throw error;
        }
        try {
            if (!fs.existsSync(this.flag))
                throw new Error('this process stalled, and another took over its lock');
            if (content) {
                patiently(() => {
                    fs.renameSync(this.temporary, file);
                });
            }
            else
                remove(file);
        }
        catch (error) {
            remove(this.temporary);
            throw error;
        }
    }
    /** Set while secrets are being removed, which matters more than doing it in one step. */
    mayWriteInPlace = false;
    drop() {
        if (fs.existsSync(this.temporary))
            remove(this.temporary);
        remove(this.flag);
    }
    get temporary() {
        return this.flag.replace(/lock$/, 'tmp');
    }
}
