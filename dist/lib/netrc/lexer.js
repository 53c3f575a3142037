import { LIMITS } from '../limits.js';
import { memoized } from '../memoized.js';
import { NO_BYTES } from './encoding.js';
const CONTROL_ESCAPES = { n: '\n', r: '\r', t: '\t' };
const HASH = 0x23;
const tableOf = memoized((bytes) => {
    const table = new Uint8Array(256);
    for (const byte of bytes)
        table[byte.charCodeAt(0)] = 1;
    return table;
});
const wordOf = (start, end, value) => ({ start, end, value: value });
/** Cuts a netrc into words as one dialect does. Set `position` to go back. */
export class Lexer {
    text;
    dialect;
    position = 0;
    /** Where the last quoted word ended. */
    afterQuote = -1;
    faults = [];
    /** Is told of each comment, perhaps more than once. */
    onComment;
    /** Text ahead that is to be passed over. */
    hidden = { start: 0, end: 0 };
    buffer;
    isSeparator;
    constructor(text, dialect) {
        this.text = text;
        this.dialect = dialect;
        this.buffer = { start: 0, end: dialect.readBuffer ?? Infinity };
        this.isSeparator = tableOf(dialect.separators);
    }
    next(role) {
        for (;;) {
            const gapStart = this.position;
            for (let width; (width = this.separatorAt(this.position));)
                this.position += width;
            const start = this.position;
            if (start >= this.text.length)
                return undefined;
            if (start < this.hidden.end && start > this.hidden.start) {
                this.position = this.hidden.end;
                continue;
            }
            const hash = this.text[start] === '#';
            const comment = hash && this.startsComment(start, role);
            const word = comment || (hash && this.dialect.hashTakesLine) ? this.line() : this.word();
            if (this.fallsOffBuffer(gapStart, word) && role === 'value') {
                this.position = start;
                return { start, end: start, value: NO_BYTES };
            }
            if (comment) {
                this.onComment?.(word);
                continue;
            }
            if (word.value.length > (this.dialect.limits?.word ?? Infinity))
                this.fault(start, 'length');
            return word;
        }
    }
    peek() {
        const { position } = this;
        const word = this.next('key');
        this.position = position;
        return word;
    }
    fault(at, cause) {
        if (this.faults.length < LIMITS.messages)
            this.faults.push({ at, cause });
    }
    lineEnd(from) {
        let at = from;
        while (at < this.text.length && !this.endsLine(at))
            at++;
        return at;
    }
    skipLine(from) {
        this.position = this.pastSeparator(this.lineEnd(from));
    }
    onOneLine(from, to) {
        for (let at = from; at < to; at++)
            if (this.endsLine(at))
                return false;
        return true;
    }
    /** Python's lexer takes one separator along with a bare word; this is where it then stands. */
    pastSeparator(end) {
        if (this.dialect.anyLineEnd && this.text.startsWith('\r\n', end))
            return end + 2;
        return end + this.separatorAt(end);
    }
    endsLine(at) {
        return this.text[at] === '\n' || (this.text[at] === '\r' && !!this.dialect.anyLineEnd);
    }
    separatorAt(at) {
        if (at >= this.text.length)
            return 0;
        const code = this.text.charCodeAt(at);
        if (this.isSeparator[code])
            return 1;
        const wideSpaces = code >= 0xc2 && this.dialect.wideSpaces;
        if (!wideSpaces)
            return 0;
        wideSpaces.lastIndex = at;
        return wideSpaces.exec(this.text)?.[0].length ?? 0;
    }
    startsComment(at, role) {
        const { comments } = this.dialect;
        if (comments === 'word' || comments === 'anywhere')
            return true;
        if (comments === 'key' && (role === 'key' || this.dialect.hashTakesLine))
            return role === 'key';
        if (comments === undefined || comments === 'fragile')
            return false;
        let before = at - 1;
        if (comments !== 'column')
            while (/[ \t]/.test(this.text.charAt(before)))
                before--;
        return before < 0 || this.endsLine(before);
    }
    line() {
        const start = this.position;
        this.position = this.lineEnd(start);
        let end = this.position;
        while (' \t\r'.includes(this.text.charAt(end - 1)))
            end--;
        return { start, end: this.position, value: this.text.slice(start, end) };
    }
    word() {
        const opensQuote = this.text[this.position] === '"' && this.dialect.quotes;
        let quoted = opensQuote ? this.quoted() : undefined;
        if (quoted && this.dialect.quotesWholeWords && !this.endsWord(quoted.end))
            quoted = undefined;
        const word = quoted ?? this.bare();
        if (quoted)
            this.afterQuote = quoted.end;
        this.position = word.end + (quoted && this.dialect.dropsAfterQuote ? 1 : 0);
        return word;
    }
    quoted() {
        const { text, dialect, position: start } = this;
        let value = '';
        let from = start + 1;
        let at = from;
        for (; at < text.length && text[at] !== '"' && (dialect.spansLines || !this.endsLine(at)); at++) {
            if (text[at] !== '\\' || dialect.quotes === 'raw' || this.endsLine(at + 1))
                continue;
            const escaped = text.charAt(at + 1);
            value += text.slice(from, at) + (dialect.quotes === 'controls' ? (CONTROL_ESCAPES[escaped] ?? escaped) : escaped);
            from = ++at + 1;
        }
        value += text.slice(from, at);
        if (text[at] === '"')
            return wordOf(start, at + 1, value);
        if (dialect.openQuote === 'fault')
            this.fault(start, 'quote');
        const last = value.lastIndexOf('"');
        if (dialect.openQuote === 'backtracks' && last >= 0) {
            return wordOf(start, text.lastIndexOf('"', at) + 1, `${value.slice(0, last)}\\`);
        }
        return dialect.openQuote === 'swallows' ? wordOf(start, at, value + text.charAt(at)) : undefined;
    }
    bare() {
        const { text, dialect, position: start } = this;
        if (text.charCodeAt(start) > 0x7f && dialect.asciiWords)
            return this.character();
        let value = '';
        let from = start;
        let at = start;
        do {
            if (text[at] === '\\' && (dialect.bareEscapes === 'always' || (dialect.bareEscapes && at > start))) {
                value += text.slice(from, at);
                if (dialect.escapesLineEnd && text[at + 1] === '\n')
                    return wordOf(start, at + 1, `${value}\n`);
                if (dialect.anyLineEnd && text.startsWith('\r\n', at + 1))
                    at++;
                if (dialect.spansLines || text[at + 1] !== '\n')
                    at++;
                from = at;
            }
        } while (!this.endsWord(++at));
        return wordOf(start, Math.min(at, text.length), value + text.slice(from, at));
    }
    endsWord(at) {
        if (at >= this.text.length)
            return true;
        const code = this.text.charCodeAt(at);
        if (code > 0x7f)
            return !!this.dialect.asciiWords || this.separatorAt(at) > 0;
        return this.isSeparator[code] === 1 || (code === HASH && this.dialect.comments === 'anywhere');
    }
    character() {
        const start = this.position;
        if (this.dialect.asciiWords === 'fault')
            this.fault(start, 'word');
        const value = /^.[\x80-\xbf]*/.exec(this.text.slice(start, start + 4))?.[0] ?? '';
        return wordOf(start, start + value.length, value);
    }
    /** Follows Go's bufio.Scanner, which slides or doubles its buffer to fit a word. */
    fallsOffBuffer(gapStart, word) {
        const gapIsCut = gapStart < this.buffer.end && word.start >= this.buffer.end;
        const start = gapIsCut ? this.buffer.end : gapStart;
        while (word.end >= this.buffer.end) {
            const size = this.buffer.end - this.buffer.start;
            this.buffer = { start, end: start + (start === this.buffer.start ? size * 2 : size) };
        }
        return gapIsCut;
    }
}
/** Returns a function from an offset to its line number, counted from 1. */
export function lineNumbers(text) {
    let starts;
    return (offset) => {
        starts ??= [0, ...Array.from(text.matchAll(/\n|\r(?!\n)/g), (match) => match.index + 1)];
        let [low, high] = [0, starts.length];
        while (high - low > 1) {
            const middle = (low + high) >> 1;
            if ((starts[middle] ?? Infinity) <= offset)
                low = middle;
            else
                high = middle;
        }
        return low + 1;
    };
}
