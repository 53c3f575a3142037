import { machinesFor, userIn } from '../netrc/hosts.js';
import { basicToken, publicLogin } from '../netrc/secrets.js';
import { answerFor } from './verdict.js';
export function askRegistries(urls, credentials, env) {
    return Promise.all(urls.map((url) => answerFor(url, (hop) => loginFor(hop, userIn(url.href)?.login, credentials), env)));
}
/** As git and curl choose: the login that the URL names, or else the host's first. */
function loginFor(url, user, credentials) {
    const candidates = machinesFor(url).flatMap((machine) => credentials.filter((each) => each.machine === machine));
    const credential = candidates.find(({ login }) => login === user) ?? candidates[0];
    if (!credential)
        return undefined;
    const { login, password } = credential;
    const name = publicLogin(login, password);
    return {
        name: name && /^[\w.@+\\$-]{1,100}$/.test(name) ? name : '(not shown)',
        secrets: name ? [password] : [login, password],
        authorization: `Basic ${basicToken(login, password)}`,
    };
}
