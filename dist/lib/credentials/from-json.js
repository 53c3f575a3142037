import { noDrafts } from './draft.js';
const SHAPE = '[{"machine": "…", "login": "…", "password": "…"}]';
const KEYS = ['machine', 'login', 'username', 'password', 'account'];
/** Reads `creds`: JSON text, or from a program the array itself. */
export function draftsFromJson(creds, input) {
    const result = noDrafts();
    let items = creds;
    if (typeof creds === 'string') {
        if (!creds.trim())
            return result;
        try {
            items = JSON.parse(creds.trim());
        }
        catch {
            const line = firstBadLine(creds.replace(/^\ufeff/, ''));
            result.errors.push(`${input}, line ${line}: not valid JSON. A quote or backslash in a secret breaks it; insert secrets with toJSON().`);
        }
    }
    if (!Array.isArray(items)) {
        result.errors.push(`${input}: not a JSON array. Write it as ${SHAPE}.`);
        const secrets = String(creds).matchAll(/"(?:password|account)"\s*:\s*"([^"\n]+)/g);
        result.strays = Array.from(secrets, (match) => match[1] ?? '');
        return result;
    }
    for (const [index, item] of items.entries()) {
        const origin = `${input}, item ${index + 1}`;
        if (typeof item !== 'object' || item === null || Array.isArray(item)) {
            result.errors.push(`${origin}: not an object. Write it as ${SHAPE}.`);
            continue;
        }
        const text = (key) => {
            const value = item[key] ?? '';
            if (typeof value === 'string')
                return value.trim();
            if (Number.isSafeInteger(value))
                return JSON.stringify(value);
            result.errors.push(`${origin}: ${key} is not a string. Put it in double quotes.`);
            return '';
        };
        const login = text('login') || text('username');
        result.drafts.push({
            origin,
            machines: text('machine'),
            login,
            password: text('password'),
            account: text('account'),
        });
        if (Object.keys(item).some((key) => !KEYS.includes(key))) {
            result.warnings.push(`${origin}: dropped a key that is none of ${KEYS.join(', ')}.`);
        }
    }
    return result;
}
/** JSON.parse quotes the text and does not always give a position, so try ever longer starts. */
function firstBadLine(json) {
    const lines = json.trimEnd().split('\n');
    let [good, bad] = [0, lines.length];
    while (bad - good > 1) {
        const middle = (good + bad) >> 1;
        if (couldContinue(`${lines.slice(0, middle).join('\n')}\n`))
            good = middle;
        else
            bad = middle;
    }
    return bad;
}
function couldContinue(start) {
    try {
        JSON.parse(start);
        return true;
    }
    catch (error) {
        const { message } = error;
        return message.startsWith('Unexpected end') || message.includes(`at position ${start.length}`);
    }
}
