#!/usr/bin/env node
/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ({

/***/ 67:
/***/ ((module) => {

module.exports = require("node:http");

/***/ }),

/***/ 708:
/***/ ((module) => {

module.exports = require("node:https");

/***/ }),

/***/ 692:
/***/ ((module) => {

module.exports = require("node:tls");

/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	(() => {
/******/ 		var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 			}
/******/ 			def['default'] = () => (value);
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};

;// CONCATENATED MODULE: ./package.json
const package_namespaceObject = {"rE":"1.0.0"};
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = require("node:path");
;// CONCATENATED MODULE: ./build/netrc/format.js
const SPACE = /[\s\x85]/;
const OPENING_KEYWORD = /(?:machine|default|macdef)(?=[\s\x85]|$)/gi;
const hasControl = (text) => /[\0-\x1f\x7f-\x9f\u2028\u2029]/.test(text);
const PLAIN_VALUE = /^[\w.:+/=@%~-]+$/;
/** Every reader takes such a value bare, or not at all. */
const isPlainValue = (value) => PLAIN_VALUE.test(value);
/** Every way we may write a value, the plainest first. */
function spellingsOf(value) {
    // JSON's escapes for a quote, a backslash and a tab are those of a netrc.
    const escaped = JSON.stringify(value).slice(1, -1);
    if (SPACE.test(value) && value.search(OPENING_KEYWORD) >= 0) {
        // A reader that knows no quotes would start a new entry at this word. One that does know them
        // reads an escaped letter as the letter.
        return [`"${escaped.replace(OPENING_KEYWORD, (word) => `${word.charAt(0)}\\${word.slice(1)}`)}"`];
    }
    return escaped === value ? [value, `"${value}"`] : [value, `"${escaped}"`, `"${value}"`];
}
/** One key and one value a line, indented: the only layout that every reader accepts. */
function formatEntry({ machine, login, password, account }) {
    const lines = [machine === 'default' ? machine : `machine ${machine}`];
    lines.push(`  login ${login}`, `  password ${password}`);
    if (account)
        lines.push(`  account ${account}`);
    return `${lines.join('\n')}\n`;
}

;// CONCATENATED MODULE: ./build/system/limits.js
/* How much we read and write. docs/behaviour.md has the same table. */
const MIB = 1024 * 1024;
const LIMITS = {
    inputBytes: MIB,
    netrcBytes: 4 * MIB,
    recordBytes: 32 * MIB,
    /** Of a text that is judged for every tool, without anyone asking for that. */
    everyToolBytes: MIB / 4,
    hosts: 32_000,
    /** A host with a port makes two. */
    entries: 45_000,
    /** Summed over all the grammars in which a file is read for a verdict. */
    entriesJudged: 140_000,
    /** That a parse lists. Later ones are kept in the file, but do not help a displaced entry back to its place. */
    comments: 100_000,
    pathLength: 4096,
    testUrls: 50,
    /** Of one kind of message, such as syntax errors in a file. */
    messages: 20,
};
const overLimit = (bytes) => `over the limit of ${bytes / MIB} MiB`;
/** The refusal of a step that would write this much, if it is too much. */
function excessOf({ hosts = 0, entries = 0, bytes = 0 }) {
    const refusal = (excess) => new Error(`The hosts and their credentials would make ${excess}. Give only those that this job needs.`);
    if (bytes > LIMITS.netrcBytes)
        return refusal(`a netrc ${overLimit(LIMITS.netrcBytes)}`);
    if (hosts > LIMITS.hosts)
        return refusal(`more entries than the limit of ${LIMITS.hosts}`);
    if (entries > LIMITS.entries) {
        return refusal(`more entries than the limit of ${LIMITS.entries}, with those for ports`);
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/inputs/paths.js



const LEADING_VARIABLE = /^(?:\$env:(\w+)|\$([A-Za-z_]\w*)|\$\{(\w+)\}|%(\w+)%)/;
/** The absolute path that a typed one means. No shell has seen it, so `~` and a leading variable are ours to expand. */
function pathFrom(typed, name, { env, cwd, home }) {
    const match = LEADING_VARIABLE.exec(typed);
    const variable = match?.slice(1).find(Boolean);
    const value = variable && env[variable];
    if (variable && !value) {
        throw new Error(`${name} starts with the variable ${variable.slice(0, 64)}, which is not set. Set it, or write the path out.`);
    }
    if (!match && /^~[^/\\]|^\$[{(]/.test(typed)) {
        throw new Error(`${name} starts with ~user or an expression, which is not expanded here. Write ~/ or $NAME/.`);
    }
    const path = (value ?? '') + typed.slice(match?.[0].length);
    if (path.length > LIMITS.pathLength) {
        throw new Error(`${name} is longer than the limit of ${LIMITS.pathLength} characters. Give one file name.`);
    }
    if (hasControl(path))
        throw new Error(`${name} has a line break or control character. Give one file name.`);
    if (path.endsWith('/') || path.endsWith(external_node_path_namespaceObject.sep)) {
        throw new Error(`${name} names a folder. Add a file name, such as netrc.`);
    }
    if (!path.startsWith('~'))
        return (0,external_node_path_namespaceObject.resolve)(cwd, path);
    if (!home)
        throw new Error(`${name} starts with ~, but there is no home folder. Set HOME, or write the path out.`);
    return (0,external_node_path_namespaceObject.join)(home, path.slice(1));
}

;// CONCATENATED MODULE: ./build/inputs/table.js
/* Every input, under its name in the library. The action and the CLI take theirs from here. */
const TABLE = {
    machine: { action: 'machine', flag: 'machine', variable: 'NETRC_MACHINE', also: 'list' },
    login: { action: 'login', flag: 'login', variable: 'NETRC_LOGIN' },
    username: { action: 'username', flag: 'username' },
    password: { action: 'password', variable: 'NETRC_PASSWORD', also: 'bytes' },
    account: { action: 'account', variable: 'NETRC_ACCOUNT' },
    netrc: { action: 'netrc', variable: 'NETRC_CONTENT', also: 'bytes' },
    netrcFile: { action: 'netrc-file', flag: 'from' },
    creds: { action: 'creds', variable: 'NETRC_CREDS', also: 'objects' },
    tools: { action: 'tools', flag: 'tools', also: 'list' },
    testUrls: { action: 'test-url', flag: 'test-url', also: 'list' },
    path: { action: 'path', flag: 'path' },
    export: { action: 'export', flag: 'export', also: 'boolean', choices: ['auto', 'true', 'false'] },
    cleanup: { action: 'cleanup', flag: 'cleanup', also: 'boolean', choices: ['true', 'false'] },
    ifEmpty: { action: 'if-empty', flag: 'if-empty', choices: ['fail', 'skip'] },
};
const INPUTS = TABLE;
const INPUT_KEYS = Object.keys(TABLE);
function namesBy(of) {
    return { of, mention: (input, value) => (value ? `\`${of(input)}: ${value}\`` : `\`${of(input)}\``) };
}
const LIBRARY_NAMES = namesBy((input) => input);

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = require("node:fs");
;// CONCATENATED MODULE: ./build/system/heap.js
const LARGE_BYTES = 65_536;
let isKeptSmall = false;
/**
 * Left alone, V8 answers a large input by growing its young heap to over 100 MB. This stops that until
 * the event loop next turns, so a program that uses the library gets its setting back. A Node that we
 * have not tried, or that was started with a setting of its own, is left alone.
 */
function keepHeapSmallFor(bytes) {
    if (bytes <= LARGE_BYTES || isKeptSmall)
        return;
    if (parseInt(process.versions.node, 10) > 24 || process.execArgv.some((flag) => /semi.space/.test(flag)))
        return;
    setKeptSmall(true);
    setImmediate(setKeptSmall, false);
}
function setKeptSmall(isSmall) {
    isKeptSmall = isSmall;
    process.getBuiltinModule('node:v8').setFlagsFromString(`--semi-space-growth-factor=${isSmall ? 1 : 2}`);
}

;// CONCATENATED MODULE: ./build/system/io.js
/* Reading with a limit, and writing without Node's streams, which are slow to load. */



const codeOf = (error) => error?.code ?? '';
const SYSTEM_ERRORS = {
    EACCES: 'permission is denied',
    EPERM: 'permission is denied',
    EROFS: 'its file system is read-only',
    ENOSPC: 'the disk is full',
    EDQUOT: 'the disk quota is used up',
    ENOTDIR: 'a part of its path is not a folder',
    EISDIR: 'it is a folder',
    ENOENT: 'it or its folder does not exist',
    ENAMETOOLONG: 'its name is too long',
    EBUSY: 'it is mounted or in use',
};
/** Leaves out Node's own message, which quotes the path: that may be a secret in the wrong input. */
function reasonFor(error) {
    const code = codeOf(error);
    return code ? `${SYSTEM_ERRORS[code] ?? 'the system reports an error'} (${code})` : error.message;
}
/** The result, or undefined where a failure only means that there is nothing to know. */
function attempt(action) {
    try {
        return action();
    }
    catch {
        return undefined;
    }
}
function sleep(ms) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
/** Another program may have left a shared pipe non-blocking. */
function whenReady(transfer) {
    for (;;) {
        try {
            return transfer();
        }
        catch (error) {
            if (codeOf(error) === 'EOF')
                return 0;
            if (codeOf(error) !== 'EAGAIN')
                throw error;
            sleep(1);
        }
    }
}
const STANDARD_INPUT = '/dev/stdin';
/** Reads a file or pipe once, and stops with an error as soon as it passes the limit. */
function readBytes(file, limit) {
    const descriptor = file === STANDARD_INPUT ? 0 : external_node_fs_namespaceObject.openSync(file, 'r');
    const chunk = Buffer.allocUnsafe(65_536);
    let bytes = '';
    try {
        for (let count; (count = whenReady(() => external_node_fs_namespaceObject.readSync(descriptor, chunk, 0, chunk.length, null)));) {
            bytes += chunk.toString('latin1', 0, count);
            if (bytes.length > limit)
                throw new RangeError(`it is ${overLimit(limit)}`);
        }
        keepHeapSmallFor(bytes.length);
        return bytes;
    }
    finally {
        if (descriptor !== 0)
            external_node_fs_namespaceObject.closeSync(descriptor);
    }
}
/** Never throws: with no one reading the log, the work must still be finished. */
function print(descriptor, text) {
    attempt(() => {
        let done = text ? whenReady(() => external_node_fs_namespaceObject.writeSync(descriptor, text)) : 0;
        if (done === Buffer.byteLength(text))
            return;
        const buffer = Buffer.from(text);
        while (done < buffer.length)
            done += whenReady(() => external_node_fs_namespaceObject.writeSync(descriptor, buffer, done));
    });
}

;// CONCATENATED MODULE: ./build/inputs/values.js
/* One input's type, size and choices. No message holds the value. */



const SHAPES = {
    text: ['a string', (value) => typeof value === 'string'],
    bytes: ['a Uint8Array', (value) => value instanceof Uint8Array],
    list: ['an array of strings', (value) => Array.isArray(value) && value.every((item) => typeof item === 'string')],
    objects: ['an array of objects', Array.isArray],
    boolean: ['a boolean', (value) => typeof value === 'boolean'],
};
function typeError(name, expected, value) {
    const type = value instanceof Promise ? 'a promise; await it' : `of type ${value === null ? 'null' : typeof value}`;
    return new TypeError(`${name} must be ${expected}, but is ${type}.`);
}
/** What is wrong with a value as such, if anything. */
function faultIn(input, value, names) {
    const { also, choices } = INPUTS[input];
    if (value === undefined || value === null || value === '')
        return undefined;
    const shapes = also ? [SHAPES.text, SHAPES[also]] : [SHAPES.text];
    if (!shapes.some(([, fits]) => fits(value))) {
        return typeError(names.of(input), shapes.map(([name]) => name).join(' or '), value);
    }
    if (sizeOf(value) > LIMITS.inputBytes) {
        return new Error(`${names.of(input)} is ${overLimit(LIMITS.inputBytes)}. Give only what this job needs.`);
    }
    if (choices && !choices.includes(choiceOf(input, value))) {
        return new Error(`${names.of(input)} has an unknown value. Use one of: ${choices.join(', ')}.`);
    }
    return undefined;
}
function sizeOf(value) {
    if (value instanceof Uint8Array)
        return value.length;
    return Buffer.byteLength(typeof value === 'string' ? value : (attempt(() => JSON.stringify(value)) ?? ''));
}
/** A checked value as trimmed text. A list has white space between its items. */
function textOf(value) {
    if (Array.isArray(value))
        return value.join(' ').trim();
    return typeof value === 'string' || typeof value === 'boolean' ? String(value).trim() : '';
}
function choiceOf(input, value) {
    return textOf(value).toLowerCase() || (INPUTS[input].choices?.[0] ?? '');
}

;// CONCATENATED MODULE: ./build/netrc/hosts.js
/** Splits a machine name into its host, without IPv6 brackets, and its port. */
function splitMachine(machine) {
    const match = machine.includes(':') ? /^(?:\[(.*)\]|([^:]*))(?::(\d+))?$/.exec(machine) : undefined;
    return { host: match?.[1] ?? match?.[2] ?? machine, port: match?.[3] };
}
/** Any other name has at most the colon of its port. */
const isIpv6 = (machine) => machine.indexOf(':') !== machine.lastIndexOf(':');

;// CONCATENATED MODULE: ./build/inputs/test-urls.js



const splitUrls = (urls) => (urls ? [...new Set(urls.split(/\s+/))] : []);
/** The machine names under which a URL's credential may stand, the closest first. */
function machinesFor({ protocol, hostname, port }) {
    const usualPort = protocol === 'https:' ? '443' : '80';
    return [`${hostname}:${port || usualPort}`, splitMachine(hostname).host, hostname];
}
/** Leaves out a URL whose credential was `skipped`. No error repeats a URL, which may hold a secret. */
function checkedUrls(urls, credentials, skipped, names) {
    const texts = splitUrls(urls);
    if (texts.length === 0)
        return [];
    if (texts.length > LIMITS.testUrls) {
        throw new Error(`${names.of('testUrls')} has more than ${LIMITS.testUrls} URLs. One for each credential is enough.`);
    }
    const machines = new Set(credentials.map((credential) => credential.machine));
    return texts.flatMap((text, index) => {
        const name = texts.length > 1 ? `${names.of('testUrls')}, item ${index + 1},` : names.of('testUrls');
        const url = /^https?:\/\//i.test(text) && attempt(() => new URL(text));
        if (!url) {
            throw new Error(`${name} is not an HTTP or HTTPS URL. Write it out, as in https://pkg.example.com/simple/.`);
        }
        if (machinesFor(url).some((machine) => machines.has(machine)))
            return url;
        if (machinesFor(url).some((machine) => skipped.includes(machine)))
            return [];
        throw new Error(`${name} has a host that is not among the credentials. Give a URL on one of their hosts.`);
    });
}

;// CONCATENATED MODULE: ./build/netrc/secrets.js
/* Which of an entry's words are secret, and so are masked and never shown. */
const VENDOR_PREFIX = /^(?:gh[pousr]_|github_pat_|gl(?:pat|dt|cbt|ptt|rt|oas)-|pypi-Ag|(?:pypi-|npm_|hf_)(?=[A-Za-z\d]{16})|dckr_pat_|xox[abps]-|HRKU-|ATBB|ATATT|ATCTT|AKCp|cmVmdGtu|ya29\.|[sp]k\.eyJ|eyJ)[\w.+/=-]{16}/;
const NAMED_FILLERS = ['x-oauth-basic', 'x-oauth-token', 'api_token'];
const SHORT_FILLER = /^(?:.{1,3}|none|null|empty|unused|dummy|token|password|anything)$/i;
const USUAL_HOST = /^(?:https?:\/\/|[a-z\d.-]+\.(?:com|org|net|io|dev|gov|edu|test|local|internal)(?:[:/]|$))/;
const hasVendorPrefix = (text) => text.length >= 20 && VENDOR_PREFIX.test(text);
/** It has a vendor's prefix, or is one run of letters and digits that no one would choose as a name. */
function isToken(text) {
    return hasVendorPrefix(text) || (text.length >= 32 && /^[a-z\d]+$/i.test(text) && /\d/.test(text));
}
/** The password only fills its place, and the login is the secret. */
function isFiller(login, password) {
    if (NAMED_FILLERS.includes(password.toLowerCase()))
        return true;
    return login.length >= 20 && (password === 'x' || (SHORT_FILLER.test(password) && isToken(login)));
}
/** The login, if it may be shown. */
function publicLogin(login, password) {
    return isToken(login) || isFiller(login, password) || login.includes(password) ? undefined : login;
}
/** In a host's place, it shows that the words round it are a netrc's, its password among them. */
const isKeyword = (name) => /^(?:machine|login|password|account|macdef)$/i.test(name);
/** Whether a name in a host's place is more likely a secret. `password` is what stands in the secret's place. */
function looksSecret(name, password = '') {
    if (hasVendorPrefix(name))
        return true;
    if (name.includes('.') || name.includes(':'))
        return false;
    const isSwapped = USUAL_HOST.test(password) && /[^a-z-]/.test(name);
    if (isSwapped || name.length < 12)
        return isSwapped;
    const isRandom = (run) => run.length >= 20 && (/\d/.test(run) || /[a-z][A-Z]/.test(run));
    const isUuid = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(name);
    return isUuid || name === password || name.split(/[-_]/).some(isRandom);
}

;// CONCATENATED MODULE: ./build/inputs/hosts.js
/* From hosts and URLs to machine names. No error repeats the text, which may be a secret in the wrong input. */


const URL_PARTS = /^(?:[A-Za-z][A-Za-z\d+.-]*:\/\/(?:([^/?#]*)@)?)?([^/?#]*)/;
const HOST_AND_PORT = /^(\[[\dA-Fa-f:.]+\]|[^:@\\%[\]\0-\x20]{1,1000})(?::(\d{1,5}))?$/;
const DNS_NAME = /^(?:\w[\w-]{0,62}\.)*\w[\w-]{0,62}\.?$/;
const splitList = (machines) => machines.split(/[\s,]+/).filter(Boolean);
/** The user and password that a URL holds. */
function userIn(url) {
    const userinfo = url.includes('@') ? URL_PARTS.exec(url)?.[1] : undefined;
    if (!userinfo)
        return undefined;
    const [login = '', ...rest] = userinfo.split(':');
    const decoded = (text) => attempt(() => decodeURIComponent(text)) ?? text;
    return { login: decoded(login), password: decoded(rest.join(':')) };
}
/** The machine names to write for a host or URL: `host`, or `host:port` and `host`. */
function machineNames(text, subject) {
    const refuse = (why) => {
        throw new Error(`${subject()} ${why}. Give each host by name, as in pkg.example.com or pkg.example.com:8443.`);
    };
    const isBareIpv6 = text.includes(':') && /^[\da-f]*:[\da-f]*:[\da-f:.]*$/i.test(text);
    const authority = isBareIpv6 ? `[${text}]` : (URL_PARTS.exec(text)?.[2] ?? '');
    if (authority.startsWith('.') || authority.includes('*'))
        refuse('is a wildcard, which netrc does not have');
    if (['$', '%'].includes(authority.charAt(0)))
        refuse('is not a host name, but a variable that nothing has expanded');
    const [, typed = '', port] = HOST_AND_PORT.exec(authority) ?? [];
    if (looksSecret(typed))
        refuse('looks like a token, not a host');
    const host = attempt(() => new URL(`http://${typed}/`).hostname) ?? '';
    if (host === 'default')
        refuse('is `default`, which would send the password to every host');
    // URL reads "1234" or "0x7f.1" as an IPv4 address.
    const isOddAddress = host !== typed && /^[\d.]+$/.test(host);
    const isName = host.length <= 253 && DNS_NAME.test(host) && !isOddAddress;
    if (!isName && !host.startsWith('['))
        refuse('is not a host name or URL');
    if (port !== undefined && (Number(port) < 1 || Number(port) > 65535))
        refuse('has a port out of range');
    const bare = isName ? host : host.slice(1, -1);
    return port === undefined ? [bare] : [`${host}:${Number(port)}`, bare];
}

;// CONCATENATED MODULE: external "node:net"
const external_node_net_namespaceObject = require("node:net");
;// CONCATENATED MODULE: ./build/registry/http.js

/** Its message is our own, and holds nothing that a server or a proxy setting said. */
class Unreachable extends Error {
}
async function get(url, authorization, env, signal) {
    const client = url.protocol === 'https:' ? await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 708, 19)) : await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 67, 19));
    const tls = await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 692, 19));
    const options = { ...proxyOptions(url, env), ca: authorities(tls), rejectUnauthorized: true };
    const headers = { 'user-agent': 'setup-netrc', accept: '*/*', ...(authorization && { authorization }) };
    let agent;
    try {
        return await new Promise((resolve, reject) => {
            signal.throwIfAborted();
            // A request that is still waiting for its tunnel does not heed the signal.
            signal.addEventListener('abort', reject);
            agent = new client.Agent({ ...options, timeout: TIMEOUT_MS });
            const request = client.get(url, { agent, headers, signal, maxHeaderSize: 65_536 }, (response) => {
                const { location, 'x-github-sso': signOn } = response.headers;
                resolve({ status: response.statusCode ?? 0, location, needsSignOn: signOn !== undefined });
                request.destroy();
            });
            request.on('error', reject);
        });
    }
    catch (error) {
        throw new Unreachable(signal.aborted ? `there was no answer within ${TIMEOUT_MS / 1000} s` : describe(error));
    }
    finally {
        agent?.destroy();
    }
}
const TIMEOUT_MS = 10_000;
function describe(error) {
    const code = /^[A-Z\d_]{1,60}$/.exec(error.code ?? '')?.[0] ?? 'no code';
    if (code.includes('PROXY'))
        return `the proxy did not let the request through (${code})`;
    if (code === 'ENOTFOUND' || code === 'EAI_AGAIN')
        return `DNS did not find the host (${code})`;
    if (!/CERT|TLS|SSL|SIGNATURE|EPROTO/.test(code))
        return `the connection failed (${code})`;
    return `TLS failed (${code}). If a private authority signed the certificate, name its file in NODE_EXTRA_CA_CERTS`;
}
let trusted;
/** Node's own, NODE_EXTRA_CA_CERTS and the system's. Before Node 22.15 the last are out of reach. */
function authorities(tls) {
    const { getCACertificates } = tls;
    return (trusted ??= getCACertificates && [...getCACertificates('default'), ...getCACertificates('system')]);
}
function setting(env, name) {
    return [env[name], env[name.toUpperCase()]].find(Boolean);
}
function proxyOptions(url, env) {
    const proxy = setting(env, url.protocol === 'https:' ? 'https_proxy' : 'http_proxy') ?? setting(env, 'all_proxy');
    if (!proxy || isExempt(url, setting(env, 'no_proxy') ?? ''))
        return {};
    const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
    if (major < 22 || major === 23 || (major === 22 && minor < 21) || (major === 24 && minor < 5)) {
        throw new Unreachable(`a proxy is set, and Node ${process.versions.node} cannot use one, so the URL was skipped. Node 24.5 can`);
    }
    const address = proxy.includes('://') ? proxy : `http://${proxy}`;
    // Node would ignore such a proxy, and go round it.
    if (!/^https?:\/\/\S+$/.test(address) || !URL.canParse(address)) {
        throw new Unreachable('the proxy that is set is no HTTP or HTTPS proxy, so the URL was skipped');
    }
    return { proxyEnv: { http_proxy: address, https_proxy: address } };
}
/** As curl reads NO_PROXY: a name covers its subdomains, and an address may have a prefix length. */
function isExempt({ hostname, port, protocol }, exemptions) {
    const host = hostname.replace(/^\[|\]$/g, '');
    const family = (0,external_node_net_namespaceObject.isIP)(host) === 6 ? 'ipv6' : 'ipv4';
    const ownPort = `:${port || (protocol === 'https:' ? '443' : '80')}`;
    return exemptions
        .toLowerCase()
        .split(/[\s,]+/)
        .some((item) => {
        const [address = '', bits] = (item.endsWith(ownPort) ? item.slice(0, -ownPort.length) : item).split('/');
        const name = address.replace(/^\*?\.|[[\]]/g, '');
        if (!bits)
            return name === '*' || name === host || (!!name && !(0,external_node_net_namespaceObject.isIP)(host) && host.endsWith(`.${name}`));
        if (!(0,external_node_net_namespaceObject.isIP)(host) || (0,external_node_net_namespaceObject.isIP)(name) !== (0,external_node_net_namespaceObject.isIP)(host) || !(Number(bits) <= (family === 'ipv4' ? 32 : 128)))
            return false;
        const range = new external_node_net_namespaceObject.BlockList();
        range.addSubnet(name, Number(bits), family);
        return range.check(host, family);
    });
}

;// CONCATENATED MODULE: ./build/registry/follow.js

const MOST_REDIRECTS = 5;
const isRedirect = ({ status }) => [301, 302, 303, 307, 308].includes(status);
async function follow(start, loginFor, env) {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const hops = [];
    let isDowngraded = false;
    try {
        for (let url = start; url && hops.length <= MOST_REDIRECTS;) {
            isDowngraded ||= url.protocol === 'http:' && hops.some((hop) => hop.url.protocol === 'https:');
            const login = isDowngraded ? undefined : loginFor(url);
            const hop = { ...(await get(url, login?.authorization, env, signal)), url, login };
            hops.push(hop);
            url = isRedirect(hop) ? targetOf(hop) : undefined;
        }
        return { hops };
    }
    catch (error) {
        if (!(error instanceof Unreachable))
            throw error;
        return { hops, failure: error.message };
    }
}
function targetOf({ url, location }) {
    if (!location || !URL.canParse(location, url.href))
        return undefined;
    const target = withoutUser(new URL(location, url));
    return target.protocol === 'https:' || target.protocol === 'http:' ? target : undefined;
}
/** Node would send a URL's own user and password. */
function withoutUser(url) {
    return Object.assign(new URL(url), { username: '', password: '' });
}

;// CONCATENATED MODULE: ./build/registry/verdict.js

/** 203 is Azure's sign-in page. */
const isRefusal = (hop) => [203, 401, 403, 404].includes(hop?.status ?? 0);
const isSuccess = (hop) => !!hop && hop.status >= 200 && hop.status < 300 && !isRefusal(hop);
async function answerFor(given, loginFor, env) {
    const url = withoutUser(given);
    if (/\.git\/?$/.test(url.pathname)) {
        url.pathname = url.pathname.replace(/\/?$/, '/info/refs');
        url.search = '?service=git-upload-pack';
    }
    const anonymous = await follow(url, () => undefined, env);
    const signedIn = anonymous.hops.length > 0 ? await follow(url, loginFor, env) : anonymous;
    let shown = given.origin + given.pathname.slice(0, 300);
    for (const secret of loginFor(url)?.secrets ?? []) {
        if (secret.length > 3)
            shown = shown.replaceAll(secret, '***').replaceAll(encodeURIComponent(secret), '***');
    }
    const inClear = [{ url, login: true }, ...signedIn.hops].filter((hop) => hop.login && isInClear(hop.url));
    const warnings = inClear.map((hop) => `${hop.url.hostname} is asked over plain HTTP, so its credential can be read on the way. Use HTTPS.`);
    if (given.password) {
        warnings.push(`${shown}: the password in the URL is ignored, and the netrc's is tested. Remove it.`);
    }
    return { url: shown, warnings, ...conclusion(anonymous, signedIn) };
}
function isInClear({ protocol, hostname }) {
    return protocol === 'http:' && !/^(?:localhost\.?|127(?:\.\d+){3}|\[::1\])$/.test(hostname);
}
function conclusion(anonymous, signedIn) {
    const unproven = (why) => ({ outcome: 'unproven', message: why });
    const [without, last] = [anonymous.hops.at(-1), signedIn.hops.at(-1)];
    const sender = signedIn.hops.findLast((hop) => hop.login);
    if (sender && isRefusal(last) && (last.login ?? last.status === 203)) {
        return { outcome: 'refused', message: refusal(sender, last) };
    }
    // Where the request without the credential stopped, the one with it was served or sent on.
    const stop = signedIn.hops.find((hop) => hop.login && hop.url.href === without?.url.href);
    // What storage then says is no verdict on the credential, which it never gets.
    const isSentOn = isRefusal(without) && !!stop && isRedirect(stop) && (!last?.login || (last === stop && !!signedIn.failure));
    const wasSentAway = anonymous.hops.length > signedIn.hops.length && !anonymous.failure;
    const isServed = isSuccess(last) && (isRefusal(without) || (wasSentAway && !!last?.login));
    if (isServed || isSentOn) {
        return {
            outcome: 'accepted',
            message: `refused without the credential, and accepted with it (login ${sender?.login?.name ?? ''}).`,
        };
    }
    const failure = signedIn.failure ?? anonymous.failure;
    if (failure)
        return unproven(`the credential is not tested, because ${failure}.`);
    if (isSuccess(last) && isSuccess(without)) {
        return unproven('it is served without the credential too, so it proves nothing. Choose a URL that is private.');
    }
    const odd = [last, without].find((hop) => hop && !isSuccess(hop) && !isRefusal(hop) && !isRedirect(hop));
    if (odd)
        return unproven(`the credential is not tested, because the server answered HTTP ${odd.status}.`);
    return unproven('it redirects to a sign-in that cannot be completed from here, so the credential is not tested.');
}
function refusal({ url, login }, { status, needsSignOn }) {
    const answer = status === 203 ? 'HTTP 203, a sign-in page' : `HTTP ${status}`;
    const causes = 'the token has expired or is mistyped, it lacks the rights or scope, the login is not its own, the account is locked, or the URL does not exist';
    const signOn = needsSignOn ? ' GitHub says that the token must be authorised for single sign-on (SSO).' : '';
    return `${url.hostname} refused the credential for login ${login?.name ?? ''} (${answer}). Likely causes: ${causes}.${signOn}`;
}

;// CONCATENATED MODULE: ./build/registry/ask.js
/* Hands the credentials to the live check. Without a URL to test, no network code is loaded. */




async function askRegistries(urls, credentials, env) {
    if (urls.length === 0)
        return { all: [], refusals: [], notes: [], warnings: [] };
    const all = await Promise.all(urls.map((url) => answerFor(url, (hop) => loginFor(hop, userIn(url.href)?.login, credentials), env)));
    const messages = (outcome) => all.filter((answer) => answer.outcome === outcome).map(({ url, message }) => `${url}: ${message}`);
    const warnings = [...messages('unproven'), ...all.flatMap((answer) => answer.warnings)];
    return { all, refusals: messages('refused'), notes: messages('accepted'), warnings };
}
/** As git and curl choose: the login that the URL names, or else the host's first. */
function loginFor(url, user, credentials) {
    const candidates = machinesFor(url).flatMap((machine) => credentials.filter((each) => each.machine === machine));
    const credential = candidates.find(({ login }) => login === user) ?? candidates[0];
    if (!credential)
        return undefined;
    const { login, password } = credential;
    const name = publicLogin(login, password);
    return {
        name: name && /^[\w.@+\\$-]{1,100}$/.test(name) ? name : '(not shown)',
        secrets: name ? [password] : [login, password],
        authorization: `Basic ${Buffer.from(`${login}:${password}`).toString('base64')}`,
    };
}

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = require("node:buffer");
;// CONCATENATED MODULE: ./build/system/bytes.js

const NO_BYTES = '';
const NEWLINE = '\n';
const UTF8_MARK = '\xef\xbb\xbf';
const joined = (parts) => parts.join('');
const isAscii = (text) => !/[^\0-\x7f]/.test(text);
const toBuffer = (bytes) => Buffer.from(bytes, 'latin1');
const isValidUtf8 = (bytes) => isAscii(bytes) || (0,external_node_buffer_namespaceObject.isUtf8)(toBuffer(bytes));
function toBytes(data) {
    if (typeof data === 'string' && isAscii(data))
        return data;
    return Buffer.from(data).toString('latin1');
}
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
    let plain = decodeWide(bytes) ?? bytes;
    while (plain.startsWith(UTF8_MARK))
        plain = plain.slice(UTF8_MARK.length);
    return plain;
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

;// CONCATENATED MODULE: ./build/system/platform.js
/* What every part may know of its surroundings. */
const WINDOWS = process.platform === 'win32';
function logRemarks(log, all) {
    for (const note of new Set(all.flatMap((remarks) => remarks.notes)))
        log.info(note);
    for (const warning of new Set(all.flatMap((remarks) => remarks.warnings)))
        log.warn(warning);
}
function listOf(items, most = 10) {
    const more = items.length > most ? ` and ${items.length - most} more` : '';
    return items.slice(0, most).join(', ') + more;
}
function requireNode() {
    const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
    // Only Windows needs anything that Node 20.0 lacks.
    if (major > 20 || (major === 20 && (minor >= 16 || !WINDOWS)))
        return;
    throw new Error(`setup-netrc needs Node 20.16 or later, and this is Node ${process.versions.node}. Install a newer one; under act, choose an image that has one.`);
}

;// CONCATENATED MODULE: ./build/store/disk/files.js
/* Single files and folders, with their permissions. */





const PRIVATE = 0o600;
/** A file that we will not touch, as opposed to one that the system fails on. */
class Refusal extends Error {
}
const isForeign = ({ uid }) => !WINDOWS && uid !== process.getuid?.();
const sameContent = (a, b) => a?.bytes === b?.bytes && (WINDOWS || a?.mode === b?.mode);
/** Reads a file that we may have to replace; null if there is none. */
function readContent(file, limit, mayBeOwnedBy) {
    const stats = external_node_fs_namespaceObject.lstatSync(file, { throwIfNoEntry: false });
    if (!stats)
        return null;
    const { uid, gid, mode, ino } = stats;
    if (!stats.isFile())
        throw new Refusal(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
    if (isForeign(stats) && !mayBeOwnedBy(uid))
        throw new Refusal('it belongs to another user');
    return { bytes: readBytes(file, limit), mode: mode & 0o777, uid, gid, inode: String(ino) };
}
/** Group bits beyond those of everyone may be the mask of an ACL, which Node can neither see nor copy. */
const mayHaveAcl = ({ mode }) => ((mode >> 3) & ~mode & 0o7) !== 0;
/** The mode for a copy, which must let in no one whom the file kept out. */
function modeOfCopy({ mode, inode }) {
    const everyoneAsGroup = (mode & 0o7) << 3;
    return mode & (inode === undefined ? 0o777 : 0o707 | everyoneAsGroup);
}
/** Fills a file that only its owner can read, from before the first byte. On Windows it must exist, with its ACL. */
function fillPrivate(file, content, durable) {
    const descriptor = external_node_fs_namespaceObject.openSync(file, WINDOWS ? 'r+' : 'wx', PRIVATE);
    try {
        const stats = external_node_fs_namespaceObject.fstatSync(descriptor);
        if (!WINDOWS && stats.mode & 0o077)
            throw new Error('its file system ignores permissions');
        external_node_fs_namespaceObject.writeFileSync(descriptor, toBuffer(content.bytes));
        const { uid = stats.uid, gid = stats.gid } = content;
        const isOtherOwner = uid !== stats.uid || gid !== stats.gid;
        if (isOtherOwner && stats.uid === 0)
            external_node_fs_namespaceObject.fchownSync(descriptor, uid, gid);
        else if (isOtherOwner && process.getgroups?.().includes(gid))
            external_node_fs_namespaceObject.fchownSync(descriptor, stats.uid, gid);
        external_node_fs_namespaceObject.fchmodSync(descriptor, modeOfCopy(content));
        if (durable)
            external_node_fs_namespaceObject.fsyncSync(descriptor);
    }
    finally {
        external_node_fs_namespaceObject.closeSync(descriptor);
    }
}
/**
 * Writes over a file, which keeps its ACL and needs no space if it shrinks. The padding keeps the
 * file valid, and free of old secrets, if we die before it is cut to length.
 */
function overwrite(file, { bytes, mode }) {
    const descriptor = external_node_fs_namespaceObject.openSync(file, external_node_fs_namespaceObject.constants.O_RDWR | external_node_fs_namespaceObject.constants.O_NOFOLLOW);
    try {
        external_node_fs_namespaceObject.writeSync(descriptor, bytes.padEnd(external_node_fs_namespaceObject.fstatSync(descriptor).size, '\n'), 0, 'latin1');
        external_node_fs_namespaceObject.ftruncateSync(descriptor, bytes.length);
        external_node_fs_namespaceObject.fchmodSync(descriptor, mode & 0o777);
    }
    finally {
        external_node_fs_namespaceObject.closeSync(descriptor);
    }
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
function rename(from, to) {
    patiently(() => {
        external_node_fs_namespaceObject.renameSync(from, to);
    });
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
function makeFolders(folders, owner) {
    for (const folder of folders) {
        try {
            external_node_fs_namespaceObject.mkdirSync(folder, 0o700);
            external_node_fs_namespaceObject.chmodSync(folder, 0o700);
            if (owner)
                external_node_fs_namespaceObject.lchownSync(folder, owner.uid, owner.gid);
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

;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = require("node:os");
;// CONCATENATED MODULE: ./build/system/paths.js
/* Where netrc files are. */





const accountHome = () => attempt(() => (0,external_node_os_namespaceObject.userInfo)().homedir);
/** Where git on Windows looks while HOME is unset. On a domain account it is often a network share. */
function driveHome({ HOMEDRIVE, HOMEPATH }) {
    const folder = WINDOWS && HOMEDRIVE && HOMEPATH ? HOMEDRIVE + HOMEPATH : '';
    return folder && !/[\\/]system32[\\/]?$/i.test(folder) && external_node_fs_namespaceObject.existsSync(folder) ? folder : undefined;
}
function homeFolder(env) {
    const candidates = WINDOWS ? [env.USERPROFILE, driveHome(env), env.HOME] : [env.HOME];
    const home = candidates.find(Boolean);
    return home ? (0,external_node_path_namespaceObject.resolve)(home) : accountHome();
}
function netrcsIn(folder) {
    const names = WINDOWS ? ['_netrc', '.netrc'] : ['.netrc'];
    return folder ? names.map((name) => (0,external_node_path_namespaceObject.resolve)(folder, name)) : [];
}
function homeDestination(env) {
    const home = homeFolder(env);
    const second = WINDOWS && (env.HOME ? env.HOME : driveHome(env));
    const differs = home && second && external_node_fs_namespaceObject.existsSync(second) && !samePath(second, home);
    const more = differs ? netrcsIn(second) : [];
    return { paths: [...netrcsIn(home), ...more], optional: env.HOME ? [] : more, isHome: true };
}
/** One file; or without a path, every file that some tool takes for the user's netrc. */
function destinationFor(path, env) {
    if (path && !/^[._]netrc$/i.test((0,external_node_path_namespaceObject.basename)(path)))
        return { paths: [path], optional: [], isHome: false };
    const home = homeDestination(env);
    if (!path || home.paths.some((each) => samePath(each, path)))
        return home;
    return { paths: [path], optional: [], isHome: false };
}
function isFile(path) {
    // An error would quote the variable, in which some people keep the netrc itself.
    return !!path && !!attempt(() => external_node_fs_namespaceObject.statSync(path).isFile());
}
/** The user's netrc: the file that `NETRC` names, or if that is unset, the one in the home folder. */
function findNetrc(env) {
    if (env.NETRC)
        return isFile(env.NETRC) ? (0,external_node_path_namespaceObject.resolve)(env.NETRC) : undefined;
    return [...homeDestination(env).paths, ...netrcsIn(driveHome(env))].find(isFile);
}
/** Follows links, even to a file or folder that does not exist yet. */
function realFile(path, depth = 0) {
    try {
        if (external_node_fs_namespaceObject.existsSync(path))
            return external_node_fs_namespaceObject.realpathSync.native(path);
        if ((0,external_node_path_namespaceObject.dirname)(path) === path)
            return path;
        const folder = realFile((0,external_node_path_namespaceObject.dirname)(path), depth);
        const file = (0,external_node_path_namespaceObject.join)(folder, (0,external_node_path_namespaceObject.basename)(path));
        const isLink = depth < 40 && external_node_fs_namespaceObject.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
        return isLink ? realFile((0,external_node_path_namespaceObject.resolve)(folder, external_node_fs_namespaceObject.readlinkSync(file)), depth + 1) : file;
    }
    catch {
        // Whoever opens the path will get the same error, and can explain it.
        return path;
    }
}
const samePath = (a, b) => a === b || (0,external_node_path_namespaceObject.relative)(realFile(a), realFile(b)) === '';
function isInside(folder, file) {
    const path = (0,external_node_path_namespaceObject.relative)(realFile(folder), realFile(file));
    return path !== '..' && !path.startsWith(`..${external_node_path_namespaceObject.sep}`) && !(0,external_node_path_namespaceObject.isAbsolute)(path);
}
/** For root at work in someone else's home, as under `sudo -E`: whose home it is. */
function homeOwner(file, env) {
    // In a container job that folder is the runner's, and yet it is root's home.
    if (process.getuid?.() !== 0 || !env.HOME || env.HOME === '/github/home')
        return undefined;
    const stats = attempt(() => external_node_fs_namespaceObject.statSync((0,external_node_path_namespaceObject.resolve)(env.HOME ?? '')));
    return stats?.uid && isInside(env.HOME, file) ? { uid: stats.uid, gid: stats.gid } : undefined;
}

;// CONCATENATED MODULE: ./build/tools/installed.js
/* Asks an installed program for its version. */





const installed_TIMEOUT_MS = 3000;
/** A pull request can put anything in the workspace, so nothing from there is run, or is on the PATH of what is. */
function askerFor(env, workspace) {
    const isTrusted = (path) => (0,external_node_path_namespaceObject.isAbsolute)(path) && ((0,external_node_path_namespaceObject.dirname)(workspace) === workspace || !isInside(workspace, path));
    const isProgram = (path) => isFile(path) && (WINDOWS || (external_node_fs_namespaceObject.statSync(path).mode & 0o111) !== 0);
    return ({ name, probe }) => {
        const folders = (env.PATH ?? env.Path)?.split(external_node_path_namespaceObject.delimiter) ?? [];
        // Only the first on PATH is the one that the job will run.
        const program = folders.map((folder) => (0,external_node_path_namespaceObject.resolve)(workspace, folder, WINDOWS ? `${name}.exe` : name)).find(isProgram);
        if (!probe || !program || !isTrusted(program) || !isTrusted((0,external_node_path_namespaceObject.dirname)(program)))
            return undefined;
        const output = attempt(() => process.getBuiltinModule('node:child_process').execFileSync(program, probe.args, {
            cwd: (0,external_node_path_namespaceObject.dirname)(program),
            env: { PATH: folders.filter(isTrusted).join(external_node_path_namespaceObject.delimiter), SystemRoot: env.SystemRoot },
            encoding: 'latin1',
            stdio: ['ignore', 'pipe', 'ignore'],
            timeout: installed_TIMEOUT_MS,
            killSignal: 'SIGKILL',
            windowsHide: true,
        }));
        return probe.version.exec(output ?? '')?.[1];
    };
}

;// CONCATENATED MODULE: ./build/system/memoized.js
function memoized(compute) {
    const known = new Map();
    return (key) => {
        if (known.has(key))
            return known.get(key);
        const value = compute(key);
        known.set(key, value);
        return value;
    };
}

;// CONCATENATED MODULE: ./build/netrc/dialect.js

const FIELDS = ['login', 'password', 'account'];
/** A class only for the sake of `uniform`. */
class Traits {
    // Words
    /** The bytes that separate words. */
    separators = '';
    /** Multi-byte separators, as a sticky pattern. */
    wideSpaces;
    /** CR and CRLF end a line just as LF does. */
    anyLineEnd;
    /** Outside quotes, a non-ASCII character ends a word; it is then a word of its own, or a fault. */
    asciiWords;
    /** Inside double quotes, a backslash is text, or escapes, or also makes \n, \r and \t. */
    quotes;
    /** Quotes and escapes reach across a line break. */
    spansLines;
    /** An unclosed quote is text (the default), or a fault, or takes all that follows, or is
     * closed by the last escaped quote. */
    openQuote;
    /** Quotes count only round a whole word. */
    quotesWholeWords;
    /** The byte behind a closing quote is dropped unread. */
    dropsAfterQuote;
    /** A backslash outside quotes escapes the next character. */
    bareEscapes;
    /** A backslash at the end of a line makes the line break part of the word, and ends the word. */
    escapesLineEnd;
    /**
     * Where `#` starts a comment: in the first `column`; as the first word of a `line`; there or in
     * place of a `key`; at the start of any `word`; or `anywhere`. A `fragile` comment, as in
     * Python, is only one word long when a line break was skipped to reach it.
     */
    comments;
    /** Outside an entry, `#text` is a comment of one word; it takes `# text` to skip the line. */
    commentNeedsSpace;
    /** A value that starts with `#` runs to the end of its line. */
    hashTakesLine;
    /** A value is lost when the gap before it reaches the edge of a read buffer of this size. */
    readBuffer;
    // Entries
    keywords = {};
    anyKeywordCase;
    /** Any word that ends in `machine` opens an entry, as `#machine` does. */
    machineEndsWord;
    /** `machine default` is the default entry, and a machine with no name is a fault. */
    namesAreKeys;
    /**
     * An unknown word is skipped (the default); skipped as a `pair` with the next; a `fault`; a
     * fault `outside` entries; or, in an entry, noted as `foreign` when it looks like a key.
     */
    unknownWords;
    /** A field outside any entry is an unknown word (the default), goes with its value, or is a fault. */
    strayField;
    /** A value must be on the line of its key. */
    pairsByLine;
    /** A key that is followed by trailing blanks or a blank line has an empty value. */
    blanksEndValue;
    /** A key whose value has plainly gone missing does not take the next keyword for it. */
    seesMissingValues;
    /** A key with no value, at the end of the file, is a fault. */
    missingValueFault;
    /** A sticky pattern, tried at the start of an entry. Fields beyond its match are not seen. */
    entryShape;
    /** Entries for other hosts are skimmed for these keywords alone, so a value can pass for one. */
    skims;
    /** Values that are also taken for the keyword they spell. */
    rereads;
    /** Of a field given twice, the last counts (the default) or the first, or it is a fault. */
    repeatedField;
    /** A password that stands before the login is lost. */
    loginClearsPassword;
    /** Reading of an entry ends once it has a login and a password. */
    endsWhenComplete;
    /** What else ends an entry, so that a later field is a stray word. */
    endsAt;
    /**
     * An entry that lacks a field (or its password, or both fields) is skipped or is a fault. Or it
     * takes the field from the text that `follows`, or from the next entry that `matches`.
     */
    incomplete;
    /** What ends a macro. Without it, the macro's lines are read as netrc. */
    macroEnd;
    macroMustEnd;
    /** The rest of the `macdef` line is still read as netrc. */
    macroStartsBelow;
    // The file
    /** Text that is a fault wherever it stands: a pattern, or a function that gives its offset or -1. */
    rejects;
    needsUtf8;
    /** The most bytes in a word, a line and the file. */
    limits;
    /**
     * A fault loses the whole file (the default), the `rest` of it, or `nothing`. A line that is too
     * long loses the whole file even so, unless the reader goes `byLine` and just drops that one.
     */
    faultLoses;
    // Lookup
    anyHostCase;
    lastDuplicateWins;
    /** Of several entries for a host, it takes the one whose login is the user in the URL. */
    choosesByLogin;
    /** `default` is a fallback (the default), is never used, or matches every host in its turn. */
    defaultEntry;
    /** Entries after `default` are read (the default), ignored, or a fault. */
    afterDefault;
}
/** The same with every trait present. With dialects of one shape, V8 runs the parser much faster. */
const uniform = memoized((dialect) => Object.assign(new Traits(), dialect));
const KEYWORDS = {
    machine: 'machine',
    default: 'default',
    login: 'login',
    password: 'password',
    account: 'account',
    macdef: 'macdef',
};
/** The keys beyond the usual ones that wget, git-credential-netrc, authinfo or Heroku know. */
const isKnownElsewhere = (key) => /^(?:port|protocol|force|method|org|sso|skipsyst)$/i.test(key);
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
    choosesByLogin: true,
};

;// CONCATENATED MODULE: ./build/tools/dialects.js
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
    choosesByLogin: true,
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
    rejects: { layout: /\r(?<=(?:^|[ \t\n])\r)(?<!^[ \t]*#.*\r)/m },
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
    namesAreKeys: true,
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
    macroEnd: /\n(?<=macdef[ \t]+\S+[ \t\r]+\n)|\n[ \t\r]*\n/g,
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
    macroStartsBelow: true,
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
    choosesByLogin: true,
    afterDefault: 'fault',
};
// bgentry/go-netrc, from which git-lfs forked its parser.
const GO_NETRC = { ...GIT_LFS, unknownWords: 'fault', macroEnd: /\n\n/g, choosesByLogin: false };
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
const SWIFTPM_5_9_2 = { ...SWIFTPM_5, lastDuplicateWins: true };
const SWIFTPM_6_1 = {
    ...SWIFTPM_5_9_2,
    quotes: 'raw',
    spansLines: true,
    comments: 'word',
    rejects: { comment: commentThatStartsALaterOne },
};
/** SwiftPM removes each comment by its text, which leaves the rest of a longer one behind. */
function commentThatStartsALaterOne(text) {
    const places = new Map();
    for (const { 0: comment, index } of text.matchAll(/\s#.*/g)) {
        places.set(comment, { first: places.get(comment)?.first ?? index, last: index });
    }
    let starts = [];
    for (const [comment, place] of [...places].sort(([a], [b]) => (a < b ? -1 : 1))) {
        starts = starts.filter(([start]) => comment.startsWith(start));
        const clash = starts.find(([start, { first }]) => first < place.last && /\S/.test(comment.charAt(start.length)));
        if (clash)
            return clash[1].first;
        starts.push([comment, place]);
    }
    return -1;
}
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
        empty: /^\s*$/,
        layout: /^[ \t]*(?:machine|login|password)(?:[ \t\r]*$|(?:[ \t]+[^ \t\r\n]+){2})|(?<=[^ \t\r\n]\r?\n)[ \t\r]+\n[ \t\r\n]*[^ \t\r\n]/m,
    },
    lastDuplicateWins: true,
};
const BUF = {
    // It tests single bytes, so it also splits the UTF-8 of letters such as à and Å.
    separators: `${C_SPACES}\x85\xa0`,
    comments: 'word',
    keywords: { ...WITHOUT_ACCOUNT, account },
    unknownWords: 'pair',
    entryShape: /[^\n]*(?:\n[ \t\r\n]*(?![ \t\r\n#]|machine\s)[^\n]*)*/y,
    rereads: ['machine', 'default'],
    rejects: { value: /machine(?=\s*(?![^]))(?<=^(?:[^#\n]*[ \t])?machine)/m },
    repeatedField: 'first',
    limits: { word: 65535 },
};
const HEROKU = {
    separators: ' \t\n',
    wideSpaces: UNICODE_SPACES,
    keywords: { machine, login, password: dialects_password },
    machineEndsWord: true,
    pairsByLine: true,
    entryShape: /\S*machine(?![^\n#]*#[^\n]*\r)[ \t]+[^#\s]+(?:(?: [^# \t\n]+)+| *(?:#.*)?(?:\n[ \t]+[^ \t\r\n]+[ \t]+[^ \t\r\n]+(?:[ \t]+#.*)?(?=\n|$))*)/y,
    defaultEntry: 'unused',
};
const NETRC_RS = {
    separators: C_SPACES,
    wideSpaces: UNICODE_SPACES,
    keywords: KEYWORDS,
    unknownWords: 'fault',
    repeatedField: 'fault',
    missingValueFault: true,
    macroEnd: EMPTY_LINE,
    needsUtf8: true,
};
const MISE = { ...NETRC_RS, anyHostCase: true };
const PIXI = { ...NETRC_RS, lastDuplicateWins: true, defaultEntry: 'unused' };
const LFTP = {
    separators: C_SPACES,
    comments: 'key',
    keywords: KEYWORDS,
    strayField: 'pair',
    macroEnd: /\n[ \t]*\n/g,
    loginClearsPassword: true,
    limits: { word: 255 },
    faultLoses: 'nothing',
    anyHostCase: true,
    choosesByLogin: true,
    defaultEntry: 'unused',
};
const CARTHAGE = {
    separators: C_SPACES,
    wideSpaces: UNICODE_SPACES,
    keywords: { machine, login, password: dialects_password },
    unknownWords: 'outside',
    rereads: ['machine', 'login', 'password'],
    repeatedField: 'first',
    incomplete: 'fault',
    rejects: { empty: /^\s*$/ },
    needsUtf8: true,
};

;// CONCATENATED MODULE: ./build/tools/table.js
/* What we know of each tool. docs/compatibility.md is generated from this table. */

const ci = (detail) => ({ kind: 'ci', detail });
const source = (detail) => ({ kind: 'source', detail });
const changed = (versions, traits) => versions.map((version) => ({ ...version, ...traits }));
function alias(tool, name, traits = {}) {
    return { ...tool, name, aliasOf: tool.name, isEverywhere: false, ...traits };
}
const BOTH_NAMES = ['.netrc', '_netrc'];
const inProfile = (...names) => ({ homes: ['USERPROFILE'], names });
const inEitherHome = (...names) => ({ homes: ['HOME', 'USERPROFILE'], names });
const inAnyHome = (...names) => ({
    homes: ['HOME', 'HOMEDRIVE', 'USERPROFILE'],
    names,
});
const NON_ASCII = /[\x80-\xff]/;
const NEVER = /^$/;
let table;
/** The most-used come first: where no spelling serves all, the earlier one is served. A plain job never builds it. */
function knownTools() {
    return (table ??= buildTable());
}
function buildTable() {
    const LIBCURL = changed([
        {
            since: '8.21',
            prevalence: 'current',
            dialect: CURL_8_21,
            variable: 'file',
            evidence: source('curl 5c61e168'),
        },
        {
            since: '8.16',
            prevalence: 'hosted',
            dialect: CURL_8_13,
            variable: 'file',
            evidence: source('curl 8.18.0'),
        },
        { since: '8.13', prevalence: 'hosted', dialect: CURL_8_13, evidence: source('curl 8.14.1') },
        { since: '8.11', dialect: CURL_8_11, evidence: source('curl 8.12.1') },
        { since: '7.84', prevalence: 'hosted', dialect: CURL_7_84, evidence: ci('libcurl 7.88.1') },
        { prevalence: 'hosted', dialect: CURL_7_81, evidence: source('curl 7.81.0') },
    ], { windows: inEitherHome(...BOTH_NAMES) });
    /** A tool that links some libcurl. On most machines that is still of the 7.84 kind. */
    function onLibcurl(traits) {
        const versions = changed(LIBCURL, { ...traits, variant: 'with libcurl' });
        return {
            versions: versions.map((version) => ({
                ...version,
                prevalence: version.since === '7.84' ? 'current' : version.prevalence && 'hosted',
            })),
            versionPattern: /^[789]\b/,
        };
    }
    const PYTHON = {
        name: 'python',
        isEverywhere: true,
        note: 'follows NETRC in requests. The netrc module and httpx read only the home file',
        versions: changed([
            {
                since: '3.11',
                prevalence: 'current',
                dialect: PYTHON_3_11,
                evidence: ci('requests 2.28 on CPython 3.11'),
            },
            { prevalence: 'hosted', dialect: PYTHON_3_10, evidence: ci('requests 2.28 on PyPy 3.9') },
        ], 
        // requests sends Latin-1, or raises.
        {
            variant: 'on Python',
            variable: 'file',
            windows: inProfile(...BOTH_NAMES),
            ipv6: 'dependsOnLibrary',
            garbles: NON_ASCII,
        }),
    };
    const onPython = (name, traits = {}) => alias(PYTHON, name, { versionPattern: /^3\b/, note: undefined, ...traits });
    const COCOAPODS = {
        name: 'cocoapods',
        fetchesThrough: ['curl'],
        versions: [
            {
                prevalence: 'current',
                dialect: RUBY_GEM,
                variable: 'folder',
                windows: inEitherHome('_netrc'),
                mode: 'exact',
                needsLogin: true,
                evidence: ci('the netrc gem 0.11.0'),
            },
        ],
    };
    const withPort = { keepsPort: true, ipv6: 'brackets' };
    const goGetter = {
        ...withPort,
        prevalence: 'current',
        dialect: GO_NETRC,
        variable: 'file',
        windows: inEitherHome('_netrc'),
    };
    const TERRAFORM = {
        name: 'terraform',
        fetchesThrough: ['git'],
        note: 'reads a netrc for modules from git and HTTP addresses. For a registry it wants TF_TOKEN_<host>',
        versions: [{ ...goGetter, evidence: ci('its library go-getter 1.4.1') }],
    };
    const bazel = {
        dialect: BAZEL_7,
        variable: 'file',
        needsLogin: true,
        evidence: source('bazel 06387d2a'),
    };
    const ftp = { prevalence: 'current', variable: 'file', mode: 'private', needsLogin: true };
    return [
        {
            name: 'git',
            isEverywhere: true,
            probe: { args: ['version', '--build-options'], version: /^libcurl: (\d+\.\d+(?:\.\d+)?)/m },
            ...onLibcurl({ windows: inAnyHome(...BOTH_NAMES) }),
        },
        {
            name: 'curl',
            isEverywhere: true,
            probe: { args: ['--version'], version: /^curl (?:.* libcurl\/)?(\d+\.\d+(?:\.\d+)?)/ },
            note: 'reads a netrc only with --netrc or --netrc-optional',
            versions: changed(LIBCURL, { option: '--netrc-file' }),
        },
        PYTHON,
        onPython('pip', { fetchesThrough: ['git'], versionPattern: /^[23]\b/ }),
        onPython('requests'),
        onPython('poetry'),
        onPython('conda', { versionPattern: /^[23]\b/ }),
        onPython('pipenv', { fetchesThrough: ['git'] }),
        onPython('conan'),
        onPython('pdm', {
            fetchesThrough: ['git'],
            versions: changed(PYTHON.versions, { windows: inProfile('.netrc') }),
            note: 'refuses a home file that others can read, in recent versions',
        }),
        onPython('ansible', {
            note: 'reads the netrc of the host on which a task runs',
            versions: changed(PYTHON.versions, {
                mode: 'privateAtHome',
                windows: inProfile('.netrc'),
                needsLogin: true,
                garbles: undefined,
                ipv6: undefined,
            }),
        }),
        {
            name: 'go',
            fetchesThrough: ['git'],
            note: 'sends netrc credentials over HTTPS only',
            versions: [
                {
                    ...withPort,
                    since: '1.24',
                    prevalence: 'current',
                    matchesPaths: true,
                    windows: inProfile('_netrc', '.netrc'),
                    evidence: source('go 0b3644a0'),
                },
                { ...withPort, since: '1.20', evidence: source('Go 1.23.5') },
                { since: '1.15', evidence: ci('Go 1.19.8') },
            ].map((row) => ({ dialect: GO, variable: 'file', windows: inProfile('_netrc'), ...row })),
        },
        {
            name: 'uv',
            fetchesThrough: ['git'],
            note: 'sends the credential only once it is refused. For GitLab, give the index authenticate = "always"',
            versions: changed([
                { since: '0.11.16', prevalence: 'current', dialect: UV_0_11, evidence: source('uv 26a9dd4b') },
                { dialect: UV_0_1, evidence: source('uv 15689b2a') },
            ], { variable: 'file', windows: inProfile(...BOTH_NAMES), ipv6: 'brackets' }),
        },
        {
            name: 'git-lfs',
            versions: [
                {
                    prevalence: 'current',
                    dialect: GIT_LFS,
                    windows: inAnyHome(...BOTH_NAMES),
                    evidence: ci('git-lfs 3.3.0'),
                },
            ],
        },
        {
            name: 'wget',
            note: 'sends the credential only after a 401. Where a server answers 404, pass --auth-no-challenge',
            versions: changed([
                { since: '1.24', prevalence: 'current', dialect: WGET_1_24, evidence: source('wget 8775506f') },
                { prevalence: 'hosted', dialect: WGET_1_21, evidence: ci('wget 1.21.3') },
            ], { windows: { homes: ['HOME'], names: ['_netrc'] }, needsLogin: true }),
        },
        COCOAPODS,
        alias(COCOAPODS, 'ruby', {
            fetchesThrough: undefined,
            note: 'stands for the netrc gem. RubyGems and Bundler read no netrc',
        }),
        {
            name: 'swiftpm',
            fetchesThrough: ['git'],
            note: 'uses the keychain for registries on macOS, unless you pass --netrc',
            versions: changed([
                { since: '6.1', prevalence: 'current', dialect: SWIFTPM_6_1, evidence: source('SwiftPM cac6bb7b') },
                { since: '5.9.2', dialect: SWIFTPM_5_9_2, evidence: source('SwiftPM 5.9.2 and 6.0') },
                { dialect: SWIFTPM_5, evidence: source('SwiftPM 5.9.1') },
            ], { windows: inProfile('.netrc'), option: '--netrc-file', ignoresHome: true }),
        },
        {
            name: 'bazel',
            note: 'follows NETRC in http_archive and http_file. A rule that calls read_user_netrc reads only the home file',
            versions: changed([
                { ...bazel, since: '8.3', prevalence: 'current', needsLogin: false },
                { ...bazel, since: '7.1' },
                // NETRC was proposed as 6.0 was cut. Which release first had it is unconfirmed.
                { ...bazel, since: '6.1', dialect: BAZEL_4 },
                {
                    ...bazel,
                    dialect: BAZEL_4,
                    variable: undefined,
                    optionIsUsual: true,
                    evidence: ci('Bazel 4.2.3'),
                },
            ], 
            // Bazel 4 encodes non-ASCII bytes twice, and we could not confirm that a later one does not.
            { windows: inProfile('.netrc'), option: 'the netrc attribute', ipv6: 'never', garbles: NON_ASCII }),
        },
        {
            name: 'nix',
            fetchesThrough: ['git'],
            anyVersion: true,
            ...onLibcurl({ option: '--option netrc-file', optionOnly: true }),
        },
        {
            name: 'buf',
            note: 'prefers BUF_TOKEN, and `buf curl` needs --netrc',
            versions: [
                {
                    ...withPort,
                    prevalence: 'current',
                    dialect: BUF,
                    variable: 'file',
                    windows: inProfile('_netrc'),
                    garbles: /^(?:machine|default)$/,
                    evidence: ci('buf 1.76'),
                },
            ],
        },
        {
            name: 'hex',
            versions: [
                {
                    prevalence: 'current',
                    dialect: HEX,
                    variable: 'file',
                    windows: inProfile('.netrc'),
                    evidence: source('Hex bd57e0dd'),
                },
            ],
        },
        {
            name: 'heroku',
            note: 'prefers HEROKU_API_KEY, the keychain and .netrc.gpg to this file',
            versions: [
                {
                    prevalence: 'current',
                    dialect: HEROKU,
                    windows: inAnyHome('_netrc'),
                    evidence: ci('netrc-parser 3.1.6'),
                },
            ],
        },
        {
            name: 'aria2',
            versions: [
                {
                    prevalence: 'current',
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
            versionPattern: NEVER,
            versions: [
                { ...ftp, variant: '(GNU)', dialect: GNU_FTP, refusesLink: true, evidence: ci('inetutils 2.4') },
                { ...ftp, variant: '(tnftp)', dialect: TNFTP, evidence: ci('tnftp 20210827') },
            ],
        },
        {
            name: 'net-netrc',
            versions: [
                {
                    prevalence: 'current',
                    dialect: NET_NETRC,
                    variable: 'file',
                    windows: inEitherHome(...BOTH_NAMES),
                    mode: 'private',
                    evidence: source('net-netrc 00756fd'),
                },
            ],
        },
        TERRAFORM,
        alias(TERRAFORM, 'opentofu'),
        { name: 'packer', versions: [{ ...goGetter, evidence: ci('Packer 1.6.6') }] },
        {
            name: 'bazelisk',
            fetchesThrough: ['bazel'],
            versions: changed([
                { ...goGetter, since: '1.31', evidence: source('the release notes of 1.31') },
                { ...goGetter, prevalence: 'hosted', variable: undefined, evidence: ci('Bazelisk 1.28.1') },
            ], { windows: inEitherHome('.netrc') }),
        },
        {
            name: 'pixi',
            fetchesThrough: ['git'],
            versions: [
                {
                    prevalence: 'current',
                    dialect: PIXI,
                    variable: 'file',
                    windows: inProfile('_netrc'),
                    ipv6: 'brackets',
                    evidence: source('rattler 1c471783 and netrc-rs'),
                },
            ],
        },
        {
            name: 'mise',
            versions: [
                {
                    prevalence: 'current',
                    dialect: MISE,
                    windows: inProfile('_netrc', '.netrc'),
                    option: 'MISE_NETRC_FILE',
                    optionIsUsual: true,
                    ipv6: 'brackets',
                    needsLogin: true,
                    evidence: ci('mise 2026.9.15'),
                },
            ],
        },
        { name: 'mamba', anyVersion: true, ...onLibcurl({ variable: 'file' }) },
        {
            name: 'cmake',
            fetchesThrough: ['git'],
            anyVersion: true,
            note: 'reads a netrc only with -DCMAKE_NETRC=OPTIONAL',
            ...onLibcurl({ option: 'CMAKE_NETRC_FILE', optionIsUsual: true }),
        },
        {
            name: 'lftp',
            // It reads a backslash and digits as an octal escape, and cuts a long word short.
            versions: [
                {
                    prevalence: 'current',
                    dialect: LFTP,
                    needsLogin: true,
                    garbles: /\\0{0,2}[1-7]|^[^]{256}/,
                    evidence: ci('lftp 4.9.2'),
                },
            ],
        },
        {
            name: 'carthage',
            fetchesThrough: ['git'],
            note: 'reads a netrc only with --use-netrc',
            versions: [
                {
                    prevalence: 'current',
                    dialect: CARTHAGE,
                    ignoresHome: true,
                    needsLogin: true,
                    garbles: /^(?:machine|login|password)$/,
                    evidence: source('Carthage 29137068'),
                },
            ],
        },
    ];
}

;// CONCATENATED MODULE: ./build/tools/unknown.js
/* What to say of a name that is not in the table. */

const NPMRC = 'an _authToken line in .npmrc';
/** Tools that people expect to read a netrc, and what they read instead. */
const NON_READERS = {
    npm: NPMRC,
    pnpm: NPMRC,
    yarn: `npmAuthToken in .yarnrc.yml, or in Yarn 1 ${NPMRC}`,
    maven: 'a <server> in settings.xml',
    gradle: 'the credentials block of a repository, or gradle.properties',
    cargo: 'CARGO_REGISTRIES_<NAME>_TOKEN, or credentials.toml',
    bundler: 'BUNDLE_<HOST>, or bundle config',
    gem: 'the URL of a source, or ~/.gem/credentials',
    helm: 'what helm repo add and helm registry login have saved',
    twine: 'TWINE_USERNAME and TWINE_PASSWORD, or .pypirc',
    composer: 'COMPOSER_AUTH, or auth.json',
};
function whyUnknown(name, index) {
    if (Object.hasOwn(NON_READERS, name)) {
        return `"${name}" does not read netrc. It takes credentials from ${NON_READERS[name] ?? ''}. Leave it out; if it fetches from git repositories, name git.`;
    }
    const what = /^[a-z][a-z\d-]{0,11}$/.test(name) ? `"${name}"` : `item ${index + 1}`;
    return `${what} is not a known tool. Choose from ${knownTools()
        .map((tool) => tool.name)
        .join(', ')}.`;
}

;// CONCATENATED MODULE: ./build/tools/select.js
/* From the names that people give to the readers that are judged. */



function namedTools(list, input, asker) {
    if (!list)
        return [];
    const words = new Set(list.toLowerCase().split(/[\s,]+/));
    words.delete('');
    const asked = memoized((tool) => {
        const version = asker?.(tool);
        return version ? versionFor(tool, version) : undefined;
    });
    return [...words].map((label, index) => {
        const [, name = '', version] = /^([^@]*)(?:@v?(.*))?$/.exec(label) ?? [];
        const tool = knownTools().find((known) => known.name === name);
        if (index >= MOST_NAMED) {
            throw new Error(`${input}: there are more than ${MOST_NAMED}. Name those that this job uses.`);
        }
        if (!tool)
            throw new Error(`${input}: ${whyUnknown(name, index)}`);
        if (version !== undefined && !/^\d{1,9}(?:\.\d{1,9}){0,9}(?:\.x)?$/.test(version)) {
            throw new Error(`${input}: the version of ${name} is not a number. Write it as ${name}@1.2.`);
        }
        if (version === undefined || tool.versionPattern?.test(version) === false) {
            return { label, tool, relevance: 'named', ask: tool.probe && (() => asked(tool)) };
        }
        const pinned = versionFor(tool, version);
        if (!pinned)
            throw new Error(`${input}: ${label} is older than any ${name} we know. Use a later version.`);
        return { label, tool, relevance: 'named', pinned };
    });
}
const MOST_NAMED = 100;
const selected = (tool, relevance) => ({ label: tool.name, tool, relevance });
/** The most-used first. */
const allTools = (relevance) => knownTools()
    .filter((tool) => !tool.aliasOf)
    .map((tool) => selected(tool, relevance));
/** The tools through which one fetches. Only where the user named those too do we know their versions. */
function helpersOf({ tool }, uses) {
    return knownTools()
        .filter(({ name }) => tool.fetchesThrough?.includes(name))
        .map((helper) => uses.find((use) => use.tool === helper) ?? selected(helper, 'likely'));
}
/** What the name means first of all. */
function mainVersions({ tool, pinned }) {
    return pinned ? [pinned] : tool.versions.filter((reader) => reader.prevalence === 'current');
}
/** The main readers, then the others that hosted runners have. */
function likelyVersions(use) {
    return [
        ...mainVersions(use),
        ...(use.pinned ? [] : use.tool.versions.filter((reader) => reader.prevalence === 'hosted')),
    ];
}
/** A version with fewer parts stands for the newest of its kind: 3 reaches 3.11. */
function versionFor(tool, version) {
    const parts = version.match(/\d+/g) ?? [];
    return tool.versions.find(({ since = '0' }) => {
        const differences = since.split('.').map((part, i) => Number(parts[i] ?? Infinity) - Number(part));
        return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
    });
}
/** Says which programs some of a tool's readers stand for, such as "7.84 to 8.10". */
function describeVersions({ versions: readers }, some) {
    const ranges = [];
    let isOpen = false;
    for (const [index, reader] of readers.entries()) {
        // A reader that is never judged does not break a range.
        if (!some.includes(reader))
            isOpen &&= !reader.prevalence;
        else {
            const last = readers[index - 1]?.since?.replace(/\d+$/, (part) => String(Number(part) - 1));
            ranges.push({ last: isOpen ? ranges.pop()?.last : last, first: reader.since });
            isOpen = true;
        }
    }
    const texts = ranges.map(({ first, last }) => (last ? `${first ?? 'up'} to ${last}` : first && `from ${first}`));
    return [some[0]?.variant, texts.filter(Boolean).join(' or ')].filter(Boolean).join(' ');
}

;// CONCATENATED MODULE: ./build/tools/findings.js
/* Gathers what stands in the readers' way into problems, each with its tools and hosts. */


class Findings {
    linesMatter;
    byText = new Map();
    failure = memoized((obstacle) => this.findingFor(obstacle, true));
    warning = memoized((obstacle) => this.findingFor(obstacle, false));
    /** Line numbers tell problems apart only in a file that the user wrote. */
    constructor(linesMatter) {
        this.linesMatter = linesMatter;
    }
    add(obstacle, fatal, outcome, group) {
        const finding = (fatal ? this.failure : this.warning)(obstacle);
        finding.outcomes.add(outcome);
        finding.groups.add(group);
    }
    /** The fatal ones first. */
    problems(allHosts) {
        const problems = Array.from(this.byText.values(), ({ obstacle: { line, problem, fix }, fatal, outcomes, groups }) => {
            const isConcerned = new Uint8Array(allHosts.length);
            for (const { members } of groups)
                for (const host of members)
                    isConcerned[host] = 1;
            const hosts = allHosts.filter((_, host) => isConcerned[host]);
            return { tools: labelsOf([...outcomes]), hosts, line, problem, fix, fatal };
        });
        return problems.sort((a, b) => Number(b.fatal) - Number(a.fatal));
    }
    findingFor(obstacle, fatal) {
        const text = [fatal, obstacle.problem, obstacle.fix, this.linesMatter && obstacle.line].join(' ');
        const finding = this.byText.get(text) ?? { obstacle, fatal, outcomes: new Set(), groups: new Set() };
        this.byText.set(text, finding);
        return finding;
    }
}
/** Each says which versions are meant, unless the main one or all are. */
function labelsOf(outcomes) {
    const uses = new Map(outcomes.map(({ subject, use }) => [subject, use]));
    return Array.from(uses, ([subject, use]) => {
        const own = outcomes.filter((outcome) => outcome.subject === subject);
        const name = subject === 'python' ? 'python (pip)' : subject;
        if (own.some((outcome) => outcome.isMain) || own.length === likelyVersions(use).length)
            return name;
        const readers = own.map((outcome) => outcome.version);
        return `${name} ${describeVersions(use.tool, readers)}`;
    });
}

;// CONCATENATED MODULE: ./build/tools/groups.js
/* Targets that every reader treats alike are graded once, as a group. */

function groupsOf(targets, all) {
    const distinct = [...new Set(all)].filter((misreads) => misreads.length > 0);
    let obstacles = 0;
    const numberOf = memoized(() => obstacles++);
    const hosts = [];
    const indexOfHost = memoized((machine) => hosts.push(machine) - 1);
    const groups = new Map();
    targets.forEach((target, index) => {
        let key = `${!!target.isOptional} ${target.machine === 'default'}`;
        for (const misreads of distinct)
            key += ` ${numberOf(misreads[index])}`;
        const group = groups.get(key) ?? { target, index, members: [] };
        groups.set(key, group);
        group.members.push(indexOfHost(target.machine));
    });
    return { hosts, groups: [...groups.values()] };
}

;// CONCATENATED MODULE: ./build/tools/locate.js
/* Which file a reader opens. */





/** Returns a function that gives the file that a reader opens, and what stands in its way. */
function locator(place) {
    const { files, env, mention } = place;
    const [main] = files.values();
    if (!main)
        throw new Error('There is no file to judge.');
    const fileAt = memoized((path) => path === place.path ? main : (files.get(path) ?? files.get(realFile(path))));
    const firstOf = (paths) => paths.find((path) => fileAt(path) ?? external_node_fs_namespaceObject.existsSync(path));
    const useHome = main.usersText === undefined ? 'Move it there' : `Use the home file (leave ${mention('path')} empty)`;
    function notFound(version, home, names) {
        if (version.variable === 'folder' && env.NETRC !== undefined) {
            const fix = `If the job runs it, name cocoapods in ${mention('tools')}, use the home file and leave NETRC unset (${mention('export', 'false')}).`;
            return { problem: 'takes NETRC for a folder, and crashes when it names a file', fix, isInherent: true };
        }
        if (version.variable === 'file') {
            const problem = env.NETRC
                ? 'reads the file that NETRC names, which is not this one'
                : 'will not find the file while NETRC is unset';
            return { problem, fix: `Set NETRC to ${place.path} where it runs.`, isUnsure: place.isPointedByUser };
        }
        if (!home) {
            return {
                problem: 'finds no netrc while HOME is unset',
                fix: 'Set HOME to the value of USERPROFILE.',
                isInherent: true,
            };
        }
        return {
            problem: `will not find the file: it reads only ${names.join(' or ')} in the home folder`,
            fix: version.option
                ? `${useHome}, or use ${version.option} and leave it out of ${mention('tools')}.`
                : `${useHome}.`,
            isUnsure: version.optionIsUsual,
            isMendedByOption: !!version.option,
        };
    }
    return (version) => {
        if (version.optionOnly)
            return { file: main };
        const { homes, names } = (WINDOWS && version.windows) || { homes: [], names: ['.netrc'] };
        const folders = homes.map((name) => (name === 'HOMEDRIVE' ? driveHome(env) : env[name]));
        const home = homes.length > 0 ? folders.find(Boolean) : homeFolder(env);
        const inFolder = (folder) => (folder ? names.map((name) => (0,external_node_path_namespaceObject.join)(folder, name)) : []);
        let paths = inFolder(version.variable === 'folder' ? (env.NETRC ?? home) : home);
        if (version.variable === 'file' && env.NETRC)
            paths = [env.NETRC];
        const path = firstOf(paths);
        const file = path && fileAt(path);
        if (!file) {
            const obstacle = notFound(version, home, names);
            return { file: main, obstacle: { ...obstacle, isUnsure: obstacle.isUnsure === true || place.isMovable } };
        }
        const ownHome = version.ignoresHome && !WINDOWS ? (env.CFFIXED_USER_HOME ?? accountHome() ?? home) : home;
        if (ownHome === home || inFolder(ownHome).some(fileAt))
            return { file, obstacle: locate_refusal(version, path, file, env) };
        const option = version.option ? `, and pass ${version.option} ${place.path} if that does not help` : '';
        const problem = `looks in the account's home folder, ${ownHome ?? ''}, and not in HOME`;
        return {
            file,
            obstacle: { problem, fix: `Set CFFIXED_USER_HOME to the value of HOME for the job${option}.`, isUnsure: true },
        };
    };
}
function locate_refusal(version, path, { mode }, env) {
    const mindsMode = !WINDOWS && version.mode && !(version.mode === 'privateAtHome' && env.NETRC);
    if (mindsMode && (version.mode === 'exact' ? mode !== 0o600 : mode & 0o077)) {
        return { problem: `refuses a file with mode 0${mode.toString(8)}`, fix: `Run chmod 600 ${path}.` };
    }
    if (version.refusesLink && external_node_fs_namespaceObject.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) {
        return { problem: 'refuses a netrc that is a symbolic link', fix: 'Use a plain file.', isInherent: true };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/netrc/faults.js


const OWN_FAULTS = {
    quote: 'a quote is not closed. Close it, and write a quote inside a value as \\".',
    value: 'a key has no value. Add the value, or remove the key.',
    word: 'a word stands where a key such as `machine` or `password` belongs. Look for a misspelt key or a missing value, and put a value with spaces in double quotes.',
};
/** Never holds the text, which may be a password. */
function describeFault({ cause }) {
    return OWN_FAULTS[cause] ?? `the tool rejects this text (${cause}). Run \`setup-netrc check\` for the fix.`;
}
/** The faults that a reader finds before it looks at any word. */
function wholeFileFaults(text, { rejects = {}, limits = {}, needsUtf8 }) {
    const { line: longestLine = Infinity, file: longestFile = Infinity } = limits;
    if (text.length > longestFile)
        return [{ at: 0, cause: 'size' }];
    const faults = Object.entries(rejects).map(([cause, find]) => {
        return { at: find instanceof RegExp ? text.search(find) : find(text), cause: cause };
    });
    let seeksEncoding = needsUtf8 && !isValidUtf8(text);
    for (let at = 0; at < text.length && (seeksEncoding || text.length > longestLine);) {
        const end = text.includes('\n', at) ? text.indexOf('\n', at) : text.length;
        if (end - at > longestLine)
            faults.push({ at, cause: 'line' });
        if (seeksEncoding && !isValidUtf8(text.slice(at, end))) {
            faults.push({ at, cause: 'encoding' });
            seeksEncoding = false;
        }
        at = end + 1;
    }
    return faults.filter((fault) => fault.at >= 0);
}
/** The keys that no tool knows. One on the line of a value is most likely the rest of that value. */
function* unknownKeys(text, { entries, items }) {
    let current = -1;
    for (const [index, { kind, start, value = '' }] of items.entries()) {
        if (entries[current + 1]?.start === start)
            current++;
        if (kind !== 'foreign' || isKnownElsewhere(value))
            continue;
        const before = items[index - 1];
        const followsValue = !!before && !/[\r\n]/.test(text.slice(before.end - 1, start));
        yield { start, entry: entries[current], followsValue };
    }
}

;// CONCATENATED MODULE: ./build/netrc/unescaper.js
/** Builds a word's value from a stretch of text less its escapes. Joining strings would cost 32 bytes a piece. */
class Unescaper {
    text;
    buffer;
    length = 0;
    from = 0;
    constructor(text) {
        this.text = text;
    }
    begin(at) {
        this.from = at;
        this.length = 0;
    }
    /** Leaves out the byte at `at`, or puts another in its place. */
    drop(at, replacement) {
        const buffer = (this.buffer ??= Buffer.allocUnsafe(this.text.length));
        while (this.from < at)
            buffer[this.length++] = this.text.charCodeAt(this.from++);
        if (replacement)
            buffer[this.length++] = replacement;
        this.from = at + 1;
    }
    end(at) {
        const rest = this.text.slice(this.from, at);
        return this.buffer && this.length > 0 ? this.buffer.toString('latin1', 0, this.length) + rest : rest;
    }
}

;// CONCATENATED MODULE: ./build/netrc/lexer.js




const CONTROL_ESCAPES = new Map(Object.entries({ n: 0x0a, r: 0x0d, t: 0x09 }));
const HASH = 0x23;
const [ORDINARY, SEPARATOR, SPECIAL] = [0, 1, 2];
/** The class of each byte. No dialect makes anything of an ordinary one. */
const classesFor = memoized((separators) => {
    const classes = new Uint8Array(256).fill(SPECIAL, 0x80);
    for (const byte of '#\\')
        classes[byte.charCodeAt(0)] = SPECIAL;
    for (const byte of separators)
        classes[byte.charCodeAt(0)] = SEPARATOR;
    return classes;
});
const wordOf = (start, end, value) => ({ start, end, value: value });
/** Cuts a netrc into words as one dialect does. Set `position` to go back. */
class Lexer {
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
    longestWord;
    unescaper;
    classes;
    constructor(text, dialect) {
        this.text = text;
        this.dialect = dialect;
        this.buffer = { start: 0, end: dialect.readBuffer ?? text.length + 1 };
        this.longestWord = dialect.limits?.word ?? text.length + 1;
        this.unescaper = new Unescaper(text);
        this.classes = classesFor(dialect.separators);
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
            if (word.end >= this.buffer.end && this.fallsOffBuffer(gapStart, word) && role === 'value') {
                this.position = start;
                return { start, end: start, value: NO_BYTES };
            }
            if (comment) {
                this.onComment?.(word);
                continue;
            }
            if (word.value.length > this.longestWord)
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
        if (this.classes[code] === SEPARATOR)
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
        const { text, dialect, unescaper, position: start } = this;
        let at = start + 1;
        unescaper.begin(at);
        for (; at < text.length && text[at] !== '"' && (dialect.spansLines || !this.endsLine(at)); at++) {
            if (text[at] !== '\\' || dialect.quotes === 'raw' || this.endsLine(at + 1))
                continue;
            unescaper.drop(at++);
            const control = dialect.quotes === 'controls' ? CONTROL_ESCAPES.get(text[at]) : undefined;
            if (control)
                unescaper.drop(at, control);
        }
        const value = unescaper.end(at);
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
        const { text, dialect, classes, unescaper, position: start } = this;
        if (text.charCodeAt(start) > 0x7f && dialect.asciiWords)
            return this.character();
        let at = start;
        unescaper.begin(at);
        do {
            if (text[at] === '\\' && (dialect.bareEscapes === 'always' || (dialect.bareEscapes && at > start))) {
                if (dialect.escapesLineEnd && text[at + 1] === '\n')
                    return wordOf(start, at + 1, `${unescaper.end(at)}\n`);
                if (dialect.anyLineEnd && text.startsWith('\r\n', at + 1))
                    unescaper.drop(at++);
                if (dialect.spansLines || text[at + 1] !== '\n')
                    unescaper.drop(at++);
            }
            for (at++; at < text.length && classes[text.charCodeAt(at)] === ORDINARY;)
                at++;
        } while (!this.endsWord(at));
        return wordOf(start, Math.min(at, text.length), unescaper.end(at));
    }
    endsWord(at) {
        if (at >= this.text.length)
            return true;
        const code = this.text.charCodeAt(at);
        if (code > 0x7f)
            return !!this.dialect.asciiWords || this.separatorAt(at) > 0;
        return this.classes[code] === SEPARATOR || (code === HASH && this.dialect.comments === 'anywhere');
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
/** Returns a function from an offset to its line number, counted from 1. It walks there from the last one. */
function lineNumbers(text) {
    const endsLine = (at) => text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n');
    let [at, line] = [0, 1];
    return (offset) => {
        for (; at < offset; at++)
            if (endsLine(at))
                line++;
        while (at > offset)
            if (endsLine(--at))
                line--;
        return line;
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






/** An entry that equals one of `known`, from another parse of the text, is that object, which saves much memory. */
function parseBytes(text, dialect = OWN_DIALECT, known = []) {
    return new Parser(text, uniform(dialect), known).file();
}
/** The same, with everything that stands in the text, whether or not it is part of an entry. */
function itemize(text, dialect = OWN_DIALECT) {
    const found = [];
    const parsed = new Parser(text, uniform(dialect), [], found).file();
    found.sort((a, b) => a.start - b.start);
    return { ...parsed, items: found.filter((item, index) => item.start !== found[index - 1]?.start) };
}
const isComplete = (entry) => !!entry.login?.value && !!entry.password?.value;
/** In lower case; `default` for the default entry. */
function machineOf(entry) {
    return entry.machine?.value.toLowerCase() ?? 'default';
}
/** An entry's fields as text. */
function valuesOf({ login, password, account }) {
    const textOf = (word) => word && toText(word.value);
    return { login: textOf(login), password: textOf(password), account: textOf(account) };
}
const isField = (kind) => kind === 'login' || kind === 'password' || kind === 'account';
const keywordsOf = memoized((dialect) => new Map(Object.entries(dialect.keywords)));
class Parser {
    text;
    dialect;
    known;
    items;
    lexer;
    keywords;
    entries = [];
    macros = [];
    sawDefault = false;
    bytesReread = 0;
    nextKnown = 0;
    comments = 0;
    constructor(text, dialect, known, items) {
        this.text = text;
        this.dialect = dialect;
        this.known = known;
        this.items = items;
        this.lexer = new Lexer(text, dialect);
        this.keywords = keywordsOf(dialect);
        this.lexer.onComment = ({ start, end }) => {
            if (items && this.comments++ < LIMITS.comments)
                items.push({ kind: 'comment', start, end });
        };
    }
    file() {
        const { lexer, dialect } = this;
        const faults = wholeFileFaults(this.text, dialect);
        const isLost = faults.some((fault) => !dialect.faultLoses || fault.cause === 'size');
        for (let word; !isLost && !this.hasGivenUp() && (word = this.key(false));) {
            const keyword = this.keyword(word);
            if (dialect.skims && !(keyword && dialect.skims.includes(keyword)))
                continue;
            if (keyword === 'machine' || keyword === 'default')
                this.entry(word, keyword);
            else if (keyword === 'macdef' && dialect.unknownWords !== 'outside')
                this.macro(word);
            else if (isField(keyword) && dialect.strayField === 'pair')
                this.pair(keyword, word);
            else if (isField(keyword) && dialect.strayField === 'fault')
                lexer.fault(word.start, 'word');
            else
                this.unknown(word);
        }
        faults.push(...lexer.faults);
        return { entries: this.entries, macros: this.macros, faults: faults.sort((a, b) => a.at - b.at) };
    }
    hasGivenUp() {
        const fault = this.lexer.faults[0];
        return !!fault && this.dialect.faultLoses !== 'nothing' && fault.at < this.lexer.position;
    }
    entry(opening, keyword) {
        const { lexer, dialect } = this;
        if (this.sawDefault && dialect.afterDefault === 'fault')
            lexer.fault(opening.start, 'default');
        let machine = this.pair(keyword, opening);
        if (keyword === 'machine' && !machine?.value && dialect.namesAreKeys)
            lexer.fault(opening.start, 'value');
        if (keyword === 'machine' && !machine)
            return;
        const { end } = machine ?? opening;
        if (dialect.namesAreKeys && machine?.value === 'default')
            machine = undefined;
        this.sawDefault ||= !machine;
        const entry = { machine, login: undefined, password: undefined, start: opening.start, end, outerEnd: end };
        this.fields(entry);
        this.entries.push(this.knownAs(entry));
        if (dialect.skims)
            this.goBackTo(end);
        const lacksPassword = dialect.incomplete === 'passwordFault' && !entry.password;
        if (lacksPassword || (dialect.incomplete === 'fault' && !isComplete(entry))) {
            lexer.fault(entry.start, 'incomplete');
        }
    }
    knownAs(entry) {
        while ((this.known[this.nextKnown]?.start ?? entry.start) < entry.start)
            this.nextKnown++;
        const other = this.known[this.nextKnown];
        if (other?.start !== entry.start || other.end !== entry.end || other.outerEnd !== entry.outerEnd)
            return entry;
        const isSame = (a, b) => a?.start === b?.start && a?.value === b?.value;
        const hasSameFields = isSame(other.login, entry.login) &&
            isSame(other.password, entry.password) &&
            isSame(other.account, entry.account);
        return hasSameFields && isSame(other.machine, entry.machine) ? other : entry;
    }
    /** Only a file made for the purpose has entries that overlap so much, and it would take quadratic time. */
    goBackTo(position) {
        this.bytesReread += this.lexer.position - position;
        if (this.bytesReread > 4096 + 4 * this.text.length)
            this.lexer.faults.unshift({ at: 0, cause: 'size' });
        this.lexer.position = position;
    }
    fields(entry) {
        const { lexer, dialect } = this;
        const visibleUntil = this.shapeEnd(entry.start);
        while (!(dialect.endsWhenComplete && isComplete(entry)) && !this.hasGivenUp()) {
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
        const value = this.pair(field, key);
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
        if (field === 'login' && this.dialect.loginClearsPassword)
            entry.password = undefined;
        entry[field] = value;
        entry.end = value.end;
    }
    pair(kind, key) {
        const word = kind === 'default' ? undefined : this.value(key);
        this.items?.push({ kind, start: key.start, end: (word ?? key).end, value: word?.value });
        return word;
    }
    macro(key) {
        const { lexer, text, dialect } = this;
        const name = this.value(key);
        if (!name && dialect.macroMustEnd)
            lexer.fault(key.start, 'macro');
        if (!name || !dialect.macroEnd || name.end <= lexer.hidden.start)
            return;
        const bodyStart = (dialect.macroEnd.lastIndex = lexer.lineEnd(name.end));
        const blank = dialect.macroEnd.exec(text);
        if (!blank && dialect.macroMustEnd)
            lexer.fault(key.start, 'macro');
        const end = blank ? blank.index + blank[0].length : text.length;
        if (dialect.macroStartsBelow)
            lexer.hidden = { start: bodyStart, end };
        else
            lexer.position = end;
        const body = text.slice(bodyStart, blank?.index);
        this.macros.push({ start: key.start, end, name: name.value, body, closed: !!blank });
        this.items?.push({ kind: 'macro', start: key.start, end });
    }
    unknown(word, entry) {
        const { lexer } = this;
        const treatment = this.dialect.unknownWords;
        if (treatment === 'pair') {
            if (entry || this.dialect.pairsByLine)
                this.value(word);
        }
        else if (treatment === 'foreign') {
            this.foreignKey(word, entry);
        }
        else if (treatment && !(treatment === 'outside' && (entry ?? this.entries.length > 0))) {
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
        const followsField = entry && entry.end === entry.outerEnd && lexer.onOneLine(entry.end, key.start);
        if (followsField)
            entry.end = lexer.position;
        // A lone word behind a value is most likely the rest of that value.
        if (!entry || (followsField && !hasValue && !isFlag))
            lexer.fault(key.start, 'word');
        this.items?.push({ kind: 'foreign', start: key.start, end: lexer.position, value: key.value });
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
        BLANKS_TO_LINE_END.lastIndex = key.end;
        if (dialect.blanksEndValue && BLANKS_TO_LINE_END.test(this.text))
            return this.missingValue(key);
        const word = lexer.next('value');
        if (dialect.seesMissingValues && (!word || this.cannotBeValue(key, word)))
            return this.missingValue(key);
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
    missingValue({ end }) {
        this.lexer.position = end;
        return { start: end, end, value: NO_BYTES };
    }
    /** A keyword or # that stands apart from the key, or has a value of its own behind it. */
    cannotBeValue(key, word) {
        const { lexer, text } = this;
        const spelled = text.slice(word.start, word.end);
        if (!/^(?:#|(?:machine|default|login|password|account|macdef)$)/i.test(spelled))
            return false;
        if (word.start > key.end + 1 || !lexer.onOneLine(key.end, word.start))
            return true;
        const next = lexer.peek();
        return !!next && lexer.onOneLine(word.end, next.start) && !this.keyword(next);
    }
    keyword(word) {
        const { anyKeywordCase, pairsByLine, machineEndsWord } = this.dialect;
        const name = word.value;
        if (pairsByLine && name === 'default') {
            // With a word after it, `default` is just the first of a pair.
            const next = this.lexer.peek();
            if (next && this.lexer.onOneLine(word.end, next.start))
                return undefined;
        }
        if (machineEndsWord && name.endsWith('machine'))
            return 'machine';
        if (name.length < 4 || name.length > 8)
            return undefined;
        return this.keywords.get(name) ?? (anyKeywordCase ? this.keywords.get(name.toLowerCase()) : undefined);
    }
    shapeEnd(start) {
        const { entryShape } = this.dialect;
        if (!entryShape)
            return Infinity;
        // The pattern sees only the next few entries, or many of them on one line would take quadratic time.
        FEW_ENTRIES.lastIndex = start;
        const nearby = this.text.slice(start, FEW_ENTRIES.test(this.text) ? FEW_ENTRIES.lastIndex : undefined);
        entryShape.lastIndex = 0;
        return start + (entryShape.test(nearby) ? entryShape.lastIndex : 0);
    }
}
const BLANKS_TO_LINE_END = /[ \t\r\n][ \t\r]*\n/y;
/** In some dialect a comment, a quote or a wide space ends a keyword too. */
const FEW_ENTRIES = /(?:[^]*?(?:(?:machine|default)[\s#"\x80-\xff]|$)){4}/y;

;// CONCATENATED MODULE: ./build/netrc/lookup.js


/** Of a host's entries, no dialect looks past the first few and the last. */
const MOST_DUPLICATES = 8;
/** Indexes a parsed file once, and finds the entry that the dialect would use for a host. */
function lookupIn(parsed, given = OWN_DIALECT, numbers = new Map()) {
    const dialect = uniform(given);
    const fold = (host) => (dialect.anyHostCase ? host.toLowerCase() : host);
    const firsts = new Array(numbers.size);
    const several = new Map();
    const byLogin = new Map();
    for (const entry of usableEntries(parsed, dialect)) {
        const host = entry.machine && fold(entry.machine.value);
        const number = numbers.get(host) ?? numbers.size;
        if (number === numbers.size)
            numbers.set(host, number);
        const first = (firsts[number] ??= entry);
        if (first === entry)
            continue;
        const earlier = several.get(first) ?? [first];
        earlier[Math.min(earlier.length, MOST_DUPLICATES)] = entry;
        several.set(first, earlier);
        const key = dialect.choosesByLogin && `${host ?? ''} ${entry.login?.value ?? ''}`;
        if (key && !byLogin.has(key))
            byLogin.set(key, entry);
    }
    const entriesFor = (host) => {
        const first = firsts[numbers.get(host) ?? firsts.length];
        return first ? (several.get(first) ?? [first]) : [];
    };
    const defaults = entriesFor();
    const { defaultEntry = '' } = dialect;
    const stop = dialect.afterDefault === 'ignored' && parsed.entries.find((entry) => !entry.machine);
    return (host, login) => {
        let matches = entriesFor(fold(host));
        const chosen = login && byLogin.size > 0 && matches[0]?.login?.value !== login && byLogin.get(`${fold(host)} ${login}`);
        if (chosen)
            matches = [chosen];
        if (defaults.length > 0 && (defaultEntry.startsWith('inTurn') || matches.length === 0)) {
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
    if (faults.length === 0 || faultLoses === 'nothing')
        return undefined;
    return faults.find(({ at, cause }) => {
        if (!faultLoses || cause === 'size')
            return true;
        if (cause === 'line')
            return faultLoses === 'rest' || (at >= entry.start && at < entry.end);
        return at < entry.outerEnd;
    });
}
/** The entries that a dialect does not pass over. */
function usableEntries(parsed, dialect) {
    const { incomplete } = dialect;
    return parsed.entries.filter((entry) => !faultFor(entry, parsed, dialect) &&
        (incomplete !== 'skipped' || isComplete(entry)) &&
        (incomplete !== 'passwordSkipped' || entry.password) &&
        (incomplete !== 'emptySkipped' || (entry.login ?? entry.password)));
}

;// CONCATENATED MODULE: ./build/tools/delivery.js





/** The name under which a reader looks for a machine. */
function nameFor(version, machine) {
    if (!machine.includes(':'))
        return machine;
    const { host, port } = splitMachine(machine);
    const name = version.ipv6 === 'brackets' && host.includes(':') ? `[${host}]` : host;
    return (version.keepsPort && port ? `${name}:${port}` : name);
}
function delivers({ garbles }, entry, login, password) {
    const isRead = entry?.password?.value === password && (entry.login?.value ?? '') === login;
    return isRead && !garbles?.test(login) && !garbles?.test(password);
}
/** Whether a reader gets this value from this spelling, in an entry that stands alone. */
function readsValue(version, field, spelling, value) {
    const text = formatEntry({ machine: 'host', login: 'l', password: 'p', [field]: spelling });
    const entry = lookupIn(parseBytes(text, version.dialect), version.dialect)(toBytes('host'));
    const meant = { login: 'l', password: 'p', [field]: value };
    return (delivers(version, entry, meant.login, meant.password) && (field !== 'account' || entry?.account?.value === value));
}

;// CONCATENATED MODULE: ./build/tools/explain.js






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
    empty: ['the start of an empty file', 'Add an entry'],
    encoding: ['text that is not UTF-8', 'Save the file as UTF-8'],
};
class Explainer {
    file;
    mention;
    lineAt;
    usersLineAt;
    constructor(file, mention) {
        this.file = file;
        this.mention = mention;
        this.lineAt = lineNumbers(file.readings.text);
        this.usersLineAt = lineNumbers(file.usersText ?? '');
    }
    miss(version, parsed, target, found) {
        const { text, own } = this.file.readings;
        const isOurs = this.file.usersText !== undefined;
        const entry = own.lookup(toBytes(target.machine), target.login) ?? {
            start: 0,
            end: text.length,
            outerEnd: text.length,
        };
        if (version.needsLogin && !target.login) {
            return this.on(entry.start, () => 'needs a login', 'Add one: with a token, most servers take any name.');
        }
        for (const field of ['login', 'password']) {
            const [word, value] = [entry[field], target[field]];
            if (!word || readsValue(version, field, target.spelled[field], value))
                continue;
            const filler = toBytes('x'.repeat(value.length));
            if (!readsValue(version, field, filler, filler)) {
                return this.on(word.start, () => `cannot take a ${field} this long`, 'Use a shorter token.');
            }
            let fix = `Use a token of letters and digits, or give that tool a second step with its own ${this.mention('path')}.`;
            if (!isOurs) {
                const canBeSpelled = spellingsOf(toText(value)).some((each) => readsValue(version, field, toBytes(each), value));
                fix = canBeSpelled
                    ? 'Spell it the other way, bare or in double quotes, or use a token.'
                    : 'Use a token of letters and digits.';
            }
            return this.on(word.start, () => `does not read the ${field} exactly as it is spelled`, fix);
        }
        const fault = faultFor(entry, parsed, version.dialect);
        if (fault)
            return this.givesUp(version, fault);
        if (found && found.start !== entry.start) {
            return this.on(found.start, (where) => `takes the entry on ${where} instead`, `Keep one entry for each host, with \`default\` last${this.orPath(version)}.`);
        }
        if (target.machine === 'default') {
            return this.on(entry.start, () => 'does not use the `default` entry', 'Name each host.');
        }
        const name = nameFor(version, target.machine);
        if (!found && name !== entry.machine?.value) {
            const fix = isOurs
                ? `Name the tool in ${this.mention('tools')}, and that name is written too.`
                : `Give it an entry as "machine ${name}".`;
            return this.on(entry.start, () => 'looks for this host under another name', fix);
        }
        return this.on(entry.start, (where) => `misses or misreads the entry on ${where}, for its layout or what stands round it`, 'Put it first in the file, as machine, login and password on three lines, the last two indented.');
    }
    givesUp(version, { at, cause }) {
        const { text } = this.file.readings;
        const isComment = cause !== 'size' && /^[ \t]*#/.test(text.slice(text.lastIndexOf('\n', at) + 1));
        const [what, fix] = CAUSES[isComment ? 'comment' : cause];
        return this.on(at, (where) => `gives up on the file at ${where}, ${what}`, `${fix}${this.orPath(version)}.`);
    }
    orPath({ variable }) {
        const helps = this.file.usersText !== undefined && variable === 'file';
        return helps ? `, or give this job a file of its own with ${this.mention('path')}` : '';
    }
    on(offset, problem, fix) {
        const { line, where } = this.cite(offset);
        return { line, problem: problem(where), fix };
    }
    /** Lines are named as in the user's own file, since that is the one they can look at. */
    cite(offset) {
        const { usersText } = this.file;
        const { text } = this.file.readings;
        const line = this.lineAt(offset);
        if (usersText === undefined)
            return { line, where: `line ${line}` };
        const start = text.lastIndexOf('\n', offset - 1) + 1;
        const end = text.includes('\n', offset) ? text.indexOf('\n', offset) : undefined;
        const at = `\n${usersText}\n`.indexOf(`\n${text.slice(start, end)}\n`);
        if (at < 0)
            return { line, where: `line ${line} (an added entry)` };
        const own = this.usersLineAt(at + offset - start);
        return { line: own, where: `line ${own} of the existing file` };
    }
}
function oneLoginOnly({ dialect }, { login, password }) {
    const shown = publicLogin(login, password);
    const name = shown && /^[\w.@+-]{1,64}$/.test(shown) ? ` (login ${shown})` : '';
    return {
        problem: `does not choose among the host's logins, and always takes the ${dialect.lastDuplicateWins ? 'last' : 'first'} entry${name}`,
        fix: 'Order the credentials so that this is the one it needs, or give it a file of its own.',
        isUnsure: true,
    };
}
function ipv6Obstacle({ ipv6 }) {
    if (!ipv6 || ipv6 === 'brackets')
        return undefined;
    const isUnsure = ipv6 === 'dependsOnLibrary';
    return {
        problem: `cannot look up an IPv6 address${isUnsure ? ' with requests before 2.32.4' : ''}`,
        fix: 'Use a host name.',
        isUnsure,
    };
}

;// CONCATENATED MODULE: ./build/tools/plain.js




/** Below every reader's buffers and limits, but for some limits on a word. */
const SMALL_FILE = 4000;
/**
 * Whether a text is just what we would write for some ordinary hosts and tokens. Within its limits
 * every reader gets that right. Most files are, and not parsing them for each is much of our speed.
 */
function isPlain({ text, own }) {
    let at = 0;
    for (const entry of own.parsed.entries) {
        const machine = entry.machine?.value ?? NO_BYTES;
        const login = entry.login?.value ?? '';
        const password = entry.password?.value ?? '';
        if (!isOrdinary(machine) || !isOrdinary(login) || !isOrdinary(password))
            return false;
        const lines = formatEntry({ machine: machine.toLowerCase(), login, password });
        if (!text.startsWith(lines, at) || own.lookup(machine) !== entry)
            return false;
        const { host } = splitMachine(machine);
        const withoutPort = host === machine ? entry : own.lookup(host);
        if (isIpv6(machine) || withoutPort?.login?.value !== login || withoutPort.password?.value !== password) {
            return false;
        }
        at += lines.length + (text[at + lines.length] === '\n' ? 1 : 0);
    }
    return at === text.length;
}
const isOrdinary = (word) => isPlainValue(word) && !isKeyword(word) && !/^default$/i.test(word);
function isWithinLimits(text, longestEntry, { limits = {}, readBuffer = Infinity }) {
    const { word = Infinity, line = Infinity, file = Infinity } = limits;
    return longestEntry < Math.min(word, line) && text.length < Math.min(file, readBuffer);
}

;// CONCATENATED MODULE: ./build/tools/simulate.js







const UNEXPLAINED = { problem: 'misses more entries than are explained here', fix: 'Mend the others first.' };
const NOT_JUDGED = {
    problem: 'is not judged, because the file is too large to read in so many ways',
    fix: 'Name fewer tools, or remove entries.',
    isUnsure: true,
};
/** A read is of one entry in one grammar. Writing an entry costs as much as several, and so does a long one. */
const [READS_PER_WRITE, BYTES_PER_READ] = [5, 64];
const NO_SUCH_HOST = toBytes('\0');
const hostOf = ({ machine }) => splitMachine(machine).host;
class FileReading {
    file;
    targets;
    known = memoized(() => new Map());
    forAll = memoized((obstacle) => this.targets.map(() => obstacle));
    explainer;
    isPlain;
    longestEntry;
    readsLeft;
    byLogin;
    constructor(file, targets, mention) {
        this.file = file;
        this.targets = targets;
        const { entries } = file.readings.own.parsed;
        this.explainer = new Explainer(file, mention);
        this.isPlain = isPlain(file.readings);
        this.longestEntry = entries.reduce((longest, { start, end }) => Math.max(longest, end - start), 0);
        this.readsLeft = LIMITS.entriesJudged - READS_PER_WRITE * (file.written ?? 0);
    }
    misreads(version) {
        const { dialect, variable, keepsPort, ipv6, needsLogin, garbles } = version;
        if (this.isPlain && isWithinLimits(this.file.readings.text, this.longestEntry, dialect))
            return [];
        const traits = [variable === 'file', keepsPort, ipv6, needsLogin, garbles?.source].join();
        const misreads = this.known(dialect).get(traits) ?? this.read(version);
        this.known(dialect).set(traits, misreads);
        return misreads;
    }
    read(version) {
        const { readings } = this.file;
        if (readings.text.length > (version.dialect.limits?.file ?? Infinity)) {
            return this.forAll(this.explainer.givesUp(version, { at: 0, cause: 'size' }));
        }
        if (this.readsLeft < 0)
            return this.forAll(NOT_JUDGED);
        const reading = readings.in(version.dialect);
        this.readsLeft -= Math.max(reading.parsed.entries.length, readings.text.length / BYTES_PER_READ);
        return this.misreadsIn(reading, version);
    }
    misreadsIn({ parsed, lookup }, version) {
        const byLogin = (this.byLogin ??= severalLogins(this.targets));
        const misreads = [];
        const [explainMiss, explainChoice] = [capped(), capped(true)];
        const ipv6 = ipv6Obstacle(version);
        this.targets.forEach((target, index) => {
            const { machine, login, password } = target;
            const name = machine === 'default' ? NO_SUCH_HOST : nameFor(version, machine);
            const found = lookup(name, byLogin.size > 0 ? login : undefined);
            let obstacle = ipv6 && isIpv6(machine) ? ipv6 : undefined;
            if (!delivers(version, found, login, password) || (version.needsLogin && !login)) {
                const taken = byLogin.size > 0 ? byLogin.get(`${hostOf(target)} ${found?.login?.value ?? ''}`) : undefined;
                const takesAnother = taken && taken.login !== login && delivers(version, found, taken.login, taken.password);
                obstacle =
                    takesAnother && (this.file.usersText !== undefined || target.isOptional)
                        ? explainChoice(() => oneLoginOnly(version, taken))
                        : explainMiss(() => this.explainer.miss(version, parsed, target, found));
            }
            if (obstacle && misreads.length === 0)
                misreads.length = this.targets.length;
            if (obstacle)
                misreads[index] = obstacle;
        });
        return misreads;
    }
}
/** Each target by its host and login. Empty unless some host has more than one. */
function severalLogins(targets) {
    const hasSeveral = new Set(targets.map(hostOf)).size < targets.length;
    return new Map(hasSeveral ? targets.map((target) => [`${hostOf(target)} ${target.login}`, target]) : []);
}
/** Explains the first few. The rest share their explanation if those agree, so that cost and output stay small. */
function capped(isUnsure = false) {
    const explained = [];
    let rest;
    return (explain) => {
        if (rest)
            return rest;
        const obstacle = explain();
        if (explained.push(obstacle) < LIMITS.messages)
            return obstacle;
        const allAgree = explained.every(({ problem, fix }) => problem === obstacle.problem && fix === obstacle.fix);
        rest = allAgree ? obstacle : { ...UNEXPLAINED, isUnsure };
        return obstacle;
    };
}

;// CONCATENATED MODULE: ./build/tools/judge.js
/* Answers, for each tool and host: will it find the file, and get exactly this credential? */






const STATUSES = ['ok', 'partly', 'no'];
const [OK, PARTLY, NO] = [0, 1, 2];
const UNGRADED = [];
function judge(targets, place, uses) {
    const locate = locator(place);
    const readingOf = memoized((file) => new FileReading(file, targets, place.mention));
    const fatesOf = memoized((use) => likelyFates(use, (version) => {
        const { file, obstacle } = locate(version);
        return { version, isMain: false, misplaced: obstacle, misreads: readingOf(file).misreads(version) };
    }));
    const programsOf = (use) => {
        // Of a tool that is only possible, the helpers are judged under their own names.
        const helpers = use.relevance === 'possible' ? [] : helpersOf(use, uses);
        return [use, ...helpers].map((program) => {
            const subject = program === use ? use.label : `${use.label} through ${program.tool.name}`;
            return fatesOf(program).map((fate) => ({ ...fate, subject, use: program }));
        });
    };
    const judged = uses.map((use) => ({ use, programs: programsOf(use) }));
    const misreads = judged.flatMap(({ programs }) => programs.flat()).map((outcome) => outcome.misreads);
    const { hosts, groups } = groupsOf(targets, misreads);
    const findings = new Findings([...place.files.values()].every((file) => file.usersText === undefined));
    const columns = judged.map(({ use, programs }) => {
        const grades = new Map();
        for (const outcomes of programs)
            grade(use, outcomes, groups, grades, findings);
        return grades;
    });
    return {
        tools: uses.map((use) => use.label),
        hosts: rowsOf(hosts, groups, uses, columns),
        problems: findings.problems(hosts),
        notes: uses.flatMap((use) => notesFor(use, place.path)),
    };
}
/** Asks the machine only if the tool's versions fare differently. */
function likelyFates(use, fateOf) {
    const all = use.ask ? use.tool.versions.map(fateOf) : [];
    const installed = all.some((fate) => !faresAlike(fate, all[0] ?? fate)) && use.ask?.();
    if (installed) {
        const { misplaced, ...fate } = fateOf(installed);
        // The job may well pass the option. Only a version that the user gave makes that a failure.
        const isUnsure = misplaced?.isUnsure === true || misplaced?.isMendedByOption;
        return [{ ...fate, isMain: true, misplaced: misplaced && { ...misplaced, isUnsure } }];
    }
    const main = use.tool.anyVersion && !use.pinned ? [] : mainVersions(use);
    return likelyVersions(use).map((version) => ({ ...fateOf(version), isMain: main.includes(version) }));
}
const isSure = (obstacle) => !!obstacle && !obstacle.isUnsure;
function faresAlike(a, b) {
    const missesAlike = (one, other) => one.misreads.every((obstacle, index) => other.misreads[index] && isSure(obstacle) === isSure(other.misreads[index]));
    return !a.misplaced === !b.misplaced && missesAlike(a, b) && missesAlike(b, a);
}
/** Raises the grade of each group that the versions of one program, the tool itself or a helper, may miss. */
function grade(use, outcomes, groups, grades, findings) {
    const troubled = outcomes
        .map((outcome) => use.relevance === 'possible' && outcome.misplaced?.isInherent ? { ...outcome, misplaced: undefined } : outcome)
        .filter(({ misplaced, misreads }) => misplaced ?? misreads.length > 0);
    if (troubled.length === 0)
        return;
    const isItself = outcomes.every((outcome) => outcome.use === use);
    for (const group of groups) {
        // Once a tool is sure to miss, its helpers and other versions are no news.
        if (grades.get(group) === NO)
            continue;
        const { target, index } = group;
        const misses = ({ misplaced, misreads }) => isSure(misplaced) || isSure(misreads[index]);
        const allMiss = troubled.length === outcomes.length && troubled.every(misses);
        const mainMisses = troubled.some((outcome) => outcome.isMain && misses(outcome));
        const isCertain = isItself && (allMiss || mainMisses) && !target.isOptional;
        // `default` is for no host in particular, so no tool has to use it.
        const fails = isCertain && use.relevance === 'named' && target.machine !== 'default';
        for (const outcome of troubled) {
            if (mainMisses && !outcome.isMain)
                continue;
            for (const obstacle of [outcome.misplaced, outcome.misreads[index]]) {
                if (!obstacle)
                    continue;
                grades.set(group, isCertain ? NO : PARTLY);
                findings.add(obstacle, fails && isSure(obstacle), outcome, group);
            }
        }
    }
}
/** A host with several logins gets its worst grade. Hosts that fare alike share one object. */
function rowsOf(hosts, groups, uses, columns) {
    const rows = hosts.map(() => UNGRADED);
    for (const group of groups) {
        const raised = memoized((earlier) => columns.map((grades, column) => Math.max(grades.get(group) ?? OK, earlier[column] ?? OK)));
        for (const host of group.members)
            rows[host] = raised(rows[host] ?? UNGRADED);
    }
    const statusesOf = memoized((row) => Object.fromEntries(uses.map(({ label }, column) => [label, STATUSES[row[column] ?? NO] ?? 'no'])));
    return hosts.map((host, index) => ({ host, status: statusesOf(rows[index] ?? UNGRADED) }));
}
function notesFor(use, path) {
    const [version] = mainVersions(use);
    if (version?.optionOnly && use.relevance !== 'possible') {
        return [`${use.label} reads this file only when told to: pass ${version.option ?? ''} ${path}`];
    }
    return use.tool.note && use.relevance === 'named' ? [`${use.label} ${use.tool.note}.`] : [];
}

;// CONCATENATED MODULE: ./build/netrc/readings.js



/** One text as we read it, and as any dialect does. What they agree on is held once, since a parse is large. */
class Readings {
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

;// CONCATENATED MODULE: ./build/jobs/check/file-problems.js
/* What the author of a netrc meant each host to get, and the mistakes that are no one tool's matter. */







/** Anything else in a host's place may be a piece of a password, and is not shown. */
const HOST = /^(?:[\w-]+(?:\.[\w-]+)*\.?|\[[\da-f:.]+\])(?::\d+)?$|^[\da-f.]*:[\da-f.]*:[\da-f:.]*$/;
function fileProblem(problem, fix, line) {
    return { tools: [], hosts: [], line, problem, fix, fatal: false };
}
function readAsMeant(file) {
    const text = toPlainBytes(file);
    const parsed = itemize(text);
    const lineAt = lineNumbers(text);
    const problems = parsed.faults.map((fault) => ({
        ...fileProblem('syntax error', `Here ${describeFault(fault)}`, lineAt(fault.at)),
        // To a tool that knows no quotes, an unclosed one is just a character.
        fatal: fault.cause !== 'quote',
    }));
    if (text !== file) {
        problems.push(fileProblem('the file has a byte-order mark or is UTF-16', 'Save it as UTF-8 without a mark.', 1));
    }
    for (const { start, followsValue } of unknownKeys(text, parsed)) {
        if (!followsValue || problems.length > 0)
            continue;
        problems.push(fileProblem('a value may be cut short', 'Put a value with spaces in double quotes.', lineAt(start)));
    }
    const targets = new Map();
    const machines = new Set();
    const flaws = new Map([
        [true, []],
        [false, []],
    ]);
    const raw = (span) => (span ? text.slice(span.start, span.end) : NO_BYTES);
    for (const entry of parsed.entries) {
        const [machine, login, flaw] = [machineOf(entry), entry.login?.value ?? NO_BYTES, flawOf(entry)];
        const fatal = !!entry.machine && (!!entry.password || !entry.login);
        const sameKind = flaws.get(fatal) ?? [];
        if (flaw && sameKind.length < LIMITS.messages) {
            sameKind.push({ ...fileProblem(...flaw, lineAt(entry.start)), fatal });
        }
        if (flaw || targets.has(`${machine} ${login}`) || (!entry.machine && machines.has(machine)))
            continue;
        const spelled = { login: raw(entry.login), password: raw(entry.password) };
        const password = entry.password?.value ?? NO_BYTES;
        targets.set(`${machine} ${login}`, { machine, login, password, spelled, isOptional: machines.has(machine) });
        machines.add(machine);
    }
    problems.push(...[...flaws.values()].flat().sort((a, b) => (a.line ?? 0) - (b.line ?? 0)));
    if (targets.size === 0) {
        problems.push({
            ...fileProblem('the file has no usable entry', 'Add machine, login and password lines.'),
            fatal: true,
        });
    }
    const { entries, macros, faults } = parsed;
    const readings = new Readings(file, text === file ? { entries, macros, faults } : undefined);
    return { readings, targets: [...targets.values()], problems };
}
function flawOf(entry) {
    const name = entry.machine?.value ?? 'default';
    if (!entry.password?.value)
        return ['the entry has no password', 'Add one.'];
    if (looksSecret(name, entry.password.value)) {
        return ['the machine looks like a token', 'Check that the host and the password are not swapped.'];
    }
    if (name.length <= 260 && HOST.test(name.toLowerCase()) && !isKeyword(name))
        return undefined;
    return ['the machine is not a host name', 'Write the host alone, with no scheme, path or wildcard.'];
}

;// CONCATENATED MODULE: ./build/jobs/check/check.js
/* Judges a netrc that someone else wrote. Only reads. */














function checkNetrc({ file: given, tools, env, workspace, names }) {
    const named = namedTools(tools, names.of('tools'), askerFor(env, workspace));
    const file = given === STANDARD_INPUT ? given : given ? (0,external_node_path_namespaceObject.resolve)(given) : usersNetrc(env);
    const { text, stats } = read(file);
    const mode = stats.isFile() ? stats.mode & 0o777 : 0o600;
    const { readings, targets, problems } = readAsMeant(text);
    const place = {
        path: file,
        files: new Map([[realFile(file), { readings, mode }]]),
        env,
        mention: names.mention,
        isMovable: !!given,
    };
    const isTooLarge = named.length === 0 && text.length > LIMITS.everyToolBytes;
    const unnamed = allTools('likely').filter(({ tool }) => !isTooLarge || tool.isEverywhere);
    const report = judge(targets, place, named.length > 0 ? named : unnamed);
    if (isTooLarge) {
        report.notes.push(`The file is too large to judge for every tool. Name others in ${names.mention('tools')}.`);
    }
    if (!WINDOWS && mode & 0o077) {
        problems.push(fileProblem(`other users can access the file (mode 0${mode.toString(8)})`, `Run chmod 600 ${file}.`));
    }
    if (stats.isFile() && isForeign(stats)) {
        problems.push(fileProblem('the file belongs to another user', 'Use a file of your own.'));
    }
    report.problems.unshift(...problems);
    const ok = named.length === 0 || !report.problems.some((problem) => problem.fatal);
    return { report: { file, ok, ...report }, targets };
}
/** The same, and then tries the file's credentials on the URLs. */
async function checkLive(request, urls) {
    const { report, targets } = checkNetrc(request);
    const credentials = targets.map(({ machine, login, password }) => ({
        machine,
        login: toText(login),
        password: toText(password),
    }));
    const { refusals, warnings, notes } = await askRegistries(checkedUrls(urls, credentials, [], request.names), credentials, request.env);
    const problemOf = (message, fatal) => {
        const [problem = '', ...fix] = message.replace(/\.$/, '. ').split('. ');
        return { ...fileProblem(problem, fix.join('. ').trim()), fatal };
    };
    const problems = [
        ...refusals.map((each) => problemOf(each, true)),
        ...warnings.map((each) => problemOf(each, false)),
    ];
    return {
        ...report,
        ok: report.ok && refusals.length === 0,
        problems: [...report.problems, ...problems],
        notes: [...report.notes, ...notes],
    };
}
function usersNetrc(env) {
    const file = findNetrc(env);
    if (file)
        return file;
    throw new Error(env.NETRC
        ? 'NETRC is set but names no file, so most tools read no netrc. Set it to the path of one, or unset it.'
        : 'There is no netrc in the home folder. Name the file to check.');
}
function read(file) {
    try {
        return {
            stats: file === STANDARD_INPUT ? external_node_fs_namespaceObject.fstatSync(0) : external_node_fs_namespaceObject.statSync(file),
            text: readBytes(file, LIMITS.netrcBytes),
        };
    }
    catch (error) {
        const name = /\spassword\s/.test(file) ? 'the file, whose name looks like a netrc itself' : file;
        throw new Error(`Cannot read ${name}: ${reasonFor(error)}. Name a netrc that you can read.`);
    }
}

;// CONCATENATED MODULE: ./build/inputs/draft.js

const DEFAULT_LOGIN = 'x-access-token';
const noDrafts = () => ({ drafts: [], extraMasks: [], warnings: [], errors: [] });
/** The place is put into words only for a message. */
function fieldsAt(place, at) {
    return (field) => `${place(at)}: the ${field}`;
}
/** A key under which someone may have meant to give the password. */
const soundsSecret = (key) => /pas+w|^pass|pw|token|secret|key$|auth|^pat$/i.test(key);
const notUtf8 = (name) => `${name} is not UTF-8, and was read as Windows-1252. If the login fails, save it as UTF-8.`;
/** Masking an ordinary login or a filler would blank that word in the log, and drop job outputs. */
function secretsOf({ login, password, account = '', }) {
    const basic = password && Buffer.from(`${login || DEFAULT_LOGIN}:${password}`).toString('base64');
    if (isFiller(login, password))
        return [login, account, basic];
    return [password, account, basic, isToken(login) ? login : ''];
}

;// CONCATENATED MODULE: ./build/inputs/by-host.js
/* Gives each host a draft of its own, with the user and password of its URL where the draft has none. */





function byHost(listed) {
    const result = noDrafts();
    let bytes = 0;
    for (const draft of listed) {
        const hosts = draft.machine ? splitList(draft.machine) : [];
        const password = bareToken(draft.password);
        if (hosts.length === 0)
            result.drafts.push({ ...draft, machine: draft.machine && '', password });
        for (const [index, machine] of hosts.entries()) {
            const nameOf = hosts.length > 1 ? itemOf(draft, index) : draft.nameOf;
            const own = withUser({ nameOf, machine, login: draft.login, password, account: draft.account }, result);
            if (looksSecret(machine, password) || ['password', 'account'].includes(hosts[index - 1] ?? '')) {
                result.extraMasks.push(machine);
            }
            result.drafts.push(own);
            bytes += Buffer.byteLength(machine + own.login + own.password + own.account);
            const excess = excessOf({ hosts: result.drafts.length, bytes });
            if (excess)
                return { ...result, errors: [excess] };
        }
    }
    return result;
}
function itemOf({ nameOf }, index) {
    return (field) => (field === 'machine' ? `${nameOf(field)}, item ${index + 1},` : nameOf(field));
}
/** Also notes in `result` what the URL gives to mask, and to warn of. */
function withUser(draft, result) {
    const user = userIn(draft.machine);
    if (!user)
        return draft;
    const filled = { ...draft, login: draft.login || user.login, password: draft.password || user.password };
    for (const field of ['login', 'password']) {
        if (!user[field] || user[field] === filled[field])
            continue;
        result.warnings.push(`${draft.nameOf('machine')} is a URL with another ${field} than the one given, which is used. Tools that get that URL may send its own, or no password. Make them agree.`);
    }
    result.extraMasks.push(...secretsOf(user));
    // A password in a URL may be printed as it was typed.
    if (!isFiller(user.login, user.password))
        result.extraMasks.push(/:\/\/[^:]*:(.*)@/.exec(draft.machine)?.[1] ?? '');
    return filled;
}
/** A vendor's token has no quote or backslash, so those round it came from a shell line. */
function bareToken(password) {
    if (isPlainValue(password))
        return password;
    const inside = /^(["']?)([\w.+/=-]+)(?:\\[nr])*\1(?:\\[nr])*$/.exec(password)?.[2] ?? '';
    return hasVendorPrefix(inside) ? inside : password;
}

;// CONCATENATED MODULE: ./build/inputs/from-json.js
/* Reads `creds`: JSON text, or from a program the array itself. */




const SHAPE = '[{"machine": "…", "login": "…", "password": "…"}]';
const KEYS = ['machine', 'login', 'username', 'password', 'account'];
function draftsFromJson(creds, names) {
    const result = noDrafts();
    const input = names.of('creds');
    if (typeof creds === 'string' && !creds.trim())
        return result;
    const items = typeof creds === 'string' ? attempt(() => JSON.parse(creds.trim())) : creds;
    if (Array.isArray(items)) {
        if (items.length > LIMITS.hosts) {
            return { ...result, errors: [new Error(`${input} has more items than the limit of ${LIMITS.hosts}.`)] };
        }
        const placeOf = (index) => `${input}, item ${index + 1}`;
        for (const [index, item] of items.entries())
            readItem(item, index, placeOf, result);
        return result;
    }
    const text = String(creds).replace(/^\ufeff/, '');
    const why = items === undefined ? whyNotJson(text, names) : `: not a JSON array. Write it as ${SHAPE}.`;
    return { ...result, errors: [new Error(input + why)], extraMasks: likelySecrets(text.replaceAll('\0', '')) };
}
function readItem(item, index, placeOf, result) {
    const refuse = (why) => {
        if (result.errors.length === 0)
            result.errors.push(new Error(`${placeOf(index)}: ${why}`));
        return '';
    };
    if (typeof item !== 'object' || item === null || Array.isArray(item)) {
        refuse(`not an object. Write it as ${SHAPE}.`);
        return;
    }
    const text = (key) => {
        const value = item[key] ?? '';
        if (typeof value === 'string')
            return value.trim();
        return Number.isSafeInteger(value)
            ? JSON.stringify(value)
            : refuse(`${key} is not a string. Put it in double quotes.`);
    };
    const [login, password] = [text('login') || text('username'), text('password')];
    if (result.errors.length > 0 && !password && !login)
        return;
    result.drafts.push({
        nameOf: fieldsAt(placeOf, index),
        machine: text('machine'),
        login,
        password,
        account: text('account'),
    });
    const unknown = Object.entries(item).filter(([key]) => !KEYS.includes(key));
    const values = unknown.map(([key, value]) => [key, typeof value === 'number' ? String(value) : value]);
    const mayBeSecret = (key, value) => soundsSecret(key) || isToken(value) || !('password' in item);
    const secrets = values.flatMap(([key, value]) => typeof value === 'string' && value.trim() && mayBeSecret(key, value) ? value : []);
    result.extraMasks.push(...secrets.slice(0, KEYS.length));
    if (secrets.length > 0 && !password) {
        refuse(`there is no password, but a key that is none of ${KEYS.join(', ')}. Check its spelling: a token goes in "password" too.`);
    }
    else if (unknown.length > 0 && password) {
        result.warnings.push(`${placeOf(index)}: dropped a key that is none of ${KEYS.join(', ')}.`);
    }
}
/** Whatever follows a key for a secret, up to its first quote and up to its last. */
function likelySecrets(text) {
    const pieces = text
        .split(/(?:pas+word|account|token)\\?["'”]?[ \t]{0,9}[: ][ \t]{0,9}\\?["'“]?/)
        .slice(1, LIMITS.hosts);
    const values = pieces.map((piece) => piece.split(/,\s{0,99}["'{]|[\r\n]/)[0] ?? '');
    return values.flatMap((value) => [value.split(/["'”]/)[0] ?? '', value.replace(/\\?["'”]?[ }\],]{0,9}$/, '')]);
}
/** Mistakes in the text as a whole. */
const WRONG_FORMATS = [
    [/\0|^[\ufffd\xff\xfe]{2}/, 'it is UTF-16. Save it again as UTF-8'],
    [/^\s*(?:```|~~~)/, 'it starts with a Markdown code fence. Remove the fence lines'],
    [/^(?:\s*#.*\n)*\s*(?:-[ \r\n-]|\w+: )/, `it is a YAML list or mapping. Write it as ${SHAPE}`],
    [/^\s*["']\s*\[/, 'the whole array is in quotes. Remove them'],
    [/^\s*[\w+/]{16}[\w+/=\s]*$/, `it is one word, perhaps base64 or a token. Write it as ${SHAPE}`],
];
/** Mistakes at the place where parsing stops, once the strings are emptied. */
const MISTAKES = [
    [/,\s*[\]}]/, 'there is a trailing comma. Remove the comma before the closing bracket'],
    [/(?:^|[\s,[\]{}])(?:\/\/|\/\*|#)/, 'there is a comment, which JSON does not have. Remove it'],
    [/```/, 'there is a Markdown code fence. Remove it'],
    [/[{,]\s*[“”]/, 'it has curly quotes, as from a word processor. Type plain ones'],
    [/[{,]\s*['\w]+\s*:|[{,]\s*'/, 'a key is bare or in single quotes. JSON needs double ones'],
    [/}\s*{|""\s+""/, 'a comma is missing. Add it'],
    [/:\s*[,}]/, 'a value is missing, as when a secret is empty. Insert secrets with toJSON()'],
    [/:\s*[^\s"[{]/, 'a value is not in double quotes. Insert secrets with toJSON()'],
];
function whyNotJson(text, names) {
    if (/^\s*machine\s+[^:\s]/.test(text))
        return `: not valid JSON, but a netrc. Give it as ${names.mention('netrc')}.`;
    const format = WRONG_FORMATS.find(([pattern]) => pattern.test(text));
    if (format)
        return `: not valid JSON: ${format[1]}.`;
    const stop = goodLength(text);
    const place = `, line ${text.slice(0, stop).split('\n').length}: not valid JSON`;
    if (stop === text.length)
        return `${place}: it ends too soon. Close each bracket and quote.`;
    const emptied = (part) => part.replace(/"[^"\\\n]*(?:\\.[^"\\\n]*)*"?/g, '""');
    const before = emptied(text.slice(0, stop)).replace(/\s+/g, ' ').slice(-3);
    const nearby = before + emptied(text.slice(stop, stop + 40));
    const mistake = MISTAKES.find(([pattern]) => (pattern.exec(nearby)?.index ?? Infinity) <= before.length);
    return `${place}: ${mistake?.[1] ?? 'a quote, backslash or line break in a secret breaks it. Insert secrets with toJSON()'}.`;
}
/** JSON.parse quotes the text and does not always give a position, so try ever longer starts. */
function goodLength(json) {
    let [good, bad] = [0, json.length + 1];
    while (bad - good > 1) {
        const middle = (good + bad) >> 1;
        if (couldContinue(json.slice(0, middle)))
            good = middle;
        else
            bad = middle;
    }
    return good;
}
function couldContinue(start) {
    try {
        JSON.parse(start);
        return true;
    }
    catch (error) {
        const { message } = error;
        return message.startsWith('Unexpected end') || new RegExp(`at position ${start.length}\\b`).test(message);
    }
}

;// CONCATENATED MODULE: ./build/inputs/repairs.js
/* Ways in which a netrc gets wrapped on its way to us. Each repair is tried only on a text that makes no sense as it stands. */

const KEY = '(?:machine|default|login|user|password|passwd|account|macdef|port|protocol|method)';
const ENDS_IN_KEY = new RegExp(`(?:^|\\s|\\\\[nrt])${KEY}$`, 'i');
const STARTS_WITH_KEY = new RegExp(`^(?:$|[#\\r\\n]|${KEY}(?:$|[\\s\\xc2\\\\]))`, 'i');
const ESCAPES = { n: '\n', r: '\r', t: '\t' };
/** Changes the gaps between words that lie next to a key or end a line. Any other is part of a value. */
function inGaps(text, gap, change) {
    return text.replace(gap, (found, at) => {
        const [before, after] = [
            text.slice(Math.max(0, at - 12), at),
            text.slice(at + found.length, at + found.length + 12),
        ];
        return at === 0 || ENDS_IN_KEY.test(before) || STARTS_WITH_KEY.test(after) ? change(found) : found;
    });
}
/** Pasted with the quotes that the shell needed, or with a Markdown fence. */
function unquoted(text) {
    const trimmed = text.trim();
    const opening = /^(?:\$?'|"|```\w*|\xe2\x80[\x98\x9c])/.exec(trimmed)?.[0] ?? '';
    const closing = /(?:'|"|```|\xe2\x80[\x99\x9d])$/.exec(trimmed)?.[0] ?? '';
    const isPair = opening && closing && (opening.includes(closing) || opening.startsWith(closing.slice(0, 2)));
    if (!isPair)
        return text;
    const inside = text.slice(text.indexOf(opening) + opening.length, text.lastIndexOf(closing));
    return opening === '"' ? inside.replace(/\\(["\\])/g, '$1') : inside;
}
function fromBase64(text) {
    const letters = text.replaceAll('\\n', '');
    if (/[^\w+/=\s-]|(?:^|\s)(?:machine|default)\s/i.test(letters))
        return text;
    const decoded = toPlainBytes(toBytes(Buffer.from(letters, 'base64')));
    return /machine|default/i.test(decoded) ? decoded : text;
}
/** Pasted from a web page. */
function withPlainSpaces(text) {
    return text.includes('\xc2\xa0')
        ? inGaps(text, /(?:[ \t]|\xc2\xa0)+/g, (gap) => gap.replaceAll('\xc2\xa0', ' '))
        : text;
}
/** Kept for `echo -e` or `printf`. */
function unescaped(text) {
    const expand = (gap) => gap.replace(/\\+(.)/g, (_, letter) => ESCAPES[letter] ?? letter);
    return text.includes('\\') ? inGaps(text, /(?:[ \t]|\\{1,2}[nrt])+/g, expand) : text;
}
const REPAIRS = [unquoted, fromBase64, unquoted, withPlainSpaces, unescaped];

;// CONCATENATED MODULE: ./build/inputs/from-netrc.js
/* Reads a whole netrc as it was plainly meant. */








/** For a text in which `${{ secrets.X }}` may have come out empty. */
const WITH_GAPS = { ...OWN_DIALECT, seesMissingValues: true };
/** Of the words that belong to no credential, this many are masked or mentioned. */
const MOST_DROPPED = 1000;
function draftsFromNetrc(content, input, names) {
    let reading = from_netrc_read(toPlainBytes(content));
    for (const repair of REPAIRS) {
        if (reading.isSound)
            break;
        const text = repair(reading.text);
        const repaired = text === reading.text ? reading : from_netrc_read(text);
        if (reading.refusal ?? repaired.isSound)
            reading = repaired;
    }
    const { text, entries, items, refusal } = reading;
    const result = noDrafts();
    const isUtf8 = isValidUtf8(text);
    const lineAt = lineNumbers(text);
    const place = (offset) => `${input}, line ${lineAt(offset)}`;
    const raw = ({ start, end }) => toText(text.slice(start, end));
    for (const entry of entries) {
        const { login = '', password = '', account = '' } = valuesOf(entry);
        const nameOf = fieldsAt(place, entry.start);
        const machine = entry.machine && toText(entry.machine.value);
        result.drafts.push({ nameOf, machine, login, password: lacksSecret(entry) ? '' : password, account });
        for (const word of [entry.password, entry.account]) {
            if (word && word.end - word.start !== word.value.length)
                result.extraMasks.push(raw(word));
        }
        if (!entry.machine && password) {
            result.warnings.push(`${place(entry.start)}: the \`default\` entry sends its password to every host. Name the hosts instead.`);
        }
        if (!isUtf8 && FIELDS.some((field) => entry[field] && !isValidUtf8(entry[field].value))) {
            result.warnings.push(notUtf8(`${place(entry.start)}: the text`));
        }
    }
    const dropped = items.filter(({ kind }) => kind === 'macro' || kind === 'foreign');
    for (const item of dropped.slice(0, MOST_DROPPED)) {
        if (item.kind === 'macro') {
            result.warnings.push(`${place(item.start)}: dropped a macro, up to the next blank line. Only ftp runs macros, and other tools trip over them.`);
        }
        else if (refusal) {
            result.extraMasks.push(raw(item), ...raw(item).split(/\s+/));
        }
        else {
            result.warnings.push(`${place(item.start)}: dropped a key that most tools do not know. If it is part of a value, put that value on one line, in double quotes.`);
        }
    }
    const notNetrc = `there is no \`machine\` entry. A token alone goes in ${names.mention('password')}, and the name of a file in ${names.mention('netrcFile')}.`;
    if (refusal)
        result.errors.push(new Error(`${place(refusal.at)}: ${entries.length > 0 ? refusal.why : notNetrc}`));
    return result;
}
function from_netrc_read(text) {
    const asItStands = readIn(text, OWN_DIALECT);
    if (asItStands.isSound)
        return asItStands;
    const withGaps = readIn(text, WITH_GAPS);
    // A value may be missing only where the secret is.
    const gapped = withGaps.entries.filter(({ machine, login, password }) => [machine, login, password].some(isMissing));
    return !withGaps.refusal && gapped.length > 0 && gapped.every(lacksSecret) ? withGaps : asItStands;
}
const isMissing = (word) => !!word && word.start === word.end;
function lacksSecret({ login, password }) {
    return !password?.value || (isMissing(login) && isFiller('', password.value));
}
function readIn(text, dialect) {
    const parsed = itemize(text, dialect);
    const { entries, items } = parsed;
    const refusal = refusalOf(text, parsed);
    const hidesEntry = (item) => item.kind === 'comment' && /\\n *machine\s/.test(text.slice(item.start, item.end));
    const isUnknown = (item) => item.kind === 'foreign' && !isKnownElsewhere(item.value ?? '');
    const isOneLine = !text.trim().includes('\n');
    const isSound = !refusal &&
        !entries.some(isUnlikely) &&
        !(isOneLine && entries.some(hasEscapeForValue)) &&
        !items.some((item) => isUnknown(item) || hidesEntry(item));
    return { ...parsed, text, refusal, isSound };
}
/** It parses, but only because an escape or the next key was taken for a value. */
function isUnlikely({ machine, login, password }) {
    return (password?.value === 'login' && !login) || !!machine?.value.includes('\\');
}
function hasEscapeForValue({ login, password }) {
    return !!login?.value.endsWith('\\n') || /^(?:\\[nr])+$/.test(password?.value ?? '');
}
function refusalOf(text, parsed) {
    const [fault] = parsed.faults;
    if (fault)
        return { at: fault.at, why: describeFault(fault) };
    for (const { start, entry, followsValue } of unknownKeys(text, parsed)) {
        if (followsValue)
            return { at: start, why: describeFault({ at: start, cause: 'word' }) };
        if (entry && !entry.password) {
            return {
                at: start,
                why: 'the entry has no password, but a key that no tool knows. Check its spelling: a token goes in `password` too.',
            };
        }
    }
    const conflictAt = parsed.entries.find((entry) => entry.conflictAt !== undefined)?.conflictAt;
    return conflictAt === undefined
        ? undefined
        : { at: conflictAt, why: 'the entry gives a field twice, with different values. Keep one.' };
}

;// CONCATENATED MODULE: ./build/inputs/read.js
/* From the inputs to one draft for each host, and everything that has to be masked. Never throws. */













/** A mask shorter than this blanks ordinary text all over the log. */
const SHORT_MASK = 4;
function readInputs(given, names, pathContext) {
    const faults = INPUT_KEYS.map((input) => faultIn(input, given[input], names));
    const values = Object.fromEntries(INPUT_KEYS.flatMap((input, index) => (faults[index] ? [] : [[input, given[input]]])));
    for (const value of Object.values(values))
        keepHeapSmallFor(sizeOf(value));
    const parts = [fromFields(values, names), fromFile(textOf(values.netrcFile), names, pathContext)];
    if (values.netrc)
        parts.push(draftsFromNetrc(toBytes(values.netrc), names.of('netrc'), names));
    if (values.creds)
        parts.push(draftsFromJson(values.creds, names));
    const listed = parts.flatMap((part) => part.drafts);
    const hosts = byHost(listed);
    parts.push(hosts, unknownInputs(given, hosts.drafts, names));
    const users = splitUrls(textOf(values.testUrls)).flatMap((url) => userIn(url) ?? []);
    const extraMasks = parts.flatMap((part) => part.extraMasks).filter((text) => text.trim().length >= SHORT_MASK);
    const secrets = new Set(extraMasks);
    for (const credential of [...(hosts.errors.length > 0 ? listed : hosts.drafts), ...users]) {
        for (const secret of secretsOf(credential))
            if (secret.trim())
                secrets.add(secret);
    }
    const errors = [...faults.filter((fault) => !!fault), ...parts.flatMap((part) => part.errors)];
    return { values, secrets, errors, drafts: hosts.drafts, warnings: parts.flatMap((part) => part.warnings) };
}
function fromFields(values, names) {
    const result = noDrafts();
    const [machine, login, username, account] = [values.machine, values.login, values.username, values.account].map(textOf);
    const bytes = values.password instanceof Uint8Array ? toPlainBytes(toBytes(values.password)) : undefined;
    const password = textOf(bytes === undefined ? values.password : toText(bytes));
    if (bytes && !isValidUtf8(bytes))
        result.warnings.push(notUtf8(names.of('password')));
    if (login && username && login !== username) {
        const both = `${names.of('login')} and ${names.of('username')}`;
        result.errors.push(new Error(`${both} differ, but are two names for one input. Give only one.`));
    }
    const nameOf = (field) => names.of(field === 'login' && !login && username ? 'username' : field);
    const draft = { machine, login: login ? login : (username ?? ''), password, account: account ?? '' };
    if (Object.values(draft).some(Boolean))
        result.drafts.push({ ...draft, nameOf });
    return result;
}
function fromFile(typed, names, pathContext) {
    if (!typed)
        return noDrafts();
    const input = names.of('netrcFile');
    const refused = (error, text = noDrafts()) => ({ ...text, errors: [error] });
    const orText = `Give the path of a netrc, or its text in ${names.mention('netrc')}.`;
    if (/(?:^|\s)machine\s+\S+\s+(?:login|password)\s/.test(typed)) {
        return refused(new Error(`${input} holds a netrc, not the name of a file. ${orText}`), draftsFromNetrc(toBytes(typed), input, names));
    }
    let [path, bytes] = [];
    try {
        path = pathFrom(typed, input, pathContext);
        bytes = readBytes(path, LIMITS.inputBytes);
    }
    catch (error) {
        // The name is not repeated: it may be a secret.
        return refused(path ? new Error(`${input} names no file that can be read: ${reasonFor(error)}. ${orText}`) : error);
    }
    return draftsFromNetrc(bytes, input, names);
}
/** A secret under a misspelt name must not pass for an empty one. */
function unknownInputs(given, drafts, names) {
    const isUnknown = (key) => !Object.hasOwn(INPUTS, key) && soundsSecret(key);
    const keys = Object.keys(given).filter((key) => isUnknown(key) && typeof given[key] === 'string' && textOf(given[key]));
    if (!keys[0] || drafts.some((draft) => draft.password))
        return noDrafts();
    const key = /^[\w-]{1,20}$/.test(keys[0]) ? keys[0] : 'of that name';
    const error = new Error(`There is no input ${key}. Give the password or token as ${names.mention('password')}.`);
    return { ...noDrafts(), errors: [error], extraMasks: keys.map((each) => textOf(given[each])) };
}

;// CONCATENATED MODULE: ./build/inputs/credentials.js



function credentialsFrom(drafts, names) {
    /** A machine's first login is under the machine's name, and any other under both. */
    const known = new Map();
    const credentials = [];
    const mixed = new Set();
    let hasSeveralLogins = false;
    for (const draft of drafts) {
        const { password } = draft;
        const login = draft.login || DEFAULT_LOGIN;
        const account = draft.account || undefined;
        const machines = machinesOf(draft);
        const givenAs = machines[0];
        for (const machine of machines) {
            const first = known.get(machine);
            // Tools reject a second default entry, whatever its login.
            const isOtherLogin = !!first && first.credential.login !== login && machine !== 'default';
            const key = isOtherLogin ? `${machine} ${login}` : machine;
            const earlier = isOtherLogin ? known.get(key) : first;
            const credential = { machine, login, password, account, isAsked: machine === givenAs };
            if (earlier) {
                if (!isSame(earlier.credential, credential))
                    throw conflict(earlier, draft, names);
                earlier.credential.isAsked ||= credential.isAsked;
            }
            else {
                if (first && first.givenAs !== givenAs)
                    mixed.add(machine);
                known.set(key, { credential, draft, givenAs });
                credentials.push(credential);
            }
            if (first)
                first.givenAs = givenAs;
            hasSeveralLogins ||= isOtherLogin;
        }
    }
    const ports = `The ports of ${listOf([...mixed])} have different logins, but most tools ignore the port. Put the login in each URL, or use a second step with its own ${names.mention('path')}.`;
    const notes = notesOn(drafts, credentials, hasSeveralLogins);
    return { credentials, notes, warnings: mixed.size > 0 ? [ports] : [] };
}
function machinesOf(draft) {
    return draft.machine === undefined ? ['default'] : machineNames(draft.machine, () => draft.nameOf('machine'));
}
function isSame(a, b) {
    return a.login === b.login && a.password === b.password && a.account === b.account;
}
function conflict(earlier, draft, { mention }) {
    return new Error(`${earlier.credential.machine} is given two different credentials for one login (${earlier.draft.nameOf('password')}; ${draft.nameOf('password')}). Tools disagree on which one wins, and most ignore the port. Keep one, give each its own login, or use a second step with its own ${mention('path')}.`);
}
function notesOn(drafts, credentials, hasSeveralLogins) {
    const notes = [];
    if (drafts.some(({ login }) => !login))
        notes.push(`Where no login is given, it is ${DEFAULT_LOGIN}.`);
    if (drafts.some(({ machine }) => machine?.includes('/'))) {
        notes.push('A netrc matches on the host alone, so each URL is reduced to its host.');
    }
    if (credentials.some(({ isAsked }) => !isAsked)) {
        notes.push('A host with a port is also written without it, as most tools need; they use that entry for every port.');
    }
    if (hasSeveralLogins) {
        notes.push("A host has several logins. git and curl take the one that the URL names, and otherwise the host's first.");
    }
    return notes;
}

;// CONCATENATED MODULE: ./build/inputs/validate.js
/* From drafts to a checked request: what was plainly meant, or an error with the real cause. */











function requestFrom(gathered, names, pathContext, masks) {
    const { values, drafts, errors } = gathered;
    if (errors[0])
        throw errors[0];
    for (const draft of drafts)
        refuseMisplacedSecret(draft, names);
    const skipsEmpty = choiceOf('ifEmpty', values.ifEmpty) === 'skip';
    const isEmpty = ({ login, password }) => !password.trim() || (skipsEmpty && !login && isFiller('', password));
    const [filled, empty] = [drafts.filter((draft) => !isEmpty(draft)), drafts.filter(isEmpty)];
    if (!skipsEmpty && (empty[0] || filled.length === 0))
        throw emptyError(empty[0], names);
    for (const draft of filled)
        refuseBadValues(draft);
    const { credentials, notes, warnings } = credentialsFrom(filled, names);
    const skips = filled.length > 0
        ? empty.map((draft) => `${draft.nameOf('password')} is empty, so that credential is skipped.`)
        : [];
    const doubts = [];
    for (const draft of filled) {
        if (doubts.length <= LIMITS.messages)
            doubts.push(...doubtsAbout(draft, pathContext.env, masks));
    }
    const skipped = empty.flatMap(({ machine = '' }) => attempt(() => machineNames(machine, String)) ?? []);
    const pathOf = (input) => filled.length > 0 && textOf(values[input])
        ? pathFrom(textOf(values[input]), names.of(input), pathContext)
        : undefined;
    return {
        credentials,
        path: pathOf('path'),
        source: pathOf('netrcFile'),
        tools: textOf(values.tools),
        testUrls: filled.length > 0 ? checkedUrls(textOf(values.testUrls), credentials, skipped, names) : [],
        export: choiceOf('export', values.export),
        isPermanent: choiceOf('cleanup', values.cleanup) === 'false',
        notes,
        warnings: fewOf([...gathered.warnings, ...skips, ...doubts, ...warnings]),
    };
}
function fewOf(warnings) {
    const distinct = [...new Set(warnings)];
    const more = distinct.length - LIMITS.messages;
    return more > 0 ? [...distinct.slice(0, LIMITS.messages), 'More warnings about the inputs are not shown.'] : distinct;
}
function emptyError(draft, { of, mention }) {
    const ways = `${of('machine')} and ${of('password')}, or ${of('netrc')}, ${of('netrcFile')} or ${of('creds')}`;
    const what = draft ? `${draft.nameOf('password')} is empty` : `No credentials. Give ${ways}`;
    return new Error(`${what}. Check the name of the secret. Pull requests from forks and Dependabot get no secrets; to go on without them, set ${mention('ifEmpty', 'skip')}.`);
}
/** Comes before the check for an empty password, which is only a symptom of these. */
function refuseMisplacedSecret({ nameOf, machine = '', login, password }, { mention }) {
    if (isKeyword(machine)) {
        throw new Error(`${nameOf('machine')} is a netrc keyword, not a host. A whole netrc line goes in ${mention('netrc')}.`);
    }
    if (looksSecret(machine, password)) {
        throw new Error(`${nameOf('machine')} looks like a token, not a host. Check that the host and the password are not swapped.`);
    }
    if (!password.trim() && isToken(login)) {
        throw new Error(`${nameOf('login')} is a token, and there is no password. Give the token as ${mention('password')}; the login can stay empty.`);
    }
}
function refuseBadValues(draft) {
    for (const field of FIELDS) {
        if (hasControl(draft[field])) {
            throw new Error(`${draft.nameOf(field)} has a line break or control character, which a netrc cannot hold. Save it again as one line.`);
        }
        if (!draft[field].isWellFormed() || draft[field].includes('\ufffd')) {
            throw new Error(`${draft.nameOf(field)} was damaged by a change of encoding. Save it again as UTF-8.`);
        }
    }
    if (draft.machine === '') {
        throw new Error(`${draft.nameOf('machine')} is empty. Give the host that the password is for.`);
    }
}
/** Values that are written as they stand, but may not be what was meant. */
function doubtsAbout(draft, env, masks) {
    const { nameOf, login, password } = draft;
    const doubts = [];
    for (const field of FIELDS) {
        const value = draft[field];
        if (isVariable(value, env)) {
            doubts.push(`${nameOf(field)} looks like a variable that nothing has expanded, and is sent as it stands. Give its value, as with \${{ secrets.NAME }}.`);
        }
        else if (value.length > 2 && ['"', "'"].some((quote) => value.startsWith(quote) && value.endsWith(quote))) {
            doubts.push(`${nameOf(field)} is sent with the quotes round it. If they are no part of it, save it again without them.`);
        }
        // A login such as DOMAIN\nick is ordinary.
        if (field === 'login' ? value.endsWith('\\n') : value.includes('\\n')) {
            doubts.push(`${nameOf(field)} holds a literal \\n, and is sent with it. If that stood for a line break, as for echo -e, save it again without.`);
        }
        const isMasked = masks && (field === 'account' || (field === 'password' && !isFiller(login, password)));
        if (isMasked && value && value.length < SHORT_MASK) {
            doubts.push(`${nameOf(field)} is very short. Its mask blanks that text all over the log, and the runner drops job outputs that hold it. Use a longer one.`);
        }
    }
    if (!login && isFiller('', password)) {
        doubts.push(`${nameOf('login')} is empty, and the password is only a filler. Check the name of the secret that holds the token.`);
    }
    if (login.includes(':')) {
        doubts.push(`${nameOf('login')} cannot be sent whole by HTTP Basic authentication. Use a login of letters and digits.`);
    }
    return doubts;
}
/** Many real passwords start with $, so a bare name counts only in capitals, or if it is set. */
function isVariable(value, env) {
    if (!value.startsWith('$') && !value.startsWith('%'))
        return false;
    return (/^(?:\$[A-Z_][A-Z\d_]+|\$\{.+\}|\$\(.+\)|\$env:\w+|%[A-Z_]\w+%)$/.test(value) || Object.hasOwn(env, value.slice(1)));
}

;// CONCATENATED MODULE: ./build/system/processes.js
/* What we can tell of other processes. Only Linux says more than whether a pid is taken. */



let space;
/** Names the place where our pids mean what we think. Fit for a file name. */
function processSpace() {
    return (space ??= ((0,external_node_os_namespaceObject.hostname)() + pidNamespace()).replace(/[^a-z\d]+/gi, '-'));
}
function pidNamespace() {
    // Containers can share a home and a host name, and still not see each other's processes.
    const link = attempt(() => external_node_fs_namespaceObject.readlinkSync('/proc/self/ns/pid'));
    return link ? `-${link.slice('pid:['.length, -1)}` : '';
}
function statusOf(pid) {
    return attempt(() => {
        // This /proc may show another pid namespace.
        if (external_node_fs_namespaceObject.readlinkSync('/proc/self') !== String(process.pid))
            return undefined;
        const line = external_node_fs_namespaceObject.readFileSync(`/proc/${pid}/stat`, 'utf8');
        const fields = line.slice(line.lastIndexOf(')') + 2).split(' ');
        return { isZombie: fields[0] === 'Z', parent: Number(fields[1]), group: Number(fields[2]), started: fields[19] };
    });
}
function isRunning(pid, started) {
    const status = statusOf(pid);
    if (status)
        return !status.isZombie && (started === undefined || started === status.started);
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return codeOf(error) !== 'ESRCH';
    }
}
function isSelfOrAncestor(pid) {
    for (let each = process.ppid; each > 0; each = statusOf(each)?.parent ?? 0) {
        if (each === pid)
            return true;
    }
    return pid === process.pid;
}
/** Unique, but not secret. Its first eight characters are the time, in base 36. */
const uniqueId = () => Date.now().toString(36) + Math.random().toString(36).slice(2);

;// CONCATENATED MODULE: ./build/store/ci-job.js

/**
 * For each CI system, the variables that are the same in a job's before and after scripts, and
 * together differ between jobs. The first must be set. New ones go last: see `isNamed`.
 */
const JOB_VARIABLES = [
    ['CI_JOB_ID'],
    ['BUILDKITE_JOB_ID'],
    ['BUILD_TAG', 'EXECUTOR_NUMBER'],
    ['CIRCLE_WORKFLOW_JOB_ID', 'CIRCLE_NODE_INDEX'],
    ['SYSTEM_JOBID', 'BUILD_BUILDID'],
    ['GITHUB_RUN_ID', 'RUNNER_TEMP', 'RUNNER_NAME'],
];
function ciJob(env) {
    // Many builds set a BUILD_TAG of their own.
    const isJenkins = env.JENKINS_URL ?? env.EXECUTOR_NUMBER ?? env.BUILD_TAG?.startsWith('jenkins-');
    const names = JOB_VARIABLES.find(([first]) => env[first] && (first !== 'BUILD_TAG' || isJenkins));
    const values = names?.map((name) => env[name]);
    return values?.filter(Boolean).join('-');
}
/** The name that pairs `add` with `remove` when `--job` is not given. */
function defaultJobName(env, cwd) {
    return env.NETRC_JOB ? env.NETRC_JOB : (ciJob(env) ?? cwd);
}
/** The same for all uses in one CI job, whichever front they come through. */
function scopeOf(env, cwd) {
    if (!env.RUNNER_TEMP)
        return ciJob(env) ?? cwd;
    // Steps in a container get no tracking id, but the container lasts for just that job.
    const instance = env.RUNNER_TRACKING_ID ? env.RUNNER_TRACKING_ID : processSpace();
    return [instance, env.RUNNER_TEMP, ciJob(env)].join(' ');
}

;// CONCATENATED MODULE: ./build/store/leases.js
/* A lease is one use's claim to have its entries in a netrc. This file says whose it is, and whether it still holds. */






function newLease(lifetime, env, cwd) {
    const id = uniqueId();
    const lease = { id, host: (0,external_node_os_namespaceObject.hostname)(), blocks: [], carried: [], scope: scopeOf(env, cwd) };
    if (lifetime.by === 'name')
        return { ...lease, job: lifetime.name };
    if (lifetime.by === 'process') {
        return { ...lease, host: processSpace(), job: id, pid: process.pid, started: statusOf(process.pid)?.started };
    }
    // The dot keeps it from a step's `rm -rf "$RUNNER_TEMP"/*`.
    const marker = (0,external_node_path_namespaceObject.join)(lifetime.folder, `.setup-netrc-${id}`);
    return { ...lease, job: lifetime.folder, marker, isTracked: !!env.RUNNER_TRACKING_ID };
}
const isHeldByName = (lease) => !lease.marker && !lease.pid;
/** The first release built a job's name from fewer variables. */
function isNamed(lease, name, env) {
    return lease.job === name || (!lease.scope && name === ciJob(env) && name.startsWith(`${lease.job}-`));
}
function isSameJob(other, own, env, cwd) {
    if (isHeldByName(other)) {
        if (isHeldByName(own))
            return isNamed(other, own.job, env);
        if (isNamed(other, defaultJobName(env, cwd), env))
            return true;
    }
    if (other.pid && other.host === processSpace() && isSelfOrAncestor(other.pid))
        return true;
    return other.scope ? other.scope === own.scope : other.job === env.RUNNER_TEMP && other.host === (0,external_node_os_namespaceObject.hostname)();
}
const DAY_MS = 86_400_000;
/** A job lasts five days at most. */
const EXPIRY_DAYS = 7;
const BEFORE_ANY_RELEASE = Date.UTC(2026, 0);
/** Undefined if the clock that made it was wrong, and we have not met it before. */
function timeOf({ id, seen }, now) {
    const time = parseInt(id.slice(0, 8), 36);
    return time > BEFORE_ANY_RELEASE && time <= now ? time : seen;
}
/** Returns a function that judges each of a file's leases, as seen from the scope that we are in. */
function leaseStates(leases, scope, now) {
    const tracked = leases.filter((lease) => lease.isTracked && markerState(lease) === 'there');
    const liveScopes = new Set([scope, ...tracked.map((lease) => lease.scope)]);
    return (lease) => {
        if (isHeldByName(lease))
            return 'alive';
        if (lease.pid && lease.host === processSpace())
            return isRunning(lease.pid, lease.started) ? 'alive' : 'dead';
        if (now - (timeOf(lease, now) ?? now) > EXPIRY_DAYS * DAY_MS)
            return 'dead';
        if (lease.isTracked && liveScopes.has(lease.scope))
            return 'alive';
        if (lease.pid || lease.host !== (0,external_node_os_namespaceObject.hostname)())
            return 'unverifiable';
        return { there: 'alive', gone: 'dead', unknown: 'unverifiable' }[markerState(lease)];
    };
}
function markerState({ marker }) {
    try {
        return marker && external_node_fs_namespaceObject.lstatSync(marker, { throwIfNoEntry: false }) ? 'there' : 'gone';
    }
    catch (error) {
        return codeOf(error) === 'ENOTDIR' ? 'gone' : 'unknown';
    }
}
/** The lease with only some of its entries. */
function filterBlocks(lease, isKept) {
    return { ...lease, blocks: lease.blocks.filter(isKept), carried: lease.carried.filter(isKept) };
}

;// CONCATENATED MODULE: ./build/netrc/edit.js
/* Edits that keep every other byte of a file. */


/** One block for each machine, in the order in which they first appear. */
function byMachine(blocks) {
    const texts = new Map();
    for (const { machine, text } of blocks)
        texts.set(machine, `${texts.get(machine) ?? ''}${text}`);
    return Array.from(texts, ([machine, text]) => ({ machine, text }));
}
/** The entries of a text that are worth copying, each as it is spelled there. */
function blocksIn(text, isWanted = () => true) {
    const entries = parseBytes(text).entries.filter((entry) => (entry.login ?? entry.password) && isWanted(entry));
    return byMachine(entries.map((entry) => ({ machine: machineOf(entry), text: withFinalNewline(text.slice(entry.start, entry.end)) })));
}
/** The file as plain bytes, ended so that whatever is appended starts afresh. */
function withFinalNewline(file) {
    let text = toPlainBytes(file);
    if (text && !text.endsWith('\n'))
        text = joined([text, NEWLINE]);
    const endsInMacro = /macdef/i.test(text) && parseBytes(text).macros.at(-1)?.closed === false;
    return endsInMacro ? joined([text, NEWLINE]) : text;
}
/** Widens spans by the blanks before them, and to their whole lines where nothing else is on them. */
function widened(text, spans) {
    const lineEnd = /[ \t]*(?:\r\n|\n|\r|$)/y;
    let from = 0;
    return spans.map(({ start, end }) => {
        while (start > from && /[ \t]/.test(text.charAt(start - 1)))
            start--;
        lineEnd.lastIndex = end;
        const startsLine = start === 0 || /[\r\n]/.test(text.charAt(start - 1));
        if (startsLine && !/[\r\n]/.test(text.charAt(end - 1)))
            end += lineEnd.exec(text)?.[0].length ?? 0;
        from = end;
        return { start, end };
    });
}
/** Puts each edit's text, or nothing, in place of its span. */
function spliced(text, edits) {
    const parts = [];
    let from = 0;
    for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
        parts.push(text.slice(from, Math.max(from, edit.start)));
        if (edit.text)
            parts.push(edit.text);
        from = Math.max(from, edit.end);
    }
    return joined([...parts, text.slice(from)]);
}
/** All that goes with each of these entries: its macros, its trailing comment and the blank lines above. */
function extentsOf(text, { macros }, entries) {
    const macroEnds = new Set(macros.map((macro) => macro.end));
    const comment = /[ \t]+#[^\r\n]*/y;
    const spans = entries.map(({ start, outerEnd }) => {
        // Python rejects a comment that comes to follow a blank line.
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
    return widened(text, spans);
}
function withoutMachines(text, machines) {
    if (!mayName(text, machines))
        return text;
    const parsed = parseBytes(text);
    const entries = parsed.entries.filter((entry) => machines.has(machineOf(entry)));
    return entries.length > 0 ? spliced(text, extentsOf(text, parsed, entries)) : text;
}
/** Spares the usual clean-up the parser. Only an escape can hide a name from a search, and many searches cost more. */
function mayName(text, machines) {
    const lower = text.toLowerCase();
    return machines.size > 10 || text.includes('\\') || [...machines].some((machine) => lower.includes(machine));
}
/** The named hosts' entries, and the `default` entry. */
function textsOf(blocks) {
    const textOf = (isDefault) => joined(blocks.filter((block) => (block.machine === 'default') === isDefault).map((block) => block.text));
    return [textOf(false), textOf(true)];
}
/** Adds entries where nothing in the text can hide them: first, but for `default`, which is last. */
function withBlocks(text, blocks) {
    const [hosts, fallback] = textsOf(blocks);
    const at = insertionPoint(text);
    return joined([text.slice(0, at), hosts, text.slice(at), fallback]);
}
function insertionPoint(text) {
    if (!text || text.startsWith('machine '))
        return 0;
    const preamble = text.slice(0, parseBytes(text).entries[0]?.start);
    // Behind an entry, a stray field would join it, and a lone # makes Python 3.10 skip a line.
    const mustStayFirst = /^[ \t]*(?:#\r?$|(?:login|user|password|passwd|account)\s)/im.test(preamble);
    return mustStayFirst ? preamble.lastIndexOf('\n') + 1 : 0;
}

;// CONCATENATED MODULE: ./build/store/merge/remove-ours.js
/*
 * Finds what is left of our entries in a file that others have edited. The text is cut into
 * fragments, each the most that one entry could be. A fragment is ours if it holds one of our
 * secrets, or nothing but our values. Comments are searched in the same way.
 */




/** A spelling chosen for one tool must stay one word, and a damaged entry must not swallow the next. */
const DAMAGED = { ...OWN_DIALECT, quotesWholeWords: true, strayField: 'pair', seesMissingValues: true };
const isKey = ({ kind }) => kind === 'machine' || kind === 'default' || isField(kind);
function fragmentsOf(items) {
    const fragments = [];
    for (const item of items) {
        const { kind, value = '' } = item;
        const last = fragments.at(-1);
        if (kind === 'machine' || kind === 'default') {
            fragments.push({ items: [item], machine: kind === 'default' ? kind : value.toLowerCase() });
        }
        else if (isField(kind) && (!last || last[kind] !== undefined)) {
            fragments.push({ items: [item], [kind]: value });
        }
        else if (last) {
            last.items.push(item);
            if (isField(kind))
                last[kind] = value;
        }
    }
    return fragments;
}
function layersOf(text) {
    const layer = (part, offset, isComment) => {
        const { items } = itemize(part, DAMAGED);
        return { text: part, offset, isComment, items, fragments: fragmentsOf(items) };
    };
    const layers = [layer(text, 0, false)];
    for (const { 0: run, index } of text.matchAll(/(?:^[ \t]*#.*[\r\n]{0,2}){1,1000}/gm)) {
        if (!/machine|default|login|password|account/i.test(run))
            continue;
        layers.push(layer(run.replace(/^[ \t#]+/gm, (marks) => ' '.repeat(marks.length)), index, true));
    }
    return layers;
}
const signatureOf = ({ machine, login, password, account }) => [machine, login, password, account].join('\n');
/** Returns a function that takes our entries out of a text. What was in `usersText` stays, however like ours. */
function leftoverRemover(blocks, usersText) {
    // Each value is known with its machine, and alone for when the machine line is gone.
    const known = new Set();
    const keyOf = (machine = '', role, value = '') => `${machine}\n${role}\n${value}`;
    for (const entry of blocks.flatMap((block) => fragmentsOf(itemize(block.text, DAMAGED).items))) {
        const { login = '', password = '' } = entry;
        for (const machine of [entry.machine, '']) {
            known.add(keyOf(machine, 'machine'));
            for (const field of FIELDS)
                if (entry[field])
                    known.add(keyOf(machine, field, entry[field]));
            known.add(isFiller(login, password) ? keyOf(machine, 'secret login', login) : keyOf(machine, 'secret', password));
        }
    }
    const has = (machine, role, value) => !!value && known.has(keyOf(machine, role, value));
    const usersOwn = new Map();
    const usersLayers = layersOf(usersText);
    for (const signature of usersLayers.flatMap((layer) => layer.fragments.map(signatureOf))) {
        usersOwn.set(signature, (usersOwn.get(signature) ?? 0) + 1);
    }
    const preamble = preambleOf(usersLayers[0]);
    function spansIn(fragment, layer) {
        const { machine, login, password, account, items } = fragment;
        const timesInUsersText = usersOwn.get(signatureOf(fragment)) ?? 0;
        if (timesInUsersText > 0) {
            usersOwn.set(signatureOf(fragment), timesInUsersText - 1);
            return [];
        }
        const holdsSecret = has(machine, 'secret', password) || has(machine, 'secret login', login);
        const holdsOnlyOurs = known.has(keyOf(machine, 'machine')) &&
            FIELDS.every((field) => !fragment[field] || has(machine, field, fragment[field]));
        const isProse = layer.isComment && items.some((item) => !isKey(item) && !isKnownElsewhere(item.value ?? ''));
        if (holdsSecret || (holdsOnlyOurs && !isProse))
            return wholeEntry(items, layer, preamble);
        // A new login has kept our account, or our account line has come to follow an entry of the user's.
        const isUsersBut = usersOwn.has(signatureOf({ machine, login, password }));
        const hasOurAccount = has(isUsersBut ? '' : machine, 'account', account);
        return hasOurAccount ? items.filter((item) => item.kind === 'account') : [];
    }
    return (text) => {
        const cuts = layersOf(text).flatMap((layer) => {
            const spans = layer.fragments.flatMap((fragment) => spansIn(fragment, layer));
            const extents = widened(layer.text, coalesced(layer.text, spans));
            return extents.map(({ start, end }) => ({ start: start + layer.offset, end: end + layer.offset }));
        });
        return spliced(text, cuts);
    };
}
const labelOf = (text, { kind, value, start, end }) => kind === 'comment' ? text.slice(start, end) : `${kind} ${value ?? ''}`;
/** What stands before the user's first entry comes to follow ours, and is no part of it. */
function preambleOf({ text, items }) {
    const firstKey = items.findIndex(isKey);
    return new Set(items.slice(0, firstKey < 0 ? undefined : firstKey).map((item) => labelOf(text, item)));
}
/** The keys, what stands between them or on their lines, and further keys that were put under them. */
function wholeEntry(items, { text, isComment }, preamble) {
    const lastKey = items.findLastIndex(isKey);
    const taken = [];
    for (const [index, item] of items.entries()) {
        const before = items[index - 1];
        const gap = text.slice((before?.end ?? 0) - 1, item.start);
        const isOnOurLine = before === taken.at(-1) && !/[\r\n]/.test(gap);
        const looksLikeKey = /[ \t]$/.test(gap) || /^[a-z_-]+[ \t]+\S+$/.test(text.slice(item.start, item.end));
        const isFurtherKey = isKnownElsewhere(item.value ?? '') || (!isComment && item.kind !== 'comment' && looksLikeKey);
        const isUsers = !isKey(item) && !isOnOurLine && preamble.has(labelOf(text, item));
        if (!isUsers && (index <= lastKey || isOnOurLine || isFurtherKey))
            taken.push(item);
        else if (index > lastKey && item.kind !== 'comment')
            break;
    }
    return taken;
}
/** Joins the spans that only white space divides. */
function coalesced(text, spans) {
    const joinedSpans = [];
    for (const { start, end } of spans) {
        const last = joinedSpans.at(-1);
        if (last && /^[ \t\r\n]*$/.test(text.slice(last.end, start)))
            last.end = end;
        else
            joinedSpans.push({ start, end });
    }
    return joinedSpans;
}

;// CONCATENATED MODULE: ./build/store/merge/restore-displaced.js
/* Puts the entries that we displaced back where they were, in a file that others have edited. */



function landmarksOf(text, { entries, items }) {
    const restOfLine = /(?<![\r\n])[ \t]*(?:#[^\r\n]*)?(?:\r\n|\n|\r)/y;
    const entryAt = new Map(entries.map((entry) => [entry.start, entry]));
    const landmarks = [];
    for (const item of items) {
        const entry = entryAt.get(item.start);
        if (item.start < (landmarks.at(-1)?.end ?? 0) || (!entry && item.kind !== 'comment'))
            continue;
        const end = (restOfLine.lastIndex = entry?.outerEnd ?? item.end);
        const names = entry ? [machineOf(entry), ` ${entry.password?.value ?? ''}`] : [text.slice(item.start, item.end)];
        landmarks.push({ names, entry, end: end + (restOfLine.exec(text)?.[0].length ?? 0) });
    }
    return landmarks;
}
/** Each entry that `returns` goes behind whatever it followed in `found`, the file before we came. */
function restoreDisplaced(edited, found, isDisplaced, returns) {
    const parsed = itemize(found);
    const returning = parsed.entries.filter((entry) => isDisplaced(entry) && returns(entry));
    if (returning.length === 0)
        return edited;
    const extents = new Map(extentsOf(found, parsed, returning).map((span, index) => [returning[index], span]));
    const text = withFinalNewline(edited);
    const now = landmarksOf(text, itemize(text));
    const unclaimed = new Map();
    for (const [index, { names }] of [...now.entries()].reverse()) {
        for (const name of names) {
            const indexes = unclaimed.get(name) ?? [];
            indexes.push(index);
            unclaimed.set(name, indexes);
        }
    }
    const before = landmarksOf(found, parsed).map(({ names, entry }) => {
        const name = names.find((each) => unclaimed.get(each)?.length);
        const extent = extents.get(entry);
        return { isComment: !entry, extent, index: extent || !name ? undefined : unclaimed.get(name)?.pop() };
    });
    const claimed = new Set(before.map(({ index }) => index));
    // What stood first goes before what followed it, and so behind anything that was prepended.
    let anchor = (before.find(({ extent }) => !extent)?.index ?? 0) - 1;
    const insertions = before.flatMap(({ isComment, extent, index }) => {
        const isReworded = isComment && now[anchor + 1] && !now[anchor + 1]?.entry && !claimed.has(anchor + 1);
        if (index !== undefined)
            anchor = index;
        else if (isReworded)
            anchor++;
        if (!extent)
            return [];
        const at = now[anchor]?.end ?? 0;
        const lines = withFinalNewline(found.slice(extent.start, extent.end));
        const startsLine = at === 0 || /[\r\n]/.test(text.charAt(at - 1));
        return { start: at, end: at, text: startsLine ? lines : joined([NEWLINE, lines]) };
    });
    return spliced(text, insertions);
}

;// CONCATENATED MODULE: ./build/store/merge/merge.js
/*
 * From the user's file and the leases to the file in force, and back. The way back is a three-way
 * merge of what we found, what we last wrote and what is there now. No I/O.
 */








/** The best block first: the latest lease's, and a lease's own before a copied one. */
function ranked(leases) {
    const latestFirst = leases.toReversed();
    return [...latestFirst.flatMap((lease) => lease.blocks), ...latestFirst.flatMap((lease) => lease.carried)];
}
function blocksInForce(leases) {
    const winners = new Map();
    for (const block of ranked(leases)) {
        if (!winners.has(block.machine))
            winners.set(block.machine, block);
    }
    return winners;
}
/** The user's file with the leases' entries in it. Every release must give the same bytes here. */
function render(userFile, leases) {
    if (leases.length === 0)
        return userFile;
    const winners = blocksInForce(leases);
    const rest = userFile ? withoutMachines(withFinalNewline(userFile.bytes), new Set(winners.keys())) : NO_BYTES;
    return { bytes: withBlocks(rest, [...winners.values()]), mode: PRIVATE, uid: userFile?.uid, gid: userFile?.gid };
}
/** What stays the same about an entry, however another tool lays it out. */
const identityOf = (entry) => `${machineOf(entry)}\n${entry.password?.value ?? ''}`;
const identitiesIn = (text) => parseBytes(text).entries.map(identityOf);
function merge({ original, leases }, current) {
    if (!current || leases.length === 0)
        return { userFile: current, leases };
    const isUntouched = current.bytes === render(original, leases)?.bytes;
    const found = original?.bytes ?? NO_BYTES;
    const merged = isUntouched ? { bytes: found, leases } : mergeEdits(found, leases, current.bytes);
    return { userFile: withAccess(merged.bytes, original, current), leases: merged.leases };
}
/** Only the very text that we found gets its old access back: a change to it may be a secret. */
function withAccess(bytes, original, current) {
    if (!original && !bytes.trim())
        return null;
    const isModeOurs = current.mode === PRIVATE || current.mode === original?.mode;
    if (bytes !== original?.bytes || !isModeOurs)
        return { ...current, bytes };
    const hasNewOwner = original.uid !== undefined && original.uid !== current.uid;
    return { ...original, uid: current.uid, gid: hasNewOwner ? current.gid : original.gid };
}
function mergeEdits(found, leases, now) {
    const blocks = ranked(leases);
    const leased = new Set(blocks.map((block) => block.machine));
    const before = withFinalNewline(found);
    const rest = withoutMachines(before, leased);
    const plain = toPlainBytes(now);
    const pieces = piecesOf(plain);
    const [theirs = NO_BYTES, ...overflow] = pieces.map(leftoverRemover(blocks, rest));
    // An entry of the user's for a leased host is newer than ours. If it took the place of ours, it
    // would have taken that of the displaced one. If it stands beside ours, it would stand beside that.
    const newer = new Map(blocksIn(theirs, (entry) => leased.has(machineOf(entry))).map((each) => [each.machine, each]));
    const theirIdentities = new Set(newer.size > 0 ? identitiesIn(theirs) : []);
    const entriesNow = newer.size > 0 ? parseBytes(pieces[0] ?? NO_BYTES).entries : [];
    const ours = new Set(newer.size > 0 ? blocks.flatMap((block) => identitiesIn(block.text)) : []);
    const besideOurs = new Set(entriesNow.filter((entry) => ours.has(identityOf(entry))).map(machineOf));
    const returns = (entry) => !newer.has(machineOf(entry)) || (besideOurs.has(machineOf(entry)) && !theirIdentities.has(identityOf(entry)));
    const isAppended = theirs.startsWith(rest) && newer.size === 0;
    const head = isAppended
        ? joined([before, theirs.slice(rest.length)])
        : restoreDisplaced(theirs, before, (entry) => leased.has(machineOf(entry)), returns);
    const text = joined([head, ...overflow]);
    // While the job lasts, an older entry that has returned must not hide the newer one.
    const inPlaceOf = ({ machine }) => (besideOurs.has(machine) && newer.get(machine)) || [];
    return {
        bytes: text === before ? found : text === plain ? now : text,
        leases: leases.map((lease) => {
            const kept = filterBlocks(lease, (block) => !newer.has(block.machine));
            return { ...kept, carried: [...kept.carried, ...lease.blocks.flatMap(inPlaceOf)] };
        }),
    };
}
/** Cuts a file that has grown past the limit at line ends, so that it can be cleaned in bounded memory. */
function piecesOf(text) {
    const end = text.indexOf('\n', LIMITS.netrcBytes) + 1;
    return end > 0 ? [text.slice(0, end), ...piecesOf(text.slice(end))] : [text];
}

;// CONCATENATED MODULE: ./build/store/receipt.js





function receiptFor({ id, marker }, paths) {
    const files = [...new Set(paths.map((path) => realFile(path)))];
    return { id, paths, files, folders: files.flatMap(missingFolders), marker };
}
/**
 * Checksums of the entries that a use has written. They let it find its entries again when the
 * record is lost. They stay in memory and in the private marker, never in the receipt.
 */
const fingerprints = new Map();
/** FNV-1a: long enough to tell entries apart, too short to give a token away. */
function fingerprint(id, identity) {
    const text = id + identity;
    let hash = 0x811c9dc5;
    for (let at = 0; at < text.length; at++)
        hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
    return (hash >>> 0).toString(16);
}
function writeMarker(marker, text, flag) {
    try {
        external_node_fs_namespaceObject.writeFileSync(marker, text, { flag, mode: PRIVATE });
        external_node_fs_namespaceObject.chmodSync(marker, PRIVATE);
    }
    catch (error) {
        const fix = 'RUNNER_TEMP must name a folder that can be written.';
        throw new Error(`Cannot write ${marker}: ${reasonFor(error)}. ${fix}`, { cause: error });
    }
}
function createMarker({ marker }) {
    if (marker)
        writeMarker(marker, '', 'wx');
}
function keepFingerprints({ id, marker }, identities) {
    const hashes = identities.map((identity) => fingerprint(id, identity));
    if (marker)
        writeMarker(marker, hashes.join('\n'), 'r+');
    else
        fingerprints.set(id, hashes);
}
/**
 * Returns a test for the entries that a use wrote, unless it wrote none. Also removes the marker:
 * from here on, any later use finishes a release that fails.
 */
function takeFingerprints({ id, marker }) {
    let hashes = fingerprints.get(id) ?? [];
    fingerprints.delete(id);
    if (marker) {
        // The record alone is enough, and the runner empties this folder.
        hashes = attempt(() => readBytes(marker, LIMITS.inputBytes).split('\n')) ?? [];
        attempt(() => {
            remove(marker);
        });
    }
    const known = new Set(hashes.filter(Boolean));
    return known.size > 0 ? (identity) => known.has(fingerprint(id, identity)) : undefined;
}

;// CONCATENATED MODULE: ./build/store/disk/lock.js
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
    file;
    stem;
    /** `stem` starts the name of the flag, and of the holder's temporary files. */
    constructor(file, stem) {
        this.file = file;
        this.stem = stem;
    }
    static async take(file) {
        const firstSeen = new Map();
        const started = Date.now();
        const allFlags = () => sideFiles(file).filter((flag) => flag.endsWith('.lock'));
        while (Date.now() - started < GIVE_UP_AFTER_MS) {
            const flags = allFlags();
            if (flags.length === 0) {
                const lock = new Lock(file, `${sidePrefix(file)}${processSpace()}.${process.pid}.${uniqueId()}.`);
                try {
                    external_node_fs_namespaceObject.closeSync(external_node_fs_namespaceObject.openSync(lock.flag, 'wx', PRIVATE));
                    if (allFlags().every((flag) => flag === lock.flag))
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
                const [space, pid] = flag.split('.').slice(-4);
                const isStale = Date.now() - (firstSeen.get(flag) ?? 0) > STALE_AFTER_MS;
                const isDead = space === processSpace() && !isRunning(Number(pid));
                if (isStale || isDead)
                    new Lock(file, flag.slice(0, -'lock'.length)).drop();
            }
            await new Promise((resolve) => setTimeout(resolve, 2 + Math.random() * 30));
        }
        throw new Error('other jobs kept it locked for two minutes');
    }
    get isHeld() {
        return external_node_fs_namespaceObject.existsSync(this.flag);
    }
    /** Also removes the holder's temporary files. */
    drop() {
        for (const file of sideFiles(this.file)) {
            if (file.startsWith(this.stem) && file !== this.flag)
                remove(file);
        }
        remove(this.flag);
    }
    get flag() {
        return `${this.stem}lock`;
    }
}

;// CONCATENATED MODULE: ./build/store/disk/acl.js
/* Windows ignores file modes, so privacy there takes an access control list. */






/** The short names that SDDL has for the principals likely to be on a file. */
const ALIASES = {
    SY: 'S-1-5-18',
    BA: 'S-1-5-32-544',
    OW: 'S-1-3-4',
    CO: 'S-1-3-0',
    WD: 'S-1-1-0',
    NU: 'S-1-5-2',
    IU: 'S-1-5-4',
    SU: 'S-1-5-6',
    AN: 'S-1-5-7',
    AU: 'S-1-5-11',
    LS: 'S-1-5-19',
    NS: 'S-1-5-20',
    BU: 'S-1-5-32-545',
    BG: 'S-1-5-32-546',
    PU: 'S-1-5-32-547',
    AC: 'S-1-15-2-1',
};
/** SYSTEM and Administrators can take any file, and the other two stand for its owner. */
const MAY_STAY = [ALIASES.SY, ALIASES.BA, ALIASES.OW, ALIASES.CO];
/** Runs a system program by its full path, and without our environment, which holds secrets. */
function system(program, ...args) {
    // Loaded late, since it is slow to load.
    const { execFileSync } = process.getBuiltinModule('node:child_process');
    const { SystemRoot = 'C:\\Windows' } = process.env;
    const path = (0,external_node_path_namespaceObject.join)(SystemRoot, 'System32', program);
    try {
        return execFileSync(path, args, {
            env: { SystemRoot },
            encoding: 'latin1',
            stdio: 'pipe',
            windowsHide: true,
            timeout: 15_000,
        });
    }
    catch (error) {
        const { status, stderr, stdout } = error;
        const said = [stderr, stdout].join(' ').replace(/\s+/g, ' ').trim().slice(0, 400);
        const failed = `failed with ${status ? `exit status ${status}` : codeOf(error)}: ${said}`;
        throw new Error(`it cannot be made private, because ${path} ${codeOf(error) === 'ENOENT' ? 'is missing' : failed}`);
    }
}
let user;
/** Slim container images have no whoami. */
function userSid() {
    user ??= { sid: attempt(() => /S-1-[\d-]+(?="?\s*$)/.exec(system('whoami.exe', '/user', '/fo', 'csv', '/nh'))?.[0]) };
    return user.sid;
}
/** Who else has access to the files, by SID, since names are translated. Undefined if icacls does not say. */
function strangers(pattern, listing) {
    const saved = attempt(() => {
        external_node_fs_namespaceObject.rmSync(listing, { force: true });
        system('icacls.exe', pattern, '/save', listing);
        return toPlainBytes(readBytes(listing, LIMITS.inputBytes));
    });
    if (!saved || !/^(?:[OG]:.*)?D:/m.test(saved))
        return undefined;
    const sddl = saved.replaceAll('NO_ACCESS_CONTROL', '(A;;FA;;;WD)');
    const grants = Array.from(sddl.matchAll(/\([OX]?A;(\w*);[^;]*;[^;]*;[^;]*;([\w-]+)/g), ([, flags = '', name = '']) => ({
        sid: ALIASES[name] ?? name,
        isInherited: /^(?:..)*ID/.test(flags),
    }));
    return grants.filter(({ sid }) => !MAY_STAY.includes(sid) && !mayBeUser(sid));
}
function mayBeUser(sid) {
    const own = userSid();
    // LA is the built-in administrator, who is the user on hosted runners and an administrator elsewhere.
    return sid === 'LA' || (own ? sid === own : /^S-1-(?:5-(?:19|20|21|8\d|9\d)|12)\b/.test(sid));
}
/**
 * Leaves the files that match a pattern to the user alone, with three runs of icacls however many
 * they are. Throws on evidence that someone else has access. Returns false if there is no telling.
 */
function restrictToUser(pattern, listing) {
    const sid = userSid();
    const grant = ['/inheritance:r', '/grant:r', `${sid ? `*${sid}` : (0,external_node_os_namespaceObject.userInfo)().username}:F`];
    let others = strangers(pattern, listing);
    for (let round = 1; round <= 2; round++) {
        // Inherited entries should go by themselves, and icacls fails on a SID whose account is gone.
        const stubborn = others?.filter((each) => !each.isInherited || Object.values(ALIASES).includes(each.sid)) ?? [];
        const removals = [...new Set(stubborn.map((each) => `*${each.sid}`))];
        system('icacls.exe', pattern, ...grant, ...(removals.length > 0 ? ['/remove', ...removals] : []));
        others = strangers(pattern, listing);
        if (!others?.length)
            return others !== undefined;
    }
    const sids = new Set(others?.map((each) => each.sid));
    throw new Error(`verification failed: it is not private, since its ACL still lets in ${[...sids].join(', ')}`);
}

;// CONCATENATED MODULE: ./build/store/disk/write.js
/* Replaces files in one step, under their lock. */






/** The record, the netrc, and the record again. */
const WRITES_PER_NETRC = 3;
class Writer {
    netrcCount;
    warnings = [];
    /** Empty files with a private ACL, for each Windows volume. A rename within a volume keeps the ACL. */
    blanks = new Map();
    batches = 0;
    constructor(netrcCount) {
        this.netrcCount = netrcCount;
    }
    /** Deletes the file if there is no content. `durable` waits until the disk has it. */
    write(lock, file, content, durable) {
        if (!content) {
            assertHeld(lock);
            remove(file);
            return;
        }
        const temporary = WINDOWS ? this.blank(lock) : `${lock.stem}tmp`;
        try {
            fillPrivate(temporary, content, durable);
            assertHeld(lock);
            rename(temporary, file);
        }
        catch (error) {
            remove(temporary);
            throw error;
        }
    }
    /** For removing secrets, which on a full disk matters more than doing it in one step. */
    writeOrShrink(lock, file, content, durable) {
        try {
            this.write(lock, file, content, durable);
        }
        catch (error) {
            const isFull = codeOf(error) === 'ENOSPC' || codeOf(error) === 'EDQUOT';
            const size = attempt(() => external_node_fs_namespaceObject.lstatSync(file).size) ?? -1;
            if (!isFull || !content || size < content.bytes.length)
                throw error;
            overwrite(file, content);
        }
    }
    blank(lock) {
        const volume = external_node_fs_namespaceObject.statSync((0,external_node_path_namespaceObject.dirname)(lock.file)).dev;
        const ready = this.blanks.get(volume)?.pop();
        if (ready)
            return ready;
        const stem = `${lock.stem}${++this.batches}`;
        const batch = Array.from({ length: WRITES_PER_NETRC * this.netrcCount }, (_, index) => `${stem}-${index}.tmp`);
        for (const file of batch)
            external_node_fs_namespaceObject.closeSync(external_node_fs_namespaceObject.openSync(file, 'wx'));
        if (!restrictToUser(`${stem}-*.tmp`, `${stem}.acl`)) {
            this.warnings.push(`The ACL of ${lock.file} was set, but icacls could not read it back. If others use this machine, check that only you can open the file.`);
        }
        this.blanks.set(volume, batch);
        return this.blank(lock);
    }
}
function assertHeld(lock) {
    if (!lock.isHeld)
        throw new Error('this process stalled, and another took over its lock');
}

;// CONCATENATED MODULE: ./build/store/disk/backup-link.js
/*
 * A hard link keeps the user's own file while ours stands in its place. Moving it back restores what
 * a copy would lose: its ACL, extended attributes, times and other links.
 */





const backupLink = (file) => `${sidePrefix(file)}orig`;
const readBackup = (file) => attempt(() => readContent(backupLink(file), Infinity, () => true)) ?? null;
/** Where the file system has no hard links, the copy in the record serves. */
function linkBackup(file) {
    attempt(() => {
        if (external_node_fs_namespaceObject.existsSync(backupLink(file)))
            remove(backupLink(file));
        external_node_fs_namespaceObject.linkSync(file, backupLink(file));
    });
}
function hideBackup(file) {
    attempt(() => {
        setBackupMode(file, PRIVATE);
    });
}
/** Returns false unless the kept file is just what the user's file should now be. */
function restoreBackup(file, wanted) {
    const kept = readBackup(file);
    if (!kept || kept.inode !== wanted.inode || kept.bytes !== wanted.bytes || kept.uid !== wanted.uid)
        return false;
    if (kept.mode !== wanted.mode)
        setBackupMode(file, wanted.mode);
    rename(backupLink(file), file);
    return true;
}
function dropBackupUnless(file, neededInode) {
    const stats = external_node_fs_namespaceObject.lstatSync(backupLink(file), { throwIfNoEntry: false });
    if (stats && String(stats.ino) !== neededInode)
        remove(backupLink(file));
}
/** A file that has other names is in use under those, and stays as it is. */
function setBackupMode(file, mode) {
    if (WINDOWS)
        return;
    const descriptor = external_node_fs_namespaceObject.openSync(backupLink(file), external_node_fs_namespaceObject.constants.O_RDONLY | external_node_fs_namespaceObject.constants.O_NOFOLLOW);
    try {
        if (external_node_fs_namespaceObject.fstatSync(descriptor).nlink === 1)
            external_node_fs_namespaceObject.fchmodSync(descriptor, mode & 0o777);
    }
    finally {
        external_node_fs_namespaceObject.closeSync(descriptor);
    }
}

;// CONCATENATED MODULE: ./build/store/expiry.js
/* What becomes of the leases that we find in a record, and what the log says of them. */




function reap(leases, current, scope, now) {
    const standingOf = leaseStates(leases, scope, now);
    const reaped = { living: [], unverifiable: [], dead: [] };
    let entries;
    for (const found of leases) {
        const lease = timeOf(found, now) === undefined ? { ...found, seen: now } : found;
        const standing = standingOf(lease);
        if (standing === 'dead')
            reaped.dead.push(lease);
        if (standing === 'alive')
            reaped.living.push(lease);
        if (standing !== 'unverifiable')
            continue;
        entries ??= parseBytes(toPlainBytes(current)).entries;
        const left = stillInForce(lease, entries);
        if (left.blocks.length + left.carried.length === 0)
            continue;
        reaped.living.push(left);
        reaped.unverifiable.push(left);
    }
    return reaped;
}
/** What may be a dead job's is left in the file, but never written back. */
function stillInForce(lease, entries) {
    // While its marker can be seen, an entry that another job's only hides has not gone.
    if (markerState(lease) === 'there') {
        const machines = new Set(entries.map(machineOf));
        return filterBlocks(lease, (block) => machines.has(block.machine));
    }
    const identities = new Set(entries.map(identityOf));
    return filterBlocks(lease, (block) => identitiesIn(block.text).every((identity) => identities.has(identity)));
}
function reapingRemarks(file, { dead, unverifiable }, now) {
    const remarks = { notes: [], warnings: [] };
    const jobs = new Set(dead.map((lease) => lease.job)).size;
    if (jobs > 0) {
        const whose = jobs > 1 ? `${jobs} dead jobs` : '1 dead job';
        remarks.notes.push(`Removed from ${file} the stale entries left by ${whose} that never cleaned up.`);
    }
    for (const lease of unverifiable) {
        // Jobs in other containers are no cause for alarm, until one has lasted suspiciously long.
        const list = now - (timeOf(lease, now) ?? now) > DAY_MS ? remarks.warnings : remarks.notes;
        list.push(`${file} has entries of a job on ${lease.host}, which cannot be seen from here. They expire after ${EXPIRY_DAYS} days. If that job has ended, run: setup-netrc remove --job ${shellWord(lease.id)} --path ${shellWord(file)}`);
    }
    return remarks;
}
function shellWord(text) {
    return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

;// CONCATENATED MODULE: ./build/store/record.js




const VERSION = 1;
const NO_RECORD = { original: null, folders: [], leases: [] };
const recordFile = (file) => `${sidePrefix(file)}json`;
function encodeRecord({ original, folders, leases }) {
    if (leases.length === 0)
        return null;
    return { bytes: toBytes(JSON.stringify({ version: VERSION, original, folders, leases })), mode: PRIVATE };
}
/** Gives the refusal rather than throwing it, since a clean-up goes on without the record. */
function decodeRecord(file, content) {
    if (!content)
        return NO_RECORD;
    // The parser's own message would quote the text.
    const value = isValidUtf8(content.bytes) && attempt(() => JSON.parse(toText(content.bytes)));
    const { version, ...rest } = { ...value };
    if (version === VERSION && isRecord(rest))
        return rest;
    return new Refusal(typeof version === 'number' && version > VERSION
        ? `its undo record ${recordFile(file)} is from a newer setup-netrc; upgrade this one`
        : `its undo record ${recordFile(file)} is damaged; copy from it any entry that the netrc lacks, remove entries of past jobs from the netrc, and delete the record`);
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

;// CONCATENATED MODULE: ./build/store/netrc-file.js
/* One netrc and its undo record, while we hold their lock. */










class NetrcFile {
    lock;
    writer;
    intent;
    path;
    record;
    /** Why the record cannot be used. It then stays as it is: it may hold the only copy of an entry. */
    recordFault;
    /** The file as it would be now without us. */
    userFile;
    leases;
    /** Someone has put a link or a folder in the file's place. It is theirs. */
    isReplaced;
    current;
    savedRecord;
    neededInode;
    isTouched = false;
    constructor(lock, writer, intent, newFolders) {
        this.lock = lock;
        this.writer = writer;
        this.intent = intent;
        const path = (this.path = lock.file);
        this.isReplaced = intent.isRemoval && external_node_fs_namespaceObject.lstatSync(path, { throwIfNoEntry: false })?.isFile() === false;
        this.current = this.isReplaced ? null : this.read(path, LIMITS.netrcBytes);
        if (!intent.isRemoval && this.current && !(this.current.mode & 0o200))
            throw new Refusal('it is read-only');
        this.savedRecord = this.read(recordFile(path), LIMITS.recordBytes);
        const decoded = decodeRecord(path, this.savedRecord);
        if (decoded instanceof Refusal && !intent.isRemoval)
            throw decoded;
        if (decoded instanceof Refusal)
            this.recordFault = decoded;
        const record = decoded instanceof Refusal ? NO_RECORD : decoded;
        this.record = { ...record, folders: [...new Set([...record.folders, ...newFolders])] };
        this.neededInode = record.original?.inode;
        const merged = merge(record, this.current);
        this.userFile = merged.userFile;
        this.leases = reap(merged.leases, this.current?.bytes ?? NO_BYTES, intent.scope, Date.now());
    }
    write({ userFile, leases, added, content = render(userFile, leases) }) {
        const isLeased = !!added || leases.length > 0;
        if (added && content && content.bytes.length > LIMITS.netrcBytes) {
            throw new Refusal(`with the new entries it would be ${overLimit(LIMITS.netrcBytes)}`);
        }
        const isUsersOwn = this.current?.inode === this.userFile?.inode && sameContent(this.current, this.userFile);
        const keepsFile = isLeased && isUsersOwn && this.current !== null;
        this.isTouched = true;
        if (keepsFile)
            linkBackup(this.path);
        // At each moment the record has the user's text, and every entry of ours that the file may hold.
        if (added)
            this.save(this.userFile, [...this.record.leases, added]);
        else if (isLeased && !sameContent(this.userFile, this.record.original)) {
            this.save(this.userFile, this.record.leases);
        }
        if (!this.isReplaced && !isLeased)
            this.giveBack(userFile);
        else if (!this.isReplaced && (added || !sameContent(content, this.current)))
            this.put(this.path, content);
        if (keepsFile)
            hideBackup(this.path);
        this.save(userFile, leases);
    }
    /** The text on the disk. Throws if others can read it. */
    readBack() {
        const written = this.read(this.path, LIMITS.netrcBytes);
        if (written && (WINDOWS || written.mode === PRIVATE))
            return written.bytes;
        throw new Error('verification failed: read back, it is not private to its owner');
    }
    undo() {
        if (!this.isTouched)
            return;
        this.current = this.read(this.path, Infinity);
        this.write({ userFile: this.userFile, leases: this.leases.living });
    }
    /** Lets go of the user's old file, unless it is still to come back. */
    tidy() {
        if (this.lock.isHeld && !this.recordFault)
            dropBackupUnless(this.path, this.neededInode);
    }
    giveBack(userFile) {
        const { current, path } = this;
        const isSameFile = userFile?.inode === current?.inode;
        assertHeld(this.lock);
        if (userFile && !isSameFile && restoreBackup(path, userFile))
            return;
        if (sameContent(userFile, current))
            return;
        // A step has set this file's access, and only this file has all of that setting.
        if (userFile && isSameFile && mayHaveAcl(userFile) && userFile.mode & 0o200)
            overwrite(path, userFile);
        else
            this.put(path, userFile);
    }
    save(userFile, leases) {
        if (this.recordFault)
            return;
        // The first release knows of no kept file, and would leave it behind.
        const original = userFile && (leases.some((lease) => lease.scope) ? userFile : { ...userFile, inode: undefined });
        const encoded = encodeRecord({ original, folders: this.record.folders, leases });
        if (!this.intent.isRemoval && encoded && encoded.bytes.length > LIMITS.recordBytes) {
            throw new Refusal(`its undo record would be ${overLimit(LIMITS.recordBytes)}`);
        }
        if (encoded?.bytes !== this.savedRecord?.bytes)
            this.put(recordFile(this.path), encoded);
        this.savedRecord = encoded;
        this.neededInode = encoded ? original?.inode : undefined;
    }
    put(file, content) {
        const owner = this.current ?? this.savedRecord;
        const owned = content && { ...content, uid: content.uid ?? owner?.uid, gid: content.gid ?? owner?.gid };
        // Waiting for the disk is slow, and needed only where a power cut could cost the user's text.
        const durable = this.userFile !== null;
        if (this.intent.isRemoval)
            this.writer.writeOrShrink(this.lock, file, owned, durable);
        else
            this.writer.write(this.lock, file, owned, durable);
    }
    read(file, limit) {
        const { isRemoval, homeOwner } = this.intent;
        const mayBeOwnedBy = (uid) => (isRemoval ? process.getuid?.() === 0 : uid === homeOwner?.uid);
        return readContent(file, isRemoval ? Infinity : limit, mayBeOwnedBy);
    }
}

;// CONCATENATED MODULE: ./build/store/transaction.js
/*
 * The one way in which a netrc changes: lock it, read it, give it a new list of leases, write it.
 * Adding, removing, reaping the dead and writing for good differ only in that list.
 */





/** A failure to read or write one netrc. The message is only the reason. */
class FileError extends Error {
    path;
    constructor(path, cause) {
        super(reasonFor(cause), { cause });
        this.path = path;
    }
}
function asFileError(path, step) {
    try {
        return step();
    }
    catch (error) {
        throw new FileError(path, error);
    }
}
/** It must end in `close` or `abort`, even if `open` fails. */
class Transaction {
    paths;
    intent;
    locks = new Map();
    files = [];
    writer;
    /** `paths` have their links followed. */
    constructor(paths, intent) {
        this.paths = paths;
        this.intent = intent;
        this.writer = new Writer(paths.length);
    }
    async open() {
        const { paths, intent, locks, writer, files } = this;
        const newFolders = intent.isRemoval ? [] : paths.flatMap(missingFolders);
        // Always in one order, so that two jobs cannot wait for each other.
        for (const path of paths.toSorted())
            locks.set(path, await this.lock(path));
        for (const lock of paths.flatMap((path) => locks.get(path) ?? [])) {
            files.push(asFileError(lock.file, () => new NetrcFile(lock, writer, intent, newFolders)));
        }
        return files;
    }
    /** Returns the warnings. */
    write(plans) {
        for (const plan of plans)
            asFileError(plan.file.path, plan.file.write.bind(plan.file, plan));
        return this.writer.warnings;
    }
    close() {
        try {
            for (const file of this.files)
                asFileError(file.path, file.tidy.bind(file));
        }
        finally {
            for (const lock of this.locks.values())
                asFileError(lock.file, lock.drop.bind(lock));
        }
    }
    /** Undoes what an addition wrote. If that fails too, the record is there for the release that follows. */
    abort() {
        if (!this.intent.isRemoval)
            for (const file of this.files)
                attempt(file.undo.bind(file));
        attempt(this.close.bind(this));
    }
    async lock(path, triesLeft = 3) {
        try {
            if (!this.intent.isRemoval)
                makeFolders(missingFolders(path), this.intent.homeOwner);
            return await Lock.take(path);
        }
        catch (error) {
            // Another job's clean-up may have removed the folder, still empty, in between.
            if (triesLeft > 0 && missingFolders(path).length > 0)
                return this.lock(path, triesLeft - 1);
            throw new FileError(path, error);
        }
    }
}

;// CONCATENATED MODULE: ./build/tools/signs.js
/* For each row of the table of tools, what shows it in use. Every job reads this, and few need the table. */
const files = (...names) => names.map((name) => ({ name }));
const SIGNS = {
    cocoapods: [
        { name: 'Podfile', isFirm: true },
        { name: 'Gemfile.lock', holds: /^ +netrc(?: \(|\r?$)/m, isFirm: true },
        // Expo makes its Podfile during the build.
        { name: 'package.json', holds: /"expo"\s*:/ },
        { name: 'app.json', holds: /"expo"\s*:/ },
        { name: 'app.config.js', holds: /\b[eE]xpo(?:Config)?\b/ },
        { name: 'app.config.ts', holds: /\b[eE]xpo(?:Config)?\b/ },
        { name: 'eas.json' },
    ],
    terraform: files('*.tf', '.terraform.lock.hcl'),
    go: files('go.mod', 'go.work'),
    uv: files('uv.lock', 'uv.toml'),
    'git-lfs': [{ name: '.lfsconfig' }, { name: '.gitattributes', holds: /filter=lfs/ }],
    wget: files('.wgetrc'),
    swiftpm: files('Package.swift', 'Package.resolved'),
    bazel: files('MODULE.bazel', 'WORKSPACE', 'WORKSPACE.bazel'),
    nix: files('flake.nix', 'default.nix'),
    buf: files('buf.yaml', 'buf.gen.yaml', 'buf.work.yaml'),
    hex: files('mix.exs', 'mix.lock'),
    heroku: files('Procfile', 'heroku.yml'),
    aria2: files('aria2.conf'),
    packer: files('*.pkr.hcl'),
    bazelisk: files('.bazeliskrc'),
    pixi: files('pixi.toml', 'pixi.lock'),
    mise: files('mise.toml', '.mise.toml'),
    mamba: files('.mambarc'),
    cmake: files('CMakeLists.txt'),
    lftp: files('.lftprc'),
    carthage: files('Cartfile', 'Cartfile.resolved'),
};
/** Hosts whose users commonly have a tool. */
const HOST_SIGNS = { 'api.mapbox.com': 'cocoapods' };

;// CONCATENATED MODULE: ./build/tools/detect.js
/* Which tools a job's files show it to use. */






const MOST_LEVELS = 5;
const MOST_FOLDERS = 2000;
const OTHERS_CODE = /^(?:\.|(?:node_modules|vendor|third_party|Pods|testdata|site-packages)$)/;
/** Reads the top two levels whole, and further down within a bound. A home or the root is no project. */
function detectInWorkspace(workspace, home) {
    const signs = new Map();
    for (const [tool, list] of Object.entries(SIGNS))
        for (const sign of list)
            signs.set(sign.name, { tool, sign });
    const mostLevels = workspace === home || workspace === (0,external_node_path_namespaceObject.dirname)(workspace) ? 1 : MOST_LEVELS;
    const shown = new Map();
    const queue = [{ folder: workspace, level: 0, isSearched: true }];
    for (const { folder, level, isSearched } of queue) {
        // What we cannot read, the job cannot build.
        for (const item of attempt(() => external_node_fs_namespaceObject.readdirSync(folder, { withFileTypes: true })) ?? []) {
            const { name } = item;
            const hasRoom = isSearched && level < mostLevels && queue.length < MOST_FOLDERS;
            if (level === 0 ? !item.isFile() : item.isDirectory() && hasRoom && !OTHERS_CODE.test(name)) {
                queue.push({ folder: (0,external_node_path_namespaceObject.join)(folder, name), level: level + 1, isSearched: !OTHERS_CODE.test(name) });
            }
            const found = signs.get(name) ?? signs.get(`*${name.slice(name.indexOf('.'))}`);
            if (!found)
                continue;
            const { tool, sign } = found;
            const isFirm = !!sign.isFirm && level <= 1;
            const isNews = !shown.has(tool) || (isFirm && !shown.get(tool)?.isFirm);
            if (isNews && holds((0,external_node_path_namespaceObject.join)(folder, name), sign.holds))
                shown.set(tool, { tool, by: name, isFirm });
        }
    }
    return [...shown.values()];
}
function detectByHosts(machines) {
    return Object.entries(HOST_SIGNS).flatMap(([host, tool]) => machines.includes(host) ? { tool, by: host, isFirm: false } : []);
}
function holds(file, pattern) {
    return !pattern || (isFile(file) && pattern.test(attempt(() => readBytes(file, LIMITS.netrcBytes)) ?? ''));
}

;// CONCATENATED MODULE: ./build/tools/shape.js
/* Readers mind few things in a value, so a spelling is chosen once for all values that agree in those. */

/** Within a value, these open a comment, end a quote or escape. */
const MARKS = [
    { pattern: /.#/, example: '#' },
    { pattern: /."./, example: '"' },
    { pattern: /.\\./, example: '\\' },
];
/** Some readers end a word at these. All of those do so at a space too. */
const BREAKS = [
    { pattern: /,/, example: ',' },
    { pattern: /[\x80-\xff]/, example: 'é' },
    // buf takes these bytes for spaces, even within a letter.
    { pattern: /[\x85\xa0]/, example: 'à' },
    { pattern: /\xc2\xa0|\xe2\x80[\x87\xaf]/, example: '\u202f' },
    { pattern: /\xe1\x9a\x80|\xe2\x80[\x80-\x86\x88-\x8a]|\xe2\x81\x9f|\xe3\x80\x80/, example: '\u2003' },
];
/** In between these lengths, one spelling may fit a reader's longest line and another not. */
const [FITS_EVERY_LINE, FITS_NO_LINE] = [2000, 16_384];
/** A short value for which the same spelling is best. There are fewer than 2,000 of them. */
function shapeOf(value) {
    const bytes = toBytes(value);
    if (bytes.length > FITS_EVERY_LINE && bytes.length < FITS_NO_LINE)
        return value;
    const breaks = value.includes(' ') ? ' ' : examplesOf(BREAKS, bytes);
    // Old Python takes any character that stands alone.
    if (/^.$/u.test(value))
        return breaks.at(-1) ?? value;
    const first = /^["#\\]/.test(value) ? value.charAt(0) : '';
    const last = /["\\ ]$/.test(value) ? value.slice(-1) : '';
    return `${first}a${examplesOf(MARKS, bytes)}a${breaks}a${last}`;
}
function examplesOf(kinds, bytes) {
    let examples = '';
    for (const { pattern, example } of kinds)
        if (pattern.test(bytes))
            examples += example;
    return examples;
}

;// CONCATENATED MODULE: ./build/tools/quoting.js
/* Chooses how each value is written. */







/** Returns a function that spells a credential's values. */
function spellerFor(named) {
    let readers;
    const speller = (field) => {
        const choiceFor = memoized((shape) => bestSpelling(field, shape, named, (readers ??= inTurn(named))));
        // The hosts of one credential follow each other.
        let last = { value: '', spelling: '' };
        return (value) => {
            if (isPlainValue(value))
                return value;
            if (value === last.value)
                return last.spelling;
            const spellings = spellingsOf(value);
            last = { value, spelling: spellings[spellings.length > 1 ? choiceFor(shapeOf(value)) : 0] ?? value };
            return last.spelling;
        };
    };
    // Every reader takes a login as it does a password.
    const [spell, spellAccount] = [speller('password'), speller('account')];
    return ({ machine, login, password, account }) => ({
        machine,
        login: spell(login),
        password: spell(password),
        account: account && spellAccount(account),
    });
}
/** The named tools, our own parser, the named tools' other versions, then the most-used tools. */
function inTurn(named) {
    const all = allTools('possible');
    const own = { dialect: OWN_DIALECT };
    return [
        ...named.flatMap(mainVersions),
        own,
        ...named.flatMap(likelyVersions),
        ...all.flatMap(mainVersions),
        ...all.flatMap(likelyVersions),
    ];
}
/** Each reader in turn narrows the choice, unless it would leave none. Returns the index of the spelling. */
function bestSpelling(field, value, named, readers) {
    const spellings = spellingsOf(value).map(toBytes);
    const bytes = toBytes(value);
    const parses = memoized((dialect) => memoized((index) => readsValue({ dialect }, field, spellings[index] ?? bytes, bytes)));
    const reads = ({ dialect, garbles }, index) => !garbles?.test(bytes) && parses(dialect)(index);
    const all = [...spellings.keys()];
    const narrowed = (inOrder) => {
        let indexes = all;
        for (const version of inOrder) {
            if (indexes.length === 1)
                break;
            const exact = indexes.filter((index) => reads(version, index));
            if (exact.length > 0)
                indexes = exact;
        }
        return indexes[0] ?? 0;
    };
    const usual = narrowed(readers);
    const wantsAnother = (version) => !reads(version, usual) && all.some((index) => reads(version, index));
    const installed = named.flatMap(({ tool, ask }) => (ask && tool.versions.some(wantsAnother) && ask()) || []);
    return installed.length > 0 ? narrowed([...installed, ...readers]) : usual;
}

;// CONCATENATED MODULE: ./build/tools/entries.js
/* The entries that a job writes. A credential stays a value until `blocks` spells it out. */










class Entries {
    named;
    blocks;
    machines;
    /** A measure of the work: each entry counts once, or once for each of its values that is not plain. */
    weight;
    bytes;
    /** What each tool has to get. */
    targets;
    all;
    constructor(credentials, named) {
        this.named = named;
        const spell = spellerFor(named);
        const plains = inOrder(credentials.concat(otherNames(credentials, named)));
        refuseExcess({ entries: plains.length });
        this.weight = plains.reduce((sum, plain) => sum + weightOf(plain), 0);
        this.all = plains.map((plain) => ({ plain, spelled: spell(plain) }));
        this.blocks = byMachine(this.all.map(({ spelled }) => ({ machine: toBytes(spelled.machine), text: toBytes(formatEntry(spelled)) })));
        this.bytes = this.blocks.reduce((sum, block) => sum + block.text.length, 0);
        refuseExcess({ bytes: this.bytes });
        this.machines = this.blocks.map((block) => block.machine);
        this.targets = this.all
            .filter(({ plain }) => plain.isAsked)
            .map(({ plain: { machine, login, password }, spelled }) => ({
            machine,
            login: toBytes(login),
            password: toBytes(password),
            spelled: { login: toBytes(spelled.login), password: toBytes(spelled.password) },
        }));
    }
    /** How the secret values are spelled on disk, where that differs. */
    spellingsOf(secrets) {
        const spellings = new Set();
        for (const { plain, spelled } of this.all) {
            for (const field of FIELDS) {
                if (spelled[field] !== plain[field] && secrets.has(plain[field] ?? ''))
                    spellings.add(spelled[field] ?? '');
            }
        }
        return [...spellings];
    }
    /** Finds each credential in a text with our own parser. Throws if one is not there. */
    foundIn({ text, own }) {
        let isAsWritten;
        return this.all.map(({ plain, spelled }) => {
            const entry = own.lookup(toBytes(plain.machine), toBytes(plain.login));
            if (entry && FIELDS.every((field) => (entry[field]?.value ?? '') === toBytes(plain[field] ?? '')))
                return entry;
            // A named tool may need a spelling that means something else to us.
            isAsWritten ??= this.named.length > 0 && textsOf(this.blocks).every((written) => text.includes(written));
            const [literal] = isAsWritten ? parseBytes(toBytes(formatEntry(spelled))).entries : [];
            if (literal)
                return literal;
            throw new Error('verification failed: read back, it does not give the credentials that were written');
        });
    }
}
function weightOf({ login, password, account }) {
    const odd = [login, password, account].filter((value) => value && !isPlainValue(value));
    return Math.max(odd.length, 1);
}
function refuseExcess(written) {
    const excess = excessOf(written);
    if (excess)
        throw excess;
}
/** The same hosts as the named tools spell them: some want brackets round an IPv6 address. */
function otherNames(credentials, named) {
    const addresses = credentials.filter((credential) => isIpv6(credential.machine));
    if (addresses.length === 0)
        return [];
    const machines = new Set(addresses.map((credential) => credential.machine));
    const habitsOf = (version) => `${version.ipv6 === 'brackets'} ${!!version.keepsPort}`;
    const readers = [...new Map(named.flatMap(likelyVersions).map((version) => [habitsOf(version), version])).values()];
    return addresses
        .filter((credential) => credential.isAsked)
        .flatMap((credential) => {
        const names = new Set(readers.map((version) => nameFor(version, credential.machine)));
        const missing = [...names].filter((machine) => !machines.has(machine));
        return missing.map((machine) => ({ ...credential, machine, isAsked: false }));
    });
}
const OPENS_ENTRY = /^(?:machine|default|macdef)$/i;
/** curl and ftp lose the entry behind a value that is a keyword; let that be one they never need. */
function inOrder(credentials) {
    const rankOf = ({ machine, login, password }) => {
        if (!OPENS_ENTRY.test(login) && !OPENS_ENTRY.test(password))
            return 0;
        return splitMachine(machine).port ? 2 : 1;
    };
    return credentials.toSorted((a, b) => rankOf(a) - rankOf(b));
}

;// CONCATENATED MODULE: ./build/jobs/release.js
/* Takes leases out of their files. Doing it twice is harmless. */


















/** Undoes one provision, however far it got. */
async function releaseReceipt(receipt, log, env) {
    const wrote = takeFingerprints(receipt);
    // Links are followed anew, since a tool that rewrites the file may have made or replaced one.
    const files = [...receipt.files, ...receipt.paths.map((path) => realFile(path))];
    try {
        await removeFrom(files, { isOurs: (lease) => lease.id === receipt.id, wrote, mustReach: !!wrote }, log, env);
    }
    finally {
        removeIfEmpty(receipt.folders);
    }
}
/** The same after a failure, which the user's log may have caused. Returns what could not be undone. */
async function releaseQuietly(receipt, env) {
    const ignore = () => undefined;
    try {
        await releaseReceipt(receipt, { info: ignore, warn: ignore }, env);
        return [];
    }
    catch (error) {
        return [error.message];
    }
}
/** Undoes what a named job added, or a job that cannot be judged. Returns the other jobs that hold entries by name. */
async function releaseJob(name, paths, log, env) {
    const isOurs = (lease, { leases }) => {
        const mayBeNamed = isHeldByName(lease) || leases.unverifiable.some(({ id }) => id === lease.id);
        return lease.id === name || (mayBeNamed && isNamed(lease, name, env));
    };
    const files = paths.map((path) => realFile(path));
    const results = await removeFrom(files, { isOurs, mustReach: true }, log, env);
    const others = results.flatMap((result) => result.others).filter(isHeldByName);
    return {
        isReleased: results.some((result) => result.isReleased),
        otherJobs: [...new Set(others.map((lease) => lease.job))],
    };
}
async function removeFrom(paths, removal, log, env) {
    const intent = { isRemoval: true, scope: scopeOf(env, '') };
    const results = [];
    const failures = [];
    for (const path of new Set(paths)) {
        const transaction = new Transaction([path], intent);
        try {
            if (!mayHoldTraces(path, removal))
                continue;
            const files = await transaction.open();
            results.push(...files.map((file) => removeLeases(transaction, file, removal)));
            transaction.close();
            removeIfEmpty(files.flatMap((file) => file.record.folders));
        }
        catch (error) {
            transaction.abort();
            const cause = error instanceof FileError ? error.cause : error;
            const isRefused = cause instanceof Refusal || ['EACCES', 'EPERM', 'EROFS'].includes(codeOf(cause));
            if (removal.mustReach || !isRefused) {
                failures.push(`Credentials may remain in or beside ${path}: ${reasonFor(cause)}.`);
            }
        }
    }
    logRemarks(log, results);
    if (failures.length > 0)
        throw new Error(failures.join('\n'));
    return results;
}
function mayHoldTraces(path, { wrote }) {
    try {
        return sideFiles(path).length > 0 || (!!wrote && external_node_fs_namespaceObject.existsSync(path));
    }
    catch (error) {
        if (!wrote || codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR')
            return false;
        throw error;
    }
}
function removeLeases(transaction, file, removal) {
    const released = file.record.leases.filter((lease) => removal.isOurs(lease, file));
    const stays = (lease) => !released.some(({ id }) => id === lease.id);
    const { living, dead, unverifiable } = file.leases;
    const others = living.filter(stays);
    const userFile = withoutUnrecorded(file, released, removal);
    const writeWarnings = transaction.write([{ file, userFile, leases: others }]);
    if (file.recordFault)
        throw file.recordFault;
    const isReleased = released.length > 0 || userFile !== file.userFile;
    const { notes, warnings } = reapingRemarks(file.path, { dead: dead.filter(stays), unverifiable: unverifiable.filter(stays) }, Date.now());
    if (isReleased)
        notes.unshift(`Removed the credentials from ${file.path}.`);
    if (holdsCopy(userFile, file.record.original, released)) {
        warnings.push(`${file.path} still holds a password of this job, in text that another program added. Remove it there.`);
    }
    return { notes, warnings: [...warnings, ...writeWarnings], isReleased, others };
}
/** Takes out the entries that we wrote and that the record has lost, as when it was deleted. */
function withoutUnrecorded(file, released, { wrote }) {
    const { userFile, record } = file;
    const isAccountedFor = released.length > 0 && userFile?.bytes === record.original?.bytes;
    if (!wrote || !userFile || isAccountedFor)
        return userFile;
    const recorded = new Set(released.flatMap((lease) => lease.blocks.map((block) => block.machine)));
    const found = blocksIn(toPlainBytes(userFile.bytes).slice(0, LIMITS.netrcBytes), (entry) => wrote(identityOf(entry)));
    const blocks = found.filter((block) => !recorded.has(block.machine));
    if (blocks.length === 0)
        return userFile;
    const original = record.leases.length === 0 ? readBackup(file.path) : null;
    return merge({ original, leases: [{ id: '', host: '', job: '', blocks, carried: [] }] }, userFile).userFile;
}
function holdsCopy(userFile, original, released) {
    if (!userFile || userFile.bytes === original?.bytes)
        return false;
    const entries = released.flatMap((lease) => lease.blocks.flatMap((block) => parseBytes(block.text).entries));
    const secrets = entries.map(({ login, password }) => {
        const [name, word] = [login?.value ?? NO_BYTES, password?.value ?? NO_BYTES];
        return isFiller(name, word) ? name : word;
    });
    // Each is a search of the whole file.
    const some = [...new Set(secrets)].slice(0, 100);
    return some.some((secret) => userFile.bytes.includes(secret) && !original?.bytes.includes(secret));
}

;// CONCATENATED MODULE: ./build/store/inherited.js
/* Entries that we copy from another file, because ours would hide it from the tools. */










const blocksOf = (file) => (file ? blocksIn(withFinalNewline(file.bytes)) : []);
/** The entries of the file that `NETRC` named so far, without those of other jobs. Only reads. */
function inheritedBlocks(path, ours, env, cwd) {
    const from = realFile(path);
    const now = Date.now();
    const bytes = readBytes(from, LIMITS.netrcBytes);
    const record = decodeRecord(from, readContent(recordFile(from), LIMITS.recordBytes, () => process.getuid?.() === 0));
    if (record instanceof Refusal)
        throw record;
    const { userFile, leases } = merge(record, { bytes, mode: PRIVATE });
    const dated = (blocks, since = 0) => blocks.map((block) => ({ from, since, ...block }));
    // If the user's text is as we recorded it, the file's time is only that of our own write.
    const savedAt = userFile?.bytes === record.original?.bytes ? 0 : external_node_fs_namespaceObject.statSync(from).mtimeMs;
    const own = reap(leases, bytes, ours.scope, now).living.filter((lease) => isSameJob(lease, ours, env, cwd));
    const sources = [
        { blocks: [], carried: dated(blocksOf(userFile), savedAt) },
        ...own.map((lease) => ({ blocks: dated(lease.blocks, timeOf(lease, now)), carried: dated(lease.carried) })),
    ];
    return [...blocksInForce(sources).values()];
}
/** On Windows a tool reads the first name it finds, so a file we add must not hide the others. */
function siblingBlocks(userFile, siblings) {
    if (siblings.length === 0)
        return [];
    const own = new Set(blocksOf(userFile).map((block) => block.machine));
    return siblings.flatMap(blocksOf).filter((block) => !own.has(block.machine));
}
/** A copied entry gives way to a lease's own, unless that lease is the same job's and older. */
function withCarried(lease, carried, ownLeases) {
    if (carried.length === 0)
        return lease;
    const writtenAt = new Map();
    for (const each of [...ownLeases, lease]) {
        for (const { machine, since } of each.blocks)
            writtenAt.set(machine, since ?? timeOf(each, Date.now()) ?? 0);
    }
    const ours = new Set(lease.blocks.map((block) => block.machine));
    const isNewer = ({ machine, since = 0 }) => !ours.has(machine) && since > (writtenAt.get(machine) ?? Infinity);
    return {
        ...lease,
        blocks: [...lease.blocks, ...carried.filter(isNewer)],
        carried: carried.filter((block) => !isNewer(block)),
    };
}

;// CONCATENATED MODULE: ./build/tools/audience.js


/** Such a tool crashes when NETRC names a file. */
const needsFolder = (tool) => tool.versions.some((version) => version.variable === 'folder');
/** Why NETRC had better stay unset, if it had. A weaker sign only draws a warning, since the job may rely on NETRC. */
function reasonNotToExport({ named, shown }) {
    if (named.some(({ tool }) => needsFolder(tool)))
        return 'it is among the tools';
    const sign = shown.find(({ isFirm }) => isFirm);
    return sign && `the workspace has a ${sign.by}`;
}
/** The tools that a job has, for all we know, whatever it names. */
function possibleTools({ shown }) {
    const isPossible = (tool) => tool.isEverywhere === true || shown.some((each) => each.tool === tool.name);
    return knownTools()
        .filter(isPossible)
        .map((tool) => selected(tool, 'possible'));
}
/** The named tools, or else the possible ones. One that our NETRC would crash counts either way. */
function toolsToJudge(audience, exportIsChosen) {
    const { named, shown } = audience;
    const isAtRisk = ({ tool }) => {
        const isSuspected = !exportIsChosen || shown.some((each) => each.isFirm);
        return needsFolder(tool) && isSuspected && !named.some((use) => needsFolder(use.tool));
    };
    const possible = possibleTools(audience);
    const atRisk = possible
        .filter(isAtRisk)
        .map(({ tool }) => selected({ ...tool, fetchesThrough: undefined }, 'likely'));
    return [...atRisk, ...(named.length > 0 ? named : possible.filter((use) => !isAtRisk(use)))];
}

;// CONCATENATED MODULE: ./build/jobs/provision/export.js
/* Whether to point NETRC at the file, and what must come along if we do. */




function decideExport(job, { isHome }, files) {
    const { request, frontend, lease } = job;
    const { NETRC } = frontend.env;
    const { mention } = frontend.names;
    const inherited = isFile(NETRC) && !files.some((file) => samePath(file, NETRC)) ? NETRC : undefined;
    const plain = { exports: request.export !== 'false', carried: [], notes: [], warnings: [] };
    const reason = request.export === 'auto' && isHome && !inherited && reasonNotToExport(job);
    if (reason) {
        const note = `NETRC is not exported: the Ruby netrc gem, and so CocoaPods, crashes when it names a file, and ${reason}. Tools find the home file without it.`;
        return { ...plain, exports: false, notes: [note] };
    }
    if (!plain.exports || !inherited)
        return plain;
    if (request.isPermanent && !frontend.releases) {
        const warning = `NETRC named ${inherited}. Its entries are not carried over, since with ${mention('cleanup', 'false')} nothing would take them out again. To keep them for good, give that file as ${mention('netrcFile')}.`;
        return { ...plain, warnings: [warning] };
    }
    try {
        // What began in our own file is there still, or has since been replaced.
        const blocks = inheritedBlocks(inherited, lease, frontend.env, frontend.cwd);
        const carried = blocks.filter((block) => !files.includes(block.from ?? ''));
        return {
            ...plain,
            inherited,
            carried,
            notes: [`NETRC named ${inherited}. Its entries are carried over, and that file is not changed.`],
        };
    }
    catch (error) {
        throw new Error(`NETRC names ${inherited}, whose entries cannot be carried over: ${reasonFor(error)}. Unset NETRC, or set ${mention('export', 'false')}.`, { cause: error });
    }
}

;// CONCATENATED MODULE: ./build/tools/report.js
/* What the judge finds. None of it holds a secret. */

function describeProblem({ tools, hosts, problem, fix }) {
    const subject = tools.length > 0 ? `${listOf(tools, 30)}, for ${listOf(hosts, 5)}: ` : '';
    return `${subject}${problem}. ${fix}`;
}

;// CONCATENATED MODULE: ./build/jobs/provision/judge-files.js






/** Throws if a named tool is sure to misread. Whatever else is wrong makes one warning. */
function verdictOn(job, plans, { paths, isHome }, exports, readingsOf) {
    const { frontend, request, entries, named, shown } = job;
    const { mention } = frontend.names;
    const [path = ''] = paths;
    const files = new Map();
    for (const { file, content } of plans) {
        files.set(file.path, {
            readings: readingsOf(content?.bytes ?? NO_BYTES),
            mode: PRIVATE,
            written: entries.weight,
            usersText: toPlainBytes(file.userFile?.bytes ?? NO_BYTES),
        });
    }
    const isUsualJob = isHome && exports && named.length + shown.length === 0;
    if (isUsualJob &&
        [...files.values()].every(({ readings }) => readings.text.length < SMALL_FILE && isPlain(readings))) {
        return { notes: [], warnings: [] };
    }
    const env = exports ? { ...frontend.env, NETRC: path } : frontend.env;
    const report = judge(entries.targets, { path, files, env, mention, isPointedByUser: !exports }, toolsToJudge(job, request.export === 'true'));
    const { tools, problems, notes } = report;
    frontend.judged?.(report, named.length > 0);
    const fatal = problems.filter((problem) => problem.fatal).map(describeProblem);
    if (fatal.length > 0) {
        const lead = `Nothing was written, because a tool would not get its credential (tools: ${tools.join(', ')}).`;
        throw new Error([lead, ...fatal].join('\n'));
    }
    const lines = ['Some tools may not get their credential.', ...problems.map(describeProblem)];
    if (named.length === 0) {
        lines.push(`List what this job uses in ${mention('tools')}: the file will fit them, and the rest go unmentioned.`);
    }
    return { notes, warnings: problems.length > 0 ? [lines.join('\n')] : [] };
}

;// CONCATENATED MODULE: ./build/jobs/provision/plan.js





const isOwn = ({ lease, frontend }, other) => isSameJob(other, lease, frontend.env, frontend.cwd);
function checkedDestination({ path, source }, { env, workspace, names }) {
    const destination = destinationFor(path, env);
    const [first] = destination.paths;
    if (!first) {
        throw new Error(`There is no home folder: HOME is unset and the account has none. Set HOME, or an absolute ${names.mention('path')}.`);
    }
    if (source && destination.paths.some((each) => samePath(each, source))) {
        throw new Error(`${names.of('netrcFile')} is the very file that would be written, and it is never changed. Keep it elsewhere, or set ${names.mention('path')}.`);
    }
    const exposed = `${first} is inside the workspace, where an artifact, a cache, a commit or a Docker build can pick it up. Choose a ${names.mention('path')} outside it.`;
    return { destination, notes: [], warnings: workspace && isInside(workspace, first) ? [exposed] : [] };
}
/** Tries again without the optional files, if one of those is what cannot be written. */
async function withFallback(destination, install) {
    try {
        return await install(destination, { notes: [], warnings: [] });
    }
    catch (error) {
        const { cause } = error;
        if (!(cause instanceof FileError) || !destination.optional.some((path) => samePath(path, cause.path)))
            throw error;
        const paths = destination.paths.filter((path) => !destination.optional.includes(path));
        const warning = `Cannot write ${cause.path}: ${cause.message}. git looks there while HOME is unset, so set HOME to the value of USERPROFILE.`;
        return install({ ...destination, paths, optional: [] }, { notes: [], warnings: [warning] });
    }
}
function explainFailure(error, cleanUpProblems, names) {
    if (!(error instanceof FileError) && cleanUpProblems.length === 0)
        return error;
    const wayOut = `To use another file, set ${names.mention('path')}, for instance to one in the job's temporary folder.`;
    const message = error instanceof FileError ? `Cannot write ${error.path}: ${error.message}. ${wayOut}` : error.message;
    return new Error([message, ...cleanUpProblems].join('\n'), { cause: error });
}
/** `owner` is to have a file that is written for good. */
function planFor(job, file, files, inherited, owner) {
    const others = file.leases.living;
    const siblings = siblingBlocks(file.userFile, files.filter((each) => each !== file).map((each) => each.userFile));
    const added = withCarried(job.lease, [...inherited, ...siblings], others.filter((other) => isOwn(job, other)));
    let { userFile } = file;
    let leases = [...others, added];
    if (job.request.isPermanent) {
        const forGood = render(userFile, [{ blocks: job.lease.blocks, carried: siblings }]);
        const machines = new Set(job.lease.blocks.map((block) => block.machine));
        userFile = forGood && { ...forGood, ...owner };
        leases = others.map((lease) => filterBlocks(lease, (block) => !machines.has(block.machine)));
        // What is carried over stays only for the job.
        if (inherited.length > 0)
            leases.push(added);
    }
    return { file, userFile, leases, added, content: render(userFile, leases) };
}

;// CONCATENATED MODULE: ./build/jobs/provision/other-entries.js














function sharingRemarks(job, { file, added }) {
    const { notes, warnings } = reapingRemarks(file.path, file.leases, Date.now());
    if (!file.userFile && file.leases.living.length === 0)
        return { notes, warnings };
    const usersOwn = aboutUsersEntries(job, file.path, withFinalNewline(file.userFile?.bytes ?? NO_BYTES), added);
    return {
        notes: [...notes, ...usersOwn.notes],
        warnings: [
            ...warnings,
            ...usersOwn.warnings,
            ...conflictWarnings(job, file),
            ...hiddenEntryWarnings(job, file.path),
        ],
    };
}
function aboutUsersEntries({ lease, request, named }, path, text, added) {
    const { entries, faults } = parseBytes(text);
    const lineAt = lineNumbers(text);
    const remarks = (some, remark) => some.slice(0, LIMITS.messages).map((entry) => `${path}, line ${lineAt(entry.start)}: ${remark(entry)}`);
    const ours = new Set(lease.blocks.map((block) => block.machine));
    const carried = new Map([...added.blocks, ...added.carried]
        .filter(({ from, machine }) => from && !ours.has(machine))
        .map((block) => [block.machine, block]));
    const carriedIdentities = new Set([...carried.values()].flatMap((block) => identitiesIn(block.text)));
    const displaced = entries.filter((entry) => ours.has(machineOf(entry)));
    const givingWay = entries.filter((entry) => carried.has(machineOf(entry)) && !carriedIdentities.has(identityOf(entry)));
    const readsPaths = named.length === 0 || named.flatMap(likelyVersions).some((version) => version.matchesPaths);
    const hostBeforePath = (entry) => /^(?:https:\/\/)?([^/]+)\/./.exec(machineOf(entry))?.[1] ?? '';
    const withPaths = readsPaths ? entries.filter((entry) => ours.has(hostBeforePath(entry))) : [];
    const fate = request.isPermanent ? 'is replaced for good' : 'is displaced for this job, and comes back afterwards';
    return {
        notes: remarks(displaced, (entry) => `the existing entry for ${machineOf(entry)} ${fate}.`),
        warnings: [
            ...faults
                .slice(0, 1)
                .map((fault) => `${path} has a syntax error on line ${lineAt(fault.at)}, so some tools may ignore it: ${describeFault(fault)}`),
            ...remarks(givingWay, () => 'for this job, the entry gives way to one for the same host from the file that NETRC named.'),
            ...remarks(withPaths, (entry) => `Go 1.24 and later prefer this entry, which has a path, to ours for ${hostBeforePath(entry)}. Remove it if it is stale.`),
        ],
    };
}
/** A later step of one job means to replace an earlier one's credential. A process that still runs is using its own. */
function conflictWarnings(job, file) {
    const ours = new Map(job.lease.blocks.map((block) => [block.machine, block.text]));
    const hosts = file.leases.living
        .flatMap((other) => (!other.pid && isOwn(job, other) ? [] : other.blocks))
        .filter((block) => (ours.get(block.machine) ?? block.text) !== block.text)
        .map((block) => toText(block.machine));
    if (hosts.length === 0)
        return [];
    return [
        `Another job on this machine has a different credential for ${listOf([...new Set(hosts)])} in the same netrc. Both jobs now get this one. Give each job its own ${job.frontend.names.mention('path')}.`,
    ];
}
/** A spelling chosen for the named tools may make others lose the entries behind it. */
function hiddenEntryWarnings(job, path) {
    const { lease, named, frontend } = job;
    const [ours] = textsOf(lease.blocks);
    if (named.length === 0 || !/["\\#,\x80-\xff]| (?:account|machine|default|macdef)\b/i.test(ours))
        return [];
    if (ours.length > LIMITS.everyToolBytes)
        return [];
    const text = joined([ours, toBytes('machine probe\n  login l\n  password p\n')]);
    const misses = memoized((dialect) => lookupIn(parseBytes(text, dialect), dialect)(toBytes('probe'))?.password?.value !== 'p');
    const tools = possibleTools(job)
        .filter((use) => likelyVersions(use).some((version) => misses(version.dialect)))
        .map((use) => use.label);
    if (tools.length === 0)
        return [];
    return [
        `While the new entries are in ${path}, its other entries are lost to ${tools.join(', ')}, in some versions at least. If another step or job needs them, give this one its own ${frontend.names.mention('path')}.`,
    ];
}

;// CONCATENATED MODULE: ./build/jobs/provision/provision.js
/* inputs → credentials → spelled entries → registry's answer → lock → planned file → verdict per tool → write → read back */





















/** Resolves to undefined when the secrets are empty and are to be skipped. */
async function provisionNetrc(given, frontend) {
    const { env, cwd, names, workspace = cwd } = frontend;
    const pathContext = { env, cwd, home: homeFolder(env) };
    const gathered = readInputs(given, names, pathContext);
    for (const secret of gathered.secrets)
        frontend.mask?.(secret);
    const request = requestFrom(gathered, names, pathContext, !!frontend.mask);
    const named = namedTools(request.tools, names.of('tools'), askerFor(env, workspace));
    if (request.credentials.length === 0) {
        frontend.log.info(`The secrets are empty, so with ${names.mention('ifEmpty', 'skip')} nothing is written.`);
        return undefined;
    }
    const { destination, ...placement } = checkedDestination(request, frontend);
    const entries = new Entries(request.credentials, named);
    for (const spelling of entries.spellingsOf(gathered.secrets))
        frontend.mask?.(spelling);
    const answers = await askRegistries(request.testUrls, request.credentials, env);
    if (answers.all.length > 0)
        frontend.tested?.(answers.all);
    if (answers.refusals.length > 0)
        throw new Error(['Nothing was written.', ...answers.refusals].join('\n'));
    const shown = detectInWorkspace(workspace, pathContext.home);
    if (named.length === 0)
        shown.push(...detectByHosts(entries.machines));
    const lease = { ...newLease(frontend.lifetime, env, cwd), blocks: entries.blocks };
    const job = { frontend, request, entries, lease, named, shown };
    return withFallback(destination, (where, fallback) => install(job, where, [request, placement, answers, fallback]));
}
/** Writes all of the files or none. `remarks` are logged only once it has. */
async function install(job, destination, remarks) {
    const { frontend, request, entries, lease } = job;
    const [path = ''] = destination.paths;
    const receipt = receiptFor(lease, destination.paths);
    const exporting = decideExport(job, destination, receipt.files);
    const result = { path, machines: entries.machines, exports: exporting.exports, receipt };
    const owner = homeOwner(path, frontend.env);
    const transaction = new Transaction(receipt.files, { isRemoval: false, scope: lease.scope, homeOwner: owner });
    frontend.remember?.(receipt, exporting.inherited);
    try {
        createMarker(receipt);
        const files = await transaction.open();
        keepHeapSmallFor(entries.bytes);
        const plans = files.map((file) => planFor(job, file, files, exporting.carried, owner));
        const readingsOf = memoized((text) => new Readings(text));
        const verdict = verdictOn(job, plans, destination, exporting.exports, readingsOf);
        const warnings = transaction.write(plans);
        const [written = []] = files.map((file) => asFileError(file.path, () => entries.foundIn(readingsOf(file.readBack()))));
        if (!request.isPermanent)
            keepFingerprints(receipt, written.map(identityOf));
        const notes = [`Wrote ${destination.paths.join(', ')} for ${listOf(result.machines, 50)}.`];
        if (request.isPermanent)
            notes.push(`With ${frontend.names.mention('cleanup', 'false')}, the entries stay.`);
        const sharing = plans.map((plan) => sharingRemarks(job, plan));
        logRemarks(frontend.log, [{ notes, warnings }, ...remarks, exporting, ...sharing, verdict]);
        frontend.publish?.(result);
        transaction.close();
        return result;
    }
    catch (error) {
        transaction.abort();
        throw explainFailure(error, await releaseQuietly(receipt, frontend.env), frontend.names);
    }
}

;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = require("node:util");
;// CONCATENATED MODULE: ./build/cli/arguments.js



class UsageError extends Error {
}
const HELP = `Usage:
  setup-netrc run [options] -- COMMAND...   write the credentials, run COMMAND, clean up
  setup-netrc add [options]                 write the credentials and print the path
  setup-netrc remove [--path FILE] [--job NAME]
                                            undo this job's add
  setup-netrc check [FILE] [--tools LIST] [--test-url URL] [--json]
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
  --test-url URL             a private URL that must accept the credential; may be repeated
  --export auto|true|false   whether NETRC names the file; add assumes false
  --cleanup true|false       with false, the entries stay for good
  --if-empty fail|skip       what to do when the secrets are empty
  --job NAME                 pairs add with remove; by default the CI job, else this folder
  --help, --version

Exit status: 0 done, 1 failed, 2 wrong usage. run passes on that of COMMAND.
`;
const INPUT_FLAGS = Object.values(INPUTS).flatMap(({ flag, also }) => flag ? { flag, multiple: also === 'list' } : []);
const OPTIONS = {
    ...Object.fromEntries(INPUT_FLAGS.map(({ flag, multiple }) => [flag, { type: 'string', multiple }])),
    'password-stdin': { type: 'boolean' },
    job: { type: 'string' },
    json: { type: 'boolean' },
    help: { type: 'boolean', short: 'h' },
    version: { type: 'boolean' },
};
const PROVISIONING = [...INPUT_FLAGS.map(({ flag }) => flag), 'password-stdin'];
const COMMANDS = {
    run: PROVISIONING,
    add: [...PROVISIONING, 'job'],
    remove: ['path', 'job'],
    check: ['tools', 'test-url', 'json'],
};
/** No error repeats an argument, in case someone has put a secret there after all. */
function parseArguments(args) {
    const { values: flags, positionals, tokens } = (0,external_node_util_namespaceObject.parseArgs)({ args, options: OPTIONS, strict: false, tokens: true });
    const [command = '', ...operands] = positionals;
    const [, afterCommand] = tokens.filter((token) => token.kind !== 'option');
    if (command === 'run' && afterCommand?.kind === 'positional' && tokens[0]?.kind !== 'option-terminator') {
        // PowerShell drops a bare --, and the options from here on are the command's own.
        if (WINDOWS)
            return parseArguments(args.toSpliced(afterCommand.index, 0, '--'));
        throw new UsageError("run needs -- before the command. In PowerShell, which drops a bare one, write '--'.");
    }
    const given = tokens.filter((token) => token.kind === 'option');
    const secret = Object.values(INPUTS).find(({ action, flag }) => !flag && given.some(({ name }) => name === action));
    if (secret) {
        throw new UsageError(`There is no --${secret.action}, since other users can see arguments. Use ${secret.variable ?? ''}.`);
    }
    if (flags.help ?? flags.version)
        return { command, flags, operands };
    const allowed = Object.hasOwn(COMMANDS, command) ? COMMANDS[command] : undefined;
    if (!allowed)
        throw new UsageError('Start with a command: run, add, remove or check.');
    for (const { name, value, index, inlineValue } of given) {
        if (!allowed.includes(name)) {
            throw new UsageError(`${/^[a-z-]{2,16}$/.test(name) ? `--${name}` : `Argument ${index + 1}`} is not an option of ${command}.`);
        }
        const needsValue = OPTIONS[name]?.type === 'string';
        const hasValue = value !== undefined && (inlineValue || !value.startsWith('--'));
        if (needsValue !== hasValue)
            throw new UsageError(`--${name} ${needsValue ? 'needs a' : 'takes no'} value.`);
    }
    if (command === 'run' && operands.length === 0)
        throw new UsageError('run needs a command after --.');
    if (command !== 'run' && operands.length > (command === 'check' ? 1 : 0)) {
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


const { chmod, copyFile, lstat, mkdir, open: io_util_open, readdir, rename: io_util_rename, rm, rmdir, stat, symlink, unlink } = external_fs_namespaceObject.promises;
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
/* Starts the user's command. */






async function runCommand([name = '', ...args], env, descriptors, signals) {
    const program = WINDOWS ? await withExtension(name) : name;
    // Lets a signal that came while we were writing reach its handler.
    await new Promise(setImmediate);
    if (signals.received)
        return signals.received;
    const stdio = Array.from({ length: Math.max(2, ...descriptors) + 1 }, (_, descriptor) => descriptor <= 2 || descriptors.includes(descriptor) ? descriptor : 'ignore');
    const isBatch = WINDOWS && /\.(?:cmd|bat)$/i.test(program);
    const child = signals.watch(() => isBatch ? spawnBatch([program, ...args], env) : (0,external_node_child_process_namespaceObject.spawn)(program, args, { env, stdio }));
    try {
        const [code, signal] = (await (0,external_node_events_namespaceObject.once)(child, 'exit'));
        return code ?? signal;
    }
    catch (error) {
        throw new Error(`Cannot start ${name} (${codeOf(error)}). Check that it is installed, executable and on PATH.`);
    }
}
/** Windows finds only an .exe by its bare name. As in cmd, a program may be in the current folder. */
async function withExtension(name) {
    // To which, only a backslash makes a name a path.
    const onPath = /[/\\]/.test(name) ? '' : await which(name);
    return onPath || (await which((0,external_node_path_namespaceObject.resolve)(name))) || name;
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

;// CONCATENATED MODULE: ./build/cli/descriptors.js
/* The descriptors beyond the first three that we were given, for the command to have too. */



/** Taken on import, before any other module makes Node open a descriptor for a stream. */
const INHERITED_DESCRIPTORS = inheritedDescriptors(process.env);
/** Node does not say which descriptors are its own, so their kind has to. */
function inheritedDescriptors(env) {
    const names = WINDOWS ? [] : (attempt(() => external_node_fs_namespaceObject.readdirSync('/dev/fd')) ?? []);
    const open = names.flatMap((name) => {
        const stats = attempt(() => external_node_fs_namespaceObject.fstatSync(Number(name)));
        // On Linux the link's own mode tells the two ends of a pipe apart.
        const end = attempt(() => external_node_fs_namespaceObject.lstatSync(`/dev/fd/${name}`).mode);
        return stats && Number(name) > 2 ? { descriptor: Number(name), stats, end } : [];
    });
    const jobserver = /--jobserver-\w+=(\d+),(\d+)/
        .exec(env.MAKEFLAGS ?? '')
        ?.slice(1)
        .map(Number) ?? [];
    const inherited = open.filter(({ descriptor, stats, end }) => {
        if (!stats.isFIFO())
            return (stats.mode & external_node_fs_namespaceObject.constants.S_IFMT) !== 0;
        if (jobserver.includes(descriptor))
            return true;
        // Node holds both ends of each pipe of its own. Elsewhere we cannot see that.
        return process.platform === 'linux' && !open.some((other) => other.stats.ino === stats.ino && other.end !== end);
    });
    return inherited.map(({ descriptor }) => descriptor);
}

;// CONCATENATED MODULE: external "node:readline"
const external_node_readline_namespaceObject = require("node:readline");
;// CONCATENATED MODULE: external "node:tty"
const external_node_tty_namespaceObject = require("node:tty");
;// CONCATENATED MODULE: ./build/cli/inputs.js
/* From flags, variables and standard input to the inputs of a provision. */









/** A flag also wins over the variable of the input that it stands in for. */
const STANDS_IN = { login: 'username', netrc: 'from', password: 'password-stdin' };
function namesFor(flags, env) {
    const usual = (input) => {
        const { flag, variable = '' } = INPUTS[input];
        return flag && (flag in flags || !env[variable]) ? `--${flag}` : variable;
    };
    return {
        of: (input) => (input === 'password' && flags['password-stdin'] ? 'the password on standard input' : usual(input)),
        mention: (input, value) => (value ? `${usual(input)} ${value}` : usual(input)),
    };
}
/** A wrong value for a flag is wrong usage. */
function checkFlagValues(flags, names) {
    const withChoices = INPUT_KEYS.filter((input) => INPUTS[input].choices);
    const fault = withChoices.map((input) => faultIn(input, flags[INPUTS[input].flag ?? ''], names)).find(Boolean);
    try {
        if (fault)
            throw fault;
        namedTools(textOf(flags.tools), names.of('tools'));
    }
    catch (error) {
        throw new UsageError(error.message);
    }
}
async function givenInputs(flags, env) {
    const valueOf = (input) => {
        const { flag = '', variable = '' } = INPUTS[input];
        return flags[flag] ?? (flags[STANDS_IN[input] ?? ''] ? undefined : env[variable]);
    };
    const given = Object.fromEntries(INPUT_KEYS.map((input) => [input, valueOf(input)]));
    if (flags['password-stdin'])
        given.password = (0,external_node_tty_namespaceObject.isatty)(0) ? await typedPassword() : pipedPassword();
    return given;
}
function pipedPassword() {
    try {
        return toBuffer(readBytes(STANDARD_INPUT, LIMITS.inputBytes));
    }
    catch (error) {
        throw new Error(`The password on standard input cannot be used: ${reasonFor(error)}. Give the password alone.`, {
            cause: error,
        });
    }
}
/** One line. With nowhere to write, readline echoes nothing. */
function typedPassword() {
    const lines = (0,external_node_readline_namespaceObject.createInterface)({ input: process.stdin, terminal: true, historySize: 0 });
    print(2, 'Password: ');
    let password = '';
    return new Promise((resolve) => {
        lines.once('line', (line) => {
            password = line;
            lines.close();
        });
        lines.once('SIGINT', () => {
            lines.close();
            process.kill(process.pid, 'SIGINT');
        });
        lines.once('close', () => {
            print(2, '\n');
            resolve(password);
        });
    });
}

;// CONCATENATED MODULE: ./build/cli/report.js

function* textLines({ file, tools, hosts, problems, notes }) {
    yield file;
    if (hosts.length > 0)
        yield* ['', ...tableLines(tools, hosts)];
    yield '';
    for (const problem of problems) {
        const needsLine = problem.line && !problem.problem.includes(`line ${problem.line}`);
        yield `- ${needsLine ? `line ${problem.line}: ` : ''}${describeProblem(problem)}`.trimEnd();
    }
    if (problems.length === 0)
        yield 'No problems.';
    if (notes.length > 0)
        yield* ['', ...notes];
}
/** Hosts against tools. With many tools, the table is turned to fit a screen. */
function tableLines(tools, hosts) {
    const isTurned = tools.length > 6 && hosts.length < 5;
    const names = hosts.map(({ host }) => host);
    const [columns, rows] = isTurned ? [names, tools] : [tools, names];
    const statusAt = (row, column) => hosts[isTurned ? column : row]?.status[tools[isTurned ? row : column] ?? ''] ?? '';
    const firstWidth = rows.reduce((widest, name) => Math.max(widest, name.length), 0);
    const widths = columns.map((name, column) => rows.reduce((widest, _, row) => Math.max(widest, statusAt(row, column).length), name.length));
    const cells = (texts) => texts.map((text, column) => `  ${text.padEnd(widths[column] ?? 0)}`).join('');
    const known = new Map();
    const body = rows.map((name, row) => {
        const key = isTurned ? row : hosts[row]?.status;
        if (!known.has(key))
            known.set(key, cells(columns.map((_, column) => statusAt(row, column))).trimEnd());
        return name.padEnd(firstWidth) + (known.get(key) ?? '');
    });
    return [' '.repeat(firstWidth) + cells(columns).trimEnd(), ...body];
}
/** One line for each host and problem. */
function* jsonLines({ hosts, problems, ...rest }) {
    yield `${JSON.stringify(rest, null, 2).slice(0, -2)},`;
    for (const [name, list] of Object.entries({ hosts, problems })) {
        yield `  "${name}": [`;
        for (const [index, item] of list.entries()) {
            yield `    ${JSON.stringify(item)}${index < list.length - 1 ? ',' : ''}`;
        }
        yield list === hosts ? '  ],' : '  ]';
    }
    yield '}';
}

;// CONCATENATED MODULE: ./build/cli/signals.js
/* Stands in for the command towards signals: it gets each once, and we end as it did. */




/** These end a process without a core dump. Ours would hold the secrets. */
const QUIET = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGUSR2', 'SIGALRM', 'SIGVTALRM'];
/** Left alone, SIGUSR1 would open Node's debugger. */
const OTHERS = [
    'SIGUSR1',
    'SIGQUIT',
    'SIGABRT',
    'SIGXCPU',
    'SIGTRAP',
    'SIGSYS',
    'SIGPROF',
    'SIGIO',
    'SIGPWR',
];
const CAUGHT = WINDOWS ? ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] : [...QUIET, ...OTHERS];
/** From its creation on, no signal that can be caught ends this process before `end`. */
class Signals {
    /** The first that came. */
    received;
    command;
    witness;
    constructor() {
        for (const signal of CAUGHT) {
            process.on(signal, () => {
                this.received ??= signal;
                void this.passOn(signal);
            });
        }
    }
    /** On Windows the console tells the command itself, and kill() would cut it short. */
    watch(start) {
        if (WINDOWS)
            return start();
        this.command = start();
        this.witness = new Witness();
        return this.command;
    }
    end(ending) {
        process.exitCode = typeof ending === 'number' ? ending : 128 + external_node_os_namespaceObject.constants.signals[ending];
        if (typeof ending === 'number' || WINDOWS || ![...QUIET, 'SIGKILL'].includes(ending))
            return;
        process.removeAllListeners(ending);
        process.kill(process.pid, ending);
    }
    async passOn(signal) {
        const { command, witness } = this;
        if (!command?.pid || !witness)
            return;
        this.witness = new Witness();
        const isInOurGroup = statusOf(command.pid)?.group === statusOf(process.pid)?.group;
        const hasItAlready = (await witness.saw()) === signal && isInOurGroup;
        if (!hasItAlready)
            command.kill(signal);
    }
}
/**
 * Node does not say who sent a signal. A Ctrl-C goes to the whole process group, the command
 * included, and so also kills this idle `cat`. One that was sent to us alone does not.
 */
class Witness {
    child = (0,external_node_child_process_namespaceObject.spawn)('/bin/sh', ['-c', 'ulimit -c 0; exec cat'], {
        env: {},
        stdio: ['pipe', 'ignore', 'ignore'],
    });
    ended = new Promise((resolve) => {
        this.child.on('exit', (_, signal) => {
            resolve(signal);
        });
        this.child.on('error', () => {
            resolve(null);
        });
    });
    constructor() {
        // It ends when we do, since its input closes.
        this.child.unref();
    }
    saw() {
        this.child.stdin.destroy();
        return this.ended;
    }
}

;// CONCATENATED MODULE: ./build/cli/main.js

















const { env } = process;
const log = {
    info(message) {
        print(2, `setup-netrc: ${message}\n`);
    },
    warn(message) {
        log.info(`warning: ${message}`);
    },
};
function frontFor(flags) {
    const workspace = env.CI_PROJECT_DIR ?? env.BUILDKITE_BUILD_CHECKOUT_PATH ?? env.GITHUB_WORKSPACE ?? env.WORKSPACE;
    return { log, env, cwd: process.cwd(), workspace, names: namesFor(flags, env) };
}
const jobName = (flags) => (flags.job ? flags.job : defaultJobName(env, process.cwd()));
async function run(flags, command) {
    const given = await givenInputs(flags, env);
    const signals = new Signals();
    const result = await provisionNetrc(given, { ...frontFor(flags), lifetime: { by: 'process' }, releases: true });
    const ours = Object.values(INPUTS).map((input) => input.variable);
    const commandEnv = Object.fromEntries(Object.entries(env).filter(([name]) => !ours.includes(name.toUpperCase())));
    if (result?.exports)
        commandEnv.NETRC = result.path;
    const running = runCommand(command, commandEnv, INHERITED_DESCRIPTORS, signals);
    signals.end(await running.finally(() => result && releaseReceipt(result.receipt, log, env)));
}
async function add(flags) {
    // We cannot set a variable in the caller's shell, so unless it says it will, it stays as it is.
    const given = { ...(await givenInputs(flags, env)), export: flags.export ?? false };
    const result = await provisionNetrc(given, { ...frontFor(flags), lifetime: { by: 'name', name: jobName(flags) } });
    if (result)
        print(1, `${result.path}\n`);
}
async function main_remove(flags) {
    const typed = textOf(flags.path);
    const path = typed && pathFrom(typed, '--path', { env, cwd: process.cwd(), home: homeFolder(env) });
    const { paths } = destinationFor(path, env);
    if (!path && isFile(env.NETRC))
        paths.push(env.NETRC);
    const job = jobName(flags);
    const { isReleased, otherJobs } = await releaseJob(job, paths, log, env);
    if (isReleased)
        return;
    log.info(`Job ${job} has nothing to remove in ${paths.join(', ')}. If add had a --path, give the same one here.`);
    if (otherJobs.length > 0) {
        log.warn(`The entries of other jobs stay: ${otherJobs.join(', ')}. To remove one's, pass its name as --job.`);
    }
}
async function check(flags, file) {
    const { names, cwd, workspace = cwd } = frontFor(flags);
    const report = await checkLive({ file, tools: textOf(flags.tools), env, workspace, names }, textOf(flags['test-url']));
    let pending = '';
    for (const line of flags.json ? jsonLines(report) : textLines(report)) {
        pending += `${line}\n`;
        if (pending.length < 65_536)
            continue;
        print(1, pending);
        pending = '';
    }
    print(1, pending);
    if (!report.ok)
        process.exitCode = 1;
}
async function main() {
    requireNode();
    const { command, flags, operands } = parseArguments(process.argv.slice(2));
    if (flags.help ?? flags.version) {
        print(1, flags.help ? HELP : `${package_namespaceObject.rE}\n`);
        return;
    }
    checkFlagValues(flags, namesFor(flags, env));
    if (command === 'run')
        await run(flags, operands);
    else if (command === 'add')
        await add(flags);
    else if (command === 'remove')
        await main_remove(flags);
    else
        await check(flags, operands[0]);
}
main()
    .catch((error) => {
    const isUsage = error instanceof UsageError;
    log.info(`error: ${error.message}${isUsage ? ' See setup-netrc --help.' : ''}`);
    process.exitCode = isUsage ? 2 : 1;
})
    // All output is written, and a look-up that never answered must not keep us.
    .finally(() => process.exit());

module.exports = __webpack_exports__;
/******/ })()
;