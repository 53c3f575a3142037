import type { Env } from '../system/platform.js';
import { type Reply } from './http.js';
export interface Login {
    /** Fit for the log. */
    name: string;
    secrets: string[];
    authorization: string;
}
export interface Hop extends Reply {
    url: URL;
    /** The credential that went with the request. */
    login?: Login;
}
/** The replies in turn, and why there is no further one, if that was a failure. */
export interface Trail {
    hops: Hop[];
    failure?: string;
}
export declare const isRedirect: ({ status }: Reply) => boolean;
export declare function follow(start: URL, loginFor: (url: URL) => Login | undefined, env: Env): Promise<Trail>;
/** Node would send a URL's own user and password. */
export declare function withoutUser(url: URL): URL;
