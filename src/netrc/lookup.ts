import { type Dialect, OWN_DIALECT } from './dialect.js';
import type { Bytes } from './encoding.js';
import type { Fault } from './lexer.js';
import { type Entry, isComplete, type Parsed } from './parser.js';

export type Lookup = (host: Bytes) => Entry | undefined;

/** Indexes a parsed file once, and finds the entry that the dialect would use for a host. */
export function lookupIn(parsed: Parsed, dialect: Dialect = OWN_DIALECT): Lookup {
  const fold = (host: Bytes): Bytes => (dialect.anyHostCase ? host.toLowerCase() : host);
  const byHost = new Map<Bytes | undefined, Entry[]>();
  for (const entry of usableEntries(parsed, dialect)) {
    const host = entry.machine && fold(entry.machine.value);
    const earlier = byHost.get(host);
    if (earlier) earlier.push(entry);
    else byHost.set(host, [entry]);
  }
  const defaults = byHost.get(undefined) ?? [];
  const { defaultEntry = '' } = dialect;
  const stop = dialect.afterDefault === 'ignored' && parsed.entries.find((entry) => !entry.machine);

  return (host) => {
    let matches = byHost.get(fold(host)) ?? [];
    if (defaultEntry.startsWith('inTurn') || matches.length === 0) {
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
  if (faultLoses === 'nothing') return undefined;
  return faults.find(({ at, cause }) => {
    if (!faultLoses || cause === 'size') return true;
    if (cause === 'line') return faultLoses === 'rest' || (at >= entry.start && at < entry.end);
    return at < entry.outerEnd;
  });
}

function usableEntries(parsed: Parsed, dialect: Dialect): Entry[] {
  return parsed.entries.filter(
    (entry) =>
      !faultFor(entry, parsed, dialect) &&
      (dialect.incomplete !== 'skipped' || isComplete(entry)) &&
      (dialect.incomplete !== 'passwordSkipped' || entry.password) &&
      (dialect.incomplete !== 'emptySkipped' || (entry.login ?? entry.password)),
  );
}
