import type { Field } from '../netrc/dialect.js';
export declare const DEFAULT_LOGIN = "x-access-token";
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
export declare const noDrafts: () => Drafts;
/** The place is put into words only for a message. */
export declare function fieldsAt(place: (at: number) => string, at: number): Draft['nameOf'];
/** A key under which someone may have meant to give the password. */
export declare const soundsSecret: (key: string) => boolean;
export declare const notUtf8: (name: string) => string;
/** Masking an ordinary login or a filler would blank that word in the log, and drop job outputs. */
export declare function secretsOf({ login, password, account, }: Pick<Draft, 'login' | 'password'> & Partial<Draft>): string[];
