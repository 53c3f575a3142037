/* Removes what a lease added, puts back what it displaced, and keeps what others changed. */
import fs from 'node:fs';
import { cut } from '../netrc/edit.js';
import { parseBytes } from '../netrc/parser.js';
import { codeOf, readOwn, removeIfEmpty, sameContent } from './files.js';
import { Lock, sideFiles } from './lock.js';
import { entriesOf, identityOf, merged, unmerged } from './merge.js';
import { encodeRecord, isDead, readRecord, recordFile, UnusableRecord } from './record.js';
const NOTHING = { released: false, dead: [], others: [], copied: false };
export async function removeLeases(file, removal) {
    if (!mayHoldTraces(file, removal))
        return NOTHING;
    const lock = await Lock.take(file).catch((error) => {
        // Where we may not write, a provision that failed wrote nothing either.
        if (removal.wrote || removal.needsRecord || !['EACCES', 'EPERM', 'EROFS'].includes(codeOf(error)))
            throw error;
    });
    if (!lock)
        return NOTHING;
    lock.mayWriteInPlace = true;
    let folders = [];
    try {
        const record = usableRecord(file, lock, removal);
        folders = record?.folders ?? [];
        return rewrite(file, lock, removal, record);
    }
    finally {
        lock.drop();
        removeIfEmpty(folders);
    }
}
function mayHoldTraces(file, { wrote }) {
    try {
        return sideFiles(file).length > 0 || (!!wrote && fs.existsSync(file));
    }
    catch (error) {
        if (!wrote || codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR')
            return false;
        throw error;
    }
}
function usableRecord(file, lock, removal) {
    try {
        return readRecord(file);
    }
    catch (error) {
        // A provision that met this record wrote nothing.
        if (!removal.wrote && !removal.needsRecord && !codeOf(error))
            return undefined;
        // The record may be the only copy of a displaced entry, so it stays, with our secrets in it.
        if (error instanceof UnusableRecord)
            rewrite(file, lock, removal);
        throw error;
    }
}
function rewrite(file, lock, removal, record) {
    const { leases = [], folders = [] } = record ?? {};
    const released = leases.filter((lease) => removal.isOurs(lease));
    if (released.length === 0 && !removal.wrote)
        return { ...NOTHING, others: leases };
    const dead = leases.filter((lease) => !released.includes(lease) && isDead(lease));
    const others = leases.filter((lease) => !released.includes(lease) && !dead.includes(lease));
    // Where someone has put a link or a folder in the file's place, it is theirs.
    const isReplaced = fs.lstatSync(file, { throwIfNoEntry: false })?.isFile() === false;
    const current = isReplaced ? null : readOwn(file);
    const found = record ? unmerged(record, current) : current;
    const original = released.length > 0 ? found : withoutOurs(found, removal);
    const durable = original !== null;
    const save = (kept) => {
        if (record)
            lock.write(recordFile(file), encodeRecord({ original, folders, leases: kept }), durable);
    };
    const isChanged = !sameContent(original, record?.original ?? null);
    // The other leases may be about to displace a part of that change.
    if (isChanged && others.length > 0)
        save(leases);
    const next = merged(original, others);
    if (!isReplaced && !sameContent(next, current))
        lock.write(file, next, durable);
    save(others);
    const isNew = (secret) => !!original?.bytes.includes(secret) && !record?.original?.bytes.includes(secret);
    const copied = isChanged &&
        entriesOf(released.flatMap((lease) => lease.blocks)).some(({ entry }) => isNew(entry.password?.value ?? ''));
    return { released: released.length > 0 || original !== found, dead, others, copied };
}
/** For a file whose record has lost our lease. */
function withoutOurs(content, { wrote }) {
    const ours = parseBytes(content?.bytes ?? '').entries.filter((entry) => wrote?.(identityOf(entry)));
    if (!content || ours.length === 0)
        return content;
    const bytes = cut(content.bytes, ours);
    return bytes.trim() ? { ...content, bytes } : null;
}
