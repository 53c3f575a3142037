import fs from 'node:fs';
import { reasonFor } from './errors.js';
import { PRIVATE, remove } from './files.js';
/**
 * Checksums of the entries that a use has written. They let it find its entries again when the
 * record is lost. They stay in memory and in the private marker, never in the receipt.
 */
const fingerprints = new Map();
/** FNV-1a: long enough to tell entries apart, too short to give a token away. */
export function fingerprint({ id }, identity) {
    let hash = 0x811c9dc5;
    for (const byte of id + identity)
        hash = Math.imul(hash ^ byte.charCodeAt(0), 0x01000193);
    return (hash >>> 0).toString(16);
}
export function createMarker({ marker }) {
    if (!marker)
        return;
    try {
        fs.writeFileSync(marker, '', { flag: 'wx', mode: PRIVATE });
        fs.chmodSync(marker, PRIVATE);
    }
    catch (error) {
        throw new Error(`Cannot write ${marker}: ${reasonFor(error)}. RUNNER_TEMP must name a folder that can be written.`, { cause: error });
    }
}
export function keepFingerprints(receipt, identities) {
    const hashes = identities.map((identity) => fingerprint(receipt, identity));
    fingerprints.set(receipt.id, hashes);
    if (receipt.marker)
        fs.writeFileSync(receipt.marker, hashes.join('\n'), { flag: 'r+' });
}
/** Also removes the marker: from here on, any later use finishes a release that fails. */
export function takeFingerprints({ id, marker }) {
    let hashes = fingerprints.get(id) ?? [];
    fingerprints.delete(id);
    try {
        if (marker && hashes.length === 0)
            hashes = fs.readFileSync(marker, 'utf8').split('\n');
        if (marker)
            remove(marker);
    }
    catch {
        // The record alone is enough, and the runner empties this folder.
    }
    return new Set(hashes.filter(Boolean));
}
