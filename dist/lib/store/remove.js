import { sameContent } from './disk/files.js';
import { Lock } from './disk/lock.js';
import { Writer } from './disk/write.js';
import { render } from './merge/render.js';
import { NetrcFile } from './netrc-file.js';
import { withLockedFiles } from './transaction.js';
/** Secrets have to go whatever the size of the file, and root can remove them for any owner. */
const ANY_FILE = {
    mostNetrcBytes: Infinity,
    mostRecordBytes: Infinity,
    mayBeOwnedBy: () => process.getuid?.() === 0,
};
export function withFileToRemoveFrom(path, log, work) {
    const writer = new Writer(1, log, true);
    return withLockedFiles([path], (each) => Lock.take(each), (locks) => locks.map((lock) => work(new NetrcFile(lock, writer, ANY_FILE))));
}
/** Makes the file `userFile` with the entries of `leases`, and of no others. */
export function keepOnly(file, userFile, leases) {
    if (leases.length === 0) {
        if (!file.isReplaced)
            file.giveBack(userFile);
    }
    else {
        // The record gets the user's latest text first, since the leases may displace a part of that.
        if (!sameContent(file.userFile, file.record.original))
            file.saveRecord(file.userFile, file.record.leases);
        const content = render(userFile, leases);
        if (!file.isReplaced && !sameContent(content, file.current))
            file.writeLeased(content);
    }
    // Only now that their entries are gone may the record forget the other leases.
    file.saveRecord(userFile, leases);
    file.tidy();
}
