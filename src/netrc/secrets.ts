/* Which of an entry's words are secret, and so are masked and never shown. */

const VENDOR_PREFIX =
  /^(?:gh[pousr]_|github_pat_|gl(?:pat|dt|cbt|ptt|rt|oas)-|pypi-Ag|(?:pypi-|npm_|hf_)(?=[A-Za-z\d]{16})|dckr_pat_|xox[abps]-|HRKU-|ATBB|ATATT|ATCTT|AKCp|cmVmdGtu|ya29\.|[sp]k\.eyJ|eyJ)[\w.+/=-]{16}/;
const NAMED_FILLERS = ['x-oauth-basic', 'x-oauth-token', 'api_token'];
const SHORT_FILLER = /^(?:.{1,3}|none|null|empty|unused|dummy|token|password|anything)$/i;
const USUAL_HOST = /^(?:https?:\/\/|[a-z\d.-]+\.(?:com|org|net|io|dev|gov|edu|test|local|internal)(?:[:/]|$))/;

export const hasVendorPrefix = (text: string): boolean => text.length >= 20 && VENDOR_PREFIX.test(text);

/** It has a vendor's prefix, or is one run of letters and digits that no one would choose as a name. */
export function isToken(text: string): boolean {
  return hasVendorPrefix(text) || (text.length >= 32 && /^[a-z\d]+$/i.test(text) && /\d/.test(text));
}

/** The password only fills its place, and the login is the secret. */
export function isFiller(login: string, password: string): boolean {
  if (NAMED_FILLERS.includes(password.toLowerCase())) return true;
  return login.length >= 20 && (password === 'x' || (SHORT_FILLER.test(password) && isToken(login)));
}

/** How often a text switches between words, capitals and digits. A name does so a few times, and a token all along. */
function switchesIn(text: string): number {
  const runs = text.match(/[a-z\d]+/gi) ?? [];
  return (text.match(/[A-Z]?[a-z]+|[A-Z]+|\d+/g)?.length ?? 0) - runs.length;
}

/** The login, if it plainly is a name. Some registries take the token as the login, and we cannot know them all. */
export function shownLogin(login: string, password: string): string | undefined {
  const hasShortWords = /^[\w.@+\\$-]{1,100}$/.test(login) && !/[a-z\d]{16}/i.test(login);
  const isName = (hasShortWords && switchesIn(login) <= 2) || login === 'oauth2accesstoken';
  const isBesideFiller = isFiller(login, password) || (SHORT_FILLER.test(password) && login.length >= 12);
  return isName && !isToken(login) && !isBesideFiller && !login.includes(password) ? login : undefined;
}

/** In a host's place, it shows that the words round it are a netrc's, its password among them. */
export const isKeyword = (name: string): boolean => /^(?:machine|login|password|account|macdef)$/i.test(name);

/** Whether a name in a host's place is more likely a secret. `password` is what stands in the secret's place. */
export function looksSecret(name: string, password = ''): boolean {
  if (hasVendorPrefix(name)) return true;
  if (name.includes('.') || name.includes(':')) return false;
  const isSwapped = USUAL_HOST.test(password) && /[^a-z-]/.test(name);
  if (isSwapped || name.length < 12) return isSwapped;
  const isRandom = (run: string): boolean => run.length >= 20 && (/\d/.test(run) || /[a-z][A-Z]/.test(run));
  const isUuid = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(name);
  return isUuid || name === password || name.split(/[-_]/).some(isRandom);
}

/** The credential as HTTP Basic authentication sends it. */
export const basicToken = (login: string, password: string): string =>
  Buffer.from(`${login}:${password}`).toString('base64');
