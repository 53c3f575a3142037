/* Which file a reader opens. */
import fs from 'node:fs';
import { join } from 'node:path';
import { memoized } from '../system/memoized.js';
import { accountHome, driveHome, homeFolder, realFile } from '../system/paths.js';
import { WINDOWS } from '../system/platform.js';
/** Returns a function that gives the file that a reader opens, and what stands in its way. */
export function locator(place) {
    const { files, env, mention } = place;
    const [main] = files.values();
    if (!main)
        throw new Error('There is no file to judge.');
    const fileAt = memoized((path) => path === place.path ? main : (files.get(path) ?? files.get(realFile(path))));
    const firstOf = (paths) => paths.find((path) => fileAt(path) ?? fs.existsSync(path));
    const useHome = main.usersText === undefined ? 'Move it there' : `Use the home file (leave ${mention('path')} empty)`;
    function notFound(version, home, names) {
        if (version.variable === 'folder' && env.NETRC !== undefined) {
            const fix = `If the job runs it, name cocoapods in ${mention('tools')}, use the home file and leave NETRC unset (${mention('export', 'false')}).`;
            return { problem: 'takes NETRC for a folder, and crashes when it names a file', fix, isInherent: true };
        }
        if (version.variable === 'file') {
            const problem = env.NETRC
                ? 'reads the file that NETRC names, which is not this one'
                : 'will not find the file while NETRC is unset';
            return { problem, fix: `Set NETRC to ${place.path} where it runs.`, isUnsure: place.isPointedByUser };
        }
        if (!home) {
            return {
                problem: 'finds no netrc while HOME is unset',
                fix: 'Set HOME to the value of USERPROFILE.',
                isInherent: true,
            };
        }
        return {
            problem: `will not find the file: it reads only ${names.join(' or ')} in the home folder`,
            fix: version.option
                ? `${useHome}, or use ${version.option} and leave it out of ${mention('tools')}.`
                : `${useHome}.`,
            isUnsure: version.optionIsUsual,
            isMendedByOption: !!version.option,
        };
    }
    return (version) => {
        if (version.optionOnly)
            return { file: main };
        const { homes, names } = (WINDOWS && version.windows) || { homes: [], names: ['.netrc'] };
        const folders = homes.map((name) => (name === 'HOMEDRIVE' ? driveHome(env) : env[name]));
        const home = homes.length > 0 ? folders.find(Boolean) : homeFolder(env);
        const inFolder = (folder) => (folder ? names.map((name) => join(folder, name)) : []);
        let paths = inFolder(version.variable === 'folder' ? (env.NETRC ?? home) : home);
        if (version.variable === 'file' && env.NETRC)
            paths = [env.NETRC];
        const path = firstOf(paths);
        const file = path && fileAt(path);
        if (!file) {
            const obstacle = notFound(version, home, names);
            return { file: main, obstacle: { ...obstacle, isUnsure: obstacle.isUnsure === true || place.isMovable } };
        }
        const ownHome = version.ignoresHome && !WINDOWS ? (env.CFFIXED_USER_HOME ?? accountHome() ?? home) : home;
        if (ownHome === home || inFolder(ownHome).some(fileAt))
            return { file, obstacle: refusal(version, path, file, env) };
        const option = version.option ? `, and pass ${version.option} ${place.path} if that does not help` : '';
        const problem = `looks in the account's home folder, ${ownHome ?? ''}, and not in HOME`;
        return {
            file,
            obstacle: { problem, fix: `Set CFFIXED_USER_HOME to the value of HOME for the job${option}.`, isUnsure: true },
        };
    };
}
function refusal(version, path, { mode }, env) {
    const mindsMode = !WINDOWS && version.mode && !(version.mode === 'privateAtHome' && env.NETRC);
    if (mindsMode && (version.mode === 'exact' ? mode !== 0o600 : mode & 0o077)) {
        return { problem: `refuses a file with mode 0${mode.toString(8)}`, fix: `Run chmod 600 ${path}.` };
    }
    if (version.refusesLink && fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) {
        return { problem: 'refuses a netrc that is a symbolic link', fix: 'Use a plain file.', isInherent: true };
    }
    return undefined;
}
