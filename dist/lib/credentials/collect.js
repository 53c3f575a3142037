import { FIELDS } from '../netrc/dialect.js';
import { hasControl } from '../netrc/spelling.js';
import { noDrafts } from './draft.js';
import { draftsFromJson } from './from-json.js';
import { draftsFromNetrc } from './from-netrc.js';
import { machineNames, splitList } from './hosts.js';
import { DEFAULT_LOGIN, secretsInUrls, secretsOf } from './secrets.js';
const INPUT_LIMIT = 1024 * 1024;
const NO_SECRETS = 'Check the name of the secret. Pull requests from forks and Dependabot get no secrets; to go on without them, set `if-empty` to `skip`.';
/** Masks every secret in the inputs, then checks them. */
export function collect(inputs, handling) {
    const { drafts, strays, warnings, errors } = readInputs(inputs, handling);
    handling.mask([...drafts.flatMap(secretsOf), ...drafts.flatMap((draft) => secretsInUrls(draft.machines)), ...strays]);
    if (errors[0])
        throw new Error(errors[0]);
    const skipsEmpty = handling.skipsEmpty();
    const filled = drafts.filter((draft) => draft.password.trim());
    for (const draft of drafts.filter((each) => !each.password.trim())) {
        const isEmpty = `${fieldName(draft, 'password')} is empty`;
        if (!skipsEmpty)
            throw new Error(`${isEmpty}. ${NO_SECRETS}`);
        if (filled.length > 0)
            warnings.push(`${isEmpty}, so that credential is skipped.`);
    }
    if (filled.length === 0 && !skipsEmpty) {
        const [machine, password, netrc, creds] = ['machine', 'password', 'netrc', 'creds'].map((input) => handling.nameOf(input));
        throw new Error(`No credentials. Give ${machine} and ${password}, or ${netrc}, or ${creds}. ${NO_SECRETS}`);
    }
    return { ...checked(filled, warnings), warnings };
}
function readInputs(inputs, handling) {
    const own = noDrafts();
    const take = (key) => {
        const value = inputs[key] ?? '';
        if (Array.isArray(value) || Buffer.byteLength(value) <= INPUT_LIMIT)
            return value;
        own.errors.push(`${handling.nameOf(key)} is over the limit of 1 MiB. Give only the credentials that this job needs.`);
        return '';
    };
    const fields = ['machine', 'login', 'username', 'password', 'account'];
    const [machines = '', login = '', username = '', password = '', account = ''] = fields.map((key) => take(key).trim());
    if (login && username && login !== username) {
        own.errors.push('login and username differ, but are two names for one input. Give only one.');
    }
    if (machines || login || username || password || account) {
        const names = Object.fromEntries(fields.map((key) => [key, handling.nameOf(key)]));
        own.drafts.push({
            origin: handling.nameOf('machine'),
            inputs: names,
            machines,
            login: login || username,
            password,
            account,
        });
    }
    const [netrc, creds] = [take('netrc'), take('creds')];
    const parts = [own];
    if (netrc)
        parts.push(draftsFromNetrc(netrc, handling.nameOf('netrc')));
    if (creds)
        parts.push(draftsFromJson(creds, handling.nameOf('creds')));
    return {
        drafts: parts.flatMap((part) => part.drafts),
        strays: parts.flatMap((part) => part.strays),
        warnings: parts.flatMap((part) => part.warnings),
        errors: parts.flatMap((part) => part.errors),
    };
}
function checked(drafts, warnings) {
    const byMachine = new Map();
    const asked = new Set();
    const notes = new Set();
    for (const draft of drafts) {
        checkValues(draft);
        const { origin, password, account } = draft;
        const login = draft.login || DEFAULT_LOGIN;
        if (!draft.login)
            notes.add(`Where no login is given, it is ${DEFAULT_LOGIN}.`);
        if (login.includes(':')) {
            warnings.push(`${fieldName(draft, 'login')} cannot be sent whole by HTTP Basic authentication. Use a login of letters and digits.`);
        }
        if (draft.machines?.includes('/')) {
            notes.add('A netrc matches on the host alone, so each URL is reduced to its host.');
        }
        for (const names of namesOf(draft)) {
            asked.add(names[0] ?? '');
            if (names[1]) {
                notes.add('A host with a port is also written without it, as most tools need; they use that entry for every port.');
            }
            for (const machine of names) {
                const earlier = byMachine.get(machine);
                const credential = { machine, login, password, account: account || undefined };
                if (earlier && JSON.stringify(earlier.credential) !== JSON.stringify(credential)) {
                    throw new Error(`${machine} is given two different credentials (${earlier.origin}; ${origin}). Tools disagree on which one wins, and most ignore the port. Keep one, or use a second step with its own \`path\`.`);
                }
                byMachine.set(machine, { credential, origin });
            }
        }
    }
    return { credentials: Array.from(byMachine.values(), (each) => each.credential), asked, notes: [...notes] };
}
function namesOf(draft) {
    if (draft.machines === undefined)
        return [['default']];
    const name = fieldName(draft, 'machine');
    const hosts = splitList(draft.machines);
    if (hosts.length === 0)
        throw new Error(`${name} is empty. Give the host that the password is for.`);
    return hosts.map((host, index) => machineNames(host, hosts.length > 1 ? `${name}, item ${index + 1},` : name));
}
function checkValues(draft) {
    for (const field of FIELDS) {
        if (hasControl(draft[field])) {
            throw new Error(`${fieldName(draft, field)} has a line break or control character, which a netrc cannot hold. Save it again as one line.`);
        }
        if (!draft[field].isWellFormed() || draft[field].includes('\ufffd')) {
            throw new Error(`${fieldName(draft, field)} was damaged by a change of encoding. Save it again as UTF-8.`);
        }
    }
}
const fieldName = ({ origin, inputs }, field) => inputs?.[field] ?? `${origin}: the ${field}`;
