import { memoized } from '../memoized.js';
import { type Field, OWN_DIALECT } from '../netrc/dialect.js';
import { toBytes } from '../netrc/encoding.js';
import { type Credential, spellingsOf } from '../netrc/spelling.js';
import { readsValue } from './reading.js';
import { allTools, mainFirst, type Use } from './tools.js';

/** Every reader takes these bare, or not at all. */
const ORDINARY = /^[\w.:+/=@%~-]+$/;

/** Returns a function that spells a credential's values. */
export function spellerFor(named: readonly Use[]): (credential: Credential) => Credential {
  const speller = (field: Field): ((value: string) => string) =>
    memoized((value) => (ORDINARY.test(value) ? value : bestSpelling(field, value, named)));
  const spell = { login: speller('login'), password: speller('password'), account: speller('account') };
  return ({ machine, login, password, account }) => ({
    machine,
    login: spell.login(login),
    password: spell.password(password),
    account: account && spell.account(account),
  });
}

/**
 * Readers narrow the choice in turn: those the job requires, our own parser, the other versions of
 * the named tools, then the most-used tools.
 */
function bestSpelling(field: Field, value: string, named: readonly Use[]): string {
  const required = named.filter((use) => use.stake === 'required');
  const own = { reader: { dialect: OWN_DIALECT } };
  let spellings = spellingsOf(value);
  for (const { reader } of [...required, own, ...named, ...mainFirst(allTools('surveyed'))]) {
    if (spellings.length === 1) break;
    const exact = spellings.filter((each) => readsValue(reader, field, toBytes(each), toBytes(value)));
    if (exact.length > 0) spellings = exact;
  }
  return spellings[0] ?? value;
}
