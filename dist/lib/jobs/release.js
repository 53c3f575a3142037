/* Takes leases out of their files. Doing it twice is harmless. */
import fs from 'node:fs';
import { isAbsolute } from 'node:path';
import { blocksIn } from '../netrc/edit.js';
import { scopeOf } from '../store/ci-job.js';
import { readBackup } from '../store/disk/backup-link.js';
import { isDiskFull, Refusal, removeIfEmpty } from '../store/disk/files.js';
import { sideFiles } from '../store/disk/lock.js';
import { expireLeases, logExpiry } from '../store/expiry.js';
import { isHeldByName, isNamed } from '../store/leases.js';
import { forgetLink, notedLinks } from '../store/links.js';
import { merge, withoutLeases } from '../store/merge/merge.js';
import { hasDisplaced, holdsSecretOf, identityOf } from '../store/merge/render.js';
import { takeFingerprints } from '../store/receipt.js';
import { keepOnly, keepOnlyInPlace, withFileToRemoveFrom } from '../store/remove.js';
import { FileError } from '../store/transaction.js';
import { NO_BYTES, toPlainBytes } from '../system/bytes.js';
import { codeOf, reasonFor } from '../system/io.js';
import { LIMITS } from '../system/limits.js';
import { BufferedLog } from '../system/log.js';
import { homeOwner, isFile, realFile } from '../system/paths.js';
/** Undoes one provision, however far it got. */
export async function releaseReceipt(receipt, log, env) {
    const { id, files, paths, folders } = receipt;
    const wrote = takeFingerprints(receipt);
    const copies = paths.map((path) => realFile(path)).filter((file) => !files.includes(file));
    try {
        await removeEverywhere({ files, copies, isOurs: (lease) => lease.id === id, wrote, mustReach: !!wrote, env }, log);
        for (const path of paths)
            forgetLink(path, id);
    }
    finally {
        removeIfEmpty(folders);
    }
}
/** The same after a failure, which the user's log may have caused. Returns what could not be undone. */
export async function releaseQuietly(receipt, env) {
    try {
        await releaseReceipt(receipt, new BufferedLog(), env);
        return [];
    }
    catch (error) {
        return [error.message];
    }
}
/** Undoes what a named job added, or a job that cannot be verified. Returns the other jobs that hold entries by name. */
export async function releaseJob(name, paths, log, env) {
    const isOurs = (lease, { unverifiable }) => {
        const mayBeNamed = isHeldByName(lease) || unverifiable.some(({ id }) => id === lease.id);
        return lease.id === name || (mayBeNamed && isNamed(lease, name, env));
    };
    const links = paths.flatMap(notedLinks);
    const files = [...links.map(({ target }) => target).filter(isAbsolute), ...paths.map((path) => realFile(path))];
    const copies = links.filter(({ path, target }) => realFile(path) !== target).map(({ path }) => realFile(path));
    const results = await removeEverywhere({ files, copies, isOurs, mustReach: true, env }, log);
    const others = results.flatMap((result) => result.others).filter(isHeldByName);
    for (const { path, id } of links)
        if (!others.some((lease) => lease.id === id))
            forgetLink(path, id);
    return {
        isReleased: results.some((result) => result.isReleased),
        otherJobs: [...new Set(others.map((lease) => lease.job))],
    };
}
async function removeEverywhere(removal, log) {
    const results = [];
    const failures = [];
    // A log that throws must not stop the clean-up.
    const messages = new BufferedLog();
    async function clean(path, withoutOurs) {
        try {
            const work = (file) => removeLeases(file, removal, withoutOurs, messages);
            results.push(...(await withFileToRemoveFrom(path, homeOwner(path, removal.env), messages, work)));
        }
        catch (error) {
            const cause = error instanceof FileError ? error.cause : error;
            const isRefused = cause instanceof Refusal || ['EACCES', 'EPERM', 'EROFS'].includes(codeOf(cause));
            if (removal.mustReach || !isRefused) {
                failures.push(`Credentials may remain in or beside ${path}: ${reasonFor(cause)}.`);
            }
        }
    }
    const byChecksums = (file) => withoutUnrecorded(file, removal.wrote);
    for (const path of new Set(removal.files))
        if (mayHoldTraces(path, removal))
            await clean(path, byChecksums);
    const origin = results.find(({ released }) => released.length > 0);
    for (const path of new Set(removal.copies.filter(isFile))) {
        if (origin)
            await clean(path, (file) => withoutCopied(file, origin.record, origin.released));
        else if (removal.wrote)
            await clean(path, byChecksums);
    }
    for (const { moved, released } of [...results]) {
        if (moved)
            await clean(moved.path, (file) => withoutCopied(file, moved.record, released));
    }
    removeIfEmpty(results.flatMap(({ record }) => record.folders));
    messages.flushTo(log);
    if (failures.length > 0)
        throw new Error(failures.join('\n'));
    return results;
}
function mayHoldTraces(path, { wrote }) {
    try {
        return sideFiles(path).length > 0 || (!!wrote && fs.existsSync(path));
    }
    catch (error) {
        // If we cannot look where we wrote, the attempt to clean up will say why.
        return !!wrote && !['ENOENT', 'ENOTDIR'].includes(codeOf(error));
    }
}
/** `withoutOurs` is for a file whose record has no lease of ours. */
function removeLeases(file, removal, withoutOurs, log) {
    const { path, record, earlier } = file;
    const expiry = expireLeases(file.leases, file.current?.bytes ?? NO_BYTES, scopeOf(removal.env, ''), Date.now());
    const released = record.leases.filter((lease) => removal.isOurs(lease, expiry));
    const stays = (lease) => !released.some(({ id }) => id === lease.id);
    const others = expiry.living.filter(stays);
    const userFile = released.length > 0 ? file.userFile : withoutOurs(file);
    try {
        keepOnly(file, userFile, others);
    }
    catch (error) {
        if (!isDiskFull(error))
            throw error;
        keepOnlyInPlace(file, userFile, others, log);
    }
    if (file.recordFault)
        throw file.recordFault;
    const isReleased = released.length > 0 || userFile !== file.userFile;
    if (isReleased)
        log.info(`Removed the credentials from ${path}.`);
    logExpiry(path, { dead: expiry.dead.filter(stays), unverifiable: expiry.unverifiable.filter(stays) }, log);
    if (userFile && holdsSecretOf(released, userFile.bytes, record.original)) {
        log.warn(`${path} still holds a password of this job, in text that another program added. Remove it there.`);
    }
    const removed = { isReleased, released, others, record };
    if (!earlier?.missingSince || !hasDisplaced(earlier.original, released))
        return removed;
    const movedTo = [earlier.movedTo].find(isFile);
    if (!movedTo) {
        log.warn(`${path} was deleted during the job, so the entries that were displaced from it are not put back. If it was only moved, remove this job's entries from it and add your own again.`);
        return removed;
    }
    log.warn(`${path} was moved to ${movedTo} during the job, so the entries that were displaced from it go back into that file. Move it back if you need them.`);
    return { ...removed, moved: { path: movedTo, record: { original: earlier.original, leases: record.leases } } };
}
/** Takes out the entries that we wrote and that the record has lost, as when it was deleted. */
function withoutUnrecorded({ path, userFile, record }, wrote) {
    if (!wrote || !userFile)
        return userFile;
    const blocks = blocksIn(toPlainBytes(userFile.bytes).slice(0, LIMITS.netrcBytes), (entry) => wrote(identityOf(entry)));
    if (blocks.length === 0)
        return userFile;
    const original = record.leases.length === 0 ? readBackup(path) : null;
    return merge({ original, leases: [{ id: '', host: '', job: '', blocks, carried: [] }] }, userFile).userFile;
}
/** A copy has no record of its own, so it is merged with that of the file it was made from. */
function withoutCopied({ userFile }, origin, released) {
    const isCopy = userFile && holdsSecretOf(released, toPlainBytes(userFile.bytes), origin.original);
    return isCopy ? withoutLeases(origin, released, userFile) : userFile;
}
