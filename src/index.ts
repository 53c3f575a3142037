/* The library. Whatever is exported here stays, in every later release. */
import type { Options } from './job/options.js';
import type { Log } from './log.js';
import { provision as provisionWith } from './provision.js';
import { release as releaseWith } from './release.js';
import type { Env } from './store/location.js';
import type { Receipt } from './store/receipt.js';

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
  env: { NETRC?: string };
  /** For `release` alone. */
  receipt?: unknown;
}

const QUIET: Log = {
  info: () => undefined,
  warn(message) {
    process.stderr.write(`setup-netrc: warning: ${message}\n`);
  },
};

export async function provision(options: ProvisionOptions): Promise<Provisioned> {
  const { env = process.env, job, log = QUIET } = options;
  const result = await provisionWith(options, {
    log,
    env,
    cwd: process.cwd(),
    holder: (id) => (job ? { job } : { job: id, pid: process.pid }),
  });
  if (!result) return { path: '', machines: [], env: {} };
  const { path, machines, exports, receipt } = result;
  return { path, machines, env: exports ? { NETRC: path } : {}, receipt };
}

export async function release({ receipt }: Provisioned, log: Log = QUIET): Promise<void> {
  if (receipt) await releaseWith(receipt as Receipt, log);
}
