import { entryBlocks } from './add.js';
import { PRIVATE, readBytes } from './files.js';
import { realFile } from './location.js';
import { merged, unmerged } from './merge.js';
import { isDead, readRecord } from './record.js';
/** The entries of the file that `NETRC` named so far, without those of other jobs. Only reads. */
export function inheritedEntries(path, holder) {
    const current = { bytes: readBytes(path), mode: PRIVATE };
    const record = readRecord(realFile(path));
    if (!record)
        return entryBlocks(current.bytes);
    // Only the action can tell its own job from another.
    const own = record.leases.filter((lease) => !isDead(lease) && (!lease.marker || !holder.marker || lease.job === holder.job));
    return entryBlocks(merged(unmerged(record, current), own)?.bytes ?? '');
}
