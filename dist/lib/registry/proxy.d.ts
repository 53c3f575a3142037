import type { Env } from '../system/platform.js';
export declare function isLoopback({ hostname }: URL): boolean;
/** Throws rather than go round a proxy that we cannot use. */
export declare function proxyFor(url: URL, env: Env): URL | undefined;
