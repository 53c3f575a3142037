/* The undo record: the user's own file, and one lease for each use that has entries in it. */
import fs from 'node:fs';
import { hostname } from 'node:os';
import { isValidUtf8, toBytes, toText } from '../netrc/encoding.js';
import { codeOf, PRIVATE, readOwn } from './files.js';
import { isRunning, processSpace } from './identity.js';
import { sidePrefix } from './lock.js';
const VERSION = 1;
export class UnusableRecord extends Error {
}
export const recordFile = (file) => `${sidePrefix(file)}json`;
export function encodeRecord(record) {
    if (record.leases.length === 0)
        return null;
    return { bytes: toBytes(JSON.stringify({ version: VERSION, ...record })), mode: PRIVATE };
}
export function readRecord(file) {
    const content = readOwn(recordFile(file));
    if (!content)
        return undefined;
    const { version, ...rest } = decode(content);
    if (version === VERSION && isRecord(rest))
        return rest;
    throw new UnusableRecord(typeof version === 'number' && version > VERSION
        ? `its undo record ${recordFile(file)} is from a newer setup-netrc; upgrade this one`
        : `its undo record ${recordFile(file)} is damaged; copy from it any entry that the netrc lacks, remove entries of past jobs from the netrc, and delete the record`);
}
function decode({ bytes }) {
    try {
        if (!isValidUtf8(bytes))
            return {};
        return { ...JSON.parse(toText(bytes)) };
    }
    catch {
        // The parser's message would quote the text.
        return {};
    }
}
const isText = (value) => typeof value === 'string';
const isListOf = (list, isItem) => Array.isArray(list) && list.every((item) => item && isItem(item));
const areBlocks = (blocks) => isListOf(blocks, (block) => isText(block.machine) && isText(block.text));
function isRecord(record) {
    const { original, folders, leases } = record;
    return ((original === null || (isText(original?.bytes) && Number.isInteger(original?.mode))) &&
        isListOf(folders, isText) &&
        isListOf(leases, (lease) => [lease.id, lease.host, lease.job].every(isText) && areBlocks(lease.blocks) && areBlocks(lease.carried)));
}
/** A marker can still be seen after a container's restart; a pid cannot. */
export const hostFor = ({ pid }) => (pid ? processSpace() : hostname());
/** Only a lease made on this host can be judged. */
export function isDead({ host, marker, pid }) {
    if (host !== hostFor({ pid }))
        return false;
    if (marker === undefined)
        return pid !== undefined && !isRunning(pid);
    try {
        return !fs.lstatSync(marker, { throwIfNoEntry: false });
    }
    catch (error) {
        return codeOf(error) === 'ENOTDIR';
    }
}
