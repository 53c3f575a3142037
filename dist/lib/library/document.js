var _a;
import { machineNames } from '../credentials/hosts.js';
import { FIELDS, OWN_DIALECT } from '../netrc/dialect.js';
import { closed, machineOf, withBlocks, withoutMachines } from '../netrc/edit.js';
import { toBuffer, toBytes, toPlainBytes, toText } from '../netrc/encoding.js';
import { describeFault } from '../netrc/faults.js';
import { lookupIn } from '../netrc/lookup.js';
import { parseBytes, valuesOf } from '../netrc/parser.js';
import { formatEntry, hasControl } from '../netrc/spelling.js';
import { spellerFor } from '../readers/choose.js';
import { namedTools } from '../readers/tools.js';
/** Says where, and never what: the text there may be a password. */
export class NetrcParseError extends Error {
    file;
    line;
    column;
    name = 'NetrcParseError';
    constructor(file, line, column, reason) {
        super(`${file ?? 'netrc'}:${line}:${column}: ${reason}`);
        this.file = file;
        this.line = line;
        this.column = column;
    }
}
export function parse(text, options = {}) {
    return new Netrc(toBytes(text), options);
}
/** Its text is in private fields, so logging the object shows no secret. */
export class Netrc {
    #source;
    #options;
    #text;
    #uses;
    #parsed;
    #lookup;
    /** Use `parse` or `load`. */
    constructor(source, options) {
        this.#source = source;
        this.#options = options;
        this.#uses = namedTools(options.tool, 'tool');
        const dialect = this.#uses[0]?.reader.dialect ?? OWN_DIALECT;
        this.#text = options.tool ? source : toPlainBytes(source);
        this.#parsed = parseBytes(this.#text, dialect);
        this.#lookup = lookupIn(this.#parsed, dialect);
        const [fault] = this.#parsed.faults;
        // A tool that reads up to a fault still uses the entries before it.
        if (fault && (!options.tool || !dialect.faultLoses)) {
            const lines = toText(this.#text.slice(0, fault.at)).split(/\r\n|\n|\r/);
            const column = Array.from(lines.at(-1) ?? '').length + 1;
            throw new NetrcParseError(options.file, lines.length, column, describeFault(fault));
        }
    }
    /** In the order of the file, without `default`. */
    get entries() {
        return this.#parsed.entries.flatMap((entry) => entry.machine ? { machine: toText(entry.machine.value), ...valuesOf(entry) } : []);
    }
    get default() {
        const entry = this.#parsed.entries.find((each) => !each.machine);
        return entry && valuesOf(entry);
    }
    /** The lines of each macro, by its name. */
    get macros() {
        const lines = (body) => toText(body)
            .split(/[\r\n]+/)
            .filter(Boolean);
        return Object.fromEntries(this.#parsed.macros.map(({ name, body }) => [toText(name), lines(body)]));
    }
    /** The entry for a host, or else the default. */
    lookup(host) {
        const entry = this.#lookup(toBytes(host));
        return entry && valuesOf(entry);
    }
    /** A copy in which the host, or `default`, has these values. */
    with(host, values) {
        if (!values.login || !values.password || hasControl(Object.values(values).join(''))) {
            throw new Error('The login and password must not be empty, and no value may have a control character.');
        }
        const machine = host === 'default' ? host : (machineNames(host, 'host')[0] ?? '');
        const spelled = spellerFor(this.#uses)({ ...values, machine });
        const text = toPlainBytes(this.#source);
        const [entry, duplicate] = parseBytes(text).entries.filter((each) => machineOf(each) === machine);
        if (!entry?.login || !entry.password || duplicate || (spelled.account && !entry.account)) {
            const account = spelled.account ?? (entry?.account && toText(text.slice(entry.account.start, entry.account.end)));
            const rest = withoutMachines(machine === 'default' ? closed(text) : text, new Set([machine]));
            return this.#edited(withBlocks(rest, [{ machine, text: toBytes(formatEntry({ ...spelled, account })) }]));
        }
        const changes = FIELDS.flatMap((field) => {
            const [word, value] = [entry[field], values[field]];
            return word && value && word.value !== toBytes(value) ? { ...word, value: toBytes(spelled[field] ?? '') } : [];
        });
        changes.sort((a, b) => b.start - a.start);
        return this.#edited(changes.reduce((all, { start, end, value }) => all.slice(0, start) + value + all.slice(end), text));
    }
    /** A copy with no entry for the host, or for `default`. */
    without(host) {
        return this.#edited(withoutMachines(toPlainBytes(this.#source), new Set([toBytes(host).toLowerCase()])));
    }
    toString() {
        return toText(this.#byteOrderMark + toPlainBytes(this.#source));
    }
    toBuffer() {
        return toBuffer(this.#source);
    }
    get #byteOrderMark() {
        return this.#source.startsWith('\xef\xbb\xbf') ? '\xef\xbb\xbf' : '';
    }
    #edited(text) {
        return new _a(this.#byteOrderMark + text, this.#options);
    }
}
_a = Netrc;
