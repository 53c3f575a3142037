import fs from 'node:fs';
import { hostname } from 'node:os';
import { codeOf } from './files.js';
let space;
/** Names the place where our pids mean what we think. Fit for a file name. */
export function processSpace() {
    return (space ??= (hostname() + pidNamespace()).replace(/[^a-z\d]+/gi, '-'));
}
function pidNamespace() {
    // Containers can share a home and a host name, and still not see each other's processes.
    const link = '/proc/self/ns/pid';
    return fs.existsSync(link) ? `-${fs.readlinkSync(link).replace(/\D/g, '')}` : '';
}
export function isRunning(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return codeOf(error) !== 'ESRCH';
    }
}
/** Unique, but not secret. */
export const uniqueId = () => Date.now().toString(36) + Math.random().toString(36).slice(2);
