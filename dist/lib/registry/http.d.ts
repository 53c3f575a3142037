import type { IncomingHttpHeaders } from 'node:http';
import type { Env } from '../system/platform.js';
export declare const TIMEOUT_MS = 10000;
export interface Reply {
    status: number;
    headers: IncomingHttpHeaders;
    /** The request went to a proxy over plain HTTP, so the reply may be the proxy's own. */
    mayBeFromProxy: boolean;
}
/** Its message is our own, and holds nothing that a server or a proxy setting said. */
export declare class Unreachable extends Error {
}
export declare function get(url: URL, headers: Record<string, string>, env: Env, signal: AbortSignal): Promise<Reply>;
