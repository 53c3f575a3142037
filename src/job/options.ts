import type { CredentialInputs } from '../credentials/collect.js';

export interface Options extends CredentialInputs {
  /** The file to write. By default, the home file. */
  path?: string;
  /** The tools that must get the exact credential, each with an optional `@version`. */
  tools?: string | readonly string[];
  /** Whether `NETRC` is to name the file. By default `auto`. */
  export?: 'auto' | 'true' | 'false' | boolean;
  /** With false, the entries stay for good. */
  cleanup?: boolean;
  /** What to do when the secrets are empty. By default `fail`. */
  ifEmpty?: 'fail' | 'skip';
}

/** The options as a front has them, before they are checked. */
export type RawOptions = Omit<Options, 'export' | 'cleanup' | 'ifEmpty'> &
  Partial<Record<'export' | 'cleanup' | 'ifEmpty', string | boolean>>;

const CHOICES = {
  export: ['auto', 'true', 'false'],
  cleanup: ['true', 'false'],
  'if-empty': ['fail', 'skip'],
} as const;

/** An empty value means the first choice. */
export function choice<Input extends keyof typeof CHOICES>(
  input: Input,
  value: string | boolean = '',
  name: string = input,
): (typeof CHOICES)[Input][number] {
  const text = String(value).trim().toLowerCase();
  const found = CHOICES[input].find((each) => !text || each === text);
  if (found) return found;
  throw new Error(`${name} has an unknown value. Use one of: ${CHOICES[input].join(', ')}.`);
}
