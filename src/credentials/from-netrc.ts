import { FIELDS } from '../netrc/dialect.js';
import { type Bytes, isValidUtf8, toBytes, toPlainBytes, toText } from '../netrc/encoding.js';
import { describeFault } from '../netrc/faults.js';
import { lineNumbers, type Span } from '../netrc/lexer.js';
import { parseBytes, valuesOf } from '../netrc/parser.js';
import { type Drafts, noDrafts } from './draft.js';

/** Reads a whole netrc, plain or in base64. */
export function draftsFromNetrc(content: string | Uint8Array, input: string): Drafts {
  const result = noDrafts();
  const text = withPlainSpaces(unwrap(toBytes(content)));
  const { entries, macros, foreign, faults } = parseBytes(text);
  const lineAt = lineNumbers(text);
  const at = (offset: number): string => `${input}, line ${lineAt(offset)}`;
  const raw = ({ start, end }: Span): string => toText(text.slice(start, end));

  for (const entry of entries) {
    const { login = '', password = '', account = '' } = valuesOf(entry);
    const words = FIELDS.flatMap((field) => entry[field] ?? []);
    const origin = at(entry.start);
    result.drafts.push({ origin, machines: entry.machine && toText(entry.machine.value), login, password, account });
    // The spelling, and the same with the rest of its line, in case it was meant to have spaces.
    for (const word of [entry.password, entry.account]) {
      if (!word) continue;
      const isLast = words.every((other) => other.end <= word.end);
      result.strays.push(raw(word), raw({ start: word.start, end: isLast ? entry.end : word.end }));
    }
    if (!entry.machine) {
      result.warnings.push(
        `${origin}: the \`default\` entry sends its password to every host. Name the hosts instead.`,
      );
    }
    if (entry.conflictAt !== undefined) {
      result.errors.push(`${at(entry.conflictAt)}: the entry gives a field twice, with different values. Keep one.`);
    }
    if (words.some((word) => !isValidUtf8(word.value))) {
      result.warnings.push(
        `${origin}: the text is not UTF-8, and was read as Windows-1252. If the login fails, save it as UTF-8.`,
      );
    }
  }
  for (const { start } of foreign) {
    result.warnings.push(
      `${at(start)}: dropped a key that most tools do not know. If it is part of a value, put that value in double quotes.`,
    );
  }
  for (const { start } of macros) {
    result.warnings.push(
      `${at(start)}: dropped a macro, up to the next blank line. Only ftp runs macros, and other tools trip over them.`,
    );
  }
  result.errors.push(...faults.slice(0, 1).map((fault) => `${at(fault.at)}: ${describeFault(fault)}`));
  return result;
}

/** Text pasted from a web page has no-break spaces. One that does not parse may have them for spaces. */
function withPlainSpaces(text: Bytes): Bytes {
  if (!text.includes('\xc2\xa0')) return text;
  const { faults, foreign, entries } = parseBytes(text);
  if (faults.length + foreign.length === 0 && entries.every((entry) => entry.password)) return text;
  const keyInSpaces = /(?:^|(?:[ \t]|\xc2\xa0)+)(?:machine|login|password|account)(?:[ \t]|\xc2\xa0)+/gm;
  return text.replace(keyInSpaces, (key) => key.replaceAll('\xc2\xa0', ' '));
}

function unwrap(content: Bytes): Bytes {
  const plain = toPlainBytes(content);
  const isBase64 = /^[\w+/\s-]+[=\s]*$/.test(plain) && !/(?:^|\s)(?:machine|default)\s/i.test(plain);
  const decoded = isBase64 ? toPlainBytes(toBytes(Buffer.from(plain, 'base64'))) : '';
  return /machine|default/i.test(decoded) ? decoded : plain;
}
