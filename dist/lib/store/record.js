import { isValidUtf8, toBytes, toText } from '../system/bytes.js';
import { attempt } from '../system/io.js';
import { PRIVATE, Refusal } from './disk/files.js';
import { sidePrefix } from './disk/lock.js';
const VERSION = 1;
export const NO_RECORD = { original: null, folders: [], leases: [] };
export const recordFile = (file) => `${sidePrefix(file)}json`;
export function encodeRecord({ original, folders, leases }) {
    if (leases.length === 0)
        return null;
    return { bytes: toBytes(JSON.stringify({ version: VERSION, original, folders, leases })), mode: PRIVATE };
}
/** Gives the refusal rather than throwing it, since a clean-up goes on without the record. */
export function decodeRecord(file, content) {
    if (!content)
        return NO_RECORD;
    // The parser's own message would quote the text.
    const value = isValidUtf8(content.bytes) && attempt(() => JSON.parse(toText(content.bytes)));
    const { version, ...rest } = { ...value };
    if (version === VERSION && isRecord(rest))
        return rest;
    return new Refusal(typeof version === 'number' && version > VERSION
        ? `its undo record ${recordFile(file)} is from a newer setup-netrc; upgrade this one`
        : `its undo record ${recordFile(file)} is damaged; copy from it any entry that the netrc lacks, remove entries of past jobs from the netrc, and delete the record`);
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
