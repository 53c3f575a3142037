/* Reads `creds`: JSON text, or from a program the array itself. */
import { isToken } from '../netrc/secrets.js';
import { attempt } from '../system/io.js';
import { LIMITS } from '../system/limits.js';
import { type Drafts, fieldsAt, noDrafts, soundsSecret } from './draft.js';
import type { Names } from './table.js';

const SHAPE = '[{"machine": "…", "login": "…", "password": "…"}]';
const KEYS = ['machine', 'login', 'username', 'password', 'account'];

export function draftsFromJson(creds: string | readonly unknown[], names: Names): Drafts {
  const result = noDrafts();
  const input = names.of('creds');
  if (typeof creds === 'string' && !creds.trim()) return result;
  const items = typeof creds === 'string' ? attempt(() => JSON.parse(creds.trim()) as unknown) : creds;
  if (Array.isArray(items)) {
    if (items.length > LIMITS.hosts) {
      return { ...result, errors: [new Error(`${input} has more items than the limit of ${LIMITS.hosts}.`)] };
    }
    const placeOf = (index: number): string => `${input}, item ${index + 1}`;
    for (const [index, item] of items.entries()) readItem(item, index, placeOf, result);
    return result;
  }
  const text = String(creds).replace(/^\ufeff/, '');
  const why = items === undefined ? whyNotJson(text, names) : `: not a JSON array. Write it as ${SHAPE}.`;
  return { ...result, errors: [new Error(input + why)], extraMasks: likelySecrets(text.replaceAll('\0', '')) };
}

function readItem(item: unknown, index: number, placeOf: (index: number) => string, result: Drafts): void {
  const refuse = (why: string): string => {
    if (result.errors.length === 0) result.errors.push(new Error(`${placeOf(index)}: ${why}`));
    return '';
  };
  if (typeof item !== 'object' || item === null || Array.isArray(item)) {
    refuse(`not an object. Write it as ${SHAPE}.`);
    return;
  }
  const text = (key: string): string => {
    const value = (item as Record<string, unknown>)[key] ?? '';
    if (typeof value === 'string') return value.trim();
    return Number.isSafeInteger(value)
      ? JSON.stringify(value)
      : refuse(`${key} is not a string. Put it in double quotes.`);
  };
  const [login, password] = [text('login') || text('username'), text('password')];
  if (result.errors.length > 0 && !password && !login) return;
  result.drafts.push({
    nameOf: fieldsAt(placeOf, index),
    machine: text('machine'),
    login,
    password,
    account: text('account'),
  });

  const unknown = Object.entries(item as Record<string, unknown>).filter(([key]) => !KEYS.includes(key));
  const values = unknown.map(([key, value]) => [key, typeof value === 'number' ? String(value) : value] as const);
  const mayBeSecret = (key: string, value: string): boolean =>
    soundsSecret(key) || isToken(value) || !('password' in item);
  const secrets = values.flatMap(([key, value]) =>
    typeof value === 'string' && value.trim() && mayBeSecret(key, value) ? value : [],
  );
  result.extraMasks.push(...secrets.slice(0, KEYS.length));
  if (secrets.length > 0 && !password) {
    refuse(
      `there is no password, but a key that is none of ${KEYS.join(', ')}. Check its spelling: a token goes in "password" too.`,
    );
  } else if (unknown.length > 0 && password) {
    result.warnings.push(`${placeOf(index)}: dropped a key that is none of ${KEYS.join(', ')}.`);
  }
}

/** Whatever follows a key for a secret, up to its first quote and up to its last. */
function likelySecrets(text: string): string[] {
  const pieces = text
    .split(/(?:pas+word|account|token)\\?["'”]?[ \t]{0,9}[: ][ \t]{0,9}\\?["'“]?/)
    .slice(1, LIMITS.hosts);
  const values = pieces.map((piece) => piece.split(/,\s{0,99}["'{]|[\r\n]/)[0] ?? '');
  return values.flatMap((value) => [value.split(/["'”]/)[0] ?? '', value.replace(/\\?["'”]?[ }\],]{0,9}$/, '')]);
}

/** Mistakes in the text as a whole. */
const WRONG_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/\0|^[\ufffd\xff\xfe]{2}/, 'it is UTF-16. Save it again as UTF-8'],
  [/^\s*(?:```|~~~)/, 'it starts with a Markdown code fence. Remove the fence lines'],
  [/^(?:\s*#.*\n)*\s*(?:-[ \r\n-]|\w+: )/, `it is a YAML list or mapping. Write it as ${SHAPE}`],
  [/^\s*["']\s*\[/, 'the whole array is in quotes. Remove them'],
  [/^\s*[\w+/]{16}[\w+/=\s]*$/, `it is one word, perhaps base64 or a token. Write it as ${SHAPE}`],
];

/** Mistakes at the place where parsing stops, once the strings are emptied. */
const MISTAKES: readonly (readonly [RegExp, string])[] = [
  [/,\s*[\]}]/, 'there is a trailing comma. Remove the comma before the closing bracket'],
  [/(?:^|[\s,[\]{}])(?:\/\/|\/\*|#)/, 'there is a comment, which JSON does not have. Remove it'],
  [/```/, 'there is a Markdown code fence. Remove it'],
  [/[{,]\s*[“”]/, 'it has curly quotes, as from a word processor. Type plain ones'],
  [/[{,]\s*['\w]+\s*:|[{,]\s*'/, 'a key is bare or in single quotes. JSON needs double ones'],
  [/}\s*{|""\s+""/, 'a comma is missing. Add it'],
  [/:\s*[,}]/, 'a value is missing, as when a secret is empty. Insert secrets with toJSON()'],
  [/:\s*[^\s"[{]/, 'a value is not in double quotes. Insert secrets with toJSON()'],
];

function whyNotJson(text: string, names: Names): string {
  if (/^\s*machine\s+[^:\s]/.test(text)) return `: not valid JSON, but a netrc. Give it as ${names.mention('netrc')}.`;
  const format = WRONG_FORMATS.find(([pattern]) => pattern.test(text));
  if (format) return `: not valid JSON: ${format[1]}.`;
  const stop = goodLength(text);
  const place = `, line ${text.slice(0, stop).split('\n').length}: not valid JSON`;
  if (stop === text.length) return `${place}: it ends too soon. Close each bracket and quote.`;
  const emptied = (part: string): string => part.replace(/"[^"\\\n]*(?:\\.[^"\\\n]*)*"?/g, '""');
  const before = emptied(text.slice(0, stop)).replace(/\s+/g, ' ').slice(-3);
  const nearby = before + emptied(text.slice(stop, stop + 40));
  const mistake = MISTAKES.find(([pattern]) => (pattern.exec(nearby)?.index ?? Infinity) <= before.length);
  return `${place}: ${mistake?.[1] ?? 'a quote, backslash or line break in a secret breaks it. Insert secrets with toJSON()'}.`;
}

/** JSON.parse quotes the text and does not always give a position, so try ever longer starts. */
function goodLength(json: string): number {
  let [good, bad] = [0, json.length + 1];
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    if (couldContinue(json.slice(0, middle))) good = middle;
    else bad = middle;
  }
  return good;
}

function couldContinue(start: string): boolean {
  try {
    JSON.parse(start);
    return true;
  } catch (error) {
    const { message } = error as Error;
    return message.startsWith('Unexpected end') || new RegExp(`at position ${start.length}\\b`).test(message);
  }
}
