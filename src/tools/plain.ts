import type { Bytes } from '../netrc/encoding.js';
import { parseBytes } from '../netrc/parser.js';
import { isKeyword } from '../netrc/secrets.js';
import { formatEntry, isPlainValue } from '../netrc/spelling.js';

/** Below every reader's buffers and limits, but for some limits on a word. */
const PLAIN_SIZE = 4000;

/**
 * Whether a text is just what we would write for some ordinary hosts and tokens, which every reader
 * gets right. Most files are, and not parsing them for each reader is much of the action's speed.
 */
export function isPlain(text: Bytes): boolean {
  if (text.length >= PLAIN_SIZE) return false;
  const credentials = parseBytes(text).entries.map(({ machine, login, password }) => ({
    machine: machine?.value.toLowerCase() ?? '',
    login: login?.value ?? '',
    password: password?.value ?? '',
  }));
  const machines = new Set(credentials.map(({ machine }) => machine).filter((machine) => !machine.includes(':')));
  const words = credentials.flatMap(({ machine, login, password }) => [machine, login, password]);
  return (
    machines.size === credentials.length &&
    words.every((word) => isPlainValue(word) && !isKeyword(word) && word.toLowerCase() !== 'default') &&
    text.replaceAll('\n\n', '\n') === credentials.map(formatEntry).join('')
  );
}
