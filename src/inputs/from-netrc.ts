/* Reads a whole netrc as it was plainly meant. */
import { type Dialect, FIELDS, isKnownElsewhere, OWN_DIALECT } from '../netrc/dialect.js';
import { describeFault, unknownKeys } from '../netrc/faults.js';
import { lineNumbers, type Span } from '../netrc/lexer.js';
import { type Entry, type Item, itemize, type Parsed, valuesOf } from '../netrc/parser.js';
import { isFiller } from '../netrc/secrets.js';
import { type Bytes, isValidUtf8, toPlainBytes, toText } from '../system/bytes.js';
import { type Drafts, fieldsAt, noDrafts, notUtf8 } from './draft.js';
import { REPAIRS } from './repairs.js';
import type { Names } from './table.js';

/** For a text in which `${{ secrets.X }}` may have come out empty. */
const WITH_GAPS: Dialect = { ...OWN_DIALECT, seesMissingValues: true };

/** Of the words that belong to no credential, this many are masked or mentioned. */
const MOST_DROPPED = 1000;

interface Reading extends Parsed {
  text: Bytes;
  items: Item[];
  /** Why the text cannot be used when read in this way. */
  refusal?: { at: number; why: string };
  /** It leaves nothing unexplained. */
  isSound: boolean;
}

export function draftsFromNetrc(content: Bytes, input: string, names: Names): Drafts {
  let reading = read(toPlainBytes(content));
  for (const repair of REPAIRS) {
    if (reading.isSound) break;
    const text = repair(reading.text);
    const repaired = text === reading.text ? reading : read(text);
    if (reading.refusal ?? repaired.isSound) reading = repaired;
  }
  const { text, entries, items, refusal } = reading;
  const result = noDrafts();
  const isUtf8 = isValidUtf8(text);
  const lineAt = lineNumbers(text);
  const place = (offset: number): string => `${input}, line ${lineAt(offset)}`;
  const raw = ({ start, end }: Span): string => toText(text.slice(start, end));

  for (const entry of entries) {
    const { login = '', password = '', account = '' } = valuesOf(entry);
    const nameOf = fieldsAt(place, entry.start);
    const machine = entry.machine && toText(entry.machine.value);
    result.drafts.push({ nameOf, machine, login, password: lacksSecret(entry) ? '' : password, account });
    for (const word of [entry.password, entry.account]) {
      if (word && word.end - word.start !== word.value.length) result.extraMasks.push(raw(word));
    }
    if (!entry.machine && password) {
      result.warnings.push(
        `${place(entry.start)}: the \`default\` entry sends its password to every host. Name the hosts instead.`,
      );
    }
    if (!isUtf8 && FIELDS.some((field) => entry[field] && !isValidUtf8(entry[field].value))) {
      result.warnings.push(notUtf8(`${place(entry.start)}: the text`));
    }
  }
  const dropped = items.filter(({ kind }) => kind === 'macro' || kind === 'foreign');
  for (const item of dropped.slice(0, MOST_DROPPED)) {
    if (item.kind === 'macro') {
      result.warnings.push(
        `${place(item.start)}: dropped a macro, up to the next blank line. Only ftp runs macros, and other tools trip over them.`,
      );
    } else if (refusal) {
      result.extraMasks.push(raw(item), ...raw(item).split(/\s+/));
    } else {
      result.warnings.push(
        `${place(item.start)}: dropped a key that most tools do not know. If it is part of a value, put that value on one line, in double quotes.`,
      );
    }
  }
  const notNetrc = `there is no \`machine\` entry. A token alone goes in ${names.mention('password')}, and the name of a file in ${names.mention('netrcFile')}.`;
  if (refusal) result.errors.push(new Error(`${place(refusal.at)}: ${entries.length > 0 ? refusal.why : notNetrc}`));
  return result;
}

function read(text: Bytes): Reading {
  const asItStands = readIn(text, OWN_DIALECT);
  if (asItStands.isSound) return asItStands;
  const withGaps = readIn(text, WITH_GAPS);
  // A value may be missing only where the secret is.
  const gapped = withGaps.entries.filter(({ machine, login, password }) => [machine, login, password].some(isMissing));
  return !withGaps.refusal && gapped.length > 0 && gapped.every(lacksSecret) ? withGaps : asItStands;
}

const isMissing = (word?: Span): boolean => !!word && word.start === word.end;

function lacksSecret({ login, password }: Entry): boolean {
  return !password?.value || (isMissing(login) && isFiller('', password.value));
}

function readIn(text: Bytes, dialect: Dialect): Reading {
  const parsed = itemize(text, dialect);
  const { entries, items } = parsed;
  const refusal = refusalOf(text, parsed);
  const hidesEntry = (item: Item): boolean =>
    item.kind === 'comment' && /\\n *machine\s/.test(text.slice(item.start, item.end));
  const isUnknown = (item: Item): boolean => item.kind === 'foreign' && !isKnownElsewhere(item.value ?? '');
  const isOneLine = !text.trim().includes('\n');
  const isSound =
    !refusal &&
    !entries.some(isUnlikely) &&
    !(isOneLine && entries.some(hasEscapeForValue)) &&
    !items.some((item) => isUnknown(item) || hidesEntry(item));
  return { ...parsed, text, refusal, isSound };
}

/** It parses, but only because an escape or the next key was taken for a value. */
function isUnlikely({ machine, login, password }: Entry): boolean {
  return (password?.value === 'login' && !login) || !!machine?.value.includes('\\');
}

function hasEscapeForValue({ login, password }: Entry): boolean {
  return !!login?.value.endsWith('\\n') || /^(?:\\[nr])+$/.test(password?.value ?? '');
}

function refusalOf(text: Bytes, parsed: Parsed & { items: Item[] }): Reading['refusal'] {
  const [fault] = parsed.faults;
  if (fault) return { at: fault.at, why: describeFault(fault) };
  for (const { start, entry, followsValue } of unknownKeys(text, parsed)) {
    if (followsValue) return { at: start, why: describeFault({ at: start, cause: 'word' }) };
    if (entry && !entry.password) {
      return {
        at: start,
        why: 'the entry has no password, but a key that no tool knows. Check its spelling: a token goes in `password` too.',
      };
    }
  }
  const conflictAt = parsed.entries.find((entry) => entry.conflictAt !== undefined)?.conflictAt;
  return conflictAt === undefined
    ? undefined
    : { at: conflictAt, why: 'the entry gives a field twice, with different values. Keep one.' };
}
