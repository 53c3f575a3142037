/* Gives each host a draft of its own, with the user and password of its URL where the draft has none. */
import { isPlainValue } from '../netrc/format.js';
import { hasVendorPrefix, isFiller, looksSecret } from '../netrc/secrets.js';
import { excessOf } from '../system/limits.js';
import { type Draft, type Drafts, noDrafts, secretsOf } from './draft.js';
import { splitList, userIn } from './hosts.js';

export function byHost(listed: readonly Draft[]): Drafts {
  const result = noDrafts();
  let bytes = 0;
  for (const draft of listed) {
    const hosts = draft.machine ? splitList(draft.machine) : [];
    const password = bareToken(draft.password);
    if (hosts.length === 0) result.drafts.push({ ...draft, machine: draft.machine && '', password });
    for (const [index, machine] of hosts.entries()) {
      const nameOf = hosts.length > 1 ? itemOf(draft, index) : draft.nameOf;
      const own = withUser({ nameOf, machine, login: draft.login, password, account: draft.account }, result);
      if (looksSecret(machine, password) || ['password', 'account'].includes(hosts[index - 1] ?? '')) {
        result.extraMasks.push(machine);
      }
      result.drafts.push(own);
      bytes += Buffer.byteLength(machine + own.login + own.password + own.account);
      const excess = excessOf({ hosts: result.drafts.length, bytes });
      if (excess) return { ...result, errors: [excess] };
    }
  }
  return result;
}

function itemOf({ nameOf }: Draft, index: number): Draft['nameOf'] {
  return (field) => (field === 'machine' ? `${nameOf(field)}, item ${index + 1},` : nameOf(field));
}

/** Also notes in `result` what the URL gives to mask, and to warn of. */
function withUser(draft: Draft & { machine: string }, result: Drafts): Draft {
  const user = userIn(draft.machine);
  if (!user) return draft;
  const filled = { ...draft, login: draft.login || user.login, password: draft.password || user.password };
  for (const field of ['login', 'password'] as const) {
    if (!user[field] || user[field] === filled[field]) continue;
    result.warnings.push(
      `${draft.nameOf('machine')} is a URL with another ${field} than the one given, which is used. Tools that get that URL may send its own, or no password. Make them agree.`,
    );
  }
  result.extraMasks.push(...secretsOf(user));
  // A password in a URL may be printed as it was typed.
  if (!isFiller(user.login, user.password)) result.extraMasks.push(/:\/\/[^:]*:(.*)@/.exec(draft.machine)?.[1] ?? '');
  return filled;
}

/** A vendor's token has no quote or backslash, so those round it came from a shell line. */
function bareToken(password: string): string {
  if (isPlainValue(password)) return password;
  const inside = /^(["']?)([\w.+/=-]+)(?:\\[nr])*\1(?:\\[nr])*$/.exec(password)?.[2] ?? '';
  return hasVendorPrefix(inside) ? inside : password;
}
