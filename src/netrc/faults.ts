import type { Cause } from './dialect.js';
import type { Fault } from './lexer.js';

const OWN_FAULTS: Partial<Record<Cause, string>> = {
  quote: 'a quote is not closed. Close it, and write a quote inside a value as \\".',
  value: 'a key has no value. Add the value, or remove the key.',
  word: 'a word stands where a key such as `machine` or `password` belongs. Look for a missing value, and put a value with spaces in double quotes.',
};

/** Never holds the text, which may be a password. */
export function describeFault({ cause }: Fault): string {
  return OWN_FAULTS[cause] ?? `the tool rejects this text (${cause}). Run \`setup-netrc check\` for the fix.`;
}
