/* Chooses how each value is written. */
import { memoized } from '../memoized.js';
import { type Field, OWN_DIALECT } from '../netrc/dialect.js';
import { toBytes } from '../netrc/encoding.js';
import { type Credential, isPlainValue, spellingsOf } from '../netrc/spelling.js';
import { type Parsing, readsValue } from './delivery.js';
import { allTools, likelyReaders, mainReaders, type ToolUse } from './uses.js';

/** Returns a function that spells a credential's values. */
export function spellerFor(named: readonly ToolUse[]): (credential: Credential) => Credential {
  let readers: Parsing[] | undefined;
  const speller = (field: Field): ((value: string) => string) => {
    const choiceFor = memoized((value: string) => bestSpelling(field, value, named, (readers ??= inTurn(named))));
    return (value) => (isPlainValue(value) ? value : (spellingsOf(value)[choiceFor(shapeOf(value))] ?? value));
  };
  const spell = { login: speller('login'), password: speller('password'), account: speller('account') };
  return ({ machine, login, password, account }) => ({
    machine,
    login: spell.login(login),
    password: spell.password(password),
    account: account && spell.account(account),
  });
}

/** The named tools, our own parser, the named tools' other versions, then the most-used tools. */
function inTurn(named: readonly ToolUse[]): Parsing[] {
  const all = allTools('possible');
  const own = { dialect: OWN_DIALECT };
  return [
    ...named.flatMap(mainReaders),
    own,
    ...named.flatMap(likelyReaders),
    ...all.flatMap(mainReaders),
    ...all.flatMap(likelyReaders),
  ];
}

/** A value that is spelled in the same way, with the same first and last character and kinds of special one. Many share it. */
export function shapeOf(value: string): string {
  const isTooOdd = /^"|machine|default|macdef|login|user|pass|account|port|force|[\ud800-\udfff]/i.test(value);
  if (value.length < 3 || value.length > 24 || isTooOdd) return value;
  const kindOf = (character = ''): string => (/["\\#, \x80-\uffff]/.test(character) ? character : 'a');
  const middle = new Set(Array.from(value.slice(1, -1), kindOf));
  return [kindOf(value.at(0)), ...[...middle].sort(), kindOf(value.at(-1))].join('a');
}

/** Each reader in turn narrows the choice, unless it would leave none. Returns the index of the spelling. */
function bestSpelling(field: Field, value: string, named: readonly ToolUse[], readers: readonly Parsing[]): number {
  const spellings = spellingsOf(value).map(toBytes);
  const bytes = toBytes(value);
  const reads = (reader: Parsing, index: number): boolean =>
    readsValue(reader, field, spellings[index] ?? bytes, bytes);
  const all = [...spellings.keys()];
  const narrowed = (inOrder: readonly Parsing[]): number => {
    let indexes = all;
    for (const reader of inOrder) {
      if (indexes.length === 1) break;
      const exact = indexes.filter((index) => reads(reader, index));
      if (exact.length > 0) indexes = exact;
    }
    return indexes[0] ?? 0;
  };
  const usual = narrowed(readers);
  const wantsAnother = (reader: Parsing): boolean => !reads(reader, usual) && all.some((index) => reads(reader, index));
  const installed = named.flatMap(({ tool, ask }) => (ask && tool.readers.some(wantsAnother) && ask()) || []);
  return installed.length > 0 ? narrowed([...installed, ...readers]) : usual;
}
