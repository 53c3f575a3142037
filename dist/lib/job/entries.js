import { FIELDS } from '../netrc/dialect.js';
import { toBytes } from '../netrc/encoding.js';
import { splitMachine } from '../netrc/host.js';
import { lookupIn } from '../netrc/lookup.js';
import { parseBytes } from '../netrc/parser.js';
import { formatEntry } from '../netrc/spelling.js';
import { spellerFor } from '../readers/choose.js';
import { nameFor } from '../readers/reading.js';
export function entriesFor({ credentials, asked }, named) {
    const spell = spellerFor(named);
    const entries = inFileOrder(withOtherNames(credentials, asked, named)).map((plain) => ({
        plain,
        spelled: spell(plain),
    }));
    return {
        blocks: entries.map(({ spelled }) => ({ machine: spelled.machine, text: toBytes(formatEntry(spelled)) })),
        spellings: (isSecret) => entries.flatMap(({ plain, spelled }) => FIELDS.flatMap((field) => (isSecret(plain[field] ?? '') ? (spelled[field] ?? []) : []))),
        areIn(text) {
            const lookup = lookupIn(parseBytes(text));
            return entries.every(({ plain, spelled }) => {
                const entry = lookup(plain.machine);
                return FIELDS.every((field) => {
                    const word = entry?.[field];
                    if ((word?.value ?? '') === toBytes(plain[field] ?? ''))
                        return true;
                    // A named tool may need a spelling that means something else to us.
                    return named.length > 0 && word && text.startsWith(toBytes(`${spelled[field] ?? ''}\n`), word.start);
                });
            });
        },
        targetsIn(text) {
            const lookup = lookupIn(parseBytes(text));
            return entries
                .filter(({ plain }) => asked.has(plain.machine))
                .map(({ plain: { machine, login, password }, spelled }) => ({
                machine,
                login: toBytes(login),
                password: toBytes(password),
                spelled: { login: toBytes(spelled.login), password: toBytes(spelled.password) },
                entry: lookup(machine),
            }));
        },
    };
}
/** Adds the same host as a named tool spells it: some want brackets round an IPv6 address. */
function withOtherNames(credentials, asked, named) {
    const all = new Map(credentials.map((credential) => [credential.machine, credential]));
    for (const credential of credentials.filter(({ machine }) => asked.has(machine))) {
        for (const machine of named.map((use) => nameFor(use.reader, credential.machine))) {
            if (!all.has(machine))
                all.set(machine, { ...credential, machine });
        }
    }
    return [...all.values()];
}
/** curl and ftp lose the entry behind a value that is a keyword; let that be one they never need. */
function inFileOrder(credentials) {
    const rank = ({ machine, login, password }) => {
        if (![login, password].some((value) => /^(?:machine|default|macdef)$/i.test(value)))
            return 0;
        return splitMachine(machine).port ? 2 : 1;
    };
    return credentials.sort((a, b) => rank(a) - rank(b));
}
