/* From checked drafts to one credential for each machine name and login. */
import type { Credential, Requested } from '../netrc/format.js';
import { listOf, type Remarks } from '../system/platform.js';
import { DEFAULT_LOGIN, type Draft } from './draft.js';
import { machineNames } from './hosts.js';
import type { Names } from './table.js';

interface Known {
  credential: Requested;
  draft: Draft;
  /** The name under which its host was last given, with any port. */
  givenAs: string;
}

export function credentialsFrom(drafts: readonly Draft[], names: Names): Remarks & { credentials: Requested[] } {
  /** A machine's first login is under the machine's name, and any other under both. */
  const known = new Map<string, Known>();
  const credentials: Requested[] = [];
  const mixed = new Set<string>();
  let hasSeveralLogins = false;
  for (const draft of drafts) {
    const { password } = draft;
    const login = draft.login || DEFAULT_LOGIN;
    const account = draft.account || undefined;
    const machines = machinesOf(draft);
    const givenAs = machines[0];
    for (const machine of machines) {
      const first = known.get(machine);
      // Tools reject a second default entry, whatever its login.
      const isOtherLogin = !!first && first.credential.login !== login && machine !== 'default';
      const key = isOtherLogin ? `${machine} ${login}` : machine;
      const earlier = isOtherLogin ? known.get(key) : first;
      const credential = { machine, login, password, account, isAsked: machine === givenAs };
      if (earlier) {
        if (!isSame(earlier.credential, credential)) throw conflict(earlier, draft, names);
        earlier.credential.isAsked ||= credential.isAsked;
      } else {
        if (first && first.givenAs !== givenAs) mixed.add(machine);
        known.set(key, { credential, draft, givenAs });
        credentials.push(credential);
      }
      if (first) first.givenAs = givenAs;
      hasSeveralLogins ||= isOtherLogin;
    }
  }
  const ports = `The ports of ${listOf([...mixed])} have different logins, but most tools ignore the port. Put the login in each URL, or use a second step with its own ${names.mention('path')}.`;
  const notes = notesOn(drafts, credentials, hasSeveralLogins);
  return { credentials, notes, warnings: mixed.size > 0 ? [ports] : [] };
}

function machinesOf(draft: Draft): [string, ...string[]] {
  return draft.machine === undefined ? ['default'] : machineNames(draft.machine, () => draft.nameOf('machine'));
}

function isSame(a: Credential, b: Credential): boolean {
  return a.login === b.login && a.password === b.password && a.account === b.account;
}

function conflict(earlier: Known, draft: Draft, { mention }: Names): Error {
  return new Error(
    `${earlier.credential.machine} is given two different credentials for one login (${earlier.draft.nameOf('password')}; ${draft.nameOf('password')}). Tools disagree on which one wins, and most ignore the port. Keep one, give each its own login, or use a second step with its own ${mention('path')}.`,
  );
}

function notesOn(drafts: readonly Draft[], credentials: readonly Requested[], hasSeveralLogins: boolean): string[] {
  const notes: string[] = [];
  if (drafts.some(({ login }) => !login)) notes.push(`Where no login is given, it is ${DEFAULT_LOGIN}.`);
  if (drafts.some(({ machine }) => machine?.includes('/'))) {
    notes.push('A netrc matches on the host alone, so each URL is reduced to its host.');
  }
  if (credentials.some(({ isAsked }) => !isAsked)) {
    notes.push(
      'A host with a port is also written without it, as most tools need; they use that entry for every port.',
    );
  }
  if (hasSeveralLogins) {
    notes.push(
      "A host has several logins. git and curl take the one that the URL names, and otherwise the host's first.",
    );
  }
  return notes;
}
