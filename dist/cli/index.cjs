#!/usr/bin/env node
/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
var __webpack_exports__ = {};

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = require("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = require("node:path");
;// CONCATENATED MODULE: ./build/memoized.js
function memoized(compute) {
    const known = new Map();
    return (key) => {
        if (!known.has(key))
            known.set(key, compute(key));
        return known.get(key);
    };
}

;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = require("node:os");
;// CONCATENATED MODULE: ./build/netrc/spelling.js
const SPACE = /[\s\x85]/;
const OPENING_KEYWORD = /(?:machine|default|macdef)(?=[\s\x85]|$)/gi;
const hasControl = (text) => /[\0-\x1f\x7f-\x9f\u2028\u2029]/.test(text);
/** Every way we may write a value, the plainest first. */
function spellingsOf(value) {
    const escaped = value.replace(/["\\]/g, '\\$&');
    if (SPACE.test(value) && value.search(OPENING_KEYWORD) >= 0) {
        // A reader that knows no quotes would start a new entry at this word. One that does know them
        // reads an escaped letter as the letter.
        return [`"${escaped.replace(OPENING_KEYWORD, (word) => `${word.charAt(0)}\\${word.slice(1)}`)}"`];
    }
    return [...new Set([value, `"${escaped}"`, `"${value}"`])];
}
/** One key and one value a line, indented: the only layout that every reader accepts. */
function formatEntry({ machine, login, password, account }) {
    const lines = [machine === 'default' ? machine : `machine ${machine}`];
    lines.push(`  login ${login}`, `  password ${password}`);
    if (account)
        lines.push(`  account ${account}`);
    return `${lines.join('\n')}\n`;
}

;// CONCATENATED MODULE: ./build/store/location.js




const WINDOWS = process.platform === 'win32';
function homeFolder(env) {
    const onDrive = env.HOMEDRIVE && env.HOMEPATH && env.HOMEDRIVE + env.HOMEPATH;
    const home = (WINDOWS ? [env.USERPROFILE, onDrive, env.HOME] : [env.HOME]).find(Boolean);
    try {
        return home ? (0,external_node_path_namespaceObject.resolve)(home) : (0,external_node_os_namespaceObject.userInfo)().homedir;
    }
    catch {
        throw new Error('There is no home folder: HOME is unset and the account has none. Set HOME, or an absolute `path`.');
    }
}
/** Every file that some tool takes for the user's netrc. `NETRC` should name the first. */
function homeFiles(env) {
    const home = homeFolder(env);
    if (!WINDOWS)
        return [(0,external_node_path_namespaceObject.join)(home, '.netrc')];
    const other = env.HOME && (0,external_node_fs_namespaceObject.existsSync)(env.HOME) && !samePath(env.HOME, home) ? [(0,external_node_path_namespaceObject.resolve)(env.HOME)] : [];
    return [home, ...other].flatMap((folder) => [(0,external_node_path_namespaceObject.join)(folder, '_netrc'), (0,external_node_path_namespaceObject.join)(folder, '.netrc')]);
}
function isFile(path) {
    try {
        return !!path && (0,external_node_fs_namespaceObject.statSync)(path).isFile();
    }
    catch {
        // The error would quote the variable, in which some people keep the netrc itself.
        return false;
    }
}
/** The user's netrc: the file that `NETRC` names, or if that is unset, the one in the home folder. */
function findNetrc(env = process.env) {
    if (env.NETRC)
        return isFile(env.NETRC) ? (0,external_node_path_namespaceObject.resolve)(env.NETRC) : undefined;
    const { HOMEDRIVE, HOMEPATH } = env;
    const onDrive = WINDOWS && HOMEDRIVE && HOMEPATH ? homeFiles({ HOMEDRIVE, HOMEPATH }) : [];
    return [...homeFiles(env), ...onDrive].find(isFile);
}
/** The files to write for the `path` option. */
function targetFiles(path, env, cwd) {
    if (!path)
        return { files: homeFiles(env), isHome: true };
    if (hasControl(path))
        throw new Error('path has a line break or control character. Give one file name.');
    if (/^~[^/\\]|^\$\{?HOME\b|^%\w+%/.test(path)) {
        throw new Error('path starts with a variable or ~user, which is not expanded here. Write ~/ for the home folder.');
    }
    if (path.endsWith('/') || path.endsWith(external_node_path_namespaceObject.sep))
        throw new Error('path names a folder. Add a file name, such as netrc.');
    const file = path.startsWith('~') ? (0,external_node_path_namespaceObject.join)(homeFolder(env), path.slice(1)) : (0,external_node_path_namespaceObject.resolve)(cwd, path);
    const home = /^[._]netrc$/i.test((0,external_node_path_namespaceObject.basename)(file)) ? homeFiles(env) : [];
    const isHome = home.some((each) => samePath(each, file));
    return { files: isHome ? home : [file], isHome };
}
/** Follows links, even to a file or folder that does not exist yet. */
function realFile(path, depth = 0) {
    try {
        if ((0,external_node_fs_namespaceObject.existsSync)(path))
            return external_node_fs_namespaceObject.realpathSync.native(path);
        if ((0,external_node_path_namespaceObject.dirname)(path) === path)
            return path;
        const folder = realFile((0,external_node_path_namespaceObject.dirname)(path), depth);
        const file = (0,external_node_path_namespaceObject.join)(folder, (0,external_node_path_namespaceObject.basename)(path));
        const isLink = depth < 40 && (0,external_node_fs_namespaceObject.lstatSync)(file, { throwIfNoEntry: false })?.isSymbolicLink();
        return isLink ? realFile((0,external_node_path_namespaceObject.resolve)(folder, (0,external_node_fs_namespaceObject.readlinkSync)(file)), depth + 1) : file;
    }
    catch {
        // Whoever opens the path will get the same error, and can explain it.
        return path;
    }
}
const samePath = (a, b) => (0,external_node_path_namespaceObject.relative)(realFile(a), realFile(b)) === '';
function isInside(folder, file) {
    const path = (0,external_node_path_namespaceObject.relative)(realFile(folder), realFile(file));
    return path !== '..' && !path.startsWith(`..${external_node_path_namespaceObject.sep}`) && !(0,external_node_path_namespaceObject.isAbsolute)(path);
}

;// CONCATENATED MODULE: ./build/job/survey.js
/* Describes the disk, as it is or is about to be, to the code that judges it. */



/** `files` has an item for each real file; `main` must lead to one of them. */
function placeOf(main, files, env) {
    const at = memoized((path) => {
        const seen = files.get(path) ?? files.get(realFile(path));
        if (!seen)
            return external_node_fs_namespaceObject.existsSync(path) ? 'other' : undefined;
        const isLink = external_node_fs_namespaceObject.existsSync(path) && external_node_fs_namespaceObject.lstatSync(path).isSymbolicLink();
        return { ...seen, mode: WINDOWS ? undefined : seen.mode, path, isLink };
    });
    const subject = at(main);
    if (typeof subject !== 'object')
        throw new Error(`${main} was moved while in use. Try again.`);
    return { windows: WINDOWS, home: homeOrNone(env), env, main: subject, at };
}
function homeOrNone(env) {
    try {
        return homeFolder(env);
    }
    catch {
        // An absolute `path` works without one.
        return '';
    }
}

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = require("node:buffer");
;// CONCATENATED MODULE: ./build/netrc/encoding.js

const isAscii = (text) => !/[^\0-\x7f]/.test(text);
const toBytes = (data) => typeof data === 'string' && isAscii(data) ? data : Buffer.from(data).toString('latin1');
const toBuffer = (bytes) => Buffer.from(bytes, 'latin1');
const isValidUtf8 = (bytes) => isAscii(bytes) || (0,external_node_buffer_namespaceObject.isUtf8)(toBuffer(bytes));
// Some Node releases decode windows-1252 as Latin-1, which differs in just this range.
const WINDOWS_1252_FROM_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** Decodes UTF-8, or Windows-1252 when the bytes are not UTF-8. */
function toText(bytes) {
    if (isAscii(bytes))
        return bytes;
    if (isValidUtf8(bytes))
        return toBuffer(bytes).toString();
    return bytes.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252_FROM_0X80.charAt(byte.charCodeAt(0) - 0x80));
}
/** Turns UTF-16 and UTF-32 into UTF-8 and drops a byte-order mark. Other bytes stay as they are. */
function toPlainBytes(bytes) {
    return (decodeWide(bytes) ?? bytes).replace(/^(?:\xef\xbb\xbf)+/, '');
}
function decodeWide(bytes) {
    // Without a mark, the zero bytes of the first ASCII letter give the encoding away.
    const littleEndian = /^(?:\xff\xfe|[^\0]\0)/.test(bytes);
    if (!littleEndian && !/^(?:\xfe\xff|\0[^\0]|\0\0\xfe\xff|\0\0\0[^\0])/.test(bytes))
        return;
    const buffer = toBuffer(bytes);
    if (bytes.length % 4 === 0 && bytes.startsWith('\0\0', littleEndian ? 2 : 0)) {
        if (!littleEndian)
            buffer.swap32();
        const points = Array.from({ length: buffer.length / 4 }, (_, i) => buffer.readUInt32LE(i * 4));
        if (points.some((point) => point > 0x10ffff))
            return;
        return toBytes(points.map((point) => String.fromCodePoint(point)).join(''));
    }
    const pairs = buffer.subarray(0, buffer.length - (buffer.length % 2));
    return toBytes((littleEndian ? pairs : pairs.swap16()).toString('utf16le'));
}

;// CONCATENATED MODULE: ./build/netrc/dialect.js
const FIELDS = ['login', 'password', 'account'];
const KEYWORDS = {
    machine: 'machine',
    default: 'default',
    login: 'login',
    password: 'password',
    account: 'account',
    macdef: 'macdef',
};
/** Our own reading: what a person most likely meant. It notes faults and reads on. */
const OWN_DIALECT = {
    separators: ' \t\r\n\f\v',
    anyLineEnd: true,
    quotes: 'controls',
    openQuote: 'fault',
    comments: 'key',
    keywords: { ...KEYWORDS, user: 'login', passwd: 'password', skipsyst: 'flag' },
    anyKeywordCase: true,
    unknownWords: 'foreign',
    missingValueFault: true,
    macroEnd: /(?:\r\n|\n|\r(?!\n))[ \t]*(?:\r\n|\n|\r)/g,
    faultLoses: 'nothing',
    anyHostCase: true,
};

;// CONCATENATED MODULE: ./build/netrc/lexer.js
const CONTROL_ESCAPES = { n: '\n', r: '\r', t: '\t' };
/** Cuts a netrc into words as one dialect does. Set `position` to go back. */
class Lexer {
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
function lineNumbers(text) {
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

;// CONCATENATED MODULE: ./build/netrc/parser.js
/*
 * file  := (entry | macro)*
 * entry := ("machine" word | "default") (field | macro)*
 * field := ("login" | "password" | "account") word
 * macro := "macdef" word, then every line up to a blank one
 *
 * This is the only parser. How each tool departs from the grammar is data: see dialect.ts.
 */



function parseBytes(text, dialect = OWN_DIALECT) {
    return new Parser(text, dialect).file();
}
const isComplete = (entry) => !!entry.login?.value && !!entry.password?.value;
/** An entry's fields as text. */
function valuesOf(entry) {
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

;// CONCATENATED MODULE: ./build/netrc/edit.js


const machineOf = (entry) => entry.machine?.value.toLowerCase() ?? 'default';
function blockOf(text, entry, end = entry.end) {
    return { machine: machineOf(entry), text: edit_closed(text.slice(entry.start, end)) };
}
/** The file as plain bytes, ended so that whatever is appended starts afresh. */
function edit_closed(file) {
    let text = toPlainBytes(file);
    if (text && !text.endsWith('\n'))
        text += '\n';
    const endsInMacro = /macdef/i.test(text) && parseBytes(text).macros.at(-1)?.closed === false;
    return endsInMacro ? `${text}\n` : text;
}
/** Cuts spans out of a text, and their lines too where nothing else is on them. */
function cut(text, spans) {
    const lineEnd = /[ \t]*(?:\r\n|\n|\r|$)/y;
    let kept = '';
    let from = 0;
    for (const span of spans) {
        let { start, end } = span;
        while (start > from && /[ \t]/.test(text.charAt(start - 1)))
            start--;
        lineEnd.lastIndex = end;
        const startsLine = start === 0 || /[\r\n]/.test(text.charAt(start - 1));
        if (startsLine && !/[\r\n]/.test(text.charAt(end - 1)))
            end += lineEnd.exec(text)?.[0].length ?? 0;
        kept += text.slice(from, start);
        from = end;
    }
    return kept + text.slice(from);
}
/** Takes out every entry for these machines, with its macros. All other entries keep their bytes. */
function withoutMachines(text, machines) {
    const { entries, macros } = parseBytes(text);
    const macroEnds = new Set(macros.map((macro) => macro.end));
    const comment = /[ \t]+#[^\r\n]*/y;
    const spans = entries
        .filter((entry) => machines.has(machineOf(entry)))
        .map(({ start, outerEnd }) => {
        // The blank lines above go too: Python rejects a comment that comes to follow one.
        let above = start;
        for (let at = start; at > 0 && /[ \t\r\n]/.test(text.charAt(at - 1)); at--) {
            if (text[at - 1] === '\n')
                above = at;
            if (macroEnds.has(at))
                break;
        }
        comment.lastIndex = outerEnd;
        const remark = macroEnds.has(outerEnd) ? undefined : comment.exec(text)?.[0];
        return { start: above, end: outerEnd + (remark?.length ?? 0) };
    });
    return cut(text, spans);
}
/** Adds entries where nothing in the text can hide them: first, but for `default`, which is last. */
function withBlocks(text, blocks) {
    const join = (isDefault) => blocks.map((block) => ((block.machine === 'default') === isDefault ? block.text : '')).join('');
    const at = text ? insertionPoint(text) : 0;
    return text.slice(0, at) + join(false) + text.slice(at) + join(true);
}
function insertionPoint(text) {
    const preamble = text.slice(0, parseBytes(text).entries[0]?.start);
    // Behind an entry, a stray field would join it, and a lone # makes Python 3.10 skip a line.
    const mustStayFirst = /^[ \t]*(?:#\r?$|(?:login|user|password|passwd|account)\s)/im.test(preamble);
    return mustStayFirst ? preamble.lastIndexOf('\n') + 1 : 0;
}

;// CONCATENATED MODULE: ./build/netrc/faults.js
const OWN_FAULTS = {
    quote: 'a quote is not closed. Close it, and write a quote inside a value as \\".',
    value: 'a key has no value. Add the value, or remove the key.',
    word: 'a word stands where a key such as `machine` or `password` belongs. Look for a missing value, and put a value with spaces in double quotes.',
};
/** Never holds the text, which may be a password. */
function describeFault({ cause }) {
    return OWN_FAULTS[cause] ?? `the tool rejects this text (${cause}). Run \`setup-netrc check\` for the fix.`;
}

;// CONCATENATED MODULE: ./build/readers/dialects.js
/* The grammar of each netrc parser. table.ts says which tools use it, and on what evidence. */

const BLANKS = ' \t\r\n';
const C_SPACES = ' \t\r\n\f\v';
const UNICODE_SPACES = /\xc2[\x85\xa0]|\xe1\x9a\x80|\xe2\x80[\x80-\x8a\xa8\xa9\xaf]|\xe2\x81\x9f|\xe3\x80\x80/y;
const BREAKING_SPACES = /\xc2\x85|\xe1\x9a\x80|\xe2\x80[\x80-\x86\x88-\x8a\xa8\xa9]|\xe2\x81\x9f|\xe3\x80\x80/y;
const EMPTY_LINE = /\n\r?\n/g;
const BLANK_LINE = /\n[ \t\r]*\n/g;
const { machine, login, password: dialects_password, account, macdef } = KEYWORDS;
const WITHOUT_ACCOUNT = { machine, default: 'default', login, password: dialects_password };
const CURL_7_81 = {
    separators: ' \t\n',
    comments: 'line',
    keywords: { ...WITHOUT_ACCOUNT, macdef },
    anyKeywordCase: true,
    skims: ['machine', 'default', 'macdef'],
    endsWhenComplete: true,
    incomplete: 'matches',
    macroEnd: EMPTY_LINE,
    limits: { line: 4095 },
    faultLoses: 'byLine',
    anyHostCase: true,
    defaultEntry: 'inTurn',
};
const CURL_7_84 = {
    ...CURL_7_81,
    separators: C_SPACES,
    quotes: 'controls',
    openQuote: 'fault',
    dropsAfterQuote: true,
    comments: 'word',
    blanksEndValue: true,
    limits: { line: 4094 },
};
const CURL_8_11 = {
    ...CURL_7_84,
    spansLines: true,
    comments: 'line',
    blanksEndValue: false,
    incomplete: 'passwordSkipped',
    macroEnd: /\n[ \t]*[\r\n]|[ \t\r]\n/g,
    rejects: { layout: /(?<=^|[ \t\n])(?<!^[ \t]*#.*)\r/m },
    limits: { word: 4095, line: 16382, file: 131071 },
    faultLoses: 'rest',
};
// These versions compare a signed char with the space, so every non-ASCII byte ends a word.
const CURL_8_13 = { ...CURL_8_11, asciiWords: 'fault' };
const CURL_8_21 = {
    ...CURL_8_11,
    dropsAfterQuote: false,
    incomplete: 'emptySkipped',
    strayField: 'pair',
    keywords: KEYWORDS,
    skims: undefined,
    endsWhenComplete: false,
    endsAt: ['macro'],
    macroEnd: EMPTY_LINE,
    rejects: undefined,
};
const PYTHON_3_10 = {
    separators: BLANKS,
    anyLineEnd: true,
    asciiWords: 'split',
    comments: 'fragile',
    commentNeedsSpace: true,
    keywords: { ...KEYWORDS, user: login },
    unknownWords: 'fault',
    endsAt: ['macro', 'comment'],
    incomplete: 'passwordFault',
    // A blank behind the name makes the rest of that line the empty one.
    macroEnd: /(?<=macdef[ \t]+\S+[ \t])\r?\n|(?:\r\n|\n|\r(?!\n)){2}/g,
    needsUtf8: true,
    lastDuplicateWins: true,
};
const PYTHON_3_11 = {
    ...PYTHON_3_10,
    asciiWords: undefined,
    quotes: 'escapes',
    spansLines: true,
    openQuote: 'swallows',
    bareEscapes: 'always',
    endsAt: ['macro'],
    incomplete: undefined,
    macroMustEnd: true,
};
const UV_0_1 = {
    ...PYTHON_3_11,
    anyLineEnd: false,
    macroEnd: /(?<=macdef[ \t]+\S+[ \t\r]+)\n|\n[ \t\r]*\n/g,
    macroMustEnd: false,
    needsUtf8: false,
};
const UV_0_11 = { ...UV_0_1, commentNeedsSpace: false };
const GO = {
    separators: C_SPACES,
    wideSpaces: UNICODE_SPACES,
    keywords: { ...WITHOUT_ACCOUNT, macdef },
    unknownWords: 'pair',
    pairsByLine: true,
    endsWhenComplete: true,
    incomplete: 'skipped',
    macroEnd: /\n\n/g,
    defaultEntry: 'unused',
    afterDefault: 'ignored',
};
const GIT_LFS = {
    separators: C_SPACES,
    wideSpaces: UNICODE_SPACES,
    comments: 'key',
    hashTakesLine: true,
    readBuffer: 4096,
    keywords: KEYWORDS,
    strayField: 'fault',
    repeatedField: 'fault',
    limits: { word: 65534 },
    afterDefault: 'fault',
};
const WGET_1_21 = {
    separators: C_SPACES,
    quotes: 'escapes',
    openQuote: 'swallows',
    bareEscapes: 'always',
    escapesLineEnd: true,
    strayField: 'pair',
    dropsAfterQuote: true,
    comments: 'word',
    keywords: KEYWORDS,
    macroEnd: BLANK_LINE,
    anyHostCase: true,
    defaultEntry: 'unused',
};
const WGET_1_24 = {
    ...WGET_1_21,
    keywords: { ...KEYWORDS, user: login, passwd: dialects_password, port: account, force: account },
};
const ARIA2 = {
    separators: BLANKS,
    comments: 'column',
    keywords: KEYWORDS,
    unknownWords: 'outside',
    missingValueFault: true,
    macroEnd: EMPTY_LINE,
    defaultEntry: 'inTurnUnused',
};
const GNU_FTP = {
    separators: ' \t\n,',
    quotes: 'escapes',
    spansLines: true,
    openQuote: 'swallows',
    bareEscapes: 'afterFirst',
    keywords: { ...KEYWORDS, passwd: dialects_password },
    skims: ['machine', 'default'],
    repeatedField: 'first',
    macroEnd: /\n\n/g,
    macroMustEnd: true,
    limits: { word: 8191 },
    faultLoses: 'rest',
    anyHostCase: true,
    defaultEntry: 'inTurn',
};
const TNFTP = { ...GNU_FTP, limits: { word: 99 } };
// Bazel has a parser in Starlark and one in Java. This is what both accept.
const BAZEL_7 = {
    separators: BLANKS,
    comments: 'column',
    keywords: KEYWORDS,
    unknownWords: 'fault',
    missingValueFault: true,
    endsAt: ['macro'],
    macroEnd: EMPTY_LINE,
    lastDuplicateWins: true,
    afterDefault: 'ignored',
};
// The Starlark parser of Bazel 4 splits on spaces alone. Which release mended that is unconfirmed.
const BAZEL_4 = { ...BAZEL_7, rejects: { layout: /^(?!#).*\S\t+\S/m } };
const SWIFTPM_5 = {
    separators: C_SPACES,
    wideSpaces: UNICODE_SPACES,
    comments: 'anywhere',
    keywords: { ...WITHOUT_ACCOUNT, account },
    machineEndsWord: true,
    entryShape: /(?:\S*machine\s+\S+|default)(?!\s+account)(?:\s+(?:#.*|(?:login|password|account)\s+(?:"[^"]*"|[^ \t\r\n]+)))*/y,
    endsWhenComplete: true,
    incomplete: 'skipped',
    anyHostCase: true,
    afterDefault: 'fault',
};
const SWIFTPM_5_10 = { ...SWIFTPM_5, lastDuplicateWins: true };
const SWIFTPM_6_1 = {
    ...SWIFTPM_5_10,
    quotes: 'raw',
    spansLines: true,
    comments: 'word',
    // Comments are removed by text, so one that starts a later one leaves the rest of it behind.
    rejects: { comment: /(\s#.*)$(?=[^]{0,4096}?\1\S)/m },
};
const RUBY_GEM = {
    separators: C_SPACES,
    comments: 'anywhere',
    keywords: WITHOUT_ACCOUNT,
    endsWhenComplete: true,
    missingValueFault: true,
    incomplete: 'follows',
    needsUtf8: true,
};
const NET_NETRC = {
    separators: C_SPACES,
    quotes: 'escapes',
    bareEscapes: 'always',
    keywords: KEYWORDS,
    openQuote: 'backtracks',
    rereads: Object.values(KEYWORDS),
    macroEnd: BLANK_LINE,
    needsUtf8: true,
    faultLoses: 'rest',
    defaultEntry: 'inTurn',
};
const HEX = {
    separators: C_SPACES,
    wideSpaces: BREAKING_SPACES,
    keywords: { machine, login, password: dialects_password },
    unknownWords: 'fault',
    incomplete: 'fault',
    rejects: {
        layout: /^[ \t]*(?:machine|login|password)(?:[ \t\r]*$|(?:[ \t]+[^ \t\r\n]+){2})|(?<=[^ \t\r\n]\r?\n)[ \t\r]+\n\s*\S/m,
    },
    lastDuplicateWins: true,
};
const BUF = {
    // It tests single bytes, so it also splits the UTF-8 of letters such as à and Å.
    separators: `${C_SPACES}\x85\xa0`,
    comments: 'word',
    keywords: { ...WITHOUT_ACCOUNT, account },
    unknownWords: 'pair',
    entryShape: /(?:[^\n]|\n(?![ \t\r\n]*#|[ \t]*machine\s))*/y,
    rereads: ['machine', 'default'],
    rejects: { value: /^(?:[^#\n]*[ \t])?machine\s*(?![^])/m },
    repeatedField: 'first',
    limits: { word: 65535 },
};
const HEROKU = {
    separators: ' \t\n',
    wideSpaces: UNICODE_SPACES,
    keywords: { machine, login, password: dialects_password },
    machineEndsWord: true,
    pairsByLine: true,
    entryShape: /\S*machine(?![^\n]*#[^\n]*\r)[ \t]+[^#\s]+(?:(?: [^# \t\n]+)+| *(?:#.*)?(?:\n[ \t]+[^ \t\r\n]+[ \t]+[^ \t\r\n]+(?:[ \t]+#.*)?(?=\n|$))*)/y,
    defaultEntry: 'unused',
};

;// CONCATENATED MODULE: ./build/readers/table.js
/* What we know of each tool. docs/compatibility.md is generated from this table. */

const ci = (detail) => ({ kind: 'ci', detail });
const run = (detail) => ({ kind: 'run', detail });
const source = (detail) => ({ kind: 'source', detail });
const BOTH_NAMES = ['.netrc', '_netrc'];
const inProfile = (...names) => ({ homes: ['USERPROFILE'], names });
const inEitherHome = (...names) => ({ homes: ['HOME', 'USERPROFILE'], names });
const libcurl = { windows: inEitherHome(...BOTH_NAMES) };
const LIBCURL = [
    {
        ...libcurl,
        since: '8.21',
        use: 'current',
        dialect: CURL_8_21,
        variable: 'file',
        evidence: run('curl built at 5c61e168'),
    },
    {
        ...libcurl,
        since: '8.16',
        use: 'hosted',
        dialect: CURL_8_13,
        variable: 'file',
        evidence: run('curl 8.18.0'),
    },
    { ...libcurl, since: '8.13', use: 'hosted', dialect: CURL_8_13, evidence: run('curl 8.14.1') },
    { ...libcurl, since: '8.11', dialect: CURL_8_11, evidence: run('curl 8.12.1') },
    { ...libcurl, since: '7.84', use: 'hosted', dialect: CURL_7_84, evidence: ci('libcurl 7.88.1') },
    { ...libcurl, use: 'hosted', dialect: CURL_7_81, evidence: run('curl 7.81.0') },
];
/** A tool that links the system's libcurl, which on most machines is still of the 7.84 kind. */
const onSystemLibcurl = (traits) => LIBCURL.map((reader) => ({
    ...reader,
    ...traits,
    variant: 'with libcurl',
    use: reader.since === '7.84' ? 'current' : reader.use && 'hosted',
}));
const python = {
    variant: 'on Python',
    variable: 'file',
    windows: inProfile(...BOTH_NAMES),
    ipv6: 'dependsOnLibrary',
    // requests sends Latin-1, or raises.
    garbles: /[\x80-\xff]/,
};
const go = {
    dialect: GO,
    variable: 'file',
    windows: inProfile('_netrc'),
    note: 'sends netrc credentials over HTTPS only',
};
const goWithPort = { ...go, keepsPort: true, ipv6: 'brackets' };
const uv = { variable: 'file', windows: inProfile(...BOTH_NAMES), ipv6: 'brackets' };
const swiftpm = {
    windows: inProfile('.netrc'),
    option: '--netrc-file',
    note: 'uses the keychain for registries on macOS, unless you pass --netrc',
};
const bazel = {
    variable: 'file',
    windows: inProfile('.netrc'),
    ipv6: 'never',
    needsLogin: true,
    // Bazel 4 encodes these bytes twice, and we could not confirm that a later one does not.
    garbles: /[\x80-\xff]/,
};
const wget = { windows: { homes: ['HOME'], names: ['_netrc'] }, needsLogin: true };
const ftp = { use: 'current', variable: 'file', mode: 'private', needsLogin: true };
/** The most-used tools come first: where no spelling serves all, the earlier one is served. */
const TOOLS = [
    { name: 'git', ignoresVersion: true, readers: onSystemLibcurl({}) },
    {
        name: 'curl',
        readers: LIBCURL.map((reader) => ({
            ...reader,
            option: '--netrc-file',
            note: 'reads a netrc only with --netrc or --netrc-optional',
        })),
    },
    {
        name: 'python',
        aliases: ['pip', 'requests', 'poetry', 'conda'],
        readers: [
            {
                ...python,
                since: '3.11',
                use: 'current',
                dialect: PYTHON_3_11,
                evidence: ci('requests 2.28 on CPython 3.11'),
            },
            { ...python, use: 'hosted', dialect: PYTHON_3_10, evidence: ci('requests 2.28 on PyPy 3.9') },
        ],
    },
    {
        name: 'go',
        readers: [
            {
                ...goWithPort,
                since: '1.24',
                use: 'current',
                windows: inProfile('_netrc', '.netrc'),
                evidence: source('golang/go 0b3644a0'),
            },
            { ...goWithPort, since: '1.20', evidence: run('Go 1.23.5') },
            { ...go, since: '1.15', evidence: ci('Go 1.19.8') },
        ],
    },
    {
        name: 'uv',
        readers: [
            {
                ...uv,
                since: '0.11.16',
                use: 'current',
                dialect: UV_0_11,
                evidence: run('the parser alone, astral-sh/uv 26a9dd4b'),
            },
            { ...uv, dialect: UV_0_1, evidence: run('the parser alone, astral-sh/uv 15689b2a') },
        ],
    },
    {
        name: 'git-lfs',
        readers: [
            {
                use: 'current',
                dialect: GIT_LFS,
                windows: inEitherHome(...BOTH_NAMES),
                evidence: ci('git-lfs 3.3.0'),
            },
        ],
    },
    {
        name: 'wget',
        readers: [
            { ...wget, since: '1.24', use: 'current', dialect: WGET_1_24, evidence: source('mirror/wget 8775506f') },
            { ...wget, use: 'hosted', dialect: WGET_1_21, evidence: ci('wget 1.21.3') },
        ],
    },
    {
        name: 'cocoapods',
        aliases: ['ruby'],
        readers: [
            {
                use: 'current',
                dialect: RUBY_GEM,
                variable: 'folder',
                windows: inEitherHome('_netrc'),
                mode: 'exact',
                needsLogin: true,
                evidence: ci('the netrc gem 0.11.0'),
            },
        ],
    },
    {
        name: 'swiftpm',
        readers: [
            {
                ...swiftpm,
                since: '6.1',
                use: 'current',
                dialect: SWIFTPM_6_1,
                evidence: source('swift-package-manager cac6bb7b'),
            },
            {
                ...swiftpm,
                since: '5.10',
                dialect: SWIFTPM_5_10,
                evidence: source('swift-package-manager, the 6.0 release'),
            },
            { ...swiftpm, dialect: SWIFTPM_5, evidence: source('swift-package-manager, the 5.9 release') },
        ],
    },
    {
        name: 'bazel',
        readers: [
            {
                ...bazel,
                since: '7.1',
                use: 'current',
                dialect: BAZEL_7,
                evidence: source('bazelbuild/bazel 06387d2a, and utils.bzl'),
            },
            { ...bazel, dialect: BAZEL_4, evidence: run('the Starlark parser of Bazel 4.2.3') },
        ],
    },
    { name: 'nix', ignoresVersion: true, readers: onSystemLibcurl({ option: '--option netrc-file', optionOnly: true }) },
    {
        name: 'buf',
        readers: [
            {
                use: 'current',
                dialect: BUF,
                variable: 'file',
                windows: inProfile('_netrc'),
                keepsPort: true,
                ipv6: 'brackets',
                garbles: /^(?:machine|default)$/,
                note: 'prefers BUF_TOKEN, and `buf curl` needs --netrc',
                evidence: ci('buf 1.76'),
            },
        ],
    },
    {
        name: 'hex',
        readers: [
            {
                use: 'current',
                dialect: HEX,
                variable: 'file',
                windows: inProfile('.netrc'),
                evidence: run('the parser alone, hexpm/hex bd57e0dd'),
            },
        ],
    },
    {
        name: 'heroku',
        readers: [
            { use: 'current', dialect: HEROKU, windows: inEitherHome('_netrc'), evidence: ci('netrc-parser 3.1.6') },
        ],
    },
    {
        name: 'aria2',
        readers: [
            {
                use: 'current',
                dialect: ARIA2,
                windows: inEitherHome('.netrc'),
                option: '--netrc-path',
                mode: 'private',
                evidence: ci('aria2 1.36.0'),
            },
        ],
    },
    {
        name: 'ftp',
        ignoresVersion: true,
        readers: [
            { ...ftp, variant: '(GNU)', dialect: GNU_FTP, refusesLink: true, evidence: ci('inetutils 2.4') },
            // Its length limit is below that of many ordinary tokens, which never go to an FTP server.
            { ...ftp, variant: '(tnftp)', onlyWhenNamed: true, dialect: TNFTP, evidence: ci('tnftp 20210827') },
        ],
    },
    {
        name: 'net-netrc',
        readers: [
            {
                use: 'current',
                dialect: NET_NETRC,
                variable: 'file',
                windows: inEitherHome(...BOTH_NAMES),
                mode: 'private',
                evidence: run('showaltb/net-netrc 00756fd'),
            },
        ],
    },
];

;// CONCATENATED MODULE: ./build/readers/tools.js

const namesOf = (tool) => [tool.name, ...(tool.aliases ?? [])];
/** The readers behind a list of tools, each with an optional `@version`. */
function namedTools(list = '', input = 'tools') {
    const words = [list]
        .flat()
        .join(',')
        .toLowerCase()
        .split(/[\s,]+/)
        .filter(Boolean);
    return [...new Set(words)].flatMap((word, index) => {
        const [, name = '', version] = /^([^@]*)(?:@(.*))?$/.exec(word) ?? [];
        const tool = TOOLS.find((known) => namesOf(known).includes(name));
        if (!tool) {
            const what = /^[a-z][a-z\d-]{0,11}$/.test(name) ? `"${name}"` : `item ${index + 1}`;
            const known = TOOLS.flatMap(namesOf).join(', ');
            throw new Error(`${input}: ${what} is not a known tool. Choose from ${known}.`);
        }
        if (version !== undefined && !/^v?\d+(?:\.\d+)*(?:\.x)?$/.test(version)) {
            throw new Error(`${input}: the version of ${name} is not a number. Write it as ${name}@1.2.`);
        }
        if (version === undefined || tool.ignoresVersion)
            return usesOf(tool, word, 'required');
        const reader = tool.readers.find(({ since }) => !since || reaches(version, since));
        if (!reader) {
            throw new Error(`${input}: ${word} is older than any ${name} we know. Use a later version.`);
        }
        return [{ tool: word, rows: tool.readers, reader, main: true, stake: 'required' }];
    });
}
/** Every tool, the most-used first. */
function allTools(stake) {
    return TOOLS.flatMap((tool) => usesOf(tool, tool.name, stake)).filter((use) => stake !== 'surveyed' || !use.reader.onlyWhenNamed);
}
function usesOf(tool, name, stake) {
    const uses = tool.readers.flatMap((reader) => {
        if (!reader.use)
            return [];
        const main = reader.use === 'current';
        return [{ tool: name, rows: tool.readers, reader, main, stake: !main && stake === 'required' ? 'wanted' : stake }];
    });
    return mainFirst(uses);
}
const mainFirst = (uses) => [...uses].sort((a, b) => Number(b.main) - Number(a.main));
/** Names each tool once, with the versions meant where its main one is not among them. */
function labelsOf(uses) {
    return [...new Set(uses.map((use) => use.tool))].map((tool) => {
        const own = uses.filter((use) => use.tool === tool);
        const name = tool === 'python' ? 'python (pip)' : tool;
        if (own.some((use) => use.main))
            return name;
        return `${name} ${versionsOf(own[0]?.rows ?? [], own.map((use) => use.reader))}`;
    });
}
/** Says which programs some of a tool's rows stand for, such as "7.84 to 8.10". */
function versionsOf(rows, some) {
    const ranges = [];
    let isOpen = false;
    for (const [index, row] of rows.entries()) {
        // A row that is never judged does not break a range.
        if (!some.includes(row))
            isOpen &&= !row.use;
        else {
            const last = rows[index - 1]?.since?.replace(/\d+$/, (part) => String(Number(part) - 1));
            ranges.push({ last: isOpen ? ranges.pop()?.last : last, first: row.since });
            isOpen = true;
        }
    }
    const texts = ranges.map(({ first, last }) => (last ? `${first ?? 'up'} to ${last}` : first && `from ${first}`));
    return [some[0]?.variant, texts.filter(Boolean).join(' or ')].filter(Boolean).join(' ');
}
/** A version with fewer parts stands for the newest of its kind: 3 reaches 3.11. */
function reaches(version, since) {
    const parts = version.match(/\d+/g) ?? [];
    const differences = since.split('.').map((part, i) => Number(parts[i] ?? Infinity) - Number(part));
    return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
}

;// CONCATENATED MODULE: ./build/readers/place.js

/** The file that a reader opens, and what stands in its way. */
function locate(reader, place) {
    const found = reader.optionOnly ? place.main : search(reader, place);
    if ('text' in found)
        return { subject: found, obstacle: refusal(reader, found) };
    return { subject: place.main, obstacle: { ...found, unsure: found.unsure ?? place.movable } };
}
function search(reader, place) {
    const variable = reader.variable && place.env.NETRC;
    const { homes, names } = (place.windows && reader.windows) || { homes: [], names: ['.netrc'] };
    const home = homes.length > 0 ? homes.map((name) => place.env[name]).find(Boolean) : place.home;
    const ours = (paths) => {
        const first = paths.map((path) => place.at(path)).find(Boolean);
        return first === 'other' ? undefined : first;
    };
    const inFolder = (folder = '') => folder ? ours(names.map((name) => (0,external_node_path_namespaceObject.join)(folder, name))) : undefined;
    if (reader.variable === 'folder' && variable !== undefined) {
        return (inFolder(variable) ?? {
            problem: 'takes NETRC for a folder, and crashes when it names a file',
            fix: 'Use the home file and leave NETRC unset (`export: false`).',
            inherent: true,
        });
    }
    const found = variable ? ours([variable]) : inFolder(home);
    if (found)
        return found;
    if (reader.variable === 'file') {
        return {
            problem: variable
                ? 'reads the file that NETRC names, which is not this one'
                : 'will not find the file while NETRC is unset',
            fix: `Set NETRC to ${place.main.path} where it runs.`,
            unsure: place.pointedByUser ? true : undefined,
        };
    }
    if (!home) {
        return {
            problem: 'finds no netrc while HOME is unset',
            fix: 'Set HOME to the value of USERPROFILE.',
            inherent: true,
        };
    }
    const option = reader.option ? `, or pass ${reader.option} and leave it out of \`tools\`` : '';
    return {
        problem: `will not find the file: it reads only ${names.join(' or ')} in the home folder`,
        fix: `Use the home file (leave \`path\` empty)${option}.`,
    };
}
function refusal(reader, { mode = 0o600, isLink, path }) {
    if (reader.mode && (reader.mode === 'exact' ? mode !== 0o600 : mode & 0o077)) {
        return { problem: `refuses a file with mode 0${mode.toString(8)}`, fix: `Run chmod 600 ${path}.` };
    }
    if (reader.refusesLink && isLink) {
        return { problem: 'refuses a netrc that is a symbolic link', fix: 'Set `path` to a plain file.', inherent: true };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/netrc/host.js
/** Splits a machine name into its host, without IPv6 brackets, and its port. */
function splitMachine(machine) {
    const match = /^(?:\[(.*)\]|([^:]*))(?::(\d+))?$/.exec(machine);
    return { host: match?.[1] ?? match?.[2] ?? machine, port: match?.[3] };
}

;// CONCATENATED MODULE: ./build/netrc/lookup.js


/** Indexes a parsed file once, and finds the entry that the dialect would use for a host. */
function lookupIn(parsed, dialect = OWN_DIALECT) {
    const fold = (host) => (dialect.anyHostCase ? host.toLowerCase() : host);
    const byHost = new Map();
    for (const entry of usableEntries(parsed, dialect)) {
        const host = entry.machine && fold(entry.machine.value);
        const earlier = byHost.get(host);
        if (earlier)
            earlier.push(entry);
        else
            byHost.set(host, [entry]);
    }
    const defaults = byHost.get(undefined) ?? [];
    const { defaultEntry = '' } = dialect;
    const stop = dialect.afterDefault === 'ignored' && parsed.entries.find((entry) => !entry.machine);
    return (host) => {
        let matches = byHost.get(fold(host)) ?? [];
        if (defaultEntry.startsWith('inTurn') || matches.length === 0) {
            matches = [...matches, ...defaults].sort((a, b) => a.start - b.start);
        }
        const found = dialect.lastDuplicateWins ? matches.at(-1) : matches[0];
        if (found && stop && found.start > stop.start)
            return;
        if (!found?.machine && (defaultEntry === 'unused' || defaultEntry === 'inTurnUnused'))
            return;
        if (!found || dialect.incomplete !== 'matches')
            return found;
        return matches.reduce((sofar, next) => (isComplete(sofar) ? sofar : completed(sofar, next)));
    };
}
function completed(entry, next) {
    // Fields come in pairs, and the search ends with the first one that fills the gap.
    const [login, password] = [next.login ?? entry.login, entry.password ?? next.password];
    return { ...next, login, password };
}
/** The fault that keeps a dialect from using an entry, if one does. */
function faultFor(entry, { faults }, dialect) {
    const { faultLoses } = dialect;
    if (faultLoses === 'nothing')
        return undefined;
    return faults.find(({ at, cause }) => {
        if (!faultLoses || cause === 'size')
            return true;
        if (cause === 'line')
            return faultLoses === 'rest' || (at >= entry.start && at < entry.end);
        return at < entry.outerEnd;
    });
}
function usableEntries(parsed, dialect) {
    return parsed.entries.filter((entry) => !faultFor(entry, parsed, dialect) &&
        (dialect.incomplete !== 'skipped' || isComplete(entry)) &&
        (dialect.incomplete !== 'passwordSkipped' || entry.password) &&
        (dialect.incomplete !== 'emptySkipped' || (entry.login ?? entry.password)));
}

;// CONCATENATED MODULE: ./build/netrc/plain.js
const PLAIN_FILE = /^(?:machine [\w.-]+(?::\d+)?\n +login [\w.:+/=@%~-]+\n +password [\w.:+/=@%~-]+\n+)*$/;
const KEYWORD_AS_VALUE = /\w (?:machine|default|macdef|login|password|account)\n/i;
/** Below every reader's limits and buffers, but for those that are judged only when named. */
const PLAIN_SIZE = 4000;
/**
 * Whether every tool parses the text just as we do. Most files are that plain, and not parsing
 * them twenty times over is much of the action's speed.
 */
const isPlain = (text) => text.length < PLAIN_SIZE && PLAIN_FILE.test(text) && !KEYWORD_AS_VALUE.test(text);

;// CONCATENATED MODULE: ./build/readers/reading.js
/* What one reader makes of a text, and why, when that is not the credential. */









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
function nameFor(reader, machine) {
    const { host, port } = splitMachine(machine);
    const name = host.includes(':') && reader.ipv6 === 'brackets' ? `[${host}]` : host;
    return reader.keepsPort && port ? `${name}:${port}` : name;
}
/** Whether a reader gets this value from this spelling, in an entry that stands alone. */
function readsValue(reader, field, spelling, value) {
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
function parsesOf(text) {
    const plain = isPlain(text);
    const parse = memoized((dialect) => parseBytes(text, dialect));
    return memoized((dialect) => {
        const parsed = parse(plain && text.length < (dialect.limits?.word ?? Infinity) ? OWN_DIALECT : dialect);
        return { parsed, lookup: lookupIn(parsed, dialect) };
    });
}
/** Returns what keeps the reader from each target's credential. */
function reading(reader, subject, parses) {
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

;// CONCATENATED MODULE: ./build/readers/verdict.js




/** Answers, for each tool and host: will it find the file, and get exactly this credential? */
function judge(uses, place, targetsIn) {
    const rows = new Map();
    const groups = new Map();
    const studied = memoized((text) => ({ targets: targetsIn(text), parses: parsesOf(text) }));
    function note(use, host, { line, problem, fix, unsure }) {
        // `default` is for no host in particular, so no tool has to use it.
        const fatal = use.stake === 'required' && !unsure && host !== 'default';
        const key = `${fatal} ${problem} ${fix} ${place.main.generated ? '' : line}`;
        const group = groups.get(key) ?? { line, problem, fix, fatal, uses: new Set(), hosts: new Set() };
        groups.set(key, group);
        group.uses.add(use);
        group.hosts.add(host);
    }
    for (const use of uses) {
        const { subject, obstacle } = locate(use.reader, place);
        const misplaced = use.stake === 'surveyed' && obstacle?.inherent ? undefined : obstacle;
        const { targets, parses } = studied(subject.text);
        const read = reading(use.reader, subject, parses);
        for (const target of targets) {
            const row = rows.get(target.machine) ?? {};
            rows.set(target.machine, row);
            // Once a tool's main version misreads, its other versions are no news.
            if (row[use.tool] === 'no')
                continue;
            row[use.tool] ??= 'ok';
            for (const found of [misplaced, read(target)]) {
                if (!found)
                    continue;
                if (row[use.tool] !== 'no')
                    row[use.tool] = use.main && !found.unsure ? 'no' : 'partly';
                note(use, target.machine, found);
            }
        }
    }
    return {
        tools: [...new Set(uses.map((use) => use.tool))],
        hosts: Array.from(rows, ([host, status]) => ({ host, status })),
        problems: Array.from(groups.values(), ({ uses, hosts, ...rest }) => ({
            tools: labelsOf([...uses]),
            hosts: [...hosts],
            ...rest,
        })),
        notes: notesFor(uses, place.main.path),
    };
}
function notesFor(uses, path) {
    const notes = uses.flatMap(({ tool, reader, stake }) => {
        if (reader.optionOnly && stake !== 'surveyed') {
            return `${tool} reads this file only when told to: pass ${reader.option ?? ''} ${path}`;
        }
        return reader.note && stake === 'required' ? `${tool} ${reader.note}.` : [];
    });
    return [...new Set(notes)];
}
function listOf(items, most = 10) {
    const more = items.length > most ? ` and ${items.length - most} more` : '';
    return items.slice(0, most).join(', ') + more;
}
function describeProblem({ tools, hosts, problem, fix }) {
    const subject = tools.length > 0 ? `${listOf(tools, 30)}, for ${listOf(hosts, 5)}: ` : '';
    return `${subject}${problem}. ${fix}`;
}

;// CONCATENATED MODULE: ./build/store/acl.js
/* Windows ignores file modes, so privacy there takes an access control list. */


let owner;
/** Runs a system program by its full path, and without our environment, which holds secrets. */
function system(program, ...args) {
    // Loaded late, since it is slow to load and no other system needs it.
    const childProcess = process.getBuiltinModule('node:child_process');
    const { SystemRoot = 'C:\\Windows' } = process.env;
    return childProcess.execFileSync((0,external_node_path_namespaceObject.join)(SystemRoot, 'System32', program), args, {
        env: { SystemRoot },
        encoding: 'latin1',
        stdio: ['ignore', 'pipe', 'ignore'],
        windowsHide: true,
    });
}
function findOwner() {
    try {
        const sid = /S-1-[\d-]+/.exec(system('whoami.exe', '/user', '/fo', 'csv', '/nh'));
        if (sid)
            return `*${sid[0]}`;
    }
    catch {
        // Slim container images have no whoami.
    }
    return (0,external_node_os_namespaceObject.userInfo)().username;
}
function restrictToOwner(file) {
    owner ??= findOwner();
    system('icacls.exe', file, '/inheritance:r', '/grant:r', `${owner}:F`);
}
const inheritsAccess = (file) => /:\(I\)/.test(system('icacls.exe', file));

;// CONCATENATED MODULE: ./build/store/files.js





const PRIVATE = 0o600;
const codeOf = (error) => error.code ?? '';
const isForeign = (stats) => !WINDOWS && stats.uid !== process.getuid?.();
const sameContent = (a, b) => a?.bytes === b?.bytes && (WINDOWS || a?.mode === b?.mode);
function readBytes(file) {
    // Node's UTF-8 path is the quick one, and for ASCII gives the same.
    const text = external_node_fs_namespaceObject.readFileSync(file, 'utf8');
    return isAscii(text) ? text : external_node_fs_namespaceObject.readFileSync(file, 'latin1');
}
/** Reads a file that we may have to replace; null if there is none. */
function readOwn(file) {
    const stats = external_node_fs_namespaceObject.lstatSync(file, { throwIfNoEntry: false });
    if (!stats)
        return null;
    if (!stats.isFile())
        throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
    if (isForeign(stats))
        throw new Error('it belongs to another user');
    return { bytes: readBytes(file), mode: stats.mode & 0o7777, gid: stats.gid };
}
function isPrivate(file, { mode }) {
    return WINDOWS ? !inheritsAccess(file) : mode === PRIVATE;
}
/** Creates a file that only its owner can read, from before the first byte. */
function createPrivate(file, { bytes, mode, gid }, durable) {
    if (WINDOWS) {
        external_node_fs_namespaceObject.closeSync(external_node_fs_namespaceObject.openSync(file, 'wx'));
        restrictToOwner(file);
    }
    const descriptor = external_node_fs_namespaceObject.openSync(file, WINDOWS ? 'r+' : 'wx', PRIVATE);
    try {
        const stats = external_node_fs_namespaceObject.fstatSync(descriptor);
        if (!WINDOWS && stats.mode & 0o077)
            throw new Error('its file system ignores permissions');
        external_node_fs_namespaceObject.writeFileSync(descriptor, toBuffer(bytes));
        if (gid !== undefined && gid !== stats.gid && (stats.uid === 0 || process.getgroups?.().includes(gid))) {
            external_node_fs_namespaceObject.fchownSync(descriptor, stats.uid, gid);
        }
        external_node_fs_namespaceObject.fchmodSync(descriptor, mode);
        if (durable)
            external_node_fs_namespaceObject.fsyncSync(descriptor);
    }
    finally {
        external_node_fs_namespaceObject.closeSync(descriptor);
    }
}
/**
 * For a full disk, where no new file fits: writes over the old one, which needs no space. The
 * padding keeps the file valid, and free of old secrets, if we die before it is cut to length.
 */
function shrinkInPlace(file, { bytes, mode }) {
    const size = external_node_fs_namespaceObject.lstatSync(file, { throwIfNoEntry: false })?.size ?? -1;
    if (size < bytes.length)
        return false;
    external_node_fs_namespaceObject.writeFileSync(file, toBuffer(bytes.padEnd(size, '\n')), { flag: 'r+' });
    external_node_fs_namespaceObject.truncateSync(file, bytes.length);
    external_node_fs_namespaceObject.chmodSync(file, mode);
    return true;
}
function sleep(ms) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
/** On Windows a reader or a virus scanner that has the file open makes a change fail for a moment. */
function patiently(change) {
    for (let triesLeft = WINDOWS ? 100 : 0;; triesLeft--) {
        try {
            change();
            return;
        }
        catch (error) {
            if (triesLeft === 0 || !['EPERM', 'EBUSY', 'EACCES'].includes(codeOf(error)))
                throw error;
            sleep(50);
        }
    }
}
function remove(file) {
    patiently(() => {
        try {
            external_node_fs_namespaceObject.unlinkSync(file);
        }
        catch (error) {
            if (codeOf(error) !== 'ENOENT')
                throw error;
        }
    });
}
/** The folders above a file that do not exist, the outermost first. */
function missingFolders(file) {
    const folder = (0,external_node_path_namespaceObject.dirname)(file);
    return folder === file || external_node_fs_namespaceObject.existsSync(folder) ? [] : [...missingFolders(folder), folder];
}
function makeFolders(folders) {
    for (const folder of folders) {
        try {
            external_node_fs_namespaceObject.mkdirSync(folder, 0o700);
            external_node_fs_namespaceObject.chmodSync(folder, 0o700);
        }
        catch (error) {
            if (codeOf(error) !== 'EEXIST')
                throw error;
        }
    }
}
function removeIfEmpty(folders) {
    for (const folder of [...new Set(folders)].sort().reverse()) {
        try {
            external_node_fs_namespaceObject.rmdirSync(folder);
        }
        catch {
            // Someone else's files are in it, or it is gone.
        }
    }
}

;// CONCATENATED MODULE: ./build/store/errors.js

const SYSTEM_ERRORS = {
    EACCES: 'permission is denied',
    EPERM: 'permission is denied',
    EROFS: 'its file system is read-only',
    ENOSPC: 'the disk is full',
    EDQUOT: 'the disk quota is used up',
    ENOTDIR: 'a part of its path is not a folder',
    ENOENT: 'its folder does not exist',
    EBUSY: 'it is mounted or in use',
};
function reasonFor(error) {
    const known = SYSTEM_ERRORS[codeOf(error)];
    return known ? `${known} (${codeOf(error)})` : error.message;
}
/** Runs a step of writing a netrc, and gives its failure the file's name and a way out. */
function explained(file, step) {
    try {
        return step();
    }
    catch (error) {
        throw new Error(`Cannot write ${file}: ${reasonFor(error)}. To use another file, set \`path\`, for instance to one in the job's temporary folder.`, { cause: error });
    }
}

;// CONCATENATED MODULE: ./build/check.js
/* Judges a netrc that someone else wrote. Only reads. */













/** Anything else in a host's place may be a piece of a password, and is not shown. */
const HOST = /^(?:[\w-]+(?:\.[\w-]+)*\.?|\[[\da-f:.]+\])(?::\d+)?$|^[\da-f.]*:[\da-f.]*:[\da-f:.]*$/;
function check({ file: given, tools, env = process.env } = {}) {
    const named = namedTools(tools);
    const file = given ? (0,external_node_path_namespaceObject.resolve)(given) : findNetrc(env);
    if (!file) {
        throw new Error(env.NETRC
            ? 'NETRC is set but names no file, so most tools read no netrc. Set it to the path of one, or unset it.'
            : 'There is no netrc in the home folder. Name the file to check.');
    }
    const { text, stats } = read(file);
    const mode = stats.mode & 0o777;
    const cite = (line) => ({ line, where: `line ${line}` });
    const place = placeOf(file, new Map([[realFile(file), { text, mode, cite }]]), env);
    const { targets, problems } = readAsMeant(text);
    const report = judge(named.length > 0 ? named : allTools('wanted'), { ...place, movable: !!given }, () => targets);
    if (!WINDOWS && mode & 0o077) {
        problems.push(general(`other users can access the file (mode 0${mode.toString(8)})`, `Run chmod 600 ${file}.`));
    }
    if (isForeign(stats))
        problems.push(general('the file belongs to another user', 'Use a file of your own.'));
    if (targets.length === 0) {
        problems.push({
            ...general('the file has no usable entry', 'Add machine, login and password lines.'),
            fatal: true,
        });
    }
    report.problems.unshift(...problems);
    return { file, ok: named.length === 0 || !report.problems.some((problem) => problem.fatal), ...report };
}
function read(file) {
    try {
        return { stats: external_node_fs_namespaceObject.statSync(file), text: readBytes(file) };
    }
    catch (error) {
        const reason = external_node_fs_namespaceObject.existsSync(file) ? reasonFor(error) : 'it does not exist';
        throw new Error(`Cannot read ${file}: ${reason}. Name a netrc that you can read.`, { cause: error });
    }
}
const general = (problem, fix, line) => ({
    tools: [],
    hosts: [],
    line,
    problem,
    fix,
    fatal: false,
});
/** What the file's author meant each host to get, and the mistakes that are no one tool's matter. */
function readAsMeant(file) {
    const text = toPlainBytes(file);
    const { entries, faults } = parseBytes(text);
    const lineAt = lineNumbers(text);
    const problems = faults.map((fault) => ({
        ...general('syntax error', `Here ${describeFault(fault)}`, lineAt(fault.at)),
        // To a tool that knows no quotes, an unclosed one is just a character.
        fatal: fault.cause !== 'quote',
    }));
    if (text !== file) {
        problems.push(general('the file has a byte-order mark or is UTF-16', 'Save it as UTF-8 without a mark.', 1));
    }
    // Behind a UTF-8 mark, positions in the file are off by its length.
    let shifted = entries;
    if (text !== file)
        shifted = file.endsWith(text) ? parseBytes(text.padStart(file.length)).entries : [];
    const targets = new Map();
    for (const [index, entry] of entries.entries()) {
        const machine = machineOf(entry);
        const flaw = flawOf(entry);
        if (flaw) {
            problems.push({
                ...general(...flaw, lineAt(entry.start)),
                fatal: !!entry.machine && (!!entry.password || !entry.login),
            });
        }
        if (flaw || targets.has(machine))
            continue;
        const raw = (span) => (span ? text.slice(span.start, span.end) : '');
        targets.set(machine, {
            machine,
            login: entry.login?.value ?? '',
            password: entry.password?.value ?? '',
            spelled: { login: raw(entry.login), password: raw(entry.password) },
            entry: shifted[index],
        });
    }
    return { targets: [...targets.values()], problems };
}
function flawOf(entry) {
    if (!entry.password?.value)
        return ['the entry has no password', 'Add one.'];
    if (HOST.test(machineOf(entry)))
        return undefined;
    return ['the machine is not a host name', 'Write the host alone, with no scheme, path or wildcard.'];
}

;// CONCATENATED MODULE: ./build/credentials/draft.js
const noDrafts = () => ({ drafts: [], strays: [], warnings: [], errors: [] });

;// CONCATENATED MODULE: ./build/credentials/from-json.js

const SHAPE = '[{"machine": "…", "login": "…", "password": "…"}]';
const KEYS = ['machine', 'login', 'username', 'password', 'account'];
/** Reads `creds`: JSON text, or from a program the array itself. */
function draftsFromJson(creds, input) {
    const result = noDrafts();
    let items = creds;
    if (typeof creds === 'string') {
        if (!creds.trim())
            return result;
        try {
            items = JSON.parse(creds.trim());
        }
        catch {
            const line = firstBadLine(creds.replace(/^\ufeff/, ''));
            result.errors.push(`${input}, line ${line}: not valid JSON. A quote or backslash in a secret breaks it; insert secrets with toJSON().`);
        }
    }
    if (!Array.isArray(items)) {
        result.errors.push(`${input}: not a JSON array. Write it as ${SHAPE}.`);
        const secrets = String(creds).matchAll(/"(?:password|account)"\s*:\s*"([^"\n]+)/g);
        result.strays = Array.from(secrets, (match) => match[1] ?? '');
        return result;
    }
    for (const [index, item] of items.entries()) {
        const origin = `${input}, item ${index + 1}`;
        if (typeof item !== 'object' || item === null || Array.isArray(item)) {
            result.errors.push(`${origin}: not an object. Write it as ${SHAPE}.`);
            continue;
        }
        const text = (key) => {
            const value = item[key] ?? '';
            if (typeof value === 'string')
                return value.trim();
            if (Number.isSafeInteger(value))
                return JSON.stringify(value);
            result.errors.push(`${origin}: ${key} is not a string. Put it in double quotes.`);
            return '';
        };
        const login = text('login') || text('username');
        result.drafts.push({
            origin,
            machines: text('machine'),
            login,
            password: text('password'),
            account: text('account'),
        });
        if (Object.keys(item).some((key) => !KEYS.includes(key))) {
            result.warnings.push(`${origin}: dropped a key that is none of ${KEYS.join(', ')}.`);
        }
    }
    return result;
}
/** JSON.parse quotes the text and does not always give a position, so try ever longer starts. */
function firstBadLine(json) {
    const lines = json.trimEnd().split('\n');
    let [good, bad] = [0, lines.length];
    while (bad - good > 1) {
        const middle = (good + bad) >> 1;
        if (couldContinue(`${lines.slice(0, middle).join('\n')}\n`))
            good = middle;
        else
            bad = middle;
    }
    return bad;
}
function couldContinue(start) {
    try {
        JSON.parse(start);
        return true;
    }
    catch (error) {
        const { message } = error;
        return message.startsWith('Unexpected end') || message.includes(`at position ${start.length}`);
    }
}

;// CONCATENATED MODULE: ./build/credentials/from-netrc.js






/** Reads a whole netrc, plain or in base64. */
function draftsFromNetrc(content, input) {
    const result = noDrafts();
    const text = withPlainSpaces(unwrap(toBytes(content)));
    const { entries, macros, foreign, faults } = parseBytes(text);
    const lineAt = lineNumbers(text);
    const at = (offset) => `${input}, line ${lineAt(offset)}`;
    const raw = ({ start, end }) => toText(text.slice(start, end));
    for (const entry of entries) {
        const { login = '', password = '', account = '' } = valuesOf(entry);
        const words = FIELDS.flatMap((field) => entry[field] ?? []);
        const origin = at(entry.start);
        result.drafts.push({ origin, machines: entry.machine && toText(entry.machine.value), login, password, account });
        // The spelling, and the same with the rest of its line, in case it was meant to have spaces.
        for (const word of [entry.password, entry.account]) {
            if (!word)
                continue;
            const isLast = words.every((other) => other.end <= word.end);
            result.strays.push(raw(word), raw({ start: word.start, end: isLast ? entry.end : word.end }));
        }
        if (!entry.machine) {
            result.warnings.push(`${origin}: the \`default\` entry sends its password to every host. Name the hosts instead.`);
        }
        if (entry.conflictAt !== undefined) {
            result.errors.push(`${at(entry.conflictAt)}: the entry gives a field twice, with different values. Keep one.`);
        }
        if (words.some((word) => !isValidUtf8(word.value))) {
            result.warnings.push(`${origin}: the text is not UTF-8, and was read as Windows-1252. If the login fails, save it as UTF-8.`);
        }
    }
    for (const { start } of foreign) {
        result.warnings.push(`${at(start)}: dropped a key that most tools do not know. If it is part of a value, put that value in double quotes.`);
    }
    for (const { start } of macros) {
        result.warnings.push(`${at(start)}: dropped a macro, up to the next blank line. Only ftp runs macros, and other tools trip over them.`);
    }
    result.errors.push(...faults.slice(0, 1).map((fault) => `${at(fault.at)}: ${describeFault(fault)}`));
    return result;
}
/** Text pasted from a web page has no-break spaces. One that does not parse may have them for spaces. */
function withPlainSpaces(text) {
    if (!text.includes('\xc2\xa0'))
        return text;
    const { faults, foreign, entries } = parseBytes(text);
    if (faults.length + foreign.length === 0 && entries.every((entry) => entry.password))
        return text;
    const keyInSpaces = /(?:^|(?:[ \t]|\xc2\xa0)+)(?:machine|login|password|account)(?:[ \t]|\xc2\xa0)+/gm;
    return text.replace(keyInSpaces, (key) => key.replaceAll('\xc2\xa0', ' '));
}
function unwrap(content) {
    const plain = toPlainBytes(content);
    const isBase64 = /^[\w+/\s-]+[=\s]*$/.test(plain) && !/(?:^|\s)(?:machine|default)\s/i.test(plain);
    const decoded = isBase64 ? toPlainBytes(toBytes(Buffer.from(plain, 'base64'))) : '';
    return /machine|default/i.test(decoded) ? decoded : plain;
}

;// CONCATENATED MODULE: ./build/credentials/hosts.js
const URL_PARTS = /^(?:[a-z][a-z\d+.-]*:\/\/(?:[^/?#]*@)?)?([^/?#]*)/i;
const HOST_AND_PORT = /^(\[[\da-f:.]+\]|[^:@\\%[\]\0-\x20]+)(?::(\d{1,5}))?$/i;
const DNS_NAME = /^(?:\w[\w-]{0,62}\.)*\w[\w-]{0,62}\.?$/;
const splitList = (machines) => machines.split(/[\s,]+/).filter(Boolean);
/**
 * The machine names to write for a host or URL: `host`, or `host:port` and `host`. The error never
 * repeats the text, which may be a secret in the wrong input.
 */
function machineNames(text, origin) {
    const refuse = (why) => {
        throw new Error(`${origin} ${why}. Give each host by name, as in pkg.example.com or pkg.example.com:8443.`);
    };
    const isBareIpv6 = /^[\da-f]*:[\da-f]*:[\da-f:.]*$/i.test(text);
    const authority = isBareIpv6 ? `[${text}]` : (URL_PARTS.exec(text)?.[1] ?? '');
    if (/^\.|\*/.test(authority))
        refuse('is a wildcard, which netrc does not have');
    const [, typed = '', port] = HOST_AND_PORT.exec(authority) ?? [];
    const host = URL.canParse(`http://${typed}/`) ? new URL(`http://${typed}/`).hostname : '';
    if (host === 'default')
        refuse('is `default`, which would send the password to every host');
    // URL reads "1234" or "0x7f.1" as an IPv4 address.
    const isOddAddress = /^[\d.]+$/.test(host) && host !== typed;
    const isName = DNS_NAME.test(host) && host.length <= 253 && !isOddAddress;
    if (!isName && !host.startsWith('['))
        refuse('is not a host name or URL');
    if (port !== undefined && (Number(port) < 1 || Number(port) > 65535))
        refuse('has a port out of range');
    const bare = host.replace(/^\[|\]$/g, '');
    return port === undefined ? [bare] : [`${host}:${Number(port)}`, bare];
}

;// CONCATENATED MODULE: ./build/credentials/secrets.js
const DEFAULT_LOGIN = 'x-access-token';
// Masking an ordinary login such as "token" would blank that word in the log and drop job outputs.
const FILLER_PASSWORD = /^(?:x-oauth-basic|x-oauth-token|api_token|x|)$/i;
const TOKEN_PREFIX = /^(?:gh[pousr]_|github_pat_|gl(?:pat|dt|cbt)-|pypi-)[\w.-]{16}/;
/** The secret text of a credential, in each form that a tool may print. */
function secretsOf({ login, password, account }) {
    const basic = Buffer.from(`${login || DEFAULT_LOGIN}:${password}`).toString('base64');
    // With no password at all, as on a fork, a short login is a name and not a token.
    const standsIn = FILLER_PASSWORD.test(password) && (password.length > 1 || login.length >= 20);
    const loginIsToken = standsIn || TOKEN_PREFIX.test(login);
    return [password, account ?? '', password && basic, loginIsToken ? login : ''];
}
/** Passwords in the URLs of a `machine` input, and user names that are tokens. */
function secretsInUrls(machines = '') {
    const userinfos = Array.from(machines.matchAll(/:\/\/([^\s/:@]*):?([^\s/]*)@/g));
    return userinfos.flatMap(([, login = '', password = '']) => secretsOf({ login, password }));
}

;// CONCATENATED MODULE: ./build/credentials/collect.js







const INPUT_LIMIT = 1024 * 1024;
const NO_SECRETS = 'Check the name of the secret. Pull requests from forks and Dependabot get no secrets; to go on without them, set `if-empty` to `skip`.';
/** Masks every secret in the inputs, then checks them. */
function collect(inputs, handling) {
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
        for (const names of collect_namesOf(draft)) {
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
function collect_namesOf(draft) {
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

;// CONCATENATED MODULE: ./build/readers/choose.js






/** Every reader takes these bare, or not at all. */
const ORDINARY = /^[\w.:+/=@%~-]+$/;
/** Returns a function that spells a credential's values. */
function spellerFor(named) {
    const speller = (field) => memoized((value) => (ORDINARY.test(value) ? value : bestSpelling(field, value, named)));
    const spell = { login: speller('login'), password: speller('password'), account: speller('account') };
    return ({ machine, login, password, account }) => ({
        machine,
        login: spell.login(login),
        password: spell.password(password),
        account: account && spell.account(account),
    });
}
/**
 * Readers narrow the choice in turn: those the job requires, our own parser, the other versions of
 * the named tools, then the most-used tools.
 */
function bestSpelling(field, value, named) {
    const required = named.filter((use) => use.stake === 'required');
    const own = { reader: { dialect: OWN_DIALECT } };
    let spellings = spellingsOf(value);
    for (const { reader } of [...required, own, ...named, ...mainFirst(allTools('surveyed'))]) {
        if (spellings.length === 1)
            break;
        const exact = spellings.filter((each) => readsValue(reader, field, toBytes(each), toBytes(value)));
        if (exact.length > 0)
            spellings = exact;
    }
    return spellings[0] ?? value;
}

;// CONCATENATED MODULE: ./build/job/entries.js








function entriesFor({ credentials, asked }, named) {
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

;// CONCATENATED MODULE: ./build/store/identity.js



let space;
/** Names the place where our pids mean what we think. Fit for a file name. */
function processSpace() {
    return (space ??= ((0,external_node_os_namespaceObject.hostname)() + pidNamespace()).replace(/[^a-z\d]+/gi, '-'));
}
function pidNamespace() {
    // Containers can share a home and a host name, and still not see each other's processes.
    const link = '/proc/self/ns/pid';
    return external_node_fs_namespaceObject.existsSync(link) ? `-${external_node_fs_namespaceObject.readlinkSync(link).replace(/\D/g, '')}` : '';
}
function isRunning(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return codeOf(error) !== 'ESRCH';
    }
}
/** Unique, but not secret. */
const uniqueId = () => Date.now().toString(36) + Math.random().toString(36).slice(2);

;// CONCATENATED MODULE: ./build/store/lock.js
/*
 * A lock that outlives no one. To take it, a process puts a flag with its own name beside the
 * netrc and looks again: if that flag is the only one, it holds the lock. Since no name is ever
 * reused, removing a dead process's flag cannot hit a live one's.
 */




/** A holder needs milliseconds. One this slow is dead, on another host or behind a reused pid. */
const STALE_AFTER_MS = 20_000;
const GIVE_UP_AFTER_MS = 120_000;
/** The start of the name of everything we keep beside a netrc. */
const sidePrefix = (file) => `${file}.setup-netrc.`;
function sideFiles(file) {
    const prefix = (0,external_node_path_namespaceObject.basename)(sidePrefix(file));
    return external_node_fs_namespaceObject.readdirSync((0,external_node_path_namespaceObject.dirname)(file))
        .filter((name) => name.startsWith(prefix))
        .map((name) => (0,external_node_path_namespaceObject.join)((0,external_node_path_namespaceObject.dirname)(file), name));
}
/** The right to change one netrc and its record. */
class Lock {
    flag;
    constructor(flag) {
        this.flag = flag;
    }
    static async take(file) {
        const firstSeen = new Map();
        const started = Date.now();
        const rivals = (own) => sideFiles(file).filter((flag) => flag.endsWith('.lock') && flag !== own);
        while (Date.now() - started < GIVE_UP_AFTER_MS) {
            const flags = rivals();
            if (flags.length === 0) {
                const lock = new Lock(`${sidePrefix(file)}${processSpace()}.${process.pid}.${uniqueId()}.lock`);
                try {
                    external_node_fs_namespaceObject.closeSync(external_node_fs_namespaceObject.openSync(lock.flag, 'wx', PRIVATE));
                    if (rivals(lock.flag).length === 0)
                        return lock;
                }
                catch (error) {
                    if (external_node_fs_namespaceObject.existsSync(lock.flag))
                        lock.drop();
                    throw error;
                }
                lock.drop();
            }
            for (const flag of flags) {
                if (!firstSeen.has(flag))
                    firstSeen.set(flag, Date.now());
                const [host, pid] = flag.split('.').slice(-4);
                const isStale = Date.now() - (firstSeen.get(flag) ?? 0) > STALE_AFTER_MS;
                if (isStale || (host === processSpace() && !isRunning(Number(pid))))
                    new Lock(flag).drop();
            }
            await new Promise((resolve) => setTimeout(resolve, 2 + Math.random() * 30));
        }
        throw new Error('other jobs kept it locked for two minutes');
    }
    /** Replaces a file in one step, or deletes it. `durable` waits until the disk has it. */
    write(file, content, durable) {
        try {
            if (content)
                createPrivate(this.temporary, content, durable);
        }
        catch (error) {
            remove(this.temporary);
            const isFull = codeOf(error) === 'ENOSPC' || codeOf(error) === 'EDQUOT';
            if (isFull && this.mayWriteInPlace && content && shrinkInPlace(file, content))
                return;
            throw error;
        }
        try {
            if (!external_node_fs_namespaceObject.existsSync(this.flag))
                throw new Error('this process stalled, and another took over its lock');
            if (content) {
                patiently(() => {
                    external_node_fs_namespaceObject.renameSync(this.temporary, file);
                });
            }
            else
                remove(file);
        }
        catch (error) {
            remove(this.temporary);
            throw error;
        }
    }
    /** Set while secrets are being removed, which matters more than doing it in one step. */
    mayWriteInPlace = false;
    drop() {
        if (external_node_fs_namespaceObject.existsSync(this.temporary))
            remove(this.temporary);
        remove(this.flag);
    }
    get temporary() {
        return this.flag.replace(/lock$/, 'tmp');
    }
}

;// CONCATENATED MODULE: ./build/store/merge.js
/* From the user's file and the leases to the file in force, and back. No I/O. */




/** The user's file with the leases' entries in it. For one machine, the latest lease wins. */
function merged(original, leases) {
    if (leases.length === 0)
        return original;
    const winners = new Map();
    for (const block of blocksOf([...leases].reverse())) {
        if (!winners.has(block.machine))
            winners.set(block.machine, block);
    }
    const rest = original ? withoutMachines(edit_closed(original.bytes), new Set(winners.keys())) : '';
    return { bytes: withBlocks(rest, [...winners.values()]), mode: PRIVATE, gid: original?.gid };
}
const blocksOf = (leases) => [
    ...leases.flatMap((lease) => lease.blocks),
    ...leases.flatMap((lease) => lease.carried),
];
/** An entry stays ours, however another tool lays it out, while it has our host and password. */
const identityOf = (entry) => `${machineOf(entry)}\n${entry.password?.value ?? ''}`;
const entriesOf = (blocks) => blocks.flatMap((block) => parseBytes(block.text)
    .entries.slice(0, 1)
    .map((entry) => ({ block, entry })));
/** The file as it would be now without us: the recorded original, with what others have changed. */
function unmerged({ original, leases }, current) {
    if (!current)
        return null;
    if (original?.bytes === current.bytes)
        return current.mode === PRIVATE ? original : current;
    if (sameContent(current, merged(original, leases)))
        return original;
    const ours = entriesOf(blocksOf(leases));
    const blocks = new Map(ours.map(({ block, entry }) => [identityOf(entry), block]));
    const text = toPlainBytes(current.bytes);
    const found = parseBytes(text).entries.filter((entry) => blocks.has(identityOf(entry)));
    const theirs = cut(text, found.map((entry) => spanOf(text, entry, blocks.get(identityOf(entry)))));
    const bytes = restored(original?.bytes ?? '', theirs, new Set(found.map(machineOf)), ours);
    if (!original && !bytes.trim())
        return null;
    const keepsMode = original && current.mode === PRIVATE;
    return { bytes, mode: keepsMode ? original.mode : current.mode, gid: original?.gid ?? current.gid };
}
/** A spelling chosen for one tool may end later than our own parser thinks. */
function spanOf(text, { start, end }, block) {
    const written = block && text.startsWith(block.text, start) ? block.text.length - 1 : 0;
    return { start, end: Math.max(end, start + written) };
}
/** Puts what we displaced back into `theirs`, the file without the entries that we `found` in it. */
function restored(original, theirs, found, ours) {
    const before = edit_closed(original);
    const leased = new Set(ours.map(({ block }) => block.machine));
    // After a crash, only some of the leases may have reached the file.
    const rest = withoutMachines(before, found);
    if (theirs === rest || theirs === withoutMachines(before, leased))
        return original;
    const isAppended = rest !== '' && theirs.startsWith(rest);
    if (isAppended)
        return before + withoutStrays(theirs.slice(rest.length), ours);
    const rewritten = withoutStrays(theirs, ours, before);
    const replaced = new Set(parseBytes(rewritten)
        .entries.map(machineOf)
        .filter((machine) => !found.has(machine)));
    const displaced = parseBytes(before)
        .entries.filter((entry) => leased.has(machineOf(entry)) && !replaced.has(machineOf(entry)))
        .map((entry) => blockOf(before, entry, entry.outerEnd));
    return displaced.length > 0 ? withBlocks(edit_closed(rewritten), displaced) : rewritten;
}
/** Removes our passwords where an edit left them outside an entry, as in a comment. */
function withoutStrays(text, ours, original = '') {
    const field = /password[ \t]+("(?:\\.|[^"\\\n])*"|[^ \t\r\n]+)/g;
    const spellings = new Set(ours.map(({ block, entry }) => block.text.slice(entry.password?.start, entry.password?.end)));
    for (const match of original.matchAll(field))
        spellings.delete(match[1] ?? '');
    const inEntries = new Set(parseBytes(text).entries.map((entry) => entry.conflictAt ?? entry.password?.end));
    const strays = Array.from(text.matchAll(field))
        .filter((match) => spellings.has(match[1] ?? ''))
        .map((match) => ({ start: match.index, end: match.index + match[0].length }));
    return cut(text, strays.filter((span) => !inEntries.has(span.end)));
}

;// CONCATENATED MODULE: ./build/store/record.js
/* The undo record: the user's own file, and one lease for each use that has entries in it. */






const VERSION = 1;
class UnusableRecord extends Error {
}
const recordFile = (file) => `${sidePrefix(file)}json`;
function encodeRecord(record) {
    if (record.leases.length === 0)
        return null;
    return { bytes: toBytes(JSON.stringify({ version: VERSION, ...record })), mode: PRIVATE };
}
function readRecord(file) {
    const content = readOwn(recordFile(file));
    if (!content)
        return undefined;
    const { version, ...rest } = decode(content);
    if (version === VERSION && isRecord(rest))
        return rest;
    throw new UnusableRecord(typeof version === 'number' && version > VERSION
        ? `its undo record ${recordFile(file)} is from a newer setup-netrc; upgrade this one`
        : `its undo record ${recordFile(file)} is damaged; copy from it any entry that the netrc lacks, remove entries of past jobs from the netrc, and delete the record`);
}
function decode({ bytes }) {
    try {
        if (!isValidUtf8(bytes))
            return {};
        return { ...JSON.parse(toText(bytes)) };
    }
    catch {
        // The parser's message would quote the text.
        return {};
    }
}
const isText = (value) => typeof value === 'string';
const isListOf = (list, isItem) => Array.isArray(list) && list.every((item) => item && isItem(item));
const areBlocks = (blocks) => isListOf(blocks, (block) => isText(block.machine) && isText(block.text));
function isRecord(record) {
    const { original, folders, leases } = record;
    return ((original === null || (isText(original?.bytes) && Number.isInteger(original?.mode))) &&
        isListOf(folders, isText) &&
        isListOf(leases, (lease) => [lease.id, lease.host, lease.job].every(isText) && areBlocks(lease.blocks) && areBlocks(lease.carried)));
}
/** A marker can still be seen after a container's restart; a pid cannot. */
const hostFor = ({ pid }) => (pid ? processSpace() : (0,external_node_os_namespaceObject.hostname)());
/** Only a lease made on this host can be judged. */
function isDead({ host, marker, pid }) {
    if (host !== hostFor({ pid }))
        return false;
    if (marker === undefined)
        return pid !== undefined && !isRunning(pid);
    try {
        return !external_node_fs_namespaceObject.lstatSync(marker, { throwIfNoEntry: false });
    }
    catch (error) {
        return codeOf(error) === 'ENOTDIR';
    }
}

;// CONCATENATED MODULE: ./build/store/add.js
/* Puts a lease's entries in force, in all of its files or in none. */







async function addLease(addition) {
    const locks = new Map();
    try {
        // Always in one order, so that two jobs cannot wait for each other.
        for (const file of [...addition.files].sort())
            locks.set(file, await lockIn(file));
        const slots = Array.from(locks, ([file, lock]) => explained(file, () => add_open(file, lock)));
        const changes = slots.map((slot) => changeFor(slot, slots, addition));
        addition.approve(changes.map((change) => change.plan));
        try {
            for (const change of changes)
                explained(change.plan.file, change.write);
            for (const change of changes)
                explained(change.plan.file, change.settle);
        }
        catch (error) {
            for (const slot of slots)
                undo(slot);
            throw error;
        }
        return changes.map((change) => change.plan);
    }
    finally {
        for (const [file, lock] of locks) {
            explained(file, () => {
                lock.drop();
            });
        }
    }
}
async function lockIn(file, triesLeft = 3) {
    try {
        makeFolders(missingFolders(file));
        return await Lock.take(file);
    }
    catch (error) {
        // Another job's clean-up may have removed the folder, still empty, in between.
        if (triesLeft > 0 && missingFolders(file).length > 0)
            return lockIn(file, triesLeft - 1);
        return explained(file, () => {
            throw error;
        });
    }
}
function add_open(file, lock) {
    const current = readOwn(file);
    if (current && !(current.mode & 0o200))
        throw new Error('it is read-only');
    const record = readRecord(file);
    const original = record ? unmerged(record, current) : current;
    const saved = record ? encodeRecord(record) : null;
    return { file, lock, current, saved, record: { folders: [], leases: [], ...record, original } };
}
function changeFor(slot, slots, addition) {
    const { file, lock, record } = slot;
    const { original } = record;
    const { blocks, carried } = addition.lease;
    const fromSiblings = siblingEntries(slot, slots);
    const lease = { ...addition.lease, carried: [...carried, ...fromSiblings] };
    const dead = record.leases.filter(isDead);
    const others = record.leases.filter((each) => !dead.includes(each));
    const next = merged(original, [...others, lease]);
    const folders = [...new Set([...record.folders, ...addition.folders])];
    // Waiting for the disk is slow, and needed only where a power cut could cost the user's text.
    const durable = original !== null;
    const save = (changed) => {
        lock.write(recordFile(file), encodeRecord({ ...record, folders, ...changed }), durable);
    };
    return {
        plan: { file, original: original ? edit_closed(original.bytes) : '', text: next?.bytes ?? '', others, dead },
        write() {
            // The record goes first and names every lease that the file may hold, old or new.
            save({ leases: [...record.leases, lease] });
            lock.write(file, next, durable);
            const written = readOwn(file);
            if (!written || !isPrivate(file, written)) {
                throw new Error('verification failed: read back, it is not private to its owner');
            }
            if (written.bytes !== next?.bytes || !addition.verify(written.bytes)) {
                throw new Error('verification failed: read back, it does not give the credentials that were written');
            }
        },
        settle() {
            if (addition.permanent) {
                const machines = new Set(blocks.map((block) => block.machine));
                const outranked = (list) => list.filter((block) => !machines.has(block.machine));
                const leases = [...others, ...(carried.length > 0 ? [addition.lease] : [])].map((each) => ({
                    ...each,
                    blocks: outranked(each.blocks),
                    carried: outranked(each.carried),
                }));
                save({ original: merged(original, [{ blocks, carried: fromSiblings }]), leases });
            }
            else if (dead.length > 0) {
                save({ leases: [...others, lease] });
            }
        },
    };
}
/** On Windows a tool reads the first name it finds, so a file we add must not hide the others. */
function siblingEntries(slot, slots) {
    if (slots.length === 1)
        return [];
    const blocksIn = ({ record }) => entryBlocks(record.original?.bytes ?? '');
    const own = new Set(blocksIn(slot).map((block) => block.machine));
    return slots.flatMap(blocksIn).filter((block) => !own.has(block.machine));
}
/** The entries of a file that are worth copying, each as it is spelled there. */
function entryBlocks(file) {
    const text = edit_closed(file);
    const entries = parseBytes(text).entries.filter((entry) => entry.login ?? entry.password);
    return entries.map((entry) => blockOf(text, entry));
}
function undo({ file, lock, current, saved }) {
    try {
        lock.mayWriteInPlace = true;
        if (!sameContent(readOwn(file), current))
            lock.write(file, current, true);
        lock.write(recordFile(file), saved, true);
    }
    catch {
        // The record is still there, so the release that follows a failure can try again.
    }
}

;// CONCATENATED MODULE: ./build/store/inherited.js





/** The entries of the file that `NETRC` named so far, without those of other jobs. Only reads. */
function inheritedEntries(path, holder) {
    const current = { bytes: readBytes(path), mode: PRIVATE };
    const record = readRecord(realFile(path));
    if (!record)
        return entryBlocks(current.bytes);
    // Only the action can tell its own job from another.
    const own = record.leases.filter((lease) => !isDead(lease) && (!lease.marker || !holder.marker || lease.job === holder.job));
    return entryBlocks(merged(unmerged(record, current), own)?.bytes ?? '');
}

;// CONCATENATED MODULE: ./build/job/ruby-gem.js


/** The Podfile or Gemfile.lock, at the root or one folder down, that shows the netrc gem in use. */
function signOfRubyGem(workspace) {
    const folders = attempt(() => external_node_fs_namespaceObject.readdirSync(workspace)) ?? [];
    for (const folder of ['', ...folders]) {
        const [podfile, lockfile] = [(0,external_node_path_namespaceObject.join)(workspace, folder, 'Podfile'), (0,external_node_path_namespaceObject.join)(workspace, folder, 'Gemfile.lock')];
        if (external_node_fs_namespaceObject.existsSync(podfile))
            return 'a Podfile';
        const gems = external_node_fs_namespaceObject.existsSync(lockfile) && attempt(() => external_node_fs_namespaceObject.statSync(lockfile).isFile() && external_node_fs_namespaceObject.readFileSync(lockfile, 'utf8'));
        if (gems && /^ +netrc(?: \(|\r?$)/m.test(gems))
            return 'a Gemfile.lock that lists it';
    }
    return undefined;
}
function attempt(read) {
    try {
        return read();
    }
    catch {
        // What we cannot read, the job cannot build.
        return undefined;
    }
}

;// CONCATENATED MODULE: ./build/job/exporting.js





function decideExport(situation, notes) {
    const { setting, files, isHome, named, env, workspace, holder } = situation;
    const needsFolder = (use) => use.reader.variable === 'folder';
    const isNamed = named.some(needsFolder);
    const sign = isNamed ? undefined : signOfRubyGem(workspace);
    const detected = sign ? allTools('wanted').filter(needsFolder) : [];
    const { NETRC } = env;
    const inherited = isFile(NETRC) && !files.some((file) => samePath(file, NETRC)) ? NETRC : undefined;
    if (setting === 'auto' && isHome && (isNamed || sign) && !inherited) {
        const why = sign ? `the workspace has ${sign}` : '`tools` names it';
        notes.push(`NETRC is not exported: the Ruby netrc gem, and so CocoaPods, crashes when it names a file, and ${why}. Tools find the home file without it.`);
        return { exports: false, carried: [], detected };
    }
    if (setting === 'false' || !inherited)
        return { exports: setting !== 'false', carried: [], detected };
    try {
        const carried = inheritedEntries(inherited, holder);
        notes.push(`NETRC named ${inherited}. Its entries are carried over, and that file is not changed.`);
        return { exports: true, inherited, carried, detected };
    }
    catch (error) {
        throw new Error(`NETRC names ${inherited}, whose entries cannot be carried over: ${reasonFor(error)}. Unset NETRC, or set \`export\` to false.`, { cause: error });
    }
}

;// CONCATENATED MODULE: ./build/job/options.js
const CHOICES = {
    export: ['auto', 'true', 'false'],
    cleanup: ['true', 'false'],
    'if-empty': ['fail', 'skip'],
};
/** An empty value means the first choice. */
function choice(input, value = '', name = input) {
    const text = String(value).trim().toLowerCase();
    const found = CHOICES[input].find((each) => !text || each === text);
    if (found)
        return found;
    throw new Error(`${name} has an unknown value. Use one of: ${CHOICES[input].join(', ')}.`);
}

;// CONCATENATED MODULE: ./build/job/verdicts.js





/** Undefined when no tool is named and none can misread. */
function verdicts({ plans, path, isHome, exports, env, named, detected, entries }) {
    const isOrdinary = isHome && exports && plans.every((plan) => isPlain(plan.text));
    if (isOrdinary && named.length + detected.length === 0)
        return undefined;
    const seen = new Map(plans.map((plan) => [plan.file, planned(plan)]));
    const place = placeOf(path, seen, exports ? { ...env, NETRC: path } : env);
    const uses = [...detected, ...(named.length > 0 ? named : allTools('surveyed'))];
    return judge(uses, { ...place, pointedByUser: !exports }, entries.targetsIn);
}
/** Throws if a named tool misreads. Whatever else is wrong makes one warning. */
function warningOrError({ tools, problems }, toolsAreNamed) {
    const fatal = problems.filter((problem) => problem.fatal).map(describeProblem);
    if (fatal.length > 0) {
        throw new Error([`Nothing was written, because a tool would not get its credential (tools: ${tools.join(', ')}).`, ...fatal].join('\n'));
    }
    if (problems.length === 0)
        return [];
    const lines = ['Some tools may not get their credential.', ...problems.map(describeProblem)];
    if (!toolsAreNamed) {
        lines.push('List what this job uses in `tools`: the file will fit them, and the rest go unmentioned.');
    }
    return [lines.join('\n')];
}
/** Lines are named as in the user's own file, since that is the one they can look at. */
function planned({ text, original }) {
    const linesOf = (file) => file.split(/\r\n|\n|\r/);
    let lines;
    const originalLine = new Map();
    return {
        text,
        mode: PRIVATE,
        generated: true,
        cite(line) {
            if (!lines) {
                lines = linesOf(text);
                linesOf(original).forEach((each, index) => originalLine.set(each, originalLine.get(each) ?? index + 1));
            }
            const own = originalLine.get(lines[line - 1] ?? '');
            return own
                ? { line: own, where: `line ${own} of the existing file` }
                : { line, where: `line ${line} (an added entry)` };
        },
    };
}

;// CONCATENATED MODULE: ./build/job/warnings.js










function warningsFor({ file, original, others }, lease, named) {
    const warnings = [];
    const parsed = parseBytes(original);
    const lineAt = lineNumbers(original);
    const [fault] = parsed.faults;
    if (fault) {
        warnings.push(`${file} has a syntax error on line ${lineAt(fault.at)}, so some tools may ignore it: ${describeFault(fault)}`);
    }
    const ours = new Map(lease.blocks.map((block) => [block.machine, block.text]));
    const contested = others
        .flatMap((other) => (other.job === lease.job ? [] : other.blocks))
        .filter((block) => (ours.get(block.machine) ?? block.text) !== block.text)
        .map((block) => toText(block.machine));
    if (contested.length > 0) {
        warnings.push(`Another job on this machine has a different credential for ${listOf([...new Set(contested)])} in the same netrc. Both jobs now get this one. Give each job its own \`path\`.`);
    }
    // Without `tools`, the survey of every tool has said this already.
    const blinded = named.length > 0 ? blindedBy(lease.blocks) : [];
    if (blinded.length > 0) {
        warnings.push(`While the new entries are in ${file}, its other entries are lost to ${blinded.join(', ')}. If another step or job needs them, give this one its own \`path\`.`);
    }
    const lookup = lookupIn(parsed);
    for (const { block, entry } of entriesOf(lease.carried)) {
        const own = ours.has(block.machine) ? undefined : lookup(block.machine);
        if (!own?.machine || own.password?.value === entry.password?.value)
            continue;
        warnings.push(`${file}, line ${lineAt(own.start)}: for this job, the entry gives way to one for the same host from the file that NETRC named.`);
    }
    return warnings;
}
/** The tools that would not find an ordinary entry behind these. */
function blindedBy(blocks) {
    const probe = 'machine probe\n  login l\n  password p\n';
    const text = blocks.map((block) => (block.machine === 'default' ? '' : block.text)).join('') + probe;
    if (isPlain(text))
        return [];
    const parses = parsesOf(text);
    const misses = ({ reader: { dialect } }) => parses(dialect).lookup('probe')?.password?.value !== 'p';
    return labelsOf(allTools('surveyed').filter(misses));
}

;// CONCATENATED MODULE: ./build/store/receipt.js



/**
 * Checksums of the entries that a use has written. They let it find its entries again when the
 * record is lost. They stay in memory and in the private marker, never in the receipt.
 */
const fingerprints = new Map();
/** FNV-1a: long enough to tell entries apart, too short to give a token away. */
function fingerprint({ id }, identity) {
    let hash = 0x811c9dc5;
    for (const byte of id + identity)
        hash = Math.imul(hash ^ byte.charCodeAt(0), 0x01000193);
    return (hash >>> 0).toString(16);
}
function createMarker({ marker }) {
    if (!marker)
        return;
    try {
        external_node_fs_namespaceObject.writeFileSync(marker, '', { flag: 'wx', mode: PRIVATE });
        external_node_fs_namespaceObject.chmodSync(marker, PRIVATE);
    }
    catch (error) {
        throw new Error(`Cannot write ${marker}: ${reasonFor(error)}. RUNNER_TEMP must name a folder that can be written.`, { cause: error });
    }
}
function keepFingerprints(receipt, identities) {
    const hashes = identities.map((identity) => fingerprint(receipt, identity));
    fingerprints.set(receipt.id, hashes);
    if (receipt.marker)
        external_node_fs_namespaceObject.writeFileSync(receipt.marker, hashes.join('\n'), { flag: 'r+' });
}
/** Also removes the marker: from here on, any later use finishes a release that fails. */
function takeFingerprints({ id, marker }) {
    let hashes = fingerprints.get(id) ?? [];
    fingerprints.delete(id);
    try {
        if (marker && hashes.length === 0)
            hashes = external_node_fs_namespaceObject.readFileSync(marker, 'utf8').split('\n');
        if (marker)
            remove(marker);
    }
    catch {
        // The record alone is enough, and the runner empties this folder.
    }
    return new Set(hashes.filter(Boolean));
}

;// CONCATENATED MODULE: ./build/store/remove.js
/* Removes what a lease added, puts back what it displaced, and keeps what others changed. */







const NOTHING = { released: false, dead: [], others: [], copied: false };
async function removeLeases(file, removal) {
    if (!mayHoldTraces(file, removal))
        return NOTHING;
    const lock = await Lock.take(file).catch((error) => {
        // Where we may not write, a provision that failed wrote nothing either.
        if (removal.wrote || removal.needsRecord || !['EACCES', 'EPERM', 'EROFS'].includes(codeOf(error)))
            throw error;
    });
    if (!lock)
        return NOTHING;
    lock.mayWriteInPlace = true;
    let folders = [];
    try {
        const record = usableRecord(file, lock, removal);
        folders = record?.folders ?? [];
        return rewrite(file, lock, removal, record);
    }
    finally {
        lock.drop();
        removeIfEmpty(folders);
    }
}
function mayHoldTraces(file, { wrote }) {
    try {
        return sideFiles(file).length > 0 || (!!wrote && external_node_fs_namespaceObject.existsSync(file));
    }
    catch (error) {
        if (!wrote || codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR')
            return false;
        throw error;
    }
}
function usableRecord(file, lock, removal) {
    try {
        return readRecord(file);
    }
    catch (error) {
        // A provision that met this record wrote nothing.
        if (!removal.wrote && !removal.needsRecord && !codeOf(error))
            return undefined;
        // The record may be the only copy of a displaced entry, so it stays, with our secrets in it.
        if (error instanceof UnusableRecord)
            rewrite(file, lock, removal);
        throw error;
    }
}
function rewrite(file, lock, removal, record) {
    const { leases = [], folders = [] } = record ?? {};
    const released = leases.filter((lease) => removal.isOurs(lease));
    if (released.length === 0 && !removal.wrote)
        return { ...NOTHING, others: leases };
    const dead = leases.filter((lease) => !released.includes(lease) && isDead(lease));
    const others = leases.filter((lease) => !released.includes(lease) && !dead.includes(lease));
    // Where someone has put a link or a folder in the file's place, it is theirs.
    const isReplaced = external_node_fs_namespaceObject.lstatSync(file, { throwIfNoEntry: false })?.isFile() === false;
    const current = isReplaced ? null : readOwn(file);
    const found = record ? unmerged(record, current) : current;
    const original = released.length > 0 ? found : withoutOurs(found, removal);
    const durable = original !== null;
    const save = (kept) => {
        if (record)
            lock.write(recordFile(file), encodeRecord({ original, folders, leases: kept }), durable);
    };
    const isChanged = !sameContent(original, record?.original ?? null);
    // The other leases may be about to displace a part of that change.
    if (isChanged && others.length > 0)
        save(leases);
    const next = merged(original, others);
    if (!isReplaced && !sameContent(next, current))
        lock.write(file, next, durable);
    save(others);
    const isNew = (secret) => !!original?.bytes.includes(secret) && !record?.original?.bytes.includes(secret);
    const copied = isChanged &&
        entriesOf(released.flatMap((lease) => lease.blocks)).some(({ entry }) => isNew(entry.password?.value ?? ''));
    return { released: released.length > 0 || original !== found, dead, others, copied };
}
/** For a file whose record has lost our lease. */
function withoutOurs(content, { wrote }) {
    const ours = parseBytes(content?.bytes ?? '').entries.filter((entry) => wrote?.(identityOf(entry)));
    if (!content || ours.length === 0)
        return content;
    const bytes = cut(content.bytes, ours);
    return bytes.trim() ? { ...content, bytes } : null;
}

;// CONCATENATED MODULE: ./build/release.js





/** Undoes one provision, however far it got. Doing it twice is harmless. */
async function release(receipt, log) {
    const hashes = takeFingerprints(receipt);
    const wrote = hashes.size > 0 ? (identity) => hashes.has(fingerprint(receipt, identity)) : undefined;
    try {
        // Links are followed anew, since a tool that rewrites the file may have made or replaced one.
        const files = [...receipt.files, ...receipt.paths.map((path) => realFile(path))];
        await removeFrom(files, { isOurs: (lease) => lease.id === receipt.id, wrote }, log);
    }
    finally {
        removeIfEmpty(receipt.folders);
    }
}
/** Undoes the provisions that a named job holds. Returns the other jobs that hold some by name. */
async function releaseJob(job, paths, log) {
    const byName = (lease) => !lease.marker && !lease.pid;
    const results = await removeFrom(paths.map((path) => realFile(path)), { isOurs: (lease) => byName(lease) && lease.job === job, needsRecord: true }, log);
    const others = results.flatMap((result) => result.others).filter(byName);
    return {
        released: results.some((result) => result.released),
        otherJobs: [...new Set(others.map((lease) => lease.job))],
    };
}
async function removeFrom(files, removal, log) {
    const results = [];
    const failures = [];
    for (const file of new Set(files)) {
        try {
            const result = await removeLeases(file, removal);
            results.push(result);
            if (result.released)
                log.info(`Removed the credentials from ${file}.`);
            reportDead(result.dead, file, log);
            if (result.copied) {
                log.warn(`${file} still holds a password of this job, in text that another program added. Remove it there.`);
            }
        }
        catch (error) {
            failures.push(`Credentials may remain in or beside ${file}: ${reasonFor(error)}.`);
        }
    }
    if (failures.length > 0)
        throw new Error(failures.join('\n'));
    return results;
}
function reportDead(dead, file, log) {
    if (dead.length === 0)
        return;
    const jobs = new Set(dead.map((lease) => lease.job)).size;
    log.info(`Removed from ${file} the stale entries left by ${jobs} dead job${jobs > 1 ? 's' : ''} that never cleaned up.`);
}

;// CONCATENATED MODULE: ./build/provision.js
/* inputs → credentials → spelled entries → merged text → verdict per tool → private file → read back */
















/** Resolves to undefined when the secrets are empty and are to be skipped. */
async function provision(options, front) {
    const { log, env, cwd, workspace } = front;
    const nameOf = (input) => front.nameOf?.(input) ?? input;
    const masked = new Set();
    const mask = (secrets) => {
        for (const secret of secrets) {
            if (secret.trim() && !masked.has(secret))
                front.mask?.(secret);
            masked.add(secret);
        }
    };
    const skipsEmpty = () => choice('if-empty', options.ifEmpty, nameOf('if-empty')) === 'skip';
    const collected = collect(options, { skipsEmpty, nameOf, mask });
    const { notes, warnings } = collected;
    const setting = choice('export', options.export, nameOf('export'));
    const permanent = choice('cleanup', options.cleanup, nameOf('cleanup')) === 'false';
    const named = namedTools(options.tools, nameOf('tools'));
    if (collected.credentials.length === 0) {
        log.info('The secrets are empty and `if-empty` is `skip`, so nothing is written.');
        return undefined;
    }
    const entries = entriesFor(collected, named);
    mask(entries.spellings((value) => masked.has(value)));
    const { files: paths, isHome } = targetFiles(options.path?.trim() ?? '', env, cwd);
    const [path = ''] = paths;
    const files = [...new Set(paths.map((each) => realFile(each)))];
    const id = uniqueId();
    const holder = front.holder(id);
    const { exports, inherited, carried, detected } = decideExport({ setting, files, isHome, named, env, workspace: workspace ?? cwd, holder }, notes);
    const lease = { id, host: hostFor(holder), ...holder, blocks: entries.blocks, carried };
    const receipt = { id, paths, files, folders: files.flatMap(missingFolders), marker: holder.marker };
    if (workspace && isInside(workspace, path)) {
        warnings.push(`${path} is inside the workspace, where an artifact, a cache, a commit or a Docker build can pick it up. Choose a \`path\` outside it.`);
    }
    function approve(plans) {
        const shared = plans.filter((plan) => plan.original || plan.others.length > 0);
        warnings.push(...shared.flatMap((plan) => warningsFor(plan, lease, named)));
        const report = verdicts({ plans, path, isHome, exports, env, named, detected, entries });
        if (report) {
            front.judged?.(report);
            notes.push(...report.notes);
            warnings.push(...warningOrError(report, named.length > 0));
        }
    }
    front.remember?.(receipt, inherited);
    try {
        createMarker(receipt);
        const plans = await addLease({ files, folders: receipt.folders, lease, permanent, approve, verify: entries.areIn });
        for (const plan of plans)
            reportDead(plan.dead, plan.file, log);
        if (!permanent) {
            keepFingerprints(receipt, entriesOf(lease.blocks).map(({ entry }) => identityOf(entry)));
        }
    }
    catch (error) {
        await release(receipt, log).catch((failure) => {
            log.warn(failure.message);
        });
        throw error;
    }
    const machines = lease.blocks.map((block) => block.machine);
    log.info(`Wrote ${paths.join(', ')} for ${listOf(machines, 50)}.`);
    if (permanent)
        log.info('`cleanup` is false, so the entries stay.');
    for (const note of notes)
        log.info(note);
    for (const warning of new Set(warnings))
        log.warn(warning);
    return { path, machines, exports, receipt };
}

;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = require("node:util");
;// CONCATENATED MODULE: ./build/cli/arguments.js

class UsageError extends Error {
}
const HELP = `Usage:
  setup-netrc run [options] -- COMMAND...   write the credentials, run COMMAND, clean up
  setup-netrc add [options]                 write the credentials and print the path
  setup-netrc remove [--path FILE]          undo this job's add
  setup-netrc check [FILE] [--tools LIST] [--json]
                                            say how each tool reads a netrc

Secrets never come from arguments:
  NETRC_PASSWORD, NETRC_ACCOUNT   with NETRC_MACHINE and NETRC_LOGIN, or their flags
  NETRC_CONTENT                   a whole netrc, plain or base64
  NETRC_CREDS                     a JSON array of {machine, login, password}
  --password-stdin                read the password from standard input
  --from FILE                     read a whole netrc from FILE

Options:
  --machine HOSTS            hosts or URLs, split on commas or spaces; may be repeated
  --login NAME               also --username; by default x-access-token
  --path FILE                by default the netrc in the home folder
  --tools LIST               tools that must get the exact credential, such as pip,go
  --export auto|true|false   whether NETRC names the file; add assumes false
  --cleanup true|false       with false, the entries stay for good
  --if-empty fail|skip       what to do when the secrets are empty
  --job NAME                 pairs add with remove; by default the CI job, else this folder
  --help, --version

Exit status: 0 done, 1 failed, 2 wrong usage. run passes on that of COMMAND.
`;
const arguments_text = { type: 'string' };
const list = { type: 'string', multiple: true };
const flag = { type: 'boolean' };
const OPTIONS = {
    machine: list,
    login: arguments_text,
    username: arguments_text,
    'password-stdin': flag,
    from: arguments_text,
    path: arguments_text,
    tools: list,
    export: arguments_text,
    cleanup: arguments_text,
    'if-empty': arguments_text,
    job: arguments_text,
    json: flag,
    help: { ...flag, short: 'h' },
    version: flag,
};
const PROVISIONING = [
    'machine',
    'login',
    'username',
    'password-stdin',
    'from',
    'path',
    'tools',
    'export',
    'cleanup',
    'if-empty',
];
const COMMANDS = {
    run: PROVISIONING,
    add: [...PROVISIONING, 'job'],
    remove: ['path', 'job'],
    check: ['tools', 'json'],
};
const VARIABLES = {
    machine: 'NETRC_MACHINE',
    login: 'NETRC_LOGIN',
    password: 'NETRC_PASSWORD',
    account: 'NETRC_ACCOUNT',
    netrc: 'NETRC_CONTENT',
    creds: 'NETRC_CREDS',
};
const SECRET_FLAGS = ['password', 'account', 'netrc', 'creds'];
/** No error repeats an argument, in case someone has put a secret there after all. */
function parseArguments(args) {
    const { values, positionals, tokens } = (0,external_node_util_namespaceObject.parseArgs)({ args, options: OPTIONS, strict: false, tokens: true });
    const [command = '', ...operands] = positionals;
    const flags = values;
    const given = tokens.filter((token) => token.kind === 'option');
    const [secret] = given.flatMap(({ name }) => SECRET_FLAGS.filter((flag) => flag === name));
    if (secret) {
        throw new UsageError(`There is no --${secret}, since other users can see arguments. Use ${VARIABLES[secret]}.`);
    }
    const dashes = tokens.find((token) => token.kind === 'option-terminator');
    const isCommandBare = command === 'run' && operands.length > (dashes ? args.length - dashes.index - 1 : 0);
    if ((flags.help || flags.version) && !isCommandBare)
        return { command, flags, operands };
    const allowed = Object.hasOwn(COMMANDS, command) ? COMMANDS[command] : undefined;
    if (!allowed)
        throw new UsageError('Start with a command: run, add, remove or check.');
    if (isCommandBare && !dashes)
        throw new UsageError('run needs -- before the command.');
    for (const { name, value, index, inlineValue } of given) {
        if (!allowed.includes(name)) {
            throw new UsageError(`${/^[a-z-]{2,16}$/.test(name) ? `--${name}` : `Argument ${index + 1}`} is not an option of ${command}.`);
        }
        const needsValue = OPTIONS[name].type === 'string';
        const hasValue = value !== undefined && (inlineValue || !value.startsWith('--'));
        if (needsValue !== hasValue)
            throw new UsageError(`--${name} ${needsValue ? 'needs a' : 'takes no'} value.`);
    }
    if (command === 'run' && operands.length === 0)
        throw new UsageError('run needs a command after --.');
    if (command === 'run' ? isCommandBare : operands.length > (command === 'check' ? 1 : 0)) {
        throw new UsageError(`${command} has an argument too many.`);
    }
    return { command, flags, operands };
}

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = require("node:child_process");
;// CONCATENATED MODULE: external "node:events"
const external_node_events_namespaceObject = require("node:events");
;// CONCATENATED MODULE: external "assert"
const external_assert_namespaceObject = require("assert");
;// CONCATENATED MODULE: external "path"
const external_path_namespaceObject = require("path");
;// CONCATENATED MODULE: external "fs"
const external_fs_namespaceObject = require("fs");
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io-util.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { chmod, copyFile, lstat, mkdir, open: io_util_open, readdir, rename, rm, rmdir, stat, symlink, unlink } = external_fs_namespaceObject.promises;
// export const {open} = 'fs'
const IS_WINDOWS = process.platform === 'win32';
/**
 * Custom implementation of readlink to ensure Windows junctions
 * maintain trailing backslash for backward compatibility with Node.js < 24
 *
 * In Node.js 20, Windows junctions (directory symlinks) always returned paths
 * with trailing backslashes. Node.js 24 removed this behavior, which breaks
 * code that relied on this format for path operations.
 *
 * This implementation restores the Node 20 behavior by adding a trailing
 * backslash to all junction results on Windows.
 */
function readlink(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        const result = yield fs.promises.readlink(fsPath);
        // On Windows, restore Node 20 behavior: add trailing backslash to all results
        // since junctions on Windows are always directory links
        if (IS_WINDOWS && !result.endsWith('\\')) {
            return `${result}\\`;
        }
        return result;
    });
}
// See https://github.com/nodejs/node/blob/d0153aee367422d0858105abec186da4dff0a0c5/deps/uv/include/uv/win.h#L691
const UV_FS_O_EXLOCK = 0x10000000;
const READONLY = external_fs_namespaceObject.constants.O_RDONLY;
function exists(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        try {
            yield stat(fsPath);
        }
        catch (err) {
            if (err.code === 'ENOENT') {
                return false;
            }
            throw err;
        }
        return true;
    });
}
function isDirectory(fsPath_1) {
    return __awaiter(this, arguments, void 0, function* (fsPath, useStat = false) {
        const stats = useStat ? yield stat(fsPath) : yield lstat(fsPath);
        return stats.isDirectory();
    });
}
/**
 * On OSX/Linux, true if path starts with '/'. On Windows, true for paths like:
 * \, \hello, \\hello\share, C:, and C:\hello (and corresponding alternate separator cases).
 */
function isRooted(p) {
    p = normalizeSeparators(p);
    if (!p) {
        throw new Error('isRooted() parameter "p" cannot be empty');
    }
    if (IS_WINDOWS) {
        return (p.startsWith('\\') || /^[A-Z]:/i.test(p) // e.g. \ or \hello or \\hello
        ); // e.g. C: or C:\hello
    }
    return p.startsWith('/');
}
/**
 * Best effort attempt to determine whether a file exists and is executable.
 * @param filePath    file path to check
 * @param extensions  additional file extensions to try
 * @return if file exists and is executable, returns the file path. otherwise empty string.
 */
function tryGetExecutablePath(filePath, extensions) {
    return __awaiter(this, void 0, void 0, function* () {
        let stats = undefined;
        try {
            // test file exists
            stats = yield stat(filePath);
        }
        catch (err) {
            if (err.code !== 'ENOENT') {
                // eslint-disable-next-line no-console
                console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
            }
        }
        if (stats && stats.isFile()) {
            if (IS_WINDOWS) {
                // on Windows, test for valid extension
                const upperExt = external_path_namespaceObject.extname(filePath).toUpperCase();
                if (extensions.some(validExt => validExt.toUpperCase() === upperExt)) {
                    return filePath;
                }
            }
            else {
                if (isUnixExecutable(stats)) {
                    return filePath;
                }
            }
        }
        // try each extension
        const originalFilePath = filePath;
        for (const extension of extensions) {
            filePath = originalFilePath + extension;
            stats = undefined;
            try {
                stats = yield stat(filePath);
            }
            catch (err) {
                if (err.code !== 'ENOENT') {
                    // eslint-disable-next-line no-console
                    console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
                }
            }
            if (stats && stats.isFile()) {
                if (IS_WINDOWS) {
                    // preserve the case of the actual file (since an extension was appended)
                    try {
                        const directory = external_path_namespaceObject.dirname(filePath);
                        const upperName = external_path_namespaceObject.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = external_path_namespaceObject.join(directory, actualName);
                                break;
                            }
                        }
                    }
                    catch (err) {
                        // eslint-disable-next-line no-console
                        console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
                    }
                    return filePath;
                }
                else {
                    if (isUnixExecutable(stats)) {
                        return filePath;
                    }
                }
            }
        }
        return '';
    });
}
function normalizeSeparators(p) {
    p = p || '';
    if (IS_WINDOWS) {
        // convert slashes on Windows
        p = p.replace(/\//g, '\\');
        // remove redundant slashes
        return p.replace(/\\\\+/g, '\\');
    }
    // remove redundant slashes
    return p.replace(/\/\/+/g, '/');
}
// on Mac/Linux, test the execute bit
//     R   W  X  R  W X R W X
//   256 128 64 32 16 8 4 2 1
function isUnixExecutable(stats) {
    return ((stats.mode & 1) > 0 ||
        ((stats.mode & 8) > 0 &&
            process.getgid !== undefined &&
            stats.gid === process.getgid()) ||
        ((stats.mode & 64) > 0 &&
            process.getuid !== undefined &&
            stats.uid === process.getuid()));
}
// Get the path of cmd.exe in windows
function getCmdPath() {
    var _a;
    return (_a = process.env['COMSPEC']) !== null && _a !== void 0 ? _a : `cmd.exe`;
}
//# sourceMappingURL=io-util.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io.js
var io_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



/**
 * Copies a file or folder.
 * Based off of shelljs - https://github.com/shelljs/shelljs/blob/9237f66c52e5daa40458f94f9565e18e8132f5a6/src/cp.js
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See CopyOptions.
 */
function cp(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        const { force, recursive, copySourceDirectory } = readCopyOptions(options);
        const destStat = (yield ioUtil.exists(dest)) ? yield ioUtil.stat(dest) : null;
        // Dest is an existing file, but not forcing
        if (destStat && destStat.isFile() && !force) {
            return;
        }
        // If dest is an existing directory, should copy inside.
        const newDest = destStat && destStat.isDirectory() && copySourceDirectory
            ? path.join(dest, path.basename(source))
            : dest;
        if (!(yield ioUtil.exists(source))) {
            throw new Error(`no such file or directory: ${source}`);
        }
        const sourceStat = yield ioUtil.stat(source);
        if (sourceStat.isDirectory()) {
            if (!recursive) {
                throw new Error(`Failed to copy. ${source} is a directory, but tried to copy without recursive flag.`);
            }
            else {
                yield cpDirRecursive(source, newDest, 0, force);
            }
        }
        else {
            if (path.relative(source, newDest) === '') {
                // a file cannot be copied to itself
                throw new Error(`'${newDest}' and '${source}' are the same file`);
            }
            yield io_copyFile(source, newDest, force);
        }
    });
}
/**
 * Moves a path.
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See MoveOptions.
 */
function mv(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        if (yield ioUtil.exists(dest)) {
            let destExists = true;
            if (yield ioUtil.isDirectory(dest)) {
                // If dest is directory copy src into dest
                dest = path.join(dest, path.basename(source));
                destExists = yield ioUtil.exists(dest);
            }
            if (destExists) {
                if (options.force == null || options.force) {
                    yield rmRF(dest);
                }
                else {
                    throw new Error('Destination already exists');
                }
            }
        }
        yield mkdirP(path.dirname(dest));
        yield ioUtil.rename(source, dest);
    });
}
/**
 * Remove a path recursively with force
 *
 * @param inputPath path to remove
 */
function rmRF(inputPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (ioUtil.IS_WINDOWS) {
            // Check for invalid characters
            // https://docs.microsoft.com/en-us/windows/win32/fileio/naming-a-file
            if (/[*"<>|]/.test(inputPath)) {
                throw new Error('File path must not contain `*`, `"`, `<`, `>` or `|` on Windows');
            }
        }
        try {
            // note if path does not exist, error is silent
            yield ioUtil.rm(inputPath, {
                force: true,
                maxRetries: 3,
                recursive: true,
                retryDelay: 300
            });
        }
        catch (err) {
            throw new Error(`File was unable to be removed ${err}`);
        }
    });
}
/**
 * Make a directory.  Creates the full path with folders in between
 * Will throw if it fails
 *
 * @param   fsPath        path to create
 * @returns Promise<void>
 */
function mkdirP(fsPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        ok(fsPath, 'a path argument must be provided');
        yield ioUtil.mkdir(fsPath, { recursive: true });
    });
}
/**
 * Returns path of a tool had the tool actually been invoked.  Resolves via paths.
 * If you check and the tool does not exist, it will throw.
 *
 * @param     tool              name of the tool
 * @param     check             whether to check if tool exists
 * @returns   Promise<string>   path to tool
 */
function which(tool, check) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // recursive when check=true
        if (check) {
            const result = yield which(tool, false);
            if (!result) {
                if (IS_WINDOWS) {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
                }
                else {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
                }
            }
            return result;
        }
        const matches = yield findInPath(tool);
        if (matches && matches.length > 0) {
            return matches[0];
        }
        return '';
    });
}
/**
 * Returns a list of all occurrences of the given tool on the system path.
 *
 * @returns   Promise<string[]>  the paths of the tool
 */
function findInPath(tool) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // build the list of extensions to try
        const extensions = [];
        if (IS_WINDOWS && process.env['PATHEXT']) {
            for (const extension of process.env['PATHEXT'].split(external_path_namespaceObject.delimiter)) {
                if (extension) {
                    extensions.push(extension);
                }
            }
        }
        // if it's rooted, return it if exists. otherwise return empty.
        if (isRooted(tool)) {
            const filePath = yield tryGetExecutablePath(tool, extensions);
            if (filePath) {
                return [filePath];
            }
            return [];
        }
        // if any path separators, return empty
        if (tool.includes(external_path_namespaceObject.sep)) {
            return [];
        }
        // build the list of directories
        //
        // Note, technically "where" checks the current directory on Windows. From a toolkit perspective,
        // it feels like we should not do this. Checking the current directory seems like more of a use
        // case of a shell, and the which() function exposed by the toolkit should strive for consistency
        // across platforms.
        const directories = [];
        if (process.env.PATH) {
            for (const p of process.env.PATH.split(external_path_namespaceObject.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield tryGetExecutablePath(external_path_namespaceObject.join(directory, tool), extensions);
            if (filePath) {
                matches.push(filePath);
            }
        }
        return matches;
    });
}
function readCopyOptions(options) {
    const force = options.force == null ? true : options.force;
    const recursive = Boolean(options.recursive);
    const copySourceDirectory = options.copySourceDirectory == null
        ? true
        : Boolean(options.copySourceDirectory);
    return { force, recursive, copySourceDirectory };
}
function cpDirRecursive(sourceDir, destDir, currentDepth, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        // Ensure there is not a run away recursive copy
        if (currentDepth >= 255)
            return;
        currentDepth++;
        yield mkdirP(destDir);
        const files = yield ioUtil.readdir(sourceDir);
        for (const fileName of files) {
            const srcFile = `${sourceDir}/${fileName}`;
            const destFile = `${destDir}/${fileName}`;
            const srcFileStat = yield ioUtil.lstat(srcFile);
            if (srcFileStat.isDirectory()) {
                // Recurse
                yield cpDirRecursive(srcFile, destFile, currentDepth, force);
            }
            else {
                yield io_copyFile(srcFile, destFile, force);
            }
        }
        // Change the mode for the newly created directory
        yield ioUtil.chmod(destDir, (yield ioUtil.stat(sourceDir)).mode);
    });
}
// Buffered file copy
function io_copyFile(srcFile, destFile, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        if ((yield ioUtil.lstat(srcFile)).isSymbolicLink()) {
            // unlink/re-link it
            try {
                yield ioUtil.lstat(destFile);
                yield ioUtil.unlink(destFile);
            }
            catch (e) {
                // Try to override file permission
                if (e.code === 'EPERM') {
                    yield ioUtil.chmod(destFile, '0666');
                    yield ioUtil.unlink(destFile);
                }
                // other errors = it doesn't exist, no work to do
            }
            // Copy over symlink
            const symlinkFull = yield ioUtil.readlink(srcFile);
            yield ioUtil.symlink(symlinkFull, destFile, ioUtil.IS_WINDOWS ? 'junction' : null);
        }
        else if (!(yield ioUtil.exists(destFile)) || force) {
            yield ioUtil.copyFile(srcFile, destFile);
        }
    });
}
//# sourceMappingURL=io.js.map
;// CONCATENATED MODULE: ./build/cli/command.js
/* Runs the user's command, and stands in for it towards signals. */







const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', WINDOWS ? 'SIGBREAK' : 'SIGQUIT'];
/** From its creation on, no signal that can be caught ends this process before `end`. */
class Supervisor {
    child;
    early;
    constructor() {
        for (const signal of SIGNALS) {
            process.on(signal, () => {
                this.early ??= signal;
                // On Windows the console sends it to the command too, and kill() would cut it short.
                if (!WINDOWS)
                    this.child?.kill(signal);
            });
        }
    }
    async run([name = '', ...args], env) {
        const program = WINDOWS ? await withExtension(name) : name;
        // Lets a signal that came while we were writing reach its handler.
        await new Promise(setImmediate);
        if (this.early)
            return this.early;
        this.child =
            WINDOWS && /\.(?:cmd|bat)$/i.test(program)
                ? spawnBatch([program, ...args], env)
                : (0,external_node_child_process_namespaceObject.spawn)(program, args, { env, stdio: 'inherit' });
        try {
            const [code, signal] = (await (0,external_node_events_namespaceObject.once)(this.child, 'exit'));
            return code ?? signal;
        }
        catch (error) {
            throw new Error(`Cannot start ${name} (${codeOf(error)}). Check that it is installed, executable and on PATH.`);
        }
    }
    /** Ends as the command did. */
    end(ending) {
        process.exitCode = typeof ending === 'number' ? ending : 128 + external_node_os_namespaceObject.constants.signals[ending];
        // Node keeps SIGUSR1 for its debugger.
        if (typeof ending === 'number' || WINDOWS || ending === 'SIGUSR1')
            return;
        process.removeAllListeners(ending);
        process.kill(process.pid, ending);
    }
}
/** Windows finds only an .exe by its bare name. As in cmd, a program may be in the current folder. */
async function withExtension(name) {
    return (await which(name)) || (await which((0,external_node_path_namespaceObject.resolve)(name))) || name;
}
/** Only cmd.exe runs a batch file, and it parses the arguments again. */
function spawnBatch(words, env) {
    if (words.some((word) => /[\r\n]/.test(word))) {
        throw new Error('A .cmd file cannot take an argument with a line break.');
    }
    // Quotes disarm everything but %. Behind each goes an empty expansion, so that no two pair up.
    const quoted = words.map((word) => /^[\w.:/\\@+-]+$/.test(word) ? word : `"${word.replace(/(\\*)("|$)/g, '$1$1$2$2').replaceAll('%', '%%cd:~,%')}"`);
    return (0,external_node_child_process_namespaceObject.spawn)(process.env.ComSpec ?? 'cmd.exe', ['/d', '/e:on', '/v:off', '/s', '/c', `"${quoted.join(' ')}"`], {
        env,
        stdio: 'inherit',
        windowsVerbatimArguments: true,
    });
}

;// CONCATENATED MODULE: external "node:stream/consumers"
const consumers_namespaceObject = require("node:stream/consumers");
;// CONCATENATED MODULE: ./build/cli/inputs.js
/* From flags, variables and standard input to the options of a provision. */







/** Each is the same in a job's before and after scripts, and differs between jobs. */
const JOB_VARIABLES = [
    ['NETRC_JOB'],
    ['CI_JOB_ID'],
    ['BUILDKITE_JOB_ID'],
    ['BUILD_TAG', 'EXECUTOR_NUMBER'],
    ['CIRCLE_WORKFLOW_JOB_ID'],
    ['SYSTEM_JOBID', 'BUILD_BUILDID'],
    ['GITHUB_RUN_ID', 'RUNNER_TEMP'],
];
function jobName(flags) {
    const values = JOB_VARIABLES.map((names) => names.map((name) => process.env[name]));
    return ([
        flags.job,
        values
            .find(([id]) => id)
            ?.filter(Boolean)
            .join('-'),
    ].find(Boolean) ?? process.cwd());
}
function checkFlagValues(flags) {
    try {
        for (const name of ['export', 'cleanup', 'if-empty'])
            choice(name, flags[name], `--${name}`);
        namedTools(flags.tools, '--tools');
    }
    catch (error) {
        throw new UsageError(error.message);
    }
}
function inputName(input, flags) {
    if (input === 'password' && flags['password-stdin'])
        return 'the password on standard input';
    if (input === 'netrc' && flags.from)
        return '--from';
    const variable = VARIABLES[input];
    const isFlag = !variable || ((input === 'machine' || input === 'login') && !process.env[variable]);
    return isFlag || input in flags ? `--${input}` : variable;
}
async function optionsFrom(flags) {
    const { env } = process;
    const typed = flags['password-stdin'] && toText(toPlainBytes(toBytes(await (0,consumers_namespaceObject.buffer)(process.stdin))));
    return {
        machine: flags.machine?.join(',') ?? env[VARIABLES.machine],
        login: flags.login ?? (flags.username ? undefined : env[VARIABLES.login]),
        username: flags.username,
        password: typeof typed === 'string' ? typed : env[VARIABLES.password],
        account: env[VARIABLES.account],
        netrc: flags.from === undefined ? env[VARIABLES.netrc] : readFrom(flags.from),
        creds: env[VARIABLES.creds],
        path: flags.path,
        tools: flags.tools,
        export: flags.export,
        cleanup: flags.cleanup,
        ifEmpty: flags['if-empty'],
    };
}
function readFrom(file) {
    try {
        return (0,external_node_fs_namespaceObject.readFileSync)(file);
    }
    catch (error) {
        // The argument is not repeated: it may be the netrc itself.
        throw new Error(`--from names no file that can be read (${codeOf(error)}). Give the path of a netrc, or its text in NETRC_CONTENT.`);
    }
}

;// CONCATENATED MODULE: ./build/cli/report.js

/** Hosts against tools, then each problem. With many tools, the table is turned to fit a screen. */
function formatReport({ file, tools, hosts, problems, notes }) {
    const byHost = [
        ['', ...tools],
        ...hosts.map(({ host, status }) => [host, ...tools.map((tool) => status[tool] ?? '')]),
    ];
    const byTool = ['', ...tools].map((_, column) => byHost.map((row) => row[column] ?? ''));
    const rows = tools.length > 6 && hosts.length < 5 ? byTool : byHost;
    const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
    const table = rows.map((row) => row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd());
    const findings = problems.map((problem) => `- ${problem.line && !problem.problem.includes(`line ${problem.line}`) ? `line ${problem.line}: ` : ''}${describeProblem(problem)}`);
    const parts = [[file], hosts.length > 0 ? table : [], findings.length > 0 ? findings : ['No problems.'], notes];
    return `${parts
        .filter((part) => part.length > 0)
        .map((part) => part.join('\n'))
        .join('\n\n')}\n`;
}

;// CONCATENATED MODULE: ./build/cli/version.js
/** A test holds this equal to the version in package.json. */
const version_VERSION = '1.0.0';

;// CONCATENATED MODULE: ./build/cli/main.js









/** Messages name the action's inputs in backticks; here they are flags. */
const withFlags = (text) => text.replace(/`(path|tools|export|cleanup|if-empty):?( false)?`/g, '--$1$2');
function say(message) {
    process.stderr.write(`setup-netrc: ${withFlags(message)}\n`);
}
const log = {
    info: say,
    warn(message) {
        say(`warning: ${message}`);
    },
};
function front(flags, holder) {
    const { env } = process;
    const workspace = env.CI_PROJECT_DIR ?? env.BUILDKITE_BUILD_CHECKOUT_PATH ?? env.GITHUB_WORKSPACE ?? env.WORKSPACE;
    return { log, env, cwd: process.cwd(), workspace, holder, nameOf: (input) => inputName(input, flags) };
}
async function main_run(flags, command) {
    const options = await optionsFrom(flags);
    const supervisor = new Supervisor();
    const result = await provision(options, front(flags, (id) => ({ job: id, pid: process.pid })));
    const secrets = Object.values(VARIABLES);
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !secrets.includes(name.toUpperCase())));
    if (result?.exports)
        env.NETRC = result.path;
    const ending = await supervisor.run(command, env).finally(() => result && release(result.receipt, log));
    supervisor.end(ending);
}
async function add(flags) {
    // We cannot set a variable in the caller's shell, so unless it says it will, it stays as it is.
    const options = { ...(await optionsFrom(flags)), export: flags.export ?? false };
    const result = await provision(options, front(flags, () => ({ job: jobName(flags) })));
    if (result)
        process.stdout.write(`${result.path}\n`);
}
async function main_remove(flags) {
    const { files } = targetFiles(flags.path ?? '', process.env, process.cwd());
    if (!flags.path && isFile(process.env.NETRC))
        files.push(process.env.NETRC);
    const job = jobName(flags);
    const { released, otherJobs } = await releaseJob(job, files, log);
    if (released)
        return;
    log.info(`Job ${job} has nothing to remove in ${files.join(', ')}. If add had a --path, give the same one here.`);
    if (otherJobs.length > 0) {
        log.warn(`The entries of other jobs stay: ${otherJobs.join(', ')}. To remove one's, pass its name as --job.`);
    }
}
function checkFile(flags, file) {
    const report = check({ file, tools: flags.tools });
    process.stdout.write(withFlags(flags.json ? `${JSON.stringify(report, null, 2)}\n` : formatReport(report)));
    if (!report.ok)
        process.exitCode = 1;
}
async function main() {
    const { command, flags, operands } = parseArguments(process.argv.slice(2));
    if (flags.help || flags.version) {
        process.stdout.write(flags.help ? HELP : `${version_VERSION}\n`);
        return;
    }
    checkFlagValues(flags);
    if (command === 'run')
        await main_run(flags, operands);
    else if (command === 'add')
        await add(flags);
    else if (command === 'remove')
        await main_remove(flags);
    else
        checkFile(flags, operands[0]);
}
// A closed terminal or pipe must not end the process before it has cleaned up.
for (const stream of [process.stdout, process.stderr])
    stream.on('error', () => undefined);
main().catch((error) => {
    const isUsage = error instanceof UsageError;
    say(`error: ${error.message}${isUsage ? ' See setup-netrc --help.' : ''}`);
    process.exitCode = isUsage ? 2 : 1;
});

module.exports = __webpack_exports__;
/******/ })()
;