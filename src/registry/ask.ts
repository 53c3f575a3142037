/* Hands the credentials to the live check. Without a URL to test, no network code is loaded. */
import { userIn } from '../inputs/hosts.js';
import { machinesFor } from '../inputs/test-urls.js';
import type { Credential } from '../netrc/format.js';
import { publicLogin } from '../netrc/secrets.js';
import type { Env, Remarks } from '../system/platform.js';
import type { Login } from './follow.js';
import { type Answer, answerFor } from './verdict.js';

export interface Answers extends Remarks {
  all: Answer[];
  refusals: string[];
}

export async function askRegistries(
  urls: readonly URL[],
  credentials: readonly Credential[],
  env: Env,
): Promise<Answers> {
  if (urls.length === 0) return { all: [], refusals: [], notes: [], warnings: [] };
  const all = await Promise.all(
    urls.map((url) => answerFor(url, (hop) => loginFor(hop, userIn(url.href)?.login, credentials), env)),
  );
  const messages = (outcome: Answer['outcome']): string[] =>
    all.filter((answer) => answer.outcome === outcome).map(({ url, message }) => `${url}: ${message}`);
  const warnings = [...messages('unproven'), ...all.flatMap((answer) => answer.warnings)];
  return { all, refusals: messages('refused'), notes: messages('accepted'), warnings };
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
    authorization: `Basic ${Buffer.from(`${login}:${password}`).toString('base64')}`,
  };
}
