import type { Credential } from '../netrc/format.js';
import type { Findings } from './findings.js';
export declare const splitUrls: (urls: string) => string[];
/** Leaves out a URL whose credential was `skipped`. No error repeats a URL, which may hold a secret. */
export declare function checkedUrls(urls: string, credentials: readonly Credential[], skipped: readonly string[], input: string, findings: Findings): URL[];
