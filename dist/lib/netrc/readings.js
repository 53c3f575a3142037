import { UTF8_MARK } from '../system/bytes.js';
import { lookupIn } from './lookup.js';
import { parseBytes } from './parser.js';
/** One text as we read it, and as any dialect does. What they agree on is held once, since a parse is large. */
export class Readings {
    text;
    own;
    hosts = new Map();
    last;
    /** `parsed` is our own parse, if the caller has it already. */
    constructor(text, parsed = parseBytes(text.startsWith(UTF8_MARK) ? text.replace(UTF8_MARK, '   ') : text)) {
        this.text = text;
        const entries = parsed.entries.filter((entry) => entry.password);
        this.own = { parsed, lookup: lookupIn({ ...parsed, entries }, undefined, this.hosts) };
    }
    in(dialect) {
        if (this.last?.dialect === dialect)
            return this.last;
        this.last = undefined;
        const parsed = parseBytes(this.text, dialect, this.own.parsed.entries);
        this.last = { dialect, parsed, lookup: lookupIn(parsed, dialect, this.hosts) };
        return this.last;
    }
}
