/*
 * file  := (entry | macro)*
 * entry := ("machine" word | "default") (field | macro)*
 * field := ("login" | "password" | "account") word
 * macro := "macdef" word, then every line up to a blank one
 *
 * This is the only parser. How each tool departs from the grammar is data: see dialect.ts.
 */
import { FIELDS, OWN_DIALECT } from './dialect.js';
import { isValidUtf8, toText } from './encoding.js';
import { Lexer } from './lexer.js';
export function parseBytes(text, dialect = OWN_DIALECT) {
    return new Parser(text, dialect).file();
}
export const isComplete = (entry) => !!entry.login?.value && !!entry.password?.value;
/** An entry's fields as text. */
export function valuesOf(entry) {
    const [login, password, account] = FIELDS.map((field) => entry[field] && toText(entry[field].value));
    return { login, password, account };
}
const isField = (keyword) => keyword === 'login' || keyword === 'password' || keyword === 'account';
class Parser {
    text;
    dialect;
    lexer;
    entries = [];
    macros = [];
    foreign = [];
    sawDefault = false;
    constructor(text, dialect) {
        this.text = text;
        this.dialect = dialect;
        this.lexer = new Lexer(text, dialect);
    }
    file() {
        const { lexer, dialect } = this;
        for (let word; (word = this.key(false));) {
            const keyword = this.keyword(word);
            if (dialect.skims && !(keyword && dialect.skims.includes(keyword)))
                continue;
            if (keyword === 'machine' || keyword === 'default')
                this.entry(word, keyword);
            else if (keyword === 'macdef' && dialect.unknownWords !== 'outside')
                this.macro(word);
            else if (isField(keyword) && dialect.strayField === 'pair')
                this.value(word);
            else if (isField(keyword) && dialect.strayField === 'fault')
                lexer.fault(word.start, 'word');
            else
                this.unknown(word);
        }
        const faults = [...wholeFileFaults(this.text, dialect), ...lexer.faults];
        faults.sort((a, b) => a.at - b.at);
        return { entries: this.entries, macros: this.macros, foreign: this.foreign, faults };
    }
    entry(opening, keyword) {
        const { lexer, dialect } = this;
        if (this.sawDefault && dialect.afterDefault === 'fault')
            lexer.fault(opening.start, 'default');
        const machine = keyword === 'machine' ? this.value(opening) : undefined;
        if (keyword === 'machine' && !machine)
            return;
        this.sawDefault ||= !machine;
        const { end } = machine ?? opening;
        const entry = { machine, start: opening.start, end, outerEnd: end };
        this.entries.push(entry);
        this.fields(entry);
        if (dialect.skims)
            lexer.position = end;
        const lacksPassword = dialect.incomplete === 'passwordFault' && !entry.password;
        if (lacksPassword || (dialect.incomplete === 'fault' && !isComplete(entry))) {
            lexer.fault(entry.start, 'incomplete');
        }
    }
    fields(entry) {
        const { lexer, dialect } = this;
        const visibleUntil = this.shapeEnd(entry.start);
        while (!(dialect.endsWhenComplete && isComplete(entry))) {
            const word = this.key(true);
            if (!word)
                return;
            const keyword = this.keyword(word);
            if (dialect.endsAt?.includes('comment') && word.value.startsWith('#')) {
                if (word.value === '#')
                    lexer.skipLine(lexer.pastSeparator(word.end));
                return;
            }
            if (dialect.incomplete === 'follows' && !isComplete(entry)) {
                if (keyword !== (entry.login ? 'password' : 'login'))
                    continue;
            }
            const endsAtMacro = keyword === 'macdef' && dialect.endsAt?.includes('macro');
            if (keyword === 'machine' || keyword === 'default' || endsAtMacro) {
                lexer.position = word.start;
                return;
            }
            if (isField(keyword))
                this.field(entry, keyword, word, visibleUntil);
            else if (keyword === 'macdef')
                this.macro(word);
            else
                this.unknown(word, entry);
            entry.outerEnd = lexer.position;
        }
    }
    field(entry, field, key, visibleUntil) {
        const value = this.value(key);
        const earlier = entry[field];
        if (earlier && this.dialect.repeatedField === 'fault')
            this.lexer.fault(key.start, 'repeated');
        if (!value && this.dialect.incomplete === 'passwordFault')
            entry[field] = undefined;
        if (!value || value.end > visibleUntil)
            return;
        if (earlier && earlier.value !== value.value)
            entry.conflictAt ??= key.start;
        if (earlier && this.dialect.repeatedField === 'first')
            return;
        entry[field] = value;
        entry.end = value.end;
    }
    macro(key) {
        const { lexer, text, dialect } = this;
        const name = this.value(key);
        if (!name || !dialect.macroEnd)
            return;
        const bodyStart = (dialect.macroEnd.lastIndex = lexer.lineEnd(name.end));
        const blank = dialect.macroEnd.exec(text);
        if (!blank && dialect.macroMustEnd)
            lexer.fault(key.start, 'macro');
        const end = (lexer.position = blank ? blank.index + blank[0].length : text.length);
        const body = text.slice(bodyStart, blank?.index);
        this.macros.push({ start: key.start, end, name: name.value, body, closed: !!blank });
    }
    unknown(word, entry) {
        const { lexer } = this;
        const treatment = this.dialect.unknownWords;
        if (treatment === 'pair') {
            if (entry || this.dialect.pairsByLine)
                this.value(word);
        }
        else if (treatment === 'foreign' && entry) {
            this.foreignKey(word, entry);
        }
        else if (treatment && !(treatment === 'outside' && this.entries.length > 0)) {
            lexer.fault(word.start, 'word');
        }
    }
    foreignKey(key, entry) {
        const { lexer } = this;
        const isFlag = this.keyword(key) === 'flag';
        const next = lexer.peek();
        const hasValue = !isFlag && next && lexer.onOneLine(key.end, next.start) && !this.keyword(next);
        if (hasValue)
            lexer.position = next.end;
        const followsField = lexer.onOneLine(entry.end, key.start);
        if (followsField)
            entry.end = lexer.position;
        // A lone word behind a value is most likely the rest of that value.
        if (followsField && !hasValue && !isFlag)
            lexer.fault(key.start, 'word');
        else
            this.foreign.push({ start: key.start, end: lexer.position });
    }
    /** The next word in a key's place, past Python's kind of comment. */
    key(inEntry) {
        const { lexer, dialect, text } = this;
        for (let from = lexer.position;; from = lexer.position) {
            const { afterQuote } = lexer;
            const word = lexer.next('key');
            if (dialect.comments !== 'fragile' || !word?.value.startsWith('#'))
                return word;
            if (inEntry && dialect.endsAt?.includes('comment'))
                return word;
            const afterBareWord = from > 0 && from !== afterQuote && !'\r\n'.includes(text.charAt(from - 1));
            const resumed = afterBareWord ? lexer.pastSeparator(from) : from;
            const isMarked = inEntry || !dialect.commentNeedsSpace || word.value === '#';
            if (isMarked && lexer.onOneLine(resumed, lexer.pastSeparator(word.end))) {
                lexer.skipLine(word.end);
            }
        }
    }
    value(key) {
        const { lexer, dialect } = this;
        if (dialect.blanksEndValue && /^[ \t\r\n][ \t\r]*\n/.test(this.text.slice(key.end, key.end + 80))) {
            return { start: key.end, end: key.end, value: '' };
        }
        const word = lexer.next('value');
        if (dialect.pairsByLine && !(word && lexer.onOneLine(key.end, word.start))) {
            lexer.position = key.end;
            return undefined;
        }
        if (!word && dialect.missingValueFault)
            lexer.fault(key.start, 'value');
        const keyword = word && dialect.rereads && this.keyword(word);
        if (keyword && dialect.rereads?.includes(keyword))
            lexer.position = key.end;
        return word;
    }
    keyword(word) {
        const { keywords, anyKeywordCase, pairsByLine } = this.dialect;
        const name = anyKeywordCase ? word.value.toLowerCase() : word.value;
        if (name === 'default' && pairsByLine) {
            // With a word after it, `default` is just the first of a pair.
            const next = this.lexer.peek();
            if (next && this.lexer.onOneLine(word.end, next.start))
                return undefined;
        }
        if (this.dialect.machineEndsWord && name.endsWith('machine'))
            return 'machine';
        return Object.hasOwn(keywords, name) ? keywords[name] : undefined;
    }
    shapeEnd(start) {
        const { entryShape } = this.dialect;
        if (!entryShape)
            return Infinity;
        entryShape.lastIndex = start;
        return start + (entryShape.exec(this.text)?.[0].length ?? 0);
    }
}
function wholeFileFaults(text, { rejects = {}, limits = {}, needsUtf8 }) {
    const faults = Object.entries(rejects).map(([cause, pattern]) => {
        return { at: text.search(pattern), cause: cause };
    });
    const checkLines = (cause, isBad) => {
        let at = 0;
        for (const line of text.split('\n')) {
            if (isBad(line))
                faults.push({ at, cause });
            at += line.length + 1;
        }
    };
    const { line: longestLine = Infinity, file: longestFile = Infinity } = limits;
    if (text.length > longestFile)
        faults.push({ at: 0, cause: 'size' });
    if (text.length > longestLine)
        checkLines('line', (line) => line.length > longestLine);
    if (needsUtf8 && !isValidUtf8(text))
        checkLines('encoding', (line) => !isValidUtf8(line));
    return faults.filter((fault) => fault.at >= 0);
}
