/* Puts a lease's entries in force, in all of its files or in none. */
import { blockOf, closed } from '../netrc/edit.js';
import { parseBytes } from '../netrc/parser.js';
import { isPrivate, makeFolders, missingFolders, readOwn, sameContent } from './files.js';
import { explained } from './errors.js';
import { Lock } from './lock.js';
import { merged, unmerged } from './merge.js';
import { encodeRecord, isDead, readRecord, recordFile } from './record.js';
export async function addLease(addition) {
    const locks = new Map();
    try {
        // Always in one order, so that two jobs cannot wait for each other.
        for (const file of [...addition.files].sort())
            locks.set(file, await lockIn(file));
        const slots = Array.from(locks, ([file, lock]) => explained(file, () => open(file, lock)));
        const changes = slots.map((slot) => changeFor(slot, slots, addition));
        addition.approve(changes.map((change) => change.plan));
        try {
            for (const change of changes)
                explained(change.plan.file, change.write);
            for (const change of changes)
                explained(change.plan.file, change.settle);
        }
        catch (error) {
            for (const slot of slots)
                undo(slot);
            throw error;
        }
        return changes.map((change) => change.plan);
    }
    finally {
        for (const [file, lock] of locks) {
            explained(file, () => {
                lock.drop();
            });
        }
    }
}
async function lockIn(file, triesLeft = 3) {
    try {
        makeFolders(missingFolders(file));
        return await Lock.take(file);
    }
    catch (error) {
        // Another job's clean-up may have removed the folder, still empty, in between.
        if (triesLeft > 0 && missingFolders(file).length > 0)
            return lockIn(file, triesLeft - 1);
        return explained(file, () => {
            throw error;
        });
    }
}
function open(file, lock) {
    const current = readOwn(file);
    if (current && !(current.mode & 0o200))
        throw new Error('it is read-only');
    const record = readRecord(file);
    const original = record ? unmerged(record, current) : current;
    const saved = record ? encodeRecord(record) : null;
    return { file, lock, current, saved, record: { folders: [], leases: [], ...record, original } };
}
function changeFor(slot, slots, addition) {
    const { file, lock, record } = slot;
    const { original } = record;
    const { blocks, carried } = addition.lease;
    const fromSiblings = siblingEntries(slot, slots);
    const lease = { ...addition.lease, carried: [...carried, ...fromSiblings] };
    const dead = record.leases.filter(isDead);
    const others = record.leases.filter((each) => !dead.includes(each));
    const next = merged(original, [...others, lease]);
    const folders = [...new Set([...record.folders, ...addition.folders])];
    // Waiting for the disk is slow, and needed only where a power cut could cost the user's text.
    const durable = original !== null;
    const save = (changed) => {
        lock.write(recordFile(file), encodeRecord({ ...record, folders, ...changed }), durable);
    };
    return {
        plan: { file, original: original ? closed(original.bytes) : '', text: next?.bytes ?? '', others, dead },
        write() {
            // The record goes first and names every lease that the file may hold, old or new.
            save({ leases: [...record.leases, lease] });
            lock.write(file, next, durable);
            const written = readOwn(file);
            if (!written || !isPrivate(file, written)) {
                throw new Error('verification failed: read back, it is not private to its owner');
            }
            if (written.bytes !== next?.bytes || !addition.verify(written.bytes)) {
                throw new Error('verification failed: read back, it does not give the credentials that were written');
            }
        },
        settle() {
            if (addition.permanent) {
                const machines = new Set(blocks.map((block) => block.machine));
                const outranked = (list) => list.filter((block) => !machines.has(block.machine));
                const leases = [...others, ...(carried.length > 0 ? [addition.lease] : [])].map((each) => ({
                    ...each,
                    blocks: outranked(each.blocks),
                    carried: outranked(each.carried),
                }));
                save({ original: merged(original, [{ blocks, carried: fromSiblings }]), leases });
            }
            else if (dead.length > 0) {
                save({ leases: [...others, lease] });
            }
        },
    };
}
/** On Windows a tool reads the first name it finds, so a file we add must not hide the others. */
function siblingEntries(slot, slots) {
    if (slots.length === 1)
        return [];
    const blocksIn = ({ record }) => entryBlocks(record.original?.bytes ?? '');
    const own = new Set(blocksIn(slot).map((block) => block.machine));
    return slots.flatMap(blocksIn).filter((block) => !own.has(block.machine));
}
/** The entries of a file that are worth copying, each as it is spelled there. */
export function entryBlocks(file) {
    const text = closed(file);
    const entries = parseBytes(text).entries.filter((entry) => entry.login ?? entry.password);
    return entries.map((entry) => blockOf(text, entry));
}
function undo({ file, lock, current, saved }) {
    try {
        lock.mayWriteInPlace = true;
        if (!sameContent(readOwn(file), current))
            lock.write(file, current, true);
        lock.write(recordFile(file), saved, true);
    }
    catch {
        // The record is still there, so the release that follows a failure can try again.
    }
}
