import type { Env } from '../system/platform.js';
import { type Login } from './follow.js';
export interface Answer {
    /** Without its user and query, which may be secret. */
    url: string;
    outcome: 'accepted' | 'refused' | 'unproven';
    message: string;
    warnings: string[];
}
export declare function answerFor(given: URL, loginFor: (url: URL) => Login | undefined, env: Env): Promise<Answer>;
