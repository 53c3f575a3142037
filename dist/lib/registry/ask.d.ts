import type { Credential } from '../netrc/format.js';
import type { Env, Remarks } from '../system/platform.js';
import { type Answer } from './verdict.js';
export interface Answers extends Remarks {
    all: Answer[];
    refusals: string[];
}
export declare function askRegistries(urls: readonly URL[], credentials: readonly Credential[], env: Env): Promise<Answers>;
