import type { Bytes } from '../system/bytes.js';
import { type Dialect, OWN_DIALECT, uniform } from './dialect.js';
import type { Fault } from './lexer.js';
import { type Entry, isComplete, type Parsed } from './parser.js';

/** `login` is the user in the URL, which only some dialects heed. */
export type Lookup = (host: Bytes, login?: Bytes) => Entry | undefined;

/** Of a host's entries, no dialect looks past the first few and the last. */
const MOST_DUPLICATES = 8;

/** A number for each host name. Readings of one text can share it, and so build no large map each. */
export type HostNumbers = Map<Bytes | undefined, number>;

/** Indexes a parsed file once, and finds the entry that the dialect would use for a host. */
export function lookupIn(parsed: Parsed, given: Dialect = OWN_DIALECT, numbers: HostNumbers = new Map()): Lookup {
  const dialect = uniform(given);
  const fold = (host: Bytes): Bytes => (dialect.anyHostCase ? host.toLowerCase() : host);
  const firsts = new Array<Entry | undefined>(numbers.size);
  const several = new Map<Entry, Entry[]>();
  const byLogin = new Map<string, Entry>();
  for (const entry of usableEntries(parsed, dialect)) {
    const host = entry.machine && fold(entry.machine.value);
    const number = numbers.get(host) ?? numbers.size;
    if (number === numbers.size) numbers.set(host, number);
    const first = (firsts[number] ??= entry);
    if (first === entry) continue;
    const earlier = several.get(first) ?? [first];
    earlier[Math.min(earlier.length, MOST_DUPLICATES)] = entry;
    several.set(first, earlier);
    const key = dialect.choosesByLogin && `${host ?? ''} ${entry.login?.value ?? ''}`;
    if (key && !byLogin.has(key)) byLogin.set(key, entry);
  }
  const entriesFor = (host?: Bytes): Entry[] => {
    const first = firsts[numbers.get(host) ?? firsts.length];
    return first ? (several.get(first) ?? [first]) : [];
  };
  const defaults = entriesFor();
  const { defaultEntry = '' } = dialect;
  const stop = dialect.afterDefault === 'ignored' && parsed.entries.find((entry) => !entry.machine);

  return (host, login) => {
    let matches = entriesFor(fold(host));
    const chosen =
      login && byLogin.size > 0 && matches[0]?.login?.value !== login && byLogin.get(`${fold(host)} ${login}`);
    if (chosen) matches = [chosen];
    if (defaults.length > 0 && (defaultEntry.startsWith('inTurn') || matches.length === 0)) {
      matches = [...matches, ...defaults].sort((a, b) => a.start - b.start);
    }
    const found = dialect.lastDuplicateWins ? matches.at(-1) : matches[0];
    if (found && stop && found.start > stop.start) return;
    if (!found?.machine && (defaultEntry === 'unused' || defaultEntry === 'inTurnUnused')) return;
    if (!found || dialect.incomplete !== 'matches') return found;
    return matches.reduce((sofar, next) => (isComplete(sofar) ? sofar : completed(sofar, next)));
  };
}

function completed(entry: Entry, next: Entry): Entry {
  // Fields come in pairs, and the search ends with the first one that fills the gap.
  const [login, password] = [next.login ?? entry.login, entry.password ?? next.password];
  return { ...next, login, password };
}

/** The fault that keeps a dialect from using an entry, if one does. */
export function faultFor(entry: Entry, { faults }: Parsed, dialect: Dialect): Fault | undefined {
  const { faultLoses } = dialect;
  if (faults.length === 0 || faultLoses === 'nothing') return undefined;
  return faults.find(({ at, cause }) => {
    if (!faultLoses || cause === 'size') return true;
    if (cause === 'line') return faultLoses === 'rest' || (at >= entry.start && at < entry.end);
    return at < entry.outerEnd;
  });
}

/** The entries that a dialect does not pass over. */
export function usableEntries(parsed: Parsed, dialect: Dialect): Entry[] {
  const { incomplete } = dialect;
  return parsed.entries.filter(
    (entry) =>
      !faultFor(entry, parsed, dialect) &&
      (incomplete !== 'skipped' || isComplete(entry)) &&
      (incomplete !== 'passwordSkipped' || entry.password) &&
      (incomplete !== 'emptySkipped' || (entry.login ?? entry.password)),
  );
}
