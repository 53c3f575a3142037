/*
 * From the user's file and the leases to the file in force, and back. The way back is a three-way
 * merge of what we found, what we last wrote and what is there now. No I/O.
 */
import { blocksIn, withBlocks, withFinalNewline, withoutMachines } from '../../netrc/edit.js';
import { machineOf, parseBytes } from '../../netrc/parser.js';
import { joined, NO_BYTES, toPlainBytes } from '../../system/bytes.js';
import { LIMITS } from '../../system/limits.js';
import { PRIVATE } from '../disk/files.js';
import { filterBlocks } from '../leases.js';
import { leftoverRemover } from './remove-ours.js';
import { restoreDisplaced } from './restore-displaced.js';
/** The best block first: the latest lease's, and a lease's own before a copied one. */
function ranked(leases) {
    const latestFirst = leases.toReversed();
    return [...latestFirst.flatMap((lease) => lease.blocks), ...latestFirst.flatMap((lease) => lease.carried)];
}
export function blocksInForce(leases) {
    const winners = new Map();
    for (const block of ranked(leases)) {
        if (!winners.has(block.machine))
            winners.set(block.machine, block);
    }
    return winners;
}
/** The user's file with the leases' entries in it. Every release must give the same bytes here. */
export function render(userFile, leases) {
    if (leases.length === 0)
        return userFile;
    const winners = blocksInForce(leases);
    const rest = userFile ? withoutMachines(withFinalNewline(userFile.bytes), new Set(winners.keys())) : NO_BYTES;
    return { bytes: withBlocks(rest, [...winners.values()]), mode: PRIVATE, uid: userFile?.uid, gid: userFile?.gid };
}
/** What stays the same about an entry, however another tool lays it out. */
export const identityOf = (entry) => `${machineOf(entry)}\n${entry.password?.value ?? ''}`;
export const identitiesIn = (text) => parseBytes(text).entries.map(identityOf);
export function merge({ original, leases }, current) {
    if (!current || leases.length === 0)
        return { userFile: current, leases };
    const isUntouched = current.bytes === render(original, leases)?.bytes;
    const found = original?.bytes ?? NO_BYTES;
    const merged = isUntouched ? { bytes: found, leases } : mergeEdits(found, leases, current.bytes);
    return { userFile: withAccess(merged.bytes, original, current), leases: merged.leases };
}
/** Only the very text that we found gets its old access back: a change to it may be a secret. */
function withAccess(bytes, original, current) {
    if (!original && !bytes.trim())
        return null;
    const isModeOurs = current.mode === PRIVATE || current.mode === original?.mode;
    if (bytes !== original?.bytes || !isModeOurs)
        return { ...current, bytes };
    const hasNewOwner = original.uid !== undefined && original.uid !== current.uid;
    return { ...original, uid: current.uid, gid: hasNewOwner ? current.gid : original.gid };
}
function mergeEdits(found, leases, now) {
    const blocks = ranked(leases);
    const leased = new Set(blocks.map((block) => block.machine));
    const before = withFinalNewline(found);
    const rest = withoutMachines(before, leased);
    const plain = toPlainBytes(now);
    const pieces = piecesOf(plain);
    const [theirs = NO_BYTES, ...overflow] = pieces.map(leftoverRemover(blocks, rest));
    // An entry of the user's for a leased host is newer than ours. If it took the place of ours, it
    // would have taken that of the displaced one. If it stands beside ours, it would stand beside that.
    const newer = new Map(blocksIn(theirs, (entry) => leased.has(machineOf(entry))).map((each) => [each.machine, each]));
    const theirIdentities = new Set(newer.size > 0 ? identitiesIn(theirs) : []);
    const entriesNow = newer.size > 0 ? parseBytes(pieces[0] ?? NO_BYTES).entries : [];
    const ours = new Set(newer.size > 0 ? blocks.flatMap((block) => identitiesIn(block.text)) : []);
    const besideOurs = new Set(entriesNow.filter((entry) => ours.has(identityOf(entry))).map(machineOf));
    const returns = (entry) => !newer.has(machineOf(entry)) || (besideOurs.has(machineOf(entry)) && !theirIdentities.has(identityOf(entry)));
    const isAppended = theirs.startsWith(rest) && newer.size === 0;
    const head = isAppended
        ? joined([before, theirs.slice(rest.length)])
        : restoreDisplaced(theirs, before, (entry) => leased.has(machineOf(entry)), returns);
    const text = joined([head, ...overflow]);
    // While the job lasts, an older entry that has returned must not hide the newer one.
    const inPlaceOf = ({ machine }) => (besideOurs.has(machine) && newer.get(machine)) || [];
    return {
        bytes: text === before ? found : text === plain ? now : text,
        leases: leases.map((lease) => {
            const kept = filterBlocks(lease, (block) => !newer.has(block.machine));
            return { ...kept, carried: [...kept.carried, ...lease.blocks.flatMap(inPlaceOf)] };
        }),
    };
}
/** Cuts a file that has grown past the limit at line ends, so that it can be cleaned in bounded memory. */
function piecesOf(text) {
    const end = text.indexOf('\n', LIMITS.netrcBytes) + 1;
    return end > 0 ? [text.slice(0, end), ...piecesOf(text.slice(end))] : [text];
}
