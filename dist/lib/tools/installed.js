/* Which programs are installed, and in which version. */
import fs from 'node:fs';
import { delimiter, dirname, isAbsolute, resolve } from 'node:path';
import { attempt } from '../system/io.js';
import { isFile, isInside } from '../system/paths.js';
import { WINDOWS } from '../system/platform.js';
import { runProgram } from '../system/processes.js';
const TIMEOUT_MS = 3000;
const foldersOnPath = (env) => (env.PATH ?? env.Path)?.split(delimiter) ?? [];
/** The first on PATH, which is the one that the job will run. */
export function findProgram(name, env, workspace) {
    const isProgram = (path) => isFile(path) && (WINDOWS || (fs.statSync(path).mode & 0o111) !== 0);
    return foldersOnPath(env)
        .map((folder) => resolve(workspace, folder, WINDOWS ? `${name}.exe` : name))
        .find(isProgram);
}
/** A pull request can put anything in the workspace, so nothing from there is run, or is on the PATH of what is. */
export function askerFor(env, workspace) {
    const isTrusted = (path) => isAbsolute(path) && (dirname(workspace) === workspace || !isInside(workspace, path));
    return ({ name, probe }) => {
        const program = findProgram(name, env, workspace);
        if (!probe || !program || !isTrusted(program) || !isTrusted(dirname(program)))
            return undefined;
        const trustedEnv = { PATH: foldersOnPath(env).filter(isTrusted).join(delimiter), SystemRoot: env.SystemRoot };
        const options = { env: trustedEnv, cwd: dirname(program), timeout: TIMEOUT_MS };
        const output = attempt(() => runProgram(program, probe.args, options));
        return probe.version.exec(output ?? '')?.[1];
    };
}
