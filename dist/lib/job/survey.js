/* Describes the disk, as it is or is about to be, to the code that judges it. */
import fs from 'node:fs';
import { memoized } from '../memoized.js';
import { homeFolder, realFile, WINDOWS } from '../store/location.js';
/** `files` has an item for each real file; `main` must lead to one of them. */
export function placeOf(main, files, env) {
    const at = memoized((path) => {
        const seen = files.get(path) ?? files.get(realFile(path));
        if (!seen)
            return fs.existsSync(path) ? 'other' : undefined;
        const isLink = fs.existsSync(path) && fs.lstatSync(path).isSymbolicLink();
        return { ...seen, mode: WINDOWS ? undefined : seen.mode, path, isLink };
    });
    const subject = at(main);
    if (typeof subject !== 'object')
        throw new Error(`${main} was moved while in use. Try again.`);
    return { windows: WINDOWS, home: homeOrNone(env), env, main: subject, at };
}
function homeOrNone(env) {
    try {
        return homeFolder(env);
    }
    catch {
        // An absolute `path` works without one.
        return '';
    }
}
