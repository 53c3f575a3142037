import { open } from 'node:fs/promises';
import { splitMachine } from '../netrc/host.js';
import { codeOf, isForeign } from '../store/files.js';
import { findNetrc, WINDOWS } from '../store/location.js';
import { parse } from './document.js';
/** Reads the user's netrc. A missing file gives an empty one. */
export async function load(options = {}) {
    const { file = findNetrc(options.env), checkPermissions = true } = options;
    const handle = await open(file ?? '').catch((error) => {
        if (codeOf(error) !== 'ENOENT')
            throw error;
    });
    if (!handle)
        return parse('');
    try {
        const [stats, netrc] = [await handle.stat(), parse(await handle.readFile(), { ...options, file })];
        const hasSecret = [...netrc.entries, netrc.default].some((entry) => entry?.password && entry.login !== 'anonymous');
        if (!checkPermissions || WINDOWS || !hasSecret)
            return netrc;
        if (isForeign(stats)) {
            throw new Error(`${file ?? ''} holds a password but belongs to another user. Use a file of your own.`);
        }
        if (stats.mode & 0o077) {
            throw new Error(`${file ?? ''} holds a password but others can access it. Run chmod 600 on it.`);
        }
        return netrc;
    }
    finally {
        await handle.close();
    }
}
/**
 * Returns a function that gives a request's headers, with Basic authorization from the netrc added
 * unless they have an `Authorization` already. The file is read once, when first needed.
 */
export function authorizer(options) {
    let loading;
    return async (url, given) => {
        const headers = new Headers(given);
        // The error for a bad URL would quote it, with any password in it.
        if (!URL.canParse(String(url)))
            throw new TypeError('Not an absolute URL.');
        const { host, hostname, username, password } = new URL(url);
        if (headers.has('authorization') || username || password)
            return headers;
        loading ??= load(options).then((netrc) => ({
            netrc,
            known: new Set(netrc.entries.map((entry) => entry.machine.toLowerCase())),
        }));
        const { netrc, known } = await loading;
        const entry = netrc.lookup([host, hostname].find((name) => known.has(name)) ?? splitMachine(hostname).host);
        if (entry?.password ?? entry?.login) {
            const pair = `${entry.login ?? ''}:${entry.password ?? ''}`;
            headers.set('authorization', `Basic ${Buffer.from(pair).toString('base64')}`);
        }
        return headers;
    };
}
