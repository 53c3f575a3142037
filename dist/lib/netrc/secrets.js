/* Which of an entry's words are secret, and so are masked and never shown. */
const VENDOR_PREFIX = /^(?:gh[pousr]_|github_pat_|gl(?:pat|dt|cbt|ptt|rt|oas)-|pypi-Ag|(?:pypi-|npm_|hf_)(?=[A-Za-z\d]{16})|dckr_pat_|xox[abps]-|HRKU-|ATBB|ATATT|ATCTT|AKCp|cmVmdGtu|ya29\.|[sp]k\.eyJ|eyJ)[\w.+/=-]{16}/;
const NAMED_FILLERS = ['x-oauth-basic', 'x-oauth-token', 'api_token'];
const SHORT_FILLER = /^(?:.{1,3}|none|null|empty|unused|dummy|token|password|anything)$/i;
const USUAL_ENDING = /\.(?:com|org|net|io|dev|gov|edu|test|local|internal)\.?$/i;
/** Only letters after the last dot, as in any public host name. */
const ANY_ENDING = /\.(?:[a-z]{2,18}|[A-Z]{2,8}|xn--[a-z\d-]+)\.?$/;
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
export const hasVendorPrefix = (text) => text.length >= 20 && VENDOR_PREFIX.test(text);
/** It has a vendor's prefix, or is one run of letters and digits that no one would choose as a name. */
export function isToken(text) {
    return hasVendorPrefix(text) || (text.length >= 32 && /^[a-z\d]+$/i.test(text) && /\d/.test(text));
}
/** The password only fills its place, and the login is the secret. */
export function isFiller(login, password) {
    if (NAMED_FILLERS.includes(password.toLowerCase()))
        return true;
    return login.length >= 20 && (password === 'x' || (SHORT_FILLER.test(password) && isToken(login)));
}
/** How often a text switches between words, capitals and digits. A name does so a few times, and a token all along. */
function switchesIn(text) {
    const runs = text.match(/[a-z\d]+/gi) ?? [];
    return (text.match(/[A-Z]?[a-z]+|[A-Z]+|\d+/g)?.length ?? 0) - runs.length;
}
/** The login, if it plainly is a name. Some registries take the token as the login, and we cannot know them all. */
export function shownLogin(login, password) {
    const hasShortWords = /^[\w.@+\\$-]{1,100}$/.test(login) && !/[a-z\d]{16}/i.test(login);
    const isName = (hasShortWords && switchesIn(login) <= 2) || login === 'oauth2accesstoken';
    const isBesideFiller = isFiller(login, password) || (SHORT_FILLER.test(password) && login.length >= 12);
    const holdsPassword = password !== '' && login.includes(password);
    return isName && !isToken(login) && !isBesideFiller && !holdsPassword ? login : undefined;
}
/** In a host's place, it shows that the words round it are a netrc's, its password among them. */
export const isKeyword = (name) => /^(?:machine|login|password|account|macdef)$/i.test(name);
/**
 * Whether a name in a host's place is a secret. A host ends in a top-level domain, whatever its other
 * labels look like, and a token is random to its end. `password` is what stands in the secret's place.
 */
export function looksSecret(name, password = '') {
    if (USUAL_ENDING.test(name) || name.includes(':') || /^[\d.]*$/.test(name))
        return false;
    const hasCapitals = /[A-Z]/.test(name);
    // A host may start like a token, as in pypi-internal, but does not go on at random or end in a token's long tail.
    const isRandomCase = hasCapitals && switchesIn(name) >= 3;
    if (hasVendorPrefix(name) && (isRandomCase || /_[^._-]{30,}$/.test(name)))
        return true;
    if (name === password && name.length >= 12)
        return true;
    const passwordAsHost = password.replace(/[:/].*/, '');
    const isPasswordHost = /^https?:\/\//.test(password) || (/^[a-z\d.-]+$/.test(passwordAsHost) && USUAL_ENDING.test(passwordAsHost));
    if (ANY_ENDING.test(name))
        return isPasswordHost && hasCapitals;
    if (isPasswordHost && /[^a-z-]/.test(name))
        return true;
    const lastLabel = name.replace(/\.$/, '').split('.').at(-1) ?? '';
    const isMixed = /[a-z]/.test(lastLabel) && /[A-Z]/.test(lastLabel);
    const isRandom = (run) => isToken(run) || (run.length >= 20 && switchesIn(run) >= 5);
    return (UUID.test(lastLabel) ||
        name.split(/[-_.]/).some(isRandom) ||
        (isMixed && lastLabel.length >= 16 && switchesIn(lastLabel) >= 5));
}
/** Whether a name can only be meant as a host: it has a top-level domain, or is an address. */
export function isPlainlyHost(name) {
    return USUAL_ENDING.test(name) || ANY_ENDING.test(name) || /^(?:localhost|\d+(?:\.\d+){3}|\[.*\])$/i.test(name);
}
/** The credential as HTTP Basic authentication sends it. */
export const basicToken = (login, password) => Buffer.from(`${login}:${password}`).toString('base64');
