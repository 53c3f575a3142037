import { formatEntry } from '../netrc/format.js';
import { splitMachine } from '../netrc/hosts.js';
import { lookupIn } from '../netrc/lookup.js';
import { parseBytes } from '../netrc/parser.js';
import { toBytes } from '../system/bytes.js';
/** The name under which a version of a tool looks for a machine. */
export function nameFor(version, machine) {
    if (!machine.includes(':'))
        return machine;
    const { host, port } = splitMachine(machine);
    const name = version.ipv6 === 'brackets' && host.includes(':') ? `[${host}]` : host;
    return (version.keepsPort && port ? `${name}:${port}` : name);
}
export function delivers({ garbles }, entry, login, password) {
    const isRead = entry?.password?.value === password && (entry.login?.value ?? '') === login;
    return isRead && !garbles?.test(login) && !garbles?.test(password);
}
/** Whether a version of a tool gets this value from this spelling, in an entry that stands alone. */
export function readsValue(version, field, spelling, value) {
    const text = formatEntry({ machine: 'host', login: 'l', password: 'p', [field]: spelling });
    const entry = lookupIn(parseBytes(text, version.dialect), version.dialect)(toBytes('host'));
    const meant = { login: 'l', password: 'p', [field]: value };
    return (delivers(version, entry, meant.login, meant.password) && (field !== 'account' || entry?.account?.value === value));
}
