import type { Options } from './job/options.js';
import type { Log } from './log.js';
import type { Env } from './store/location.js';
export { check, type CheckOptions, type CheckReport } from './check.js';
export { type Login, type Netrc, NetrcParseError, parse, type ParseOptions } from './library/document.js';
export { authorizer, load, type LoadOptions } from './library/load.js';
export { findNetrc as find } from './store/location.js';
export interface ProvisionOptions extends Options {
    env?: Env;
    /** Keeps the entries past the end of this process, under this name, until they are released. */
    job?: string;
    /** By default, warnings go to standard error and the rest nowhere. */
    log?: Log;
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
export declare function release({ receipt }: Provisioned, log?: Log): Promise<void>;
