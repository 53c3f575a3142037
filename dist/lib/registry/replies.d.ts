import type { Credential } from '../netrc/format.js';
import type { Reply } from './http.js';
export interface Hop extends Reply {
    url: URL;
    /** The credential that went with the request. */
    credential?: Credential;
}
/** The replies to one request and its redirects, and why there is no further one, if that was a failure. */
export interface Trail {
    hops: Hop[];
    failure?: string;
}
/** 203 is how Azure refuses: with its sign-in page. */
export declare const isRefusal: (hop?: Hop) => boolean;
export declare const isSuccess: (hop?: Hop) => boolean;
export declare function redirectOf({ url, status, headers: { location } }: Hop): URL | undefined;
/** A rate limit or a bot check, which says nothing of the credential. */
export declare function isThrottled({ status, headers }: Hop): boolean;
/** The ways to sign in that a reply offers. */
export declare function schemesOf({ headers }: Hop): string[];
/** Whether it was redirected to a page that is named for signing in, or that is told where to send us afterwards. */
export declare function isSentToSignIn({ hops }: Trail): boolean;
