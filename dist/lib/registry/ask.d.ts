import type { Credential } from '../netrc/format.js';
import type { Env } from '../system/platform.js';
import { type Answer } from './verdict.js';
export declare function askRegistries(urls: readonly URL[], credentials: readonly Credential[], env: Env): Promise<Answer[]>;
