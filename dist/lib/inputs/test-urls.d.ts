import type { Credential } from '../netrc/format.js';
import type { Names } from './table.js';
export declare const splitUrls: (urls: string) => string[];
/** The machine names under which a URL's credential may stand, the closest first. */
export declare function machinesFor({ protocol, hostname, port }: URL): string[];
/** Leaves out a URL whose credential was `skipped`. No error repeats a URL, which may hold a secret. */
export declare function checkedUrls(urls: string, credentials: readonly Credential[], skipped: readonly string[], names: Names): URL[];
