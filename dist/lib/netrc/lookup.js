import { UTF8_MARK } from '../system/bytes.js';
import { OWN_DIALECT } from './dialect.js';
import { isComplete, parseBytes } from './parser.js';
/** Of a host's entries, no dialect looks past the first few and the last. */
const MOST_DUPLICATES = 8;
/** Indexes a parsed file once, and finds the entry that the dialect would use for a host. */
export function lookupIn(parsed, dialect = OWN_DIALECT) {
    const fold = (host) => (dialect.anyHostCase ? host.toLowerCase() : host);
    const byHost = new Map();
    const byLogin = new Map();
    for (const entry of usableEntries(parsed, dialect)) {
        const host = entry.machine && fold(entry.machine.value);
        const earlier = byHost.get(host);
        if (!earlier) {
            byHost.set(host, [entry]);
            continue;
        }
        earlier[Math.min(earlier.length, MOST_DUPLICATES)] = entry;
        const key = `${host ?? ''} ${entry.login?.value ?? ''}`;
        if (dialect.choosesByLogin && !byLogin.has(key))
            byLogin.set(key, entry);
    }
    const defaults = byHost.get(undefined) ?? [];
    const { defaultEntry = '' } = dialect;
    const stop = dialect.afterDefault === 'ignored' && parsed.entries.find((entry) => !entry.machine);
    return (host, login) => {
        let matches = byHost.get(fold(host)) ?? [];
        const chosen = login && matches[0]?.login?.value !== login && byLogin.get(`${fold(host)} ${login}`);
        if (chosen)
            matches = [chosen];
        if (defaults.length > 0 && (defaultEntry.startsWith('inTurn') || matches.length === 0)) {
            matches = [...matches, ...defaults].sort((a, b) => a.start - b.start);
        }
        const found = dialect.lastDuplicateWins ? matches.at(-1) : matches[0];
        if (found && stop && found.start > stop.start)
            return;
        if (!found?.machine && (defaultEntry === 'unused' || defaultEntry === 'inTurnUnused'))
            return;
        if (!found || dialect.incomplete !== 'matches')
            return found;
        return matches.reduce((sofar, next) => (isComplete(sofar) ? sofar : completed(sofar, next)));
    };
}
/** Finds the entry that the author of a file most likely meant for a host. */
export function ownLookupIn(text) {
    // Blanks in place of a byte-order mark keep the offsets.
    const parsed = parseBytes(text.startsWith(UTF8_MARK) ? text.replace(UTF8_MARK, '   ') : text);
    return lookupIn({ ...parsed, entries: parsed.entries.filter((entry) => entry.password) });
}
function completed(entry, next) {
    // Fields come in pairs, and the search ends with the first one that fills the gap.
    const [login, password] = [next.login ?? entry.login, entry.password ?? next.password];
    return { ...next, login, password };
}
/** The fault that keeps a dialect from using an entry, if one does. */
export function faultFor(entry, { faults }, dialect) {
    const { faultLoses } = dialect;
    if (faults.length === 0 || faultLoses === 'nothing')
        return undefined;
    return faults.find(({ at, cause }) => {
        if (!faultLoses || cause === 'size')
            return true;
        if (cause === 'line')
            return faultLoses === 'rest' || (at >= entry.start && at < entry.end);
        return at < entry.outerEnd;
    });
}
/** The entries that a dialect does not pass over. */
export function usableEntries(parsed, dialect) {
    const { incomplete } = dialect;
    return parsed.entries.filter((entry) => !faultFor(entry, parsed, dialect) &&
        (incomplete !== 'skipped' || isComplete(entry)) &&
        (incomplete !== 'passwordSkipped' || entry.password) &&
        (incomplete !== 'emptySkipped' || (entry.login ?? entry.password)));
}
