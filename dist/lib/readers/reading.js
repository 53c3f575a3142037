/* What one reader makes of a text, and why, when that is not the credential. */
import { memoized } from '../memoized.js';
import { OWN_DIALECT } from '../netrc/dialect.js';
import { toBytes, toText } from '../netrc/encoding.js';
import { splitMachine } from '../netrc/host.js';
import { lineNumbers } from '../netrc/lexer.js';
import { faultFor, lookupIn } from '../netrc/lookup.js';
import { parseBytes } from '../netrc/parser.js';
import { isPlain } from '../netrc/plain.js';
import { formatEntry, spellingsOf } from '../netrc/spelling.js';
const USE_TOKEN = 'Use a token of letters and digits, or give that tool a second step with its own `path`.';
const CAUSES = {
    word: ['text that it cannot parse', 'Keep to plain machine, login and password lines'],
    quote: ['text that it cannot parse', 'Correct that line'],
    value: ['a key with no value', 'Complete that line'],
    comment: ['a comment', 'Remove the comment'],
    layout: ['a layout that it cannot parse', 'Write one key and its value on each line, with LF line ends'],
    incomplete: ['an entry that lacks a field', 'Give that entry a login and a password'],
    repeated: ['a field that is given twice', 'Remove the repeat'],
    default: ['an entry that follows `default`', 'Move `default` to the end'],
    macro: ['a macro that does not end', 'End the macro with an empty line'],
    length: ['a word over its length limit', 'Use a shorter token'],
    line: ['a line over its length limit', 'Use a shorter token'],
    size: ['the start of a file over its size limit', 'Remove entries'],
    encoding: ['text that is not UTF-8', 'Save the file as UTF-8'],
};
/** The name under which a reader looks for a machine. */
export function nameFor(reader, machine) {
    const { host, port } = splitMachine(machine);
    const name = host.includes(':') && reader.ipv6 === 'brackets' ? `[${host}]` : host;
    return reader.keepsPort && port ? `${name}:${port}` : name;
}
/** Whether a reader gets this value from this spelling, in an entry that stands alone. */
export function readsValue(reader, field, spelling, value) {
    const text = formatEntry({ machine: 'host', login: 'l', password: 'p', [field]: spelling });
    const entry = lookupIn(parseBytes(text, reader.dialect), reader.dialect)('host');
    const expected = { login: 'l', password: 'p', [field]: value };
    return delivers(reader, entry, expected) && (field !== 'account' || entry?.account?.value === value);
}
function delivers(reader, entry, wanted) {
    return (entry?.password?.value === wanted.password &&
        (entry.login?.value ?? '') === wanted.login &&
        [wanted.login, wanted.password].every((value) => !reader.garbles?.test(value)));
}
/** Parses a text at most once for each dialect. */
export function parsesOf(text) {
    const plain = isPlain(text);
    const parse = memoized((dialect) => parseBytes(text, dialect));
    return memoized((dialect) => {
        const parsed = parse(plain && text.length < (dialect.limits?.word ?? Infinity) ? OWN_DIALECT : dialect);
        return { parsed, lookup: lookupIn(parsed, dialect) };
    });
}
/** Returns what keeps the reader from each target's credential. */
export function reading(reader, subject, parses) {
    const { dialect } = reader;
    const { text } = subject;
    const { parsed, lookup } = parses(dialect);
    const orPath = subject.generated && reader.variable === 'file' ? ', or give this job a file of its own with `path`.' : '.';
    const lineAt = lineNumbers(text);
    const on = (offset, problem, fix) => {
        const { line, where } = subject.cite(lineAt(offset));
        return { line, problem: problem(where), fix };
    };
    function otherwise(field, value) {
        if (subject.generated)
            return USE_TOKEN;
        const canBeSpelled = spellingsOf(toText(value)).some((each) => readsValue(reader, field, toBytes(each), value));
        return canBeSpelled
            ? 'Spell it the other way, bare or in double quotes, or use a token.'
            : 'Use a token of letters and digits.';
    }
    function explain(target, found) {
        const { entry = { start: 0, end: text.length, outerEnd: text.length } } = target;
        for (const field of ['login', 'password']) {
            const word = entry[field];
            if (!word)
                continue;
            const spelling = target.spelled[field];
            if (readsValue(reader, field, spelling, target[field]))
                continue;
            const filler = 'x'.repeat(target[field].length);
            const tooLong = !readsValue(reader, field, filler, filler);
            const problem = tooLong
                ? `cannot take a ${field} this long`
                : `does not read the ${field} exactly as it is spelled`;
            return on(word.start, () => problem, tooLong ? 'Use a shorter token.' : otherwise(field, target[field]));
        }
        const fault = faultFor(entry, parsed, dialect);
        if (fault) {
            const isComment = /^[ \t]*#/.test(text.slice(text.lastIndexOf('\n', fault.at) + 1));
            const [what, fix] = CAUSES[isComment ? 'comment' : fault.cause];
            return on(fault.at, (where) => `gives up on the file at ${where}, ${what}`, fix + orPath);
        }
        const name = nameFor(reader, target.machine);
        if (found && found.start !== entry.start) {
            return on(found.start, (where) => `takes the entry on ${where} instead`, `Keep one entry for each host, with \`default\` last${orPath}`);
        }
        if (target.machine === 'default') {
            return on(entry.start, () => 'does not use the `default` entry', 'Name each host.');
        }
        if (!found && name !== entry.machine?.value) {
            return on(entry.start, () => 'looks for this host under another name', subject.generated
                ? 'Name the tool in `tools`, and that name is written too.'
                : `Give it an entry as "machine ${name}".`);
        }
        return on(entry.start, (where) => `misses or misreads the entry on ${where}, for its layout or what stands before it`, 'Put it first in the file, as machine, login and password on three lines, the last two indented.');
    }
    return (target) => {
        const found = lookup(target.machine === 'default' ? '\0' : nameFor(reader, target.machine));
        if (reader.needsLogin && !target.login) {
            return on(target.entry?.start ?? 0, () => 'needs a login', 'Add one: with a token, most servers take any name.');
        }
        if (!delivers(reader, found, target))
            return explain(target, found);
        if (!splitMachine(target.machine).host.includes(':') || !reader.ipv6 || reader.ipv6 === 'brackets')
            return;
        const unsure = reader.ipv6 === 'dependsOnLibrary';
        const problem = `cannot look up an IPv6 address${unsure ? ' with requests before 2.32.4' : ''}`;
        return { problem, fix: 'Use a host name.', unsure };
    };
}
