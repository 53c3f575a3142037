/*
 * Whether a registry accepts a credential: one GET without it and one with it. A refusal is never
 * tried again, since these services lock accounts. Of what a server sends, only the status is shown.
 */
import type { Advice } from '../system/log.js';
import type { Env } from '../system/platform.js';
import { follow, type Hop, isRedirect, type Login, type Trail, withoutUser } from './follow.js';

export interface Answer extends Advice {
  /** Without its user and query, which may be secret. */
  url: string;
  outcome: 'accepted' | 'refused' | 'unproven';
  warnings: Advice[];
}

/** 203 is Azure's sign-in page. */
const isRefusal = (hop?: Hop): hop is Hop => [203, 401, 403, 404].includes(hop?.status ?? 0);
const isSuccess = (hop?: Hop): boolean => !!hop && hop.status >= 200 && hop.status < 300 && !isRefusal(hop);

export async function answerFor(given: URL, loginFor: (url: URL) => Login | undefined, env: Env): Promise<Answer> {
  const url = withoutUser(given);
  if (/\.git\/?$/.test(url.pathname)) {
    url.pathname = url.pathname.replace(/\/?$/, '/info/refs');
    url.search = '?service=git-upload-pack';
  }
  const anonymous = await follow(url, () => undefined, env);
  const signedIn = anonymous.hops.length > 0 ? await follow(url, loginFor, env) : anonymous;

  let shown = given.origin + given.pathname.slice(0, 300);
  for (const secret of loginFor(url)?.secrets ?? []) {
    if (secret.length > 3) shown = shown.replaceAll(secret, '***').replaceAll(encodeURIComponent(secret), '***');
  }
  const inClear = [{ url, login: true }, ...signedIn.hops].filter((hop) => hop.login && isInClear(hop.url));
  const warnings = inClear.map((hop) => ({
    problem: `${hop.url.hostname} is asked over plain HTTP, so its credential can be read on the way`,
    fix: 'Use HTTPS.',
  }));
  if (given.password) {
    warnings.push({
      problem: `${shown}: the password in the URL is ignored, and the netrc's is tested`,
      fix: 'Remove it.',
    });
  }
  return { url: shown, warnings, ...conclusion(anonymous, signedIn) };
}

function isInClear({ protocol, hostname }: URL): boolean {
  return protocol === 'http:' && !/^(?:localhost\.?|127(?:\.\d+){3}|\[::1\])$/.test(hostname);
}

function conclusion(anonymous: Trail, signedIn: Trail): Pick<Answer, 'outcome' | 'problem' | 'fix'> {
  const unproven = (problem: string, fix = ''): Pick<Answer, 'outcome' | 'problem' | 'fix'> => ({
    outcome: 'unproven',
    problem,
    fix,
  });
  const [without, last] = [anonymous.hops.at(-1), signedIn.hops.at(-1)];
  const sender = signedIn.hops.findLast((hop) => hop.login);
  if (sender && isRefusal(last) && (last.login ?? last.status === 203)) {
    return { outcome: 'refused', ...refusal(sender, last) };
  }

  // Where the request without the credential stopped, the one with it was served or sent on.
  const stop = signedIn.hops.find((hop) => hop.login && hop.url.href === without?.url.href);
  // What storage then says is no verdict on the credential, which it never gets.
  const isSentOn =
    isRefusal(without) && !!stop && isRedirect(stop) && (!last?.login || (last === stop && !!signedIn.failure));
  const wasSentAway = anonymous.hops.length > signedIn.hops.length && !anonymous.failure;
  const isServed = isSuccess(last) && (isRefusal(without) || (wasSentAway && !!last?.login));
  if (isServed || isSentOn) {
    return {
      outcome: 'accepted',
      fix: '',
      problem: `refused without the credential, and accepted with it (login ${sender?.login?.name ?? ''})`,
    };
  }
  const failure = signedIn.failure ?? anonymous.failure;
  if (failure) return unproven(`the credential is not tested, because ${failure}`);
  if (isSuccess(last) && isSuccess(without)) {
    return unproven('it is served without the credential too, so it proves nothing', 'Choose a URL that is private.');
  }
  const odd = [last, without].find((hop) => hop && !isSuccess(hop) && !isRefusal(hop) && !isRedirect(hop));
  if (odd) return unproven(`the credential is not tested, because the server answered HTTP ${odd.status}`);
  return unproven('it redirects to a sign-in that cannot be completed from here, so the credential is not tested');
}

function refusal({ url, login }: Hop, { status, needsSignOn }: Hop): Advice {
  const answer = status === 203 ? 'HTTP 203, a sign-in page' : `HTTP ${status}`;
  const causes =
    'the token has expired or is mistyped, it lacks the rights or scope, the login is not its own, the account is locked, or the URL does not exist';
  const signOn = needsSignOn ? ' GitHub says that the token must be authorised for single sign-on (SSO).' : '';
  return {
    problem: `${url.hostname} refused the credential for login ${login?.name ?? ''} (${answer})`,
    fix: `Likely causes: ${causes}.${signOn}`,
  };
}
