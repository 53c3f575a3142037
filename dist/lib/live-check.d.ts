import type { Env, Remarks } from './context.js';
import type { Credential } from './netrc/spelling.js';
import type { Answer } from './registry/answers.js';
export interface Answers extends Remarks {
    all: Answer[];
    refusals: string[];
}
export declare function askRegistries(urls: readonly URL[], credentials: readonly Credential[], env: Env): Promise<Answers>;
