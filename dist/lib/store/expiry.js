/* Every rule by which the entries of another job are dropped, and what the log says of that. */
import fs from 'node:fs';
import { hostname } from 'node:os';
import { machineOf, parseBytes } from '../netrc/parser.js';
import { toPlainBytes } from '../system/bytes.js';
import { codeOf } from '../system/io.js';
import { shellWord } from '../system/log.js';
import { isRunning, processSpace } from '../system/processes.js';
import { isHeldByName } from './leases.js';
import { filterBlocks, givingWayTo, identitiesIn, identityOf } from './merge/render.js';
const DAY_MS = 86_400_000;
/** A job lasts five days at most. */
const EXPIRY_DAYS = 7;
const BEFORE_ANY_RELEASE = Date.UTC(2026, 0);
/** Sorts a file's leases, as seen from the job with this scope. `current` is the text of the file. */
export function expireLeases(leases, current, scope, now) {
    const tracked = leases.filter((lease) => lease.isTracked && markerState(lease) === 'there');
    const liveScopes = new Set([scope, ...tracked.map((lease) => lease.scope)]);
    const expiry = { living: [], unverifiable: [], dead: [] };
    let entries;
    for (const found of leases) {
        const lease = timeOf(found, now) === undefined ? { ...found, seen: now } : found;
        const state = stateOf(lease, liveScopes, now);
        if (state === 'dead')
            expiry.dead.push(lease);
        // A lease with no entries left is harmless, and tells its job that there is nothing to remove.
        const isKept = state === 'alive' || (state === 'unverifiable' && isEmpty(lease));
        if (isKept)
            expiry.living.push(lease);
        if (isKept || state === 'dead')
            continue;
        entries ??= parseBytes(toPlainBytes(current)).entries;
        const left = stillInForce(lease, entries);
        if (isEmpty(left))
            continue;
        expiry.living.push(left);
        expiry.unverifiable.push(left);
    }
    return expiry;
}
const isEmpty = (lease) => lease.blocks.length + lease.carried.length === 0;
function stateOf(lease, liveScopes, now) {
    if (isHeldByName(lease))
        return 'alive';
    if (lease.pid && lease.host === processSpace())
        return isRunning(lease.pid, lease.started) ? 'alive' : 'dead';
    if (ageOf(lease, now) > EXPIRY_DAYS * DAY_MS)
        return 'dead';
    if (lease.isTracked && liveScopes.has(lease.scope))
        return 'alive';
    if (lease.pid || lease.host !== hostname())
        return 'unverifiable';
    return { there: 'alive', gone: 'dead', unknown: 'unverifiable' }[markerState(lease)];
}
function markerState({ marker }) {
    try {
        return marker && fs.lstatSync(marker, { throwIfNoEntry: false }) ? 'there' : 'gone';
    }
    catch (error) {
        return codeOf(error) === 'ENOTDIR' ? 'gone' : 'unknown';
    }
}
/** Undefined if the clock that made it was wrong, and we have not met it before. */
export function timeOf({ id, seen }, now) {
    const time = parseInt(id.slice(0, 8), 36);
    return time > BEFORE_ANY_RELEASE && time <= now ? time : seen;
}
const ageOf = (lease, now) => now - (timeOf(lease, now) ?? now);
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
/** Entries that are written for good take the place of every lease's entries for their hosts. */
export function withoutHostsOf(permanent, leases) {
    const newer = new Map(permanent.map((block) => [block.machine, block]));
    return leases.map((lease) => givingWayTo(newer, lease));
}
export function logExpiry(file, { dead, unverifiable }, log) {
    const jobs = new Set(dead.map((lease) => lease.job)).size;
    if (jobs > 0) {
        const whose = jobs > 1 ? `${jobs} dead jobs` : '1 dead job';
        log.info(`Removed from ${file} the stale entries left by ${whose} that never cleaned up.`);
    }
    for (const lease of unverifiable) {
        const command = `setup-netrc remove --job ${shellWord(lease.id)} --path ${shellWord(file)}`;
        const message = `${file} has entries of a job on ${lease.host}, which cannot be seen from here. They expire after ${EXPIRY_DAYS} days. If that job has ended, run: ${command}`;
        // Jobs in other containers are no cause for alarm, until one has lasted suspiciously long.
        if (ageOf(lease, Date.now()) > DAY_MS)
            log.warn(message);
        else
            log.info(message);
    }
}
