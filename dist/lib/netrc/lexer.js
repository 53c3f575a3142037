const CONTROL_ESCAPES = { n: '\n', r: '\r', t: '\t' };
/** Cuts a netrc into words as one dialect does. Set `position` to go back. */
export class Lexer {
    text;
    dialect;
    position = 0;
    /** Where the last quoted word ended. */
    afterQuote = -1;
    faults = [];
    buffer;
    constructor(text, dialect) {
        this.text = text;
        this.dialect = dialect;
        this.buffer = { start: 0, end: dialect.readBuffer ?? Infinity };
    }
    next(role) {
        for (;;) {
            const gapStart = this.position;
            for (let width; (width = this.separatorAt(this.position));)
                this.position += width;
            const start = this.position;
            if (start >= this.text.length)
                return undefined;
            const hash = this.text[start] === '#';
            const comment = hash && this.startsComment(start, role);
            const word = comment || (hash && this.dialect.hashTakesLine) ? this.line() : this.word();
            if (this.fallsOffBuffer(gapStart, word) && role === 'value') {
                this.position = start;
                return { start, end: start, value: '' };
            }
            if (comment)
                continue;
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
        const byte = this.text[at];
        if (byte === undefined)
            return 0;
        if (this.dialect.separators.includes(byte))
            return 1;
        const { wideSpaces } = this.dialect;
        if (!wideSpaces || byte < '\xc2')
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
        const value = this.text.slice(start, this.position).replace(/[ \t\r]+$/, '');
        return { start, end: this.position, value };
    }
    word() {
        const opensQuote = this.dialect.quotes && this.text[this.position] === '"';
        const quoted = opensQuote ? this.quoted() : undefined;
        const word = quoted ?? this.bare();
        if (quoted)
            this.afterQuote = quoted.end;
        this.position = word.end + (quoted && this.dialect.dropsAfterQuote ? 1 : 0);
        return word;
    }
    quoted() {
        const { text, dialect, position: start } = this;
        let value = '';
        let at = start + 1;
        for (; at < text.length && (dialect.spansLines || !this.endsLine(at)); at++) {
            let byte = text.charAt(at);
            if (byte === '"')
                return { start, end: at + 1, value };
            if (byte === '\\' && dialect.quotes !== 'raw' && !this.endsLine(at + 1)) {
                byte = text.charAt(++at);
                if (dialect.quotes === 'controls')
                    byte = CONTROL_ESCAPES[byte] ?? byte;
            }
            value += byte;
        }
        if (dialect.openQuote === 'fault')
            this.fault(start, 'quote');
        const last = value.lastIndexOf('"');
        if (dialect.openQuote === 'backtracks' && last >= 0) {
            return { start, end: text.lastIndexOf('"', at) + 1, value: `${value.slice(0, last)}\\` };
        }
        if (dialect.openQuote !== 'swallows')
            return undefined;
        return { start, end: at, value: value + text.charAt(at) };
    }
    bare() {
        const { text, dialect, position: start } = this;
        if (dialect.asciiWords && text.charAt(start) > '\x7f')
            return this.character();
        let value = '';
        let at = start;
        do {
            if (text[at] === '\\' && (dialect.bareEscapes === 'always' || (dialect.bareEscapes && at > start))) {
                if (dialect.escapesLineEnd && text[at + 1] === '\n')
                    return { start, end: at + 1, value: `${value}\n` };
                if (dialect.anyLineEnd && text.startsWith('\r\n', at + 1))
                    at++;
                if (dialect.spansLines || text[at + 1] !== '\n')
                    at++;
            }
            value += text.charAt(at++);
        } while (!this.endsWord(at));
        return { start, end: Math.min(at, text.length), value };
    }
    endsWord(at) {
        const byte = this.text[at];
        if (byte === undefined || this.separatorAt(at))
            return true;
        return byte === '#' ? this.dialect.comments === 'anywhere' : byte > '\x7f' && !!this.dialect.asciiWords;
    }
    character() {
        const start = this.position;
        if (this.dialect.asciiWords === 'fault')
            this.fault(start, 'word');
        const value = /^.[\x80-\xbf]*/.exec(this.text.slice(start, start + 4))?.[0] ?? '';
        return { start, end: start + value.length, value };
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
