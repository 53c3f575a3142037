import type { Env } from '../system/platform.js';
export interface Reply {
    status: number;
    location?: string;
    /** GitHub says that the token lacks an organisation's single sign-on. */
    needsSignOn: boolean;
}
/** Its message is our own, and holds nothing that a server or a proxy setting said. */
export declare class Unreachable extends Error {
}
export declare function get(url: URL, authorization: string | undefined, env: Env, signal: AbortSignal): Promise<Reply>;
export declare const TIMEOUT_MS = 10000;
