import { type Credential } from '../netrc/spelling.js';
/** The three ways to give credentials. They can be combined. */
export interface CredentialInputs {
    /** Hosts or URLs, split on white space or commas. */
    machine?: string;
    login?: string;
    username?: string;
    password?: string;
    account?: string;
    /** A whole netrc, plain or in base64. */
    netrc?: string | Uint8Array;
    creds?: string | readonly {
        machine: string;
        login?: string;
        password: string;
        account?: string;
    }[];
}
export interface Collected {
    /** One for each machine name to write. Empty only when empty secrets are to be skipped. */
    credentials: Credential[];
    /** The hosts that the user asked for: `host:8443`, but not the `host` that goes with it. */
    asked: Set<string>;
    notes: string[];
    warnings: string[];
}
interface Handling {
    /** Asked only once the secrets are masked, since it may throw. */
    skipsEmpty(): boolean;
    /** What the user calls an input. */
    nameOf(input: string): string;
    mask(secrets: string[]): void;
}
/** Masks every secret in the inputs, then checks them. */
export declare function collect(inputs: CredentialInputs, handling: Handling): Collected;
export {};
