import { isFiller, isToken } from '../netrc/secrets.js';
export const DEFAULT_LOGIN = 'x-access-token';
export const noDrafts = () => ({ drafts: [], extraMasks: [], warnings: [], errors: [] });
/** The place is put into words only for a message. */
export function fieldsAt(place, at) {
    return (field) => `${place(at)}: the ${field}`;
}
/** A key under which someone may have meant to give the password. */
export const soundsSecret = (key) => /pas+w|^pass|pw|token|secret|key$|auth|^pat$/i.test(key);
export const notUtf8 = (name) => `${name} is not UTF-8, and was read as Windows-1252. If the login fails, save it as UTF-8.`;
/** Masking an ordinary login or a filler would blank that word in the log, and drop job outputs. */
export function secretsOf({ login, password, account = '', }) {
    const basic = password && Buffer.from(`${login || DEFAULT_LOGIN}:${password}`).toString('base64');
    if (isFiller(login, password))
        return [login, account, basic];
    return [password, account, basic, isToken(login) ? login : ''];
}
