import type { CheckReport } from '../jobs/check/report.js';
import type { Log } from '../system/log.js';
import type { Env } from '../system/platform.js';
export interface ProvisionOptions {
    /** Hosts or URLs, split on white space or commas. */
    machine?: string | readonly string[];
    login?: string;
    username?: string;
    password?: string | Uint8Array;
    account?: string;
    /** A whole netrc, plain or in base64. */
    netrc?: string | Uint8Array;
    /** A netrc to read. It may be the file that is written, and is as it was after `release`. */
    netrcFile?: string;
    creds?: string | readonly {
        machine: string;
        login?: string;
        password: string;
        account?: string;
    }[];
    /** The tools that must get the exact credential, each with an optional `@version`. */
    tools?: string | readonly string[];
    /** Private URLs on which the credentials are tried before anything is written. */
    testUrls?: string | readonly string[];
    /** The file to write. By default, the home file. */
    path?: string;
    /** Whether `NETRC` is to name the file. By default `auto`. */
    export?: 'auto' | 'true' | 'false' | boolean;
    /** With false, the entries stay for good. */
    cleanup?: boolean;
    /** What to do when the secrets are empty. By default `fail`. */
    ifEmpty?: 'fail' | 'skip';
    env?: Env;
    /** Keeps the entries past the end of this process, under this name, until they are released. */
    job?: string;
    /** By default, warnings go to standard error and the rest nowhere. */
    log?: Partial<Log>;
}
/** Plain data with no secret in it, so it can be saved and released by another process. */
export interface Provisioned {
    /** Empty if the secrets were empty and skipped. */
    path: string;
    machines: string[];
    /** To add to the environment of the tools. */
    env: {
        NETRC?: string;
    };
    /** For `release` alone. */
    receipt?: unknown;
}
export declare function provision(options: ProvisionOptions): Promise<Provisioned>;
export declare function release(provisioned: Provisioned, log?: Partial<Log>): Promise<void>;
export interface CheckOptions {
    /** By default, the user's netrc. */
    file?: string;
    /** A URL or host to ask about, with no network. */
    url?: string | URL;
    /** By default all are judged, and none has to pass. */
    tools?: string | readonly string[];
    env?: Env;
}
/** With `testUrls` it also tries the file's credentials, and so gives a promise. */
export declare function check(options: CheckOptions & {
    testUrls: string | readonly string[];
}): Promise<CheckReport>;
export declare function check(options?: CheckOptions): CheckReport;
