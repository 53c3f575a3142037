/* What becomes of the leases that we find in a record, and what the log says of them. */
import { machineOf, parseBytes } from '../netrc/parser.js';
import { toPlainBytes } from '../system/bytes.js';
import { DAY_MS, EXPIRY_DAYS, filterBlocks, leaseStates, markerState, timeOf } from './leases.js';
import { identitiesIn, identityOf } from './merge/merge.js';
export function reap(leases, current, scope, now) {
    const standingOf = leaseStates(leases, scope, now);
    const reaped = { living: [], unverifiable: [], dead: [] };
    let entries;
    for (const found of leases) {
        const lease = timeOf(found, now) === undefined ? { ...found, seen: now } : found;
        const standing = standingOf(lease);
        if (standing === 'dead')
            reaped.dead.push(lease);
        if (standing === 'alive')
            reaped.living.push(lease);
        if (standing !== 'unverifiable')
            continue;
        entries ??= parseBytes(toPlainBytes(current)).entries;
        const left = stillInForce(lease, entries);
        if (left.blocks.length + left.carried.length === 0)
            continue;
        reaped.living.push(left);
        reaped.unverifiable.push(left);
    }
    return reaped;
}
/** What may be a dead job's is left in the file, but never written back. */
function stillInForce(lease, entries) {
    // While its marker can be seen, an entry that another job's only hides has not gone.
    if (markerState(lease) === 'there') {
        const machines = new Set(entries.map(machineOf));
        return filterBlocks(lease, (block) => machines.has(block.machine));
    }
    const identities = new Set(entries.map(identityOf));
    return filterBlocks(lease, (block) => identitiesIn(block.text).every((identity) => identities.has(identity)));
}
export function reapingRemarks(file, { dead, unverifiable }, now) {
    const remarks = { notes: [], warnings: [] };
    const jobs = new Set(dead.map((lease) => lease.job)).size;
    if (jobs > 0) {
        const whose = jobs > 1 ? `${jobs} dead jobs` : '1 dead job';
        remarks.notes.push(`Removed from ${file} the stale entries left by ${whose} that never cleaned up.`);
    }
    for (const lease of unverifiable) {
        // Jobs in other containers are no cause for alarm, until one has lasted suspiciously long.
        const list = now - (timeOf(lease, now) ?? now) > DAY_MS ? remarks.warnings : remarks.notes;
        list.push(`${file} has entries of a job on ${lease.host}, which cannot be seen from here. They expire after ${EXPIRY_DAYS} days. If that job has ended, run: setup-netrc remove --job ${shellWord(lease.id)} --path ${shellWord(file)}`);
    }
    return remarks;
}
function shellWord(text) {
    return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
