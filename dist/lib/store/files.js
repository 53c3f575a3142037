import fs from 'node:fs';
import { dirname } from 'node:path';
import { isAscii, toBuffer } from '../netrc/encoding.js';
import { inheritsAccess, restrictToOwner } from './acl.js';
import { WINDOWS } from './location.js';
export const PRIVATE = 0o600;
export const codeOf = (error) => error.code ?? '';
export const isForeign = (stats) => !WINDOWS && stats.uid !== process.getuid?.();
export const sameContent = (a, b) => a?.bytes === b?.bytes && (WINDOWS || a?.mode === b?.mode);
export function readBytes(file) {
    // Node's UTF-8 path is the quick one, and for ASCII gives the same.
    const text = fs.readFileSync(file, 'utf8');
    return isAscii(text) ? text : fs.readFileSync(file, 'latin1');
}
/** Reads a file that we may have to replace; null if there is none. */
export function readOwn(file) {
    const stats = fs.lstatSync(file, { throwIfNoEntry: false });
    if (!stats)
        return null;
    if (!stats.isFile())
        throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
    if (isForeign(stats))
        throw new Error('it belongs to another user');
    return { bytes: readBytes(file), mode: stats.mode & 0o7777, gid: stats.gid };
}
export function isPrivate(file, { mode }) {
    return WINDOWS ? !inheritsAccess(file) : mode === PRIVATE;
}
/** Creates a file that only its owner can read, from before the first byte. */
export function createPrivate(file, { bytes, mode, gid }, durable) {
    if (WINDOWS) {
        fs.closeSync(fs.openSync(file, 'wx'));
        restrictToOwner(file);
    }
    const descriptor = fs.openSync(file, WINDOWS ? 'r+' : 'wx', PRIVATE);
    try {
        const stats = fs.fstatSync(descriptor);
        if (!WINDOWS && stats.mode & 0o077)
            throw new Error('its file system ignores permissions');
        fs.writeFileSync(descriptor, toBuffer(bytes));
        if (gid !== undefined && gid !== stats.gid && (stats.uid === 0 || process.getgroups?.().includes(gid))) {
            fs.fchownSync(descriptor, stats.uid, gid);
        }
        fs.fchmodSync(descriptor, mode);
        if (durable)
            fs.fsyncSync(descriptor);
    }
    finally {
        fs.closeSync(descriptor);
    }
}
/**
 * For a full disk, where no new file fits: writes over the old one, which needs no space. The
 * padding keeps the file valid, and free of old secrets, if we die before it is cut to length.
 */
export function shrinkInPlace(file, { bytes, mode }) {
    const size = fs.lstatSync(file, { throwIfNoEntry: false })?.size ?? -1;
    if (size < bytes.length)
        return false;
    fs.writeFileSync(file, toBuffer(bytes.padEnd(size, '\n')), { flag: 'r+' });
    fs.truncateSync(file, bytes.length);
    fs.chmodSync(file, mode);
    return true;
}
export function sleep(ms) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
/** On Windows a reader or a virus scanner that has the file open makes a change fail for a moment. */
export function patiently(change) {
    for (let triesLeft = WINDOWS ? 100 : 0;; triesLeft--) {
        try {
            change();
            return;
        }
        catch (error) {
            if (triesLeft === 0 || !['EPERM', 'EBUSY', 'EACCES'].includes(codeOf(error)))
                throw error;
            sleep(50);
        }
    }
}
export function remove(file) {
    patiently(() => {
        try {
            fs.unlinkSync(file);
        }
        catch (error) {
            if (codeOf(error) !== 'ENOENT')
                throw error;
        }
    });
}
/** The folders above a file that do not exist, the outermost first. */
export function missingFolders(file) {
    const folder = dirname(file);
    return folder === file || fs.existsSync(folder) ? [] : [...missingFolders(folder), folder];
}
export function makeFolders(folders) {
    for (const folder of folders) {
        try {
            fs.mkdirSync(folder, 0o700);
            fs.chmodSync(folder, 0o700);
        }
        catch (error) {
            if (codeOf(error) !== 'EEXIST')
                throw error;
        }
    }
}
export function removeIfEmpty(folders) {
    for (const folder of [...new Set(folders)].sort().reverse()) {
        try {
            fs.rmdirSync(folder);
        }
        catch {
            // Someone else's files are in it, or it is gone.
        }
    }
}
