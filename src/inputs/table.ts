/* Every input, under its name in the library. The action and the CLI take theirs from here. */

export type Shape = 'text' | 'bytes' | 'list' | 'objects' | 'boolean';

export interface Input {
  /** Its name in action.yml. */
  action: string;
  /** An input with a variable and no flag is a secret, since other users can see arguments. */
  flag?: string;
  variable?: string;
  /** What it may be, beside text. A flag for a list may be repeated. */
  also?: Shape;
  /** The first is the default. */
  choices?: readonly string[];
}

const TABLE = {
  machine: { action: 'machine', flag: 'machine', variable: 'NETRC_MACHINE', also: 'list' },
  login: { action: 'login', flag: 'login', variable: 'NETRC_LOGIN' },
  username: { action: 'username', flag: 'username' },
  password: { action: 'password', variable: 'NETRC_PASSWORD', also: 'bytes' },
  account: { action: 'account', variable: 'NETRC_ACCOUNT' },
  netrc: { action: 'netrc', variable: 'NETRC_CONTENT', also: 'bytes' },
  netrcFile: { action: 'netrc-file', flag: 'from' },
  creds: { action: 'creds', variable: 'NETRC_CREDS', also: 'objects' },
  tools: { action: 'tools', flag: 'tools', also: 'list' },
  testUrls: { action: 'test-url', flag: 'test-url', also: 'list' },
  path: { action: 'path', flag: 'path' },
  export: { action: 'export', flag: 'export', also: 'boolean', choices: ['auto', 'true', 'false'] },
  cleanup: { action: 'cleanup', flag: 'cleanup', also: 'boolean', choices: ['true', 'false'] },
  ifEmpty: { action: 'if-empty', flag: 'if-empty', choices: ['fail', 'skip'] },
} satisfies Record<string, Input>;

export type InputKey = keyof typeof TABLE;

export const INPUTS: Readonly<Record<InputKey, Input>> = TABLE;
export const INPUT_KEYS = Object.keys(TABLE) as InputKey[];

/** The inputs as a front has them, before they are checked. It may have keys that are none. */
export type Given = Partial<Record<string, unknown>>;

/** What a front calls the inputs. */
export interface Names {
  /** As the subject of a message. */
  of: (input: InputKey) => string;
  /** In advice, perhaps with the value to give it. */
  mention: (input: InputKey, value?: string) => string;
}

export function namesBy(of: Names['of']): Names {
  return { of, mention: (input, value) => (value ? `\`${of(input)}: ${value}\`` : `\`${of(input)}\``) };
}

export const LIBRARY_NAMES = namesBy((input) => input);
