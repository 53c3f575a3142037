/* Takes leases out of their files. Doing it twice is harmless. */
import fs from 'node:fs';
import { blocksIn } from '../netrc/edit.js';
import { parseBytes } from '../netrc/parser.js';
import { isFiller } from '../netrc/secrets.js';
import { scopeOf } from '../store/ci-job.js';
import { readBackup } from '../store/disk/backup-link.js';
import { Refusal, removeIfEmpty } from '../store/disk/files.js';
import { sideFiles } from '../store/disk/lock.js';
import { expireLeases, logExpiry } from '../store/expiry.js';
import { isHeldByName, isNamed } from '../store/leases.js';
import { merge } from '../store/merge/merge.js';
import { identityOf } from '../store/merge/render.js';
import { takeFingerprints } from '../store/receipt.js';
import { keepOnly, withFileToRemoveFrom } from '../store/remove.js';
import { FileError } from '../store/transaction.js';
import { NO_BYTES, toPlainBytes } from '../system/bytes.js';
import { codeOf, reasonFor } from '../system/io.js';
import { LIMITS } from '../system/limits.js';
import { BufferedLog } from '../system/log.js';
import { realFile } from '../system/paths.js';
/** Undoes one provision, however far it got. */
export async function releaseReceipt(receipt, log, env) {
    const wrote = takeFingerprints(receipt);
    // Links are followed anew, since a tool that rewrites the file may have made or replaced one.
    const files = [...receipt.files, ...receipt.paths.map((path) => realFile(path))];
    try {
        await removeFrom(files, { isOurs: (lease) => lease.id === receipt.id, wrote, mustReach: !!wrote }, log, env);
    }
    finally {
        removeIfEmpty(receipt.folders);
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
/** Undoes what a named job added, or a job that cannot be judged. Returns the other jobs that hold entries by name. */
export async function releaseJob(name, paths, log, env) {
    const isOurs = (lease, { unverifiable }) => {
        const mayBeNamed = isHeldByName(lease) || unverifiable.some(({ id }) => id === lease.id);
        return lease.id === name || (mayBeNamed && isNamed(lease, name, env));
    };
    const files = paths.map((path) => realFile(path));
    const results = await removeFrom(files, { isOurs, mustReach: true }, log, env);
    const others = results.flatMap((result) => result.others).filter(isHeldByName);
    return {
        isReleased: results.some((result) => result.isReleased),
        otherJobs: [...new Set(others.map((lease) => lease.job))],
    };
}
async function removeFrom(paths, removal, log, env) {
    const results = [];
    const failures = [];
    // A log that throws must not stop the clean-up.
    const messages = new BufferedLog();
    for (const path of new Set(paths)) {
        try {
            if (!mayHoldTraces(path, removal))
                continue;
            results.push(...(await withFileToRemoveFrom(path, messages, (file) => removeLeases(file, removal, scopeOf(env, ''), messages))));
        }
        catch (error) {
            const cause = error instanceof FileError ? error.cause : error;
            const isRefused = cause instanceof Refusal || ['EACCES', 'EPERM', 'EROFS'].includes(codeOf(cause));
            if (removal.mustReach || !isRefused) {
                failures.push(`Credentials may remain in or beside ${path}: ${reasonFor(cause)}.`);
            }
        }
    }
    removeIfEmpty(results.flatMap((result) => result.folders));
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
        if (!wrote || codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR')
            return false;
        throw error;
    }
}
function removeLeases(file, removal, scope, log) {
    const expiry = expireLeases(file.leases, file.current?.bytes ?? NO_BYTES, scope, Date.now());
    const released = file.record.leases.filter((lease) => removal.isOurs(lease, expiry));
    const stays = (lease) => !released.some(({ id }) => id === lease.id);
    const others = expiry.living.filter(stays);
    const userFile = withoutUnrecorded(file, released, removal);
    keepOnly(file, userFile, others);
    if (file.recordFault)
        throw file.recordFault;
    const isReleased = released.length > 0 || userFile !== file.userFile;
    if (isReleased)
        log.info(`Removed the credentials from ${file.path}.`);
    logExpiry(file.path, { dead: expiry.dead.filter(stays), unverifiable: expiry.unverifiable.filter(stays) }, log);
    if (holdsCopy(userFile, file.record.original, released)) {
        log.warn(`${file.path} still holds a password of this job, in text that another program added. Remove it there.`);
    }
    return { isReleased, others, folders: file.record.folders };
}
/** Takes out the entries that we wrote and that the record has lost, as when it was deleted. */
function withoutUnrecorded(file, released, { wrote }) {
    const { userFile, record } = file;
    const isAccountedFor = released.length > 0 && userFile?.bytes === record.original?.bytes;
    if (!wrote || !userFile || isAccountedFor)
        return userFile;
    const recorded = new Set(released.flatMap((lease) => lease.blocks.map((block) => block.machine)));
    const found = blocksIn(toPlainBytes(userFile.bytes).slice(0, LIMITS.netrcBytes), (entry) => wrote(identityOf(entry)));
    const blocks = found.filter((block) => !recorded.has(block.machine));
    if (blocks.length === 0)
        return userFile;
    const original = record.leases.length === 0 ? readBackup(file.path) : null;
    return merge({ original, leases: [{ id: '', host: '', job: '', blocks, carried: [] }] }, userFile).userFile;
}
function holdsCopy(userFile, original, released) {
    if (!userFile || userFile.bytes === original?.bytes)
        return false;
    const entries = released.flatMap((lease) => lease.blocks.flatMap((block) => parseBytes(block.text).entries));
    const secrets = entries.map(({ login, password }) => {
        const [name, word] = [login?.value ?? NO_BYTES, password?.value ?? NO_BYTES];
        return isFiller(name, word) ? name : word;
    });
    // Each is a search of the whole file.
    const some = [...new Set(secrets)].slice(0, 100);
    return some.some((secret) => userFile.bytes.includes(secret) && !original?.bytes.includes(secret));
}
