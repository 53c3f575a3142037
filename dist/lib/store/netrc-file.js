/* One netrc and its undo record, while we hold their lock. */
import fs from 'node:fs';
import { NO_BYTES } from '../system/bytes.js';
import { LIMITS, overLimit } from '../system/limits.js';
import { WINDOWS } from '../system/platform.js';
import { dropBackupUnless, hideBackup, linkBackup, restoreBackup } from './disk/backup-link.js';
import { mayHaveAcl, overwrite, PRIVATE, readContent, Refusal, sameContent, } from './disk/files.js';
import { assertHeld } from './disk/write.js';
import { reap } from './expiry.js';
import { merge, render } from './merge/merge.js';
import { decodeRecord, encodeRecord, NO_RECORD, recordFile } from './record.js';
export class NetrcFile {
    lock;
    writer;
    intent;
    path;
    record;
    /** Why the record cannot be used. It then stays as it is: it may hold the only copy of an entry. */
    recordFault;
    /** The file as it would be now without us. */
    userFile;
    leases;
    /** Someone has put a link or a folder in the file's place. It is theirs. */
    isReplaced;
    current;
    savedRecord;
    neededInode;
    isTouched = false;
    constructor(lock, writer, intent, newFolders) {
        this.lock = lock;
        this.writer = writer;
        this.intent = intent;
        const path = (this.path = lock.file);
        this.isReplaced = intent.isRemoval && fs.lstatSync(path, { throwIfNoEntry: false })?.isFile() === false;
        this.current = this.isReplaced ? null : this.read(path, LIMITS.netrcBytes);
        if (!intent.isRemoval && this.current && !(this.current.mode & 0o200))
            throw new Refusal('it is read-only');
        this.savedRecord = this.read(recordFile(path), LIMITS.recordBytes);
        const decoded = decodeRecord(path, this.savedRecord);
        if (decoded instanceof Refusal && !intent.isRemoval)
            throw decoded;
        if (decoded instanceof Refusal)
            this.recordFault = decoded;
        const record = decoded instanceof Refusal ? NO_RECORD : decoded;
        this.record = { ...record, folders: [...new Set([...record.folders, ...newFolders])] };
        this.neededInode = record.original?.inode;
        const merged = merge(record, this.current);
        this.userFile = merged.userFile;
        this.leases = reap(merged.leases, this.current?.bytes ?? NO_BYTES, intent.scope, Date.now());
    }
    write({ userFile, leases, added, content = render(userFile, leases) }) {
        const isLeased = !!added || leases.length > 0;
        if (added && content && content.bytes.length > LIMITS.netrcBytes) {
            throw new Refusal(`with the new entries it would be ${overLimit(LIMITS.netrcBytes)}`);
        }
        const isUsersOwn = this.current?.inode === this.userFile?.inode && sameContent(this.current, this.userFile);
        const keepsFile = isLeased && isUsersOwn && this.current !== null;
        this.isTouched = true;
        if (keepsFile)
            linkBackup(this.path);
        // At each moment the record has the user's text, and every entry of ours that the file may hold.
        if (added)
            this.save(this.userFile, [...this.record.leases, added]);
        else if (isLeased && !sameContent(this.userFile, this.record.original)) {
            this.save(this.userFile, this.record.leases);
        }
        if (!this.isReplaced && !isLeased)
            this.giveBack(userFile);
        else if (!this.isReplaced && (added || !sameContent(content, this.current)))
            this.put(this.path, content);
        if (keepsFile)
            hideBackup(this.path);
        this.save(userFile, leases);
    }
    /** The text on the disk. Throws if others can read it. */
    readBack() {
        const written = this.read(this.path, LIMITS.netrcBytes);
        if (written && (WINDOWS || written.mode === PRIVATE))
            return written.bytes;
        throw new Error('verification failed: read back, it is not private to its owner');
    }
    undo() {
        if (!this.isTouched)
            return;
        this.current = this.read(this.path, Infinity);
        this.write({ userFile: this.userFile, leases: this.leases.living });
    }
    /** Lets go of the user's old file, unless it is still to come back. */
    tidy() {
        if (this.lock.isHeld && !this.recordFault)
            dropBackupUnless(this.path, this.neededInode);
    }
    giveBack(userFile) {
        const { current, path } = this;
        const isSameFile = userFile?.inode === current?.inode;
        assertHeld(this.lock);
        if (userFile && !isSameFile && restoreBackup(path, userFile))
            return;
        if (sameContent(userFile, current))
            return;
        // A step has set this file's access, and only this file has all of that setting.
        if (userFile && isSameFile && mayHaveAcl(userFile) && userFile.mode & 0o200)
            overwrite(path, userFile);
        else
            this.put(path, userFile);
    }
    save(userFile, leases) {
        if (this.recordFault)
            return;
        // The first release knows of no kept file, and would leave it behind.
        const original = userFile && (leases.some((lease) => lease.scope) ? userFile : { ...userFile, inode: undefined });
        const encoded = encodeRecord({ original, folders: this.record.folders, leases });
        if (!this.intent.isRemoval && encoded && encoded.bytes.length > LIMITS.recordBytes) {
            throw new Refusal(`its undo record would be ${overLimit(LIMITS.recordBytes)}`);
        }
        if (encoded?.bytes !== this.savedRecord?.bytes)
            this.put(recordFile(this.path), encoded);
        this.savedRecord = encoded;
        this.neededInode = encoded ? original?.inode : undefined;
    }
    put(file, content) {
        const owner = this.current ?? this.savedRecord;
        const owned = content && { ...content, uid: content.uid ?? owner?.uid, gid: content.gid ?? owner?.gid };
        // Waiting for the disk is slow, and needed only where a power cut could cost the user's text.
        const durable = this.userFile !== null;
        if (this.intent.isRemoval)
            this.writer.writeOrShrink(this.lock, file, owned, durable);
        else
            this.writer.write(this.lock, file, owned, durable);
    }
    read(file, limit) {
        const { isRemoval, homeOwner } = this.intent;
        const mayBeOwnedBy = (uid) => (isRemoval ? process.getuid?.() === 0 : uid === homeOwner?.uid);
        return readContent(file, isRemoval ? Infinity : limit, mayBeOwnedBy);
    }
}
