import { codeOf } from './files.js';
const SYSTEM_ERRORS = {
    EACCES: 'permission is denied',
    EPERM: 'permission is denied',
    EROFS: 'its file system is read-only',
    ENOSPC: 'the disk is full',
    EDQUOT: 'the disk quota is used up',
    ENOTDIR: 'a part of its path is not a folder',
    ENOENT: 'its folder does not exist',
    EBUSY: 'it is mounted or in use',
};
export function reasonFor(error) {
    const known = SYSTEM_ERRORS[codeOf(error)];
    return known ? `${known} (${codeOf(error)})` : error.message;
}
/** Runs a step of writing a netrc, and gives its failure the file's name and a way out. */
export function explained(file, step) {
    try {
        return step();
    }
    catch (error) {
        throw new Error(`Cannot write ${file}: ${reasonFor(error)}. To use another file, set \`path\`, for instance to one in the job's temporary folder.`, { cause: error });
    }
}
