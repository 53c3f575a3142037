/* Tries the credentials on each URL. */
import type { Credential } from '../netrc/format.js';
import { machinesFor, userIn } from '../netrc/hosts.js';
import { basicToken, publicLogin } from '../netrc/secrets.js';
import type { Env } from '../system/platform.js';
import type { Login } from './follow.js';
import { type Answer, answerFor } from './verdict.js';

export function askRegistries(urls: readonly URL[], credentials: readonly Credential[], env: Env): Promise<Answer[]> {
  return Promise.all(
    urls.map((url) => answerFor(url, (hop) => loginFor(hop, userIn(url.href)?.login, credentials), env)),
  );
}

/** As git and curl choose: the login that the URL names, or else the host's first. */
function loginFor(url: URL, user: string | undefined, credentials: readonly Credential[]): Login | undefined {
  const candidates = machinesFor(url).flatMap((machine) => credentials.filter((each) => each.machine === machine));
  const credential = candidates.find(({ login }) => login === user) ?? candidates[0];
  if (!credential) return undefined;
  const { login, password } = credential;
  const name = publicLogin(login, password);
  return {
    name: name && /^[\w.@+\\$-]{1,100}$/.test(name) ? name : '(not shown)',
    secrets: name ? [password] : [login, password],
    authorization: `Basic ${basicToken(login, password)}`,
  };
}
