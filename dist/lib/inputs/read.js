/* From the inputs to one draft for each host, and everything that has to be masked. Never throws. */
import { isValidUtf8, toBytes, toPlainBytes, toText } from '../system/bytes.js';
import { keepHeapSmallFor } from '../system/heap.js';
import { readBytes, reasonFor } from '../system/io.js';
import { LIMITS } from '../system/limits.js';
import { byHost } from './by-host.js';
import { noDrafts, notUtf8, secretsOf, soundsSecret } from './draft.js';
import { draftsFromJson } from './from-json.js';
import { draftsFromNetrc } from './from-netrc.js';
import { userIn } from './hosts.js';
import { pathFrom } from './paths.js';
import { INPUT_KEYS, INPUTS } from './table.js';
import { splitUrls } from './test-urls.js';
import { faultIn, sizeOf, textOf } from './values.js';
/** A mask shorter than this blanks ordinary text all over the log. */
export const SHORT_MASK = 4;
export function readInputs(given, names, pathContext) {
    const faults = INPUT_KEYS.map((input) => faultIn(input, given[input], names));
    const values = Object.fromEntries(INPUT_KEYS.flatMap((input, index) => (faults[index] ? [] : [[input, given[input]]])));
    for (const value of Object.values(values))
        keepHeapSmallFor(sizeOf(value));
    const parts = [fromFields(values, names), fromFile(textOf(values.netrcFile), names, pathContext)];
    if (values.netrc)
        parts.push(draftsFromNetrc(toBytes(values.netrc), names.of('netrc'), names));
    if (values.creds)
        parts.push(draftsFromJson(values.creds, names));
    const listed = parts.flatMap((part) => part.drafts);
    const hosts = byHost(listed);
    parts.push(hosts, unknownInputs(given, hosts.drafts, names));
    const users = splitUrls(textOf(values.testUrls)).flatMap((url) => userIn(url) ?? []);
    const extraMasks = parts.flatMap((part) => part.extraMasks).filter((text) => text.trim().length >= SHORT_MASK);
    const secrets = new Set(extraMasks);
    for (const credential of [...(hosts.errors.length > 0 ? listed : hosts.drafts), ...users]) {
        for (const secret of secretsOf(credential))
            if (secret.trim())
                secrets.add(secret);
    }
    const errors = [...faults.filter((fault) => !!fault), ...parts.flatMap((part) => part.errors)];
    return { values, secrets, errors, drafts: hosts.drafts, warnings: parts.flatMap((part) => part.warnings) };
}
function fromFields(values, names) {
    const result = noDrafts();
    const [machine, login, username, account] = [values.machine, values.login, values.username, values.account].map(textOf);
    const bytes = values.password instanceof Uint8Array ? toPlainBytes(toBytes(values.password)) : undefined;
    const password = textOf(bytes === undefined ? values.password : toText(bytes));
    if (bytes && !isValidUtf8(bytes))
        result.warnings.push(notUtf8(names.of('password')));
    if (login && username && login !== username) {
        const both = `${names.of('login')} and ${names.of('username')}`;
        result.errors.push(new Error(`${both} differ, but are two names for one input. Give only one.`));
    }
    const nameOf = (field) => names.of(field === 'login' && !login && username ? 'username' : field);
    const draft = { machine, login: login ? login : (username ?? ''), password, account: account ?? '' };
    if (Object.values(draft).some(Boolean))
        result.drafts.push({ ...draft, nameOf });
    return result;
}
function fromFile(typed, names, pathContext) {
    if (!typed)
        return noDrafts();
    const input = names.of('netrcFile');
    const refused = (error, text = noDrafts()) => ({ ...text, errors: [error] });
    const orText = `Give the path of a netrc, or its text in ${names.mention('netrc')}.`;
    if (/(?:^|\s)machine\s+\S+\s+(?:login|password)\s/.test(typed)) {
        return refused(new Error(`${input} holds a netrc, not the name of a file. ${orText}`), draftsFromNetrc(toBytes(typed), input, names));
    }
    let [path, bytes] = [];
    try {
        path = pathFrom(typed, input, pathContext);
        bytes = readBytes(path, LIMITS.inputBytes);
    }
    catch (error) {
        // The name is not repeated: it may be a secret.
        return refused(path ? new Error(`${input} names no file that can be read: ${reasonFor(error)}. ${orText}`) : error);
    }
    return draftsFromNetrc(bytes, input, names);
}
/** A secret under a misspelt name must not pass for an empty one. */
function unknownInputs(given, drafts, names) {
    const isUnknown = (key) => !Object.hasOwn(INPUTS, key) && soundsSecret(key);
    const keys = Object.keys(given).filter((key) => isUnknown(key) && typeof given[key] === 'string' && textOf(given[key]));
    if (!keys[0] || drafts.some((draft) => draft.password))
        return noDrafts();
    const key = /^[\w-]{1,20}$/.test(keys[0]) ? keys[0] : 'of that name';
    const error = new Error(`There is no input ${key}. Give the password or token as ${names.mention('password')}.`);
    return { ...noDrafts(), errors: [error], extraMasks: keys.map((each) => textOf(given[each])) };
}
