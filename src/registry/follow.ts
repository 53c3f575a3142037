/* Follows a URL's redirects, and gives each host only its own credential. */
import type { Env } from '../system/platform.js';
import { get, type Reply, TIMEOUT_MS, Unreachable } from './http.js';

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

const MOST_REDIRECTS = 5;

export const isRedirect = ({ status }: Reply): boolean => [301, 302, 303, 307, 308].includes(status);

export async function follow(start: URL, loginFor: (url: URL) => Login | undefined, env: Env): Promise<Trail> {
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  const hops: Hop[] = [];
  let isDowngraded = false;
  try {
    for (let url: URL | undefined = start; url && hops.length <= MOST_REDIRECTS;) {
      isDowngraded ||= url.protocol === 'http:' && hops.some((hop) => hop.url.protocol === 'https:');
      const login = isDowngraded ? undefined : loginFor(url);
      const hop: Hop = { ...(await get(url, login?.authorization, env, signal)), url, login };
      hops.push(hop);
      url = isRedirect(hop) ? targetOf(hop) : undefined;
    }
    return { hops };
  } catch (error) {
    if (!(error instanceof Unreachable)) throw error;
    return { hops, failure: error.message };
  }
}

function targetOf({ url, location }: Hop): URL | undefined {
  if (!location || !URL.canParse(location, url.href)) return undefined;
  const target = withoutUser(new URL(location, url));
  return target.protocol === 'https:' || target.protocol === 'http:' ? target : undefined;
}

/** Node would send a URL's own user and password. */
export function withoutUser(url: URL): URL {
  return Object.assign(new URL(url), { username: '', password: '' });
}
