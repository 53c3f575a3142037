import type { Field } from '../netrc/dialect.js';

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
  strays: string[];
  warnings: string[];
  errors: Error[];
}

export const noDrafts = (): Drafts => ({ drafts: [], strays: [], warnings: [], errors: [] });

export const fieldsAt =
  (place: () => string): Draft['nameOf'] =>
  (field) =>
    `${place()}: the ${field}`;

/** A key under which someone may have meant to give the password. */
export const soundsSecret = (key: string): boolean => /pas+w|^pass|pw|token|secret|key$|auth|^pat$/i.test(key);

export const notUtf8 = (name: string): string =>
  `${name} is not UTF-8, and was read as Windows-1252. If the login fails, save it as UTF-8.`;
