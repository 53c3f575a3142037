/* Windows ignores file modes, so privacy there takes an access control list. */
import { userInfo } from 'node:os';
import { join } from 'node:path';
let owner;
/** Runs a system program by its full path, and without our environment, which holds secrets. */
function system(program, ...args) {
    // Loaded late, since it is slow to load and no other system needs it.
    const childProcess = process.getBuiltinModule('node:child_process');
    const { SystemRoot = 'C:\\Windows' } = process.env;
    return childProcess.execFileSync(join(SystemRoot, 'System32', program), args, {
        env: { SystemRoot },
        encoding: 'latin1',
        stdio: ['ignore', 'pipe', 'ignore'],
        windowsHide: true,
    });
}
function findOwner() {
    try {
        const sid = /S-1-[\d-]+/.exec(system('whoami.exe', '/user', '/fo', 'csv', '/nh'));
        if (sid)
            return `*${sid[0]}`;
    }
    catch {
        // Slim container images have no whoami.
    }
    return userInfo().username;
}
export function restrictToOwner(file) {
    owner ??= findOwner();
    system('icacls.exe', file, '/inheritance:r', '/grant:r', `${owner}:F`);
}
export const inheritsAccess = (file) => /:\(I\)/.test(system('icacls.exe', file));
