import type { Field } from '../netrc/dialect.js';
import { isFiller, isToken } from '../netrc/secrets.js';

export const DEFAULT_LOGIN = 'x-access-token';

/** A credential as the user gave it, not yet checked. */
export interface Draft {
  /** What to call a field in messages: an input, or a place in one. */
  nameOf: (field: Field | 'machine') => string;
  /** Hosts or URLs; absent in a `default` entry. */
  machine?: string;
  login: string;
  password: string;
  account: string;
}

/** Reading an input never throws, so that all its secrets can be masked before an error is shown. */
export interface Drafts {
  drafts: Draft[];
  /** Text that may be secret but is no part of a credential. */
  extraMasks: string[];
  warnings: string[];
  errors: Error[];
}

export const noDrafts = (): Drafts => ({ drafts: [], extraMasks: [], warnings: [], errors: [] });

/** The place is put into words only for a message. */
export function fieldsAt(place: (at: number) => string, at: number): Draft['nameOf'] {
  return (field) => `${place(at)}: the ${field}`;
}

/** A key under which someone may have meant to give the password. */
export const soundsSecret = (key: string): boolean => /pas+w|^pass|pw|token|secret|key$|auth|^pat$/i.test(key);

export const notUtf8 = (name: string): string =>
  `${name} is not UTF-8, and was read as Windows-1252. If the login fails, save it as UTF-8.`;

/** Masking an ordinary login or a filler would blank that word in the log, and drop job outputs. */
export function secretsOf({
  login,
  password,
  account = '',
}: Pick<Draft, 'login' | 'password'> & Partial<Draft>): string[] {
  const basic = password && Buffer.from(`${login || DEFAULT_LOGIN}:${password}`).toString('base64');
  if (isFiller(login, password)) return [login, account, basic];
  return [password, account, basic, isToken(login) ? login : ''];
}
