/* From the user's file and the leases to the file in force. No I/O. */
import { withBlocks, withFinalNewline, withoutMachines } from '../../netrc/edit.js';
import { machineOf, parseBytes } from '../../netrc/parser.js';
import { NO_BYTES } from '../../system/bytes.js';
import { PRIVATE } from '../types.js';
/** The best block first: the latest lease's, and a lease's own before a copied one. */
export function rankedBlocks(leases) {
    const latestFirst = leases.toReversed();
    return [...latestFirst.flatMap((lease) => lease.blocks), ...latestFirst.flatMap((lease) => lease.carried)];
}
export function blocksInForce(leases) {
    const winners = new Map();
    for (const block of rankedBlocks(leases)) {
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
/** The lease with only some of its entries. */
export function filterBlocks(lease, isKept) {
    return { ...lease, blocks: lease.blocks.filter(isKept), carried: lease.carried.filter(isKept) };
}
