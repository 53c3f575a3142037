/* Every input, under its name in the library. The action and the CLI take theirs from here. */
import { attempt } from '../system/io.js';
import { isText, type Kind, typeProblem } from '../system/kinds.js';
import { LIMITS, overLimit } from '../system/limits.js';
import type { Findings } from './findings.js';

export interface Input {
  /** Its name in action.yml. */
  action: string;
  /** An input with a variable and no flag is a secret, since other users can see arguments. */
  flag?: string;
  variable?: string;
  /** What it may be, beside text. A flag for a list may be repeated. */
  also?: Kind;
  /** The first is the default. */
  choices?: readonly string[];
}

const TABLE = {
  machine: { action: 'machine', flag: 'machine', variable: 'NETRC_MACHINE', also: 'an array of strings' },
  login: { action: 'login', flag: 'login', variable: 'NETRC_LOGIN' },
  username: { action: 'username', flag: 'username' },
  password: { action: 'password', variable: 'NETRC_PASSWORD', also: 'a Uint8Array' },
  account: { action: 'account', variable: 'NETRC_ACCOUNT' },
  netrc: { action: 'netrc', variable: 'NETRC_CONTENT', also: 'a Uint8Array' },
  netrcFile: { action: 'netrc-file', flag: 'from' },
  creds: { action: 'creds', variable: 'NETRC_CREDS', also: 'an array of objects' },
  tools: { action: 'tools', flag: 'tools', also: 'an array of strings' },
  testUrls: { action: 'test-url', flag: 'test-url', also: 'an array of strings' },
  path: { action: 'path', flag: 'path' },
  export: { action: 'export', flag: 'export', also: 'a boolean', choices: ['auto', 'true', 'false'] },
  cleanup: { action: 'cleanup', flag: 'cleanup', also: 'a boolean', choices: ['true', 'false'] },
  ifEmpty: { action: 'if-empty', flag: 'if-empty', choices: ['fail', 'skip'] },
} satisfies Record<string, Input>;

export type InputKey = keyof typeof TABLE;

export const INPUTS: Readonly<Record<InputKey, Input>> = TABLE;
export const INPUT_KEYS = Object.keys(TABLE) as InputKey[];

/** The inputs as a front has them, before they are checked. It may have keys that are none. */
export type Given = Partial<Record<string, unknown>>;

/** What a front calls the inputs, and how it words advice. */
export interface Names extends Terms {
  /** As the subject of a message. */
  of: (input: InputKey) => string;
  /** In advice, perhaps with the value to give it. */
  mention: (input: InputKey, value?: string) => string;
}

/** Advice that differs between a workflow, a shell, a program and a file. */
export interface Terms {
  /** For a value that is still a variable. */
  unexpanded: string;
  /** For an empty secret. */
  noSecret: string;
  /** For JSON that a secret has broken. */
  insertSecrets: string;
  /** A way to keep two credentials apart. */
  secondFile: string;
  /** The text is a file that stays as it is, so nothing is dropped from it and no input can be named. */
  isFileAsItStands?: boolean;
}

/** For a front whose inputs are keys with values. */
export function mentionBy(of: Names['of']): Names['mention'] {
  return (input, value) => (value ? `\`${of(input)}: ${value}\`` : `\`${of(input)}\``);
}

/** A checked value as trimmed text. A list has white space between its items. */
export function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.join(' ').trim();
  return typeof value === 'string' || typeof value === 'boolean' ? String(value).trim() : '';
}

export function choiceOf(input: InputKey, value: unknown): string {
  return textOf(value).toLowerCase() || (INPUTS[input].choices?.[0] ?? '');
}

/** Holds a value to its row of the table, and to the limit on size. Returns whether it can be used. */
export function checkValue(input: InputKey, value: unknown, names: Names, findings: Findings): boolean {
  if (value === undefined || value === null || value === '') return true;
  const { also, choices } = INPUTS[input];
  const problem = typeProblem(names.of(input), value, also ? ['a string', also] : ['a string']);
  if (problem) {
    findings.add({ level: 'error', problem, fix: '', isTypeError: true });
  } else if (sizeOf(value) > LIMITS.inputBytes) {
    findings.refuse(`${names.of(input)} is ${overLimit(LIMITS.inputBytes)}`, 'Give only what this job needs.');
  } else if (choices && !choices.includes(choiceOf(input, value))) {
    findings.refuse(`${names.of(input)} has an unknown value`, `Use one of: ${choices.join(', ')}.`);
  } else {
    return true;
  }
  return false;
}

function sizeOf(value: unknown): number {
  if (value instanceof Uint8Array) return value.length;
  return Buffer.byteLength(isText(value) ? value : (attempt(() => JSON.stringify(value)) ?? ''));
}
