import type { Advice } from '../system/log.js';
import type { Env } from '../system/platform.js';
import { type Login } from './follow.js';
export interface Answer extends Advice {
    /** Without its user and query, which may be secret. */
    url: string;
    outcome: 'accepted' | 'refused' | 'unproven';
    warnings: Advice[];
}
export declare function answerFor(given: URL, loginFor: (url: URL) => Login | undefined, env: Env): Promise<Answer>;
