/* A netrc that is moved aside during a job, and perhaps moved back, or restored from a backup. */
import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { blocksIn, withoutMachines } from '../netrc/edit.js';
import { NO_BYTES, toPlainBytes } from '../system/bytes.js';
import { attempt, readBytes } from '../system/io.js';
import { LIMITS } from '../system/limits.js';
import { recordFile } from './disk/lock.js';
import { timeOf } from './expiry.js';
import { blocksInForce, fingerprint, holdsSecretOf, identitiesIn, identityOf, render } from './merge/render.js';
/** Each may be as large as a netrc, and the record has a limit. */
const MOST_EARLIER_FILES = 4;
/** The earlier files, with the record's `original` added to them because it has vanished or been overwritten. */
export function rememberOriginal(lock, record, current) {
    const { original, leases, earlier = [] } = record;
    if (!original)
        return earlier;
    const missing = current ? {} : { missingSince: lock.takenAt, movedTo: findMoved(lock.file, record) };
    const latest = { original, leaseIds: leases.map((lease) => lease.id), ...missing };
    // One that has vanished may still come back. One that was overwritten gives way to the next.
    return [...earlier.filter((file) => file.missingSince), latest].slice(-MOST_EARLIER_FILES);
}
/** The record to merge with. If an earlier file has come back, that is the one from which entries were displaced. */
export function recordFor(path, record, current) {
    const { original, earlier = [] } = record;
    const mayComeBack = earlier.length > 0 || record.leases.some((lease) => lease.replaced);
    if (!current || !mayComeBack)
        return record;
    const text = toPlainBytes(current.bytes).slice(0, LIMITS.netrcBytes);
    const { leases, reclaimed } = reclaimReplaced(record, text);
    const back = whichHasComeBack(path, earlier, leases, text) ?? (reclaimed.size > 0 ? earlier.at(-1) : undefined);
    if (back)
        return { ...record, leases, original: back.original, earlier: earlier.filter((file) => file !== back) };
    if (reclaimed.size === 0)
        return record;
    // The backup has overwritten the newer entries, so they do not count as displaced.
    return {
        ...record,
        leases,
        original: original && { ...original, bytes: withoutMachines(toPlainBytes(original.bytes), reclaimed) },
    };
}
/** Gives each lease back the entries that newer ones had replaced, if the text has them again. `reclaimed` has their hosts. */
function reclaimReplaced({ original, leases: recorded }, text) {
    const accountedFor = new Set([original, render(original, recorded)].flatMap((file) => identitiesIn(toPlainBytes(file?.bytes ?? NO_BYTES))));
    const reclaimed = new Set();
    const leases = recorded.map((lease) => {
        const replaced = new Set(lease.replaced);
        const isBack = (identity) => !accountedFor.has(identity) && replaced.has(fingerprint(lease.id, identity));
        const blocks = replaced.size > 0 ? blocksIn(text, (entry) => isBack(identityOf(entry))) : [];
        for (const block of blocks)
            reclaimed.add(block.machine);
        return { ...lease, blocks: [...lease.blocks, ...blocks] };
    });
    return { leases, reclaimed };
}
/** A file that was deleted stays deleted, so it takes evidence to call the one that is there now an old one. */
function whichHasComeBack(path, earlier, leases, text) {
    const vanished = earlier.filter((file) => file.missingSince);
    const savedAt = fs.statSync(path).mtimeMs;
    const byTime = vanished.find(({ missingSince = 0 }) => savedAt < missingSince);
    return byTime ?? vanished.findLast((file) => resembles(file, leases, text));
}
/** A file that has changed since is known by the entries that we had left in it, or else by leaving its new place. */
function resembles({ original, movedTo }, leases, text) {
    const undisplaced = identitiesIn(withoutMachines(toPlainBytes(original.bytes), new Set(blocksInForce(leases).keys())));
    if (undisplaced.length === 0)
        return movedTo !== undefined && !fs.existsSync(movedTo);
    const present = new Set(identitiesIn(text));
    return undisplaced.some((identity) => present.has(identity));
}
/** Looks beside a missing netrc for the file under its new name: one that has appeared during the job, with our secrets. */
function findMoved(path, { original, leases }) {
    const since = Math.min(...leases.map((lease) => timeOf(lease, Date.now()) ?? Infinity));
    const isLikely = (name) => (/netrc/i.test(name) || name.includes(basename(path))) && !name.includes('.setup-netrc');
    const files = fs
        .readdirSync(dirname(path))
        .filter(isLikely)
        .map((name) => join(dirname(path), name));
    return files.find((file) => attempt(() => {
        const stats = fs.lstatSync(file);
        if (!stats.isFile() || stats.ctimeMs < since || fs.existsSync(recordFile(file)))
            return false;
        return holdsSecretOf(leases, readBytes(file, LIMITS.netrcBytes), original);
    }));
}
