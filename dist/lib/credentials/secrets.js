export const DEFAULT_LOGIN = 'x-access-token';
// Masking an ordinary login such as "token" would blank that word in the log and drop job outputs.
const FILLER_PASSWORD = /^(?:x-oauth-basic|x-oauth-token|api_token|x|)$/i;
const TOKEN_PREFIX = /^(?:gh[pousr]_|github_pat_|gl(?:pat|dt|cbt)-|pypi-)[\w.-]{16}/;
/** The secret text of a credential, in each form that a tool may print. */
export function secretsOf({ login, password, account }) {
    const basic = Buffer.from(`${login || DEFAULT_LOGIN}:${password}`).toString('base64');
    // With no password at all, as on a fork, a short login is a name and not a token.
    const standsIn = FILLER_PASSWORD.test(password) && (password.length > 1 || login.length >= 20);
    const loginIsToken = standsIn || TOKEN_PREFIX.test(login);
    return [password, account ?? '', password && basic, loginIsToken ? login : ''];
}
/** Passwords in the URLs of a `machine` input, and user names that are tokens. */
export function secretsInUrls(machines = '') {
    const userinfos = Array.from(machines.matchAll(/:\/\/([^\s/:@]*):?([^\s/]*)@/g));
    return userinfos.flatMap(([, login = '', password = '']) => secretsOf({ login, password }));
}
