/*
 * A hard link keeps the user's own file while ours stands in its place. Moving it back restores what
 * a copy would lose: its ACL, extended attributes, times and other links.
 */
import fs from 'node:fs';
import { WINDOWS } from '../context.js';
import { attempt } from '../io.js';
import { PRIVATE, readContent, remove, rename } from './files.js';
import { sidePrefix } from './lock.js';
const keptFile = (file) => `${sidePrefix(file)}orig`;
export const readKept = (file) => attempt(() => readContent(keptFile(file), Infinity, () => true)) ?? null;
/** Where the file system has no hard links, the copy in the record serves. */
export function keep(file) {
    attempt(() => {
        if (fs.existsSync(keptFile(file)))
            remove(keptFile(file));
        fs.linkSync(file, keptFile(file));
    });
}
export function hideKept(file) {
    attempt(() => {
        setKeptMode(file, PRIVATE);
    });
}
/** Returns false unless the kept file is just what the user's file should now be. */
export function restoreKept(file, wanted) {
    const kept = readKept(file);
    if (!kept || kept.inode !== wanted.inode || kept.bytes !== wanted.bytes || kept.uid !== wanted.uid)
        return false;
    if (kept.mode !== wanted.mode)
        setKeptMode(file, wanted.mode);
    rename(keptFile(file), file);
    return true;
}
export function dropKeptUnless(file, neededInode) {
    const stats = fs.lstatSync(keptFile(file), { throwIfNoEntry: false });
    if (stats && String(stats.ino) !== neededInode)
        remove(keptFile(file));
}
/** A file that has other names is in use under those, and stays as it is. */
function setKeptMode(file, mode) {
    if (WINDOWS)
        return;
    const descriptor = fs.openSync(keptFile(file), fs.constants.O_RDONLY | fs.constants.O_NOFOLLOW);
    try {
        if (fs.fstatSync(descriptor).nlink === 1)
            fs.fchmodSync(descriptor, mode & 0o777);
    }
    finally {
        fs.closeSync(descriptor);
    }
}
