import type { Credential } from '../netrc/spelling.js';
export declare const DEFAULT_LOGIN = "x-access-token";
/** The secret text of a credential, in each form that a tool may print. */
export declare function secretsOf({ login, password, account }: Omit<Credential, 'machine'>): string[];
/** Passwords in the URLs of a `machine` input, and user names that are tokens. */
export declare function secretsInUrls(machines?: string): string[];
