import { get, TIMEOUT_MS, Unreachable } from './http.js';
const MOST_REDIRECTS = 5;
export const isRedirect = ({ status }) => [301, 302, 303, 307, 308].includes(status);
export async function follow(start, loginFor, env) {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const hops = [];
    let isDowngraded = false;
    try {
        for (let url = start; url && hops.length <= MOST_REDIRECTS;) {
            isDowngraded ||= url.protocol === 'http:' && hops.some((hop) => hop.url.protocol === 'https:');
            const login = isDowngraded ? undefined : loginFor(url);
            const hop = { ...(await get(url, login?.authorization, env, signal)), url, login };
            hops.push(hop);
            url = isRedirect(hop) ? targetOf(hop) : undefined;
        }
        return { hops };
    }
    catch (error) {
        if (!(error instanceof Unreachable))
            throw error;
        return { hops, failure: error.message };
    }
}
function targetOf({ url, location }) {
    if (!location || !URL.canParse(location, url.href))
        return undefined;
    const target = withoutUser(new URL(location, url));
    return target.protocol === 'https:' || target.protocol === 'http:' ? target : undefined;
}
/** Node would send a URL's own user and password. */
export function withoutUser(url) {
    return Object.assign(new URL(url), { username: '', password: '' });
}
