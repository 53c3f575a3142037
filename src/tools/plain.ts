import type { Dialect } from '../netrc/dialect.js';
import { formatEntry, isPlainValue } from '../netrc/format.js';
import { isIpv6, splitMachine } from '../netrc/hosts.js';
import type { Readings } from '../netrc/readings.js';
import { isKeyword } from '../netrc/secrets.js';
import { type Bytes, NO_BYTES } from '../system/bytes.js';

/** Below every reader's buffers and limits, but for some limits on a word. */
export const SMALL_FILE = 4000;

/**
 * Whether a text is just what we would write for some ordinary hosts and tokens. Within its limits
 * every reader gets that right. Most files are, and not parsing them for each is much of our speed.
 */
export function isPlain({ text, own }: Readings): boolean {
  let at = 0;
  for (const entry of own.parsed.entries) {
    const machine = entry.machine?.value ?? NO_BYTES;
    const login = entry.login?.value ?? '';
    const password = entry.password?.value ?? '';
    if (!isOrdinary(machine) || !isOrdinary(login) || !isOrdinary(password)) return false;
    const lines = formatEntry({ machine: machine.toLowerCase(), login, password });
    if (!text.startsWith(lines, at) || own.lookup(machine) !== entry) return false;
    const { host } = splitMachine(machine);
    const withoutPort = host === machine ? entry : own.lookup(host as Bytes);
    if (isIpv6(machine) || withoutPort?.login?.value !== login || withoutPort.password?.value !== password) {
      return false;
    }
    at += lines.length + (text[at + lines.length] === '\n' ? 1 : 0);
  }
  return at === text.length;
}

const isOrdinary = (word: string): boolean => isPlainValue(word) && !isKeyword(word) && !/^default$/i.test(word);

export function isWithinLimits(
  text: Bytes,
  longestEntry: number,
  { limits = {}, readBuffer = Infinity }: Dialect,
): boolean {
  const { word = Infinity, line = Infinity, file = Infinity } = limits;
  return longestEntry < Math.min(word, line) && text.length < Math.min(file, readBuffer);
}
