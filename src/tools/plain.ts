import type { Dialect } from '../netrc/dialect.js';
import type { Bytes } from '../netrc/encoding.js';
import { splitMachine } from '../netrc/host.js';
import type { Entry } from '../netrc/parser.js';
import { isKeyword } from '../netrc/secrets.js';
import { formatEntry, isPlainValue } from '../netrc/spelling.js';

/** Below every reader's buffers and limits, but for some limits on a word. */
export const SMALL_FILE = 4000;

/**
 * Whether a text is just what we would write for some ordinary hosts and tokens. Within its limits
 * every reader gets that right. Most files are, and not parsing them for each is much of our speed.
 */
export function isPlain(text: Bytes, entries: readonly Entry[]): boolean {
  const isOrdinary = (word: string): boolean =>
    isPlainValue(word) && !isKeyword(word) && word.toLowerCase() !== 'default';
  const byMachine = new Map(entries.map((entry) => [entry.machine?.value ?? '', entry]));
  let at = 0;
  for (const entry of entries) {
    const [machine, login, password] = [
      entry.machine?.value ?? '',
      entry.login?.value ?? '',
      entry.password?.value ?? '',
    ];
    const { host } = splitMachine(machine);
    const withoutPort = host.includes(':') ? undefined : byMachine.get(host);
    const lines = formatEntry({ machine: machine.toLowerCase(), login, password });
    if (withoutPort?.login?.value !== login || withoutPort.password?.value !== password) return false;
    if (![machine, login, password].every(isOrdinary) || !text.startsWith(lines, at)) return false;
    at += lines.length + (text[at + lines.length] === '\n' ? 1 : 0);
  }
  return at === text.length && byMachine.size === entries.length;
}

export function isWithinLimits(
  text: Bytes,
  longestEntry: number,
  { limits = {}, readBuffer = Infinity }: Dialect,
): boolean {
  const { word = Infinity, line = Infinity, file = Infinity } = limits;
  return longestEntry < Math.min(word, line) && text.length < Math.min(file, readBuffer);
}
