//# allFunctionsCalledOnLoad
(() => {
	"use strict";
	var __webpack_exports__ = {};
	// CONCATENATED MODULE: external "os"
	const external_os_namespaceObject = require("os");
	// CONCATENATED MODULE: ./build/node_modules/@actions/core/lib/utils.js
	function utils_toCommandValue(input) {
		if (input === null || input === void 0) return ''; else if (typeof input === 'string' || input instanceof String) return input;
		return JSON.stringify(input);
	}
	function utils_toCommandProperties(annotationProperties) {
		if (!Object.keys(annotationProperties).length) return {};
		return {
			title: annotationProperties.title,
			file: annotationProperties.file,
			line: annotationProperties.startLine,
			endLine: annotationProperties.endLine,
			col: annotationProperties.startColumn,
			endColumn: annotationProperties.endColumn
		};
	}
	// CONCATENATED MODULE: ./build/node_modules/@actions/core/lib/command.js
	function command_issueCommand(command, properties, message) {
		const cmd = new Command(command, properties, message);
		process.stdout.write(cmd.toString() + external_os_namespaceObject.EOL);
	}
	const CMD_STRING = '::';
	class Command {
		constructor(command, properties, message) {
			if (!command) command = 'missing.command';
			this.command = command;
			this.properties = properties;
			this.message = message;
		}
		toString() {
			let cmdStr = CMD_STRING + this.command;
			if (this.properties && Object.keys(this.properties).length > 0) {
				cmdStr += ' ';
				let first = true;
				for (const key in this.properties) if (this.properties.hasOwnProperty(key)) {
					const val = this.properties[key];
					if (val) {
						if (first) first = false; else cmdStr += ',';
						cmdStr += `${key}=${escapeProperty(val)}`;
					}
				}
			}
			cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
			return cmdStr;
		}
	}
	function escapeData(s) {
		return utils_toCommandValue(s).replace(/%/g, '%25').replace(/\r/g, '%0D').replace(/\n/g, '%0A');
	}
	function escapeProperty(s) {
		return utils_toCommandValue(s).replace(/%/g, '%25').replace(/\r/g, '%0D').replace(/\n/g, '%0A').replace(/:/g, '%3A').replace(/,/g, '%2C');
	}
	// CONCATENATED MODULE: external "node:fs"
	const external_node_fs_namespaceObject = require("node:fs");
	// CONCATENATED MODULE: external "node:os"
	const external_node_os_namespaceObject = require("node:os");
	// CONCATENATED MODULE: external "node:path"
	const external_node_path_namespaceObject = require("node:path");
	// CONCATENATED MODULE: external "node:buffer"
	const external_node_buffer_namespaceObject = require("node:buffer");
	// CONCATENATED MODULE: ./build/netrc/encoding.js
	const isAscii = text => !/[^\0-\x7f]/.test(text);
	const toBytes = data => typeof data === 'string' && isAscii(data) ? data : Buffer.from(data).toString('latin1');
	const toBuffer = bytes => Buffer.from(bytes, 'latin1');
	const isValidUtf8 = bytes => isAscii(bytes) || (0, external_node_buffer_namespaceObject.isUtf8)(toBuffer(bytes));
	const WINDOWS_1252_FROM_0X80 = '\u20ac\x81\u201a\u0192\u201e\u2026\u2020\u2021\u02c6\u2030\u0160\u2039\u0152\x8d\u017d\x8f\x90\u2018\u2019\u201c\u201d\u2022\u2013\u2014\u02dc\u2122\u0161\u203a\u0153\x9d\u017e\u0178';
	function encoding_toText(bytes) {
		if (isAscii(bytes)) return bytes;
		if (isValidUtf8(bytes)) return toBuffer(bytes).toString();
		return bytes.replace(/[\x80-\x9f]/g, byte => WINDOWS_1252_FROM_0X80.charAt(byte.charCodeAt(0) - 128));
	}
	function toPlainBytes(bytes) {
		return (decodeWide(bytes) ?? bytes).replace(/^(?:\xef\xbb\xbf)+/, '');
	}
	function decodeWide(bytes) {
		const littleEndian = /^(?:\xff\xfe|[^\0]\0)/.test(bytes);
		if (!littleEndian && !/^(?:\xfe\xff|\0[^\0]|\0\0\xfe\xff|\0\0\0[^\0])/.test(bytes)) return;
		const buffer = toBuffer(bytes);
		if (bytes.length % 4 === 0 && bytes.startsWith('\0\0', littleEndian ? 2 : 0)) {
			if (!littleEndian) buffer.swap32();
			const points = Array.from({
				length: buffer.length / 4
			}, (_, i) => buffer.readUInt32LE(i * 4));
			if (points.some(point => point > 1114111)) return;
			return toBytes(points.map(point => String.fromCodePoint(point)).join(''));
		}
		const pairs = buffer.subarray(0, buffer.length - buffer.length % 2);
		return toBytes((littleEndian ? pairs : pairs.swap16()).toString('utf16le'));
	}
	// CONCATENATED MODULE: ./build/store/acl.js
	let owner;
	function system(program, ...args) {
		const childProcess = process.getBuiltinModule('node:child_process');
		const {SystemRoot = 'C:\\Windows'} = process.env;
		return childProcess.execFileSync((0, external_node_path_namespaceObject.join)(SystemRoot, 'System32', program), args, {
			env: {
				SystemRoot
			},
			encoding: 'latin1',
			stdio: [ 'ignore', 'pipe', 'ignore' ],
			windowsHide: true
		});
	}
	function findOwner() {
		try {
			const sid = /S-1-[\d-]+/.exec(system('whoami.exe', '/user', '/fo', 'csv', '/nh'));
			if (sid) return `*${sid[0]}`;
		} catch {}
		return (0, external_node_os_namespaceObject.userInfo)().username;
	}
	function restrictToOwner(file) {
		owner ??= findOwner();
		system('icacls.exe', file, '/inheritance:r', '/grant:r', `${owner}:F`);
	}
	// CONCATENATED MODULE: ./build/store/location.js
	const location_WINDOWS = process.platform === 'win32';
	function location_realFile(path, depth = 0) {
		try {
			if ((0, external_node_fs_namespaceObject.existsSync)(path)) return external_node_fs_namespaceObject.realpathSync.native(path);
			if ((0, external_node_path_namespaceObject.dirname)(path) === path) return path;
			const folder = location_realFile((0, external_node_path_namespaceObject.dirname)(path), depth);
			const file = (0, external_node_path_namespaceObject.join)(folder, (0, external_node_path_namespaceObject.basename)(path));
			const isLink = depth < 40 && (0, external_node_fs_namespaceObject.lstatSync)(file, {
				throwIfNoEntry: false
			})?.isSymbolicLink();
			return isLink ? location_realFile((0, external_node_path_namespaceObject.resolve)(folder, (0, 
			external_node_fs_namespaceObject.readlinkSync)(file)), depth + 1) : file;
		} catch {
			return path;
		}
	}
	// CONCATENATED MODULE: ./build/store/files.js
	const files_PRIVATE = 384;
	const codeOf = error => error.code ?? '';
	const isForeign = stats => !location_WINDOWS && stats.uid !== process.getuid?.();
	const sameContent = (a, b) => a?.bytes === b?.bytes && (location_WINDOWS || a?.mode === b?.mode);
	function readBytes(file) {
		const text = external_node_fs_namespaceObject.readFileSync(file, 'utf8');
		return isAscii(text) ? text : external_node_fs_namespaceObject.readFileSync(file, 'latin1');
	}
	function readOwn(file) {
		const stats = external_node_fs_namespaceObject.lstatSync(file, {
			throwIfNoEntry: false
		});
		if (!stats) return null;
		if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
		if (isForeign(stats)) throw new Error('it belongs to another user');
		return {
			bytes: readBytes(file),
			mode: stats.mode & 4095,
			gid: stats.gid
		};
	}
	function createPrivate(file, {bytes, mode, gid}, durable) {
		if (location_WINDOWS) {
			external_node_fs_namespaceObject.closeSync(external_node_fs_namespaceObject.openSync(file, 'wx'));
			restrictToOwner(file);
		}
		const descriptor = external_node_fs_namespaceObject.openSync(file, location_WINDOWS ? 'r+' : 'wx', files_PRIVATE);
		try {
			const stats = external_node_fs_namespaceObject.fstatSync(descriptor);
			if (!location_WINDOWS && stats.mode & 63) throw new Error('its file system ignores permissions');
			external_node_fs_namespaceObject.writeFileSync(descriptor, toBuffer(bytes));
			if (gid !== void 0 && gid !== stats.gid && (stats.uid === 0 || process.getgroups?.().includes(gid))) external_node_fs_namespaceObject.fchownSync(descriptor, stats.uid, gid);
			external_node_fs_namespaceObject.fchmodSync(descriptor, mode);
			if (durable) external_node_fs_namespaceObject.fsyncSync(descriptor);
		} finally {
			external_node_fs_namespaceObject.closeSync(descriptor);
		}
	}
	function shrinkInPlace(file, {bytes, mode}) {
		const size = external_node_fs_namespaceObject.lstatSync(file, {
			throwIfNoEntry: false
		})?.size ?? -1;
		if (size < bytes.length) return false;
		external_node_fs_namespaceObject.writeFileSync(file, toBuffer(bytes.padEnd(size, '\n')), {
			flag: 'r+'
		});
		external_node_fs_namespaceObject.truncateSync(file, bytes.length);
		external_node_fs_namespaceObject.chmodSync(file, mode);
		return true;
	}
	function sleep(ms) {
		Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
	}
	function patiently(change) {
		for (let triesLeft = location_WINDOWS ? 100 : 0; ;triesLeft--) try {
			change();
			return;
		} catch (error) {
			if (triesLeft === 0 || ![ 'EPERM', 'EBUSY', 'EACCES' ].includes(codeOf(error))) throw error;
			sleep(50);
		}
	}
	function remove(file) {
		patiently(() => {
			try {
				external_node_fs_namespaceObject.unlinkSync(file);
			} catch (error) {
				if (codeOf(error) !== 'ENOENT') throw error;
			}
		});
	}
	function removeIfEmpty(folders) {
		for (const folder of [ ...new Set(folders) ].sort().reverse()) try {
			external_node_fs_namespaceObject.rmdirSync(folder);
		} catch {}
	}
	// CONCATENATED MODULE: ./build/store/identity.js
	let space;
	function processSpace() {
		return space ??= ((0, external_node_os_namespaceObject.hostname)() + pidNamespace()).replace(/[^a-z\d]+/gi, '-');
	}
	function pidNamespace() {
		const link = '/proc/self/ns/pid';
		return external_node_fs_namespaceObject.existsSync(link) ? `-${external_node_fs_namespaceObject.readlinkSync(link).replace(/\D/g, '')}` : '';
	}
	function isRunning(pid) {
		try {
			return process.kill(pid, 0);
		} catch (error) {
			return codeOf(error) !== 'ESRCH';
		}
	}
	const uniqueId = () => Date.now().toString(36) + Math.random().toString(36).slice(2);
	const randomUUID = uniqueId;
	// CONCATENATED MODULE: external "fs"
	const external_fs_namespaceObject = require("fs");
	// CONCATENATED MODULE: ./build/node_modules/@actions/core/lib/file-command.js
	function file_command_issueFileCommand(command, message) {
		const filePath = process.env[`GITHUB_${command}`];
		if (!filePath) throw new Error(`Unable to find environment variable for file command ${command}`);
		if (!external_fs_namespaceObject.existsSync(filePath)) throw new Error(`Missing file at path: ${filePath}`);
		external_fs_namespaceObject.appendFileSync(filePath, `${utils_toCommandValue(message)}${external_os_namespaceObject.EOL}`, {
			encoding: 'utf8'
		});
	}
	function file_command_prepareKeyValueMessage(key, value) {
		const delimiter = `ghadelimiter_${randomUUID()}`;
		const convertedValue = utils_toCommandValue(value);
		if (key.includes(delimiter)) throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
		if (convertedValue.includes(delimiter)) throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
		return `${key}<<${delimiter}${external_os_namespaceObject.EOL}${convertedValue}${external_os_namespaceObject.EOL}${delimiter}`;
	}
	// CONCATENATED MODULE: external "path"
	require("path");
	// CONCATENATED MODULE: ./build/node_modules/@actions/core/lib/platform.js
	void 0 && (void 0).__awaiter;
	external_os_namespaceObject.platform();
	external_os_namespaceObject.arch();
	// CONCATENATED MODULE: ./build/node_modules/@actions/core/lib/core.js
	void 0 && (void 0).__awaiter;
	var ExitCode;
	(function(ExitCode) {
		ExitCode[ExitCode["Success"] = 0] = "Success";
		ExitCode[ExitCode["Failure"] = 1] = "Failure";
	})(ExitCode || (ExitCode = {}));
	function exportVariable(name, val) {
		const convertedVal = utils_toCommandValue(val);
		process.env[name] = convertedVal;
		const filePath = process.env['GITHUB_ENV'] || '';
		if (filePath) return file_command_issueFileCommand('ENV', file_command_prepareKeyValueMessage(name, val));
		command_issueCommand('set-env', {
			name
		}, convertedVal);
	}
	function setFailed(message) {
		process.exitCode = ExitCode.Failure;
		error(message);
	}
	function error(message, properties = {}) {
		command_issueCommand('error', utils_toCommandProperties(properties), message instanceof Error ? message.toString() : message);
	}
	function warning(message, properties = {}) {
		command_issueCommand('warning', utils_toCommandProperties(properties), message instanceof Error ? message.toString() : message);
	}
	function info(message) {
		process.stdout.write(message + external_os_namespaceObject.EOL);
	}
	function getState(name) {
		return process.env[`STATE_${name}`] || '';
	}
	// CONCATENATED MODULE: ./build/store/errors.js
	const SYSTEM_ERRORS = {
		EACCES: 'permission is denied',
		EPERM: 'permission is denied',
		EROFS: 'its file system is read-only',
		ENOSPC: 'the disk is full',
		EDQUOT: 'the disk quota is used up',
		ENOTDIR: 'a part of its path is not a folder',
		ENOENT: 'its folder does not exist',
		EBUSY: 'it is mounted or in use'
	};
	function errors_reasonFor(error) {
		const known = SYSTEM_ERRORS[codeOf(error)];
		return known ? `${known} (${codeOf(error)})` : error.message;
	}
	// CONCATENATED MODULE: ./build/store/receipt.js
	const fingerprints = new Map;
	function fingerprint({id}, identity) {
		let hash = 2166136261;
		for (const byte of id + identity) hash = Math.imul(hash ^ byte.charCodeAt(0), 16777619);
		return (hash >>> 0).toString(16);
	}
	function takeFingerprints({id, marker}) {
		let hashes = fingerprints.get(id) ?? [];
		fingerprints.delete(id);
		try {
			if (marker && hashes.length === 0) hashes = external_node_fs_namespaceObject.readFileSync(marker, 'utf8').split('\n');
			if (marker) remove(marker);
		} catch {}
		return new Set(hashes.filter(Boolean));
	}
	const KEYWORDS = {
		machine: 'machine',
		default: 'default',
		login: 'login',
		password: 'password',
		account: 'account',
		macdef: 'macdef'
	};
	const OWN_DIALECT = {
		separators: ' \t\r\n\f\v',
		anyLineEnd: true,
		quotes: 'controls',
		openQuote: 'fault',
		comments: 'key',
		keywords: {
			...KEYWORDS,
			user: 'login',
			passwd: 'password',
			skipsyst: 'flag'
		},
		anyKeywordCase: true,
		unknownWords: 'foreign',
		missingValueFault: true,
		macroEnd: /(?:\r\n|\n|\r(?!\n))[ \t]*(?:\r\n|\n|\r)/g,
		faultLoses: 'nothing',
		anyHostCase: true
	};
	// CONCATENATED MODULE: ./build/netrc/lexer.js
	const CONTROL_ESCAPES = {
		n: '\n',
		r: '\r',
		t: '\t'
	};
	class Lexer {
		text;
		dialect;
		position=0;
		afterQuote=-1;
		faults=[];
		buffer;
		constructor(text, dialect) {
			this.text = text;
			this.dialect = dialect;
			this.buffer = {
				start: 0,
				end: dialect.readBuffer ?? 1 / 0
			};
		}
		next(role) {
			for (;;) {
				const gapStart = this.position;
				for (let width; width = this.separatorAt(this.position); ) this.position += width;
				const start = this.position;
				if (start >= this.text.length) return;
				const hash = this.text[start] === '#';
				const comment = hash && this.startsComment(start, role);
				const word = comment || hash && this.dialect.hashTakesLine ? this.line() : this.word();
				if (this.fallsOffBuffer(gapStart, word) && role === 'value') {
					this.position = start;
					return {
						start,
						end: start,
						value: ''
					};
				}
				if (comment) continue;
				if (word.value.length > (this.dialect.limits?.word ?? 1 / 0)) this.fault(start, 'length');
				return word;
			}
		}
		peek() {
			const {position} = this;
			const word = this.next('key');
			this.position = position;
			return word;
		}
		fault(at, cause) {
			this.faults.push({
				at,
				cause
			});
		}
		lineEnd(from) {
			let at = from;
			while (at < this.text.length && !this.endsLine(at)) at++;
			return at;
		}
		skipLine(from) {
			this.position = this.pastSeparator(this.lineEnd(from));
		}
		onOneLine(from, to) {
			for (let at = from; at < to; at++) if (this.endsLine(at)) return false;
			return true;
		}
		pastSeparator(end) {
			if (this.dialect.anyLineEnd && this.text.startsWith('\r\n', end)) return end + 2;
			return end + this.separatorAt(end);
		}
		endsLine(at) {
			return this.text[at] === '\n' || this.text[at] === '\r' && !!this.dialect.anyLineEnd;
		}
		separatorAt(at) {
			const byte = this.text[at];
			if (byte === void 0) return 0;
			if (this.dialect.separators.includes(byte)) return 1;
			const {wideSpaces} = this.dialect;
			if (!wideSpaces || byte < '\xc2') return 0;
			wideSpaces.lastIndex = at;
			return wideSpaces.exec(this.text)?.[0].length ?? 0;
		}
		startsComment(at, role) {
			const {comments} = this.dialect;
			if (comments === 'word' || comments === 'anywhere') return true;
			if (comments === 'key' && (role === 'key' || this.dialect.hashTakesLine)) return role === 'key';
			if (comments === void 0 || comments === 'fragile') return false;
			let before = at - 1;
			if (comments !== 'column') while (/[ \t]/.test(this.text.charAt(before))) before--;
			return before < 0 || this.endsLine(before);
		}
		line() {
			const start = this.position;
			this.position = this.lineEnd(start);
			const value = this.text.slice(start, this.position).replace(/[ \t\r]+$/, '');
			return {
				start,
				end: this.position,
				value
			};
		}
		word() {
			const opensQuote = this.dialect.quotes && this.text[this.position] === '"';
			const quoted = opensQuote ? this.quoted() : void 0;
			const word = quoted ?? this.bare();
			if (quoted) this.afterQuote = quoted.end;
			this.position = word.end + (quoted && this.dialect.dropsAfterQuote ? 1 : 0);
			return word;
		}
		quoted() {
			const {text, dialect, position: start} = this;
			let value = '';
			let at = start + 1;
			for (;at < text.length && (dialect.spansLines || !this.endsLine(at)); at++) {
				let byte = text.charAt(at);
				if (byte === '"') return {
					start,
					end: at + 1,
					value
				};
				if (byte === '\\' && dialect.quotes !== 'raw' && !this.endsLine(at + 1)) {
					byte = text.charAt(++at);
					if (dialect.quotes === 'controls') byte = CONTROL_ESCAPES[byte] ?? byte;
				}
				value += byte;
			}
			if (dialect.openQuote === 'fault') this.fault(start, 'quote');
			const last = value.lastIndexOf('"');
			if (dialect.openQuote === 'backtracks' && last >= 0) return {
				start,
				end: text.lastIndexOf('"', at) + 1,
				value: `${value.slice(0, last)}\\`
			};
			if (dialect.openQuote !== 'swallows') return;
			return {
				start,
				end: at,
				value: value + text.charAt(at)
			};
		}
		bare() {
			const {text, dialect, position: start} = this;
			if (dialect.asciiWords && text.charAt(start) > '\x7f') return this.character();
			let value = '';
			let at = start;
			do {
				if (text[at] === '\\' && (dialect.bareEscapes === 'always' || dialect.bareEscapes && at > start)) {
					if (dialect.escapesLineEnd && text[at + 1] === '\n') return {
						start,
						end: at + 1,
						value: `${value}\n`
					};
					if (dialect.anyLineEnd && text.startsWith('\r\n', at + 1)) at++;
					if (dialect.spansLines || text[at + 1] !== '\n') at++;
				}
				value += text.charAt(at++);
			} while (!this.endsWord(at));
			return {
				start,
				end: Math.min(at, text.length),
				value
			};
		}
		endsWord(at) {
			const byte = this.text[at];
			if (byte === void 0 || this.separatorAt(at)) return true;
			return byte === '#' ? this.dialect.comments === 'anywhere' : byte > '\x7f' && !!this.dialect.asciiWords;
		}
		character() {
			const start = this.position;
			if (this.dialect.asciiWords === 'fault') this.fault(start, 'word');
			const value = /^.[\x80-\xbf]*/.exec(this.text.slice(start, start + 4))?.[0] ?? '';
			return {
				start,
				end: start + value.length,
				value
			};
		}
		fallsOffBuffer(gapStart, word) {
			const gapIsCut = gapStart < this.buffer.end && word.start >= this.buffer.end;
			const start = gapIsCut ? this.buffer.end : gapStart;
			while (word.end >= this.buffer.end) {
				const size = this.buffer.end - this.buffer.start;
				this.buffer = {
					start,
					end: start + (start === this.buffer.start ? size * 2 : size)
				};
			}
			return gapIsCut;
		}
	}
	// CONCATENATED MODULE: ./build/netrc/parser.js
	function parseBytes(text, dialect = OWN_DIALECT) {
		return new Parser(text, dialect).file();
	}
	const isComplete = entry => !!entry.login?.value && !!entry.password?.value;
	const isField = keyword => keyword === 'login' || keyword === 'password' || keyword === 'account';
	class Parser {
		text;
		dialect;
		lexer;
		entries=[];
		macros=[];
		foreign=[];
		sawDefault=false;
		constructor(text, dialect) {
			this.text = text;
			this.dialect = dialect;
			this.lexer = new Lexer(text, dialect);
		}
		file() {
			const {lexer, dialect} = this;
			for (let word; word = this.key(false); ) {
				const keyword = this.keyword(word);
				if (dialect.skims && !(keyword && dialect.skims.includes(keyword))) continue;
				if (keyword === 'machine' || keyword === 'default') this.entry(word, keyword); else if (keyword === 'macdef' && dialect.unknownWords !== 'outside') this.macro(word); else if (isField(keyword) && dialect.strayField === 'pair') this.value(word); else if (isField(keyword) && dialect.strayField === 'fault') lexer.fault(word.start, 'word'); else this.unknown(word);
			}
			const faults = [ ...wholeFileFaults(this.text, dialect), ...lexer.faults ];
			faults.sort((a, b) => a.at - b.at);
			return {
				entries: this.entries,
				macros: this.macros,
				foreign: this.foreign,
				faults
			};
		}
		entry(opening, keyword) {
			const {lexer, dialect} = this;
			if (this.sawDefault && dialect.afterDefault === 'fault') lexer.fault(opening.start, 'default');
			const machine = keyword === 'machine' ? this.value(opening) : void 0;
			if (keyword === 'machine' && !machine) return;
			this.sawDefault ||= !machine;
			const {end} = machine ?? opening;
			const entry = {
				machine,
				start: opening.start,
				end,
				outerEnd: end
			};
			this.entries.push(entry);
			this.fields(entry);
			if (dialect.skims) lexer.position = end;
			const lacksPassword = dialect.incomplete === 'passwordFault' && !entry.password;
			if (lacksPassword || dialect.incomplete === 'fault' && !isComplete(entry)) lexer.fault(entry.start, 'incomplete');
		}
		fields(entry) {
			const {lexer, dialect} = this;
			const visibleUntil = this.shapeEnd(entry.start);
			while (!(dialect.endsWhenComplete && isComplete(entry))) {
				const word = this.key(true);
				if (!word) return;
				const keyword = this.keyword(word);
				if (dialect.endsAt?.includes('comment') && word.value.startsWith('#')) {
					if (word.value === '#') lexer.skipLine(lexer.pastSeparator(word.end));
					return;
				}
				if (dialect.incomplete === 'follows' && !isComplete(entry)) if (keyword !== (entry.login ? 'password' : 'login')) continue;
				const endsAtMacro = keyword === 'macdef' && dialect.endsAt?.includes('macro');
				if (keyword === 'machine' || keyword === 'default' || endsAtMacro) {
					lexer.position = word.start;
					return;
				}
				if (isField(keyword)) this.field(entry, keyword, word, visibleUntil); else if (keyword === 'macdef') this.macro(word); else this.unknown(word, entry);
				entry.outerEnd = lexer.position;
			}
		}
		field(entry, field, key, visibleUntil) {
			const value = this.value(key);
			const earlier = entry[field];
			if (earlier && this.dialect.repeatedField === 'fault') this.lexer.fault(key.start, 'repeated');
			if (!value && this.dialect.incomplete === 'passwordFault') entry[field] = void 0;
			if (!value || value.end > visibleUntil) return;
			if (earlier && earlier.value !== value.value) entry.conflictAt ??= key.start;
			if (earlier && this.dialect.repeatedField === 'first') return;
			entry[field] = value;
			entry.end = value.end;
		}
		macro(key) {
			const {lexer, text, dialect} = this;
			const name = this.value(key);
			if (!name || !dialect.macroEnd) return;
			const bodyStart = dialect.macroEnd.lastIndex = lexer.lineEnd(name.end);
			const blank = dialect.macroEnd.exec(text);
			if (!blank && dialect.macroMustEnd) lexer.fault(key.start, 'macro');
			const end = lexer.position = blank ? blank.index + blank[0].length : text.length;
			const body = text.slice(bodyStart, blank?.index);
			this.macros.push({
				start: key.start,
				end,
				name: name.value,
				body,
				closed: !!blank
			});
		}
		unknown(word, entry) {
			const {lexer} = this;
			const treatment = this.dialect.unknownWords;
			if (treatment === 'pair') {
				if (entry || this.dialect.pairsByLine) this.value(word);
			} else if (treatment === 'foreign' && entry) this.foreignKey(word, entry); else if (treatment && !(treatment === 'outside' && this.entries.length > 0)) lexer.fault(word.start, 'word');
		}
		foreignKey(key, entry) {
			const {lexer} = this;
			const isFlag = this.keyword(key) === 'flag';
			const next = lexer.peek();
			const hasValue = !isFlag && next && lexer.onOneLine(key.end, next.start) && !this.keyword(next);
			if (hasValue) lexer.position = next.end;
			const followsField = lexer.onOneLine(entry.end, key.start);
			if (followsField) entry.end = lexer.position;
			if (followsField && !hasValue && !isFlag) lexer.fault(key.start, 'word'); else this.foreign.push({
				start: key.start,
				end: lexer.position
			});
		}
		key(inEntry) {
			const {lexer, dialect, text} = this;
			for (let from = lexer.position; ;from = lexer.position) {
				const {afterQuote} = lexer;
				const word = lexer.next('key');
				if (dialect.comments !== 'fragile' || !word?.value.startsWith('#')) return word;
				if (inEntry && dialect.endsAt?.includes('comment')) return word;
				const afterBareWord = from > 0 && from !== afterQuote && !'\r\n'.includes(text.charAt(from - 1));
				const resumed = afterBareWord ? lexer.pastSeparator(from) : from;
				const isMarked = inEntry || !dialect.commentNeedsSpace || word.value === '#';
				if (isMarked && lexer.onOneLine(resumed, lexer.pastSeparator(word.end))) lexer.skipLine(word.end);
			}
		}
		value(key) {
			const {lexer, dialect} = this;
			if (dialect.blanksEndValue && /^[ \t\r\n][ \t\r]*\n/.test(this.text.slice(key.end, key.end + 80))) return {
				start: key.end,
				end: key.end,
				value: ''
			};
			const word = lexer.next('value');
			if (dialect.pairsByLine && !(word && lexer.onOneLine(key.end, word.start))) {
				lexer.position = key.end;
				return;
			}
			if (!word && dialect.missingValueFault) lexer.fault(key.start, 'value');
			const keyword = word && dialect.rereads && this.keyword(word);
			if (keyword && dialect.rereads?.includes(keyword)) lexer.position = key.end;
			return word;
		}
		keyword(word) {
			const {keywords, anyKeywordCase, pairsByLine} = this.dialect;
			const name = anyKeywordCase ? word.value.toLowerCase() : word.value;
			if (name === 'default' && pairsByLine) {
				const next = this.lexer.peek();
				if (next && this.lexer.onOneLine(word.end, next.start)) return;
			}
			if (this.dialect.machineEndsWord && name.endsWith('machine')) return 'machine';
			return Object.hasOwn(keywords, name) ? keywords[name] : void 0;
		}
		shapeEnd(start) {
			const {entryShape} = this.dialect;
			if (!entryShape) return 1 / 0;
			entryShape.lastIndex = start;
			return start + (entryShape.exec(this.text)?.[0].length ?? 0);
		}
	}
	function wholeFileFaults(text, {rejects = {}, limits = {}, needsUtf8}) {
		const faults = Object.entries(rejects).map(([cause, pattern]) => ({
			at: text.search(pattern),
			cause
		}));
		const checkLines = (cause, isBad) => {
			let at = 0;
			for (const line of text.split('\n')) {
				if (isBad(line)) faults.push({
					at,
					cause
				});
				at += line.length + 1;
			}
		};
		const {line: longestLine = 1 / 0, file: longestFile = 1 / 0} = limits;
		if (text.length > longestFile) faults.push({
			at: 0,
			cause: 'size'
		});
		if (text.length > longestLine) checkLines('line', line => line.length > longestLine);
		if (needsUtf8 && !isValidUtf8(text)) checkLines('encoding', line => !isValidUtf8(line));
		return faults.filter(fault => fault.at >= 0);
	}
	// CONCATENATED MODULE: ./build/netrc/edit.js
	const machineOf = entry => entry.machine?.value.toLowerCase() ?? 'default';
	function blockOf(text, entry, end = entry.end) {
		return {
			machine: machineOf(entry),
			text: edit_closed(text.slice(entry.start, end))
		};
	}
	function edit_closed(file) {
		let text = toPlainBytes(file);
		if (text && !text.endsWith('\n')) text += '\n';
		const endsInMacro = /macdef/i.test(text) && parseBytes(text).macros.at(-1)?.closed === false;
		return endsInMacro ? `${text}\n` : text;
	}
	function cut(text, spans) {
		const lineEnd = /[ \t]*(?:\r\n|\n|\r|$)/y;
		let kept = '';
		let from = 0;
		for (const span of spans) {
			let {start, end} = span;
			while (start > from && /[ \t]/.test(text.charAt(start - 1))) start--;
			lineEnd.lastIndex = end;
			const startsLine = start === 0 || /[\r\n]/.test(text.charAt(start - 1));
			if (startsLine && !/[\r\n]/.test(text.charAt(end - 1))) end += lineEnd.exec(text)?.[0].length ?? 0;
			kept += text.slice(from, start);
			from = end;
		}
		return kept + text.slice(from);
	}
	function withoutMachines(text, machines) {
		const {entries, macros} = parseBytes(text);
		const macroEnds = new Set(macros.map(macro => macro.end));
		const comment = /[ \t]+#[^\r\n]*/y;
		const spans = entries.filter(entry => machines.has(machineOf(entry))).map(({start, outerEnd}) => {
			let above = start;
			for (let at = start; at > 0 && /[ \t\r\n]/.test(text.charAt(at - 1)); at--) {
				if (text[at - 1] === '\n') above = at;
				if (macroEnds.has(at)) break;
			}
			comment.lastIndex = outerEnd;
			const remark = macroEnds.has(outerEnd) ? void 0 : comment.exec(text)?.[0];
			return {
				start: above,
				end: outerEnd + (remark?.length ?? 0)
			};
		});
		return cut(text, spans);
	}
	function withBlocks(text, blocks) {
		const join = isDefault => blocks.map(block => block.machine === 'default' === isDefault ? block.text : '').join('');
		const at = text ? insertionPoint(text) : 0;
		return text.slice(0, at) + join(false) + text.slice(at) + join(true);
	}
	function insertionPoint(text) {
		const preamble = text.slice(0, parseBytes(text).entries[0]?.start);
		const mustStayFirst = /^[ \t]*(?:#\r?$|(?:login|user|password|passwd|account)\s)/im.test(preamble);
		return mustStayFirst ? preamble.lastIndexOf('\n') + 1 : 0;
	}
	// CONCATENATED MODULE: ./build/store/lock.js
	const STALE_AFTER_MS = 2e4;
	const GIVE_UP_AFTER_MS = 12e4;
	const sidePrefix = file => `${file}.setup-netrc.`;
	function sideFiles(file) {
		const prefix = (0, external_node_path_namespaceObject.basename)(sidePrefix(file));
		return external_node_fs_namespaceObject.readdirSync((0, external_node_path_namespaceObject.dirname)(file)).filter(name => name.startsWith(prefix)).map(name => (0, 
		external_node_path_namespaceObject.join)((0, external_node_path_namespaceObject.dirname)(file), name));
	}
	class Lock {
		flag;
		constructor(flag) {
			this.flag = flag;
		}
		static async take(file) {
			const firstSeen = new Map;
			const started = Date.now();
			const rivals = own => sideFiles(file).filter(flag => flag.endsWith('.lock') && flag !== own);
			while (Date.now() - started < GIVE_UP_AFTER_MS) {
				const flags = rivals();
				if (flags.length === 0) {
					const lock = new Lock(`${sidePrefix(file)}${processSpace()}.${process.pid}.${uniqueId()}.lock`);
					try {
						external_node_fs_namespaceObject.closeSync(external_node_fs_namespaceObject.openSync(lock.flag, 'wx', files_PRIVATE));
						if (rivals(lock.flag).length === 0) return lock;
					} catch (error) {
						if (external_node_fs_namespaceObject.existsSync(lock.flag)) lock.drop();
						throw error;
					}
					lock.drop();
				}
				for (const flag of flags) {
					if (!firstSeen.has(flag)) firstSeen.set(flag, Date.now());
					const [host, pid] = flag.split('.').slice(-4);
					const isStale = Date.now() - (firstSeen.get(flag) ?? 0) > STALE_AFTER_MS;
					if (isStale || host === processSpace() && !isRunning(Number(pid))) new Lock(flag).drop();
				}
				await new Promise(resolve => setTimeout(resolve, 2 + Math.random() * 30));
			}
			throw new Error('other jobs kept it locked for two minutes');
		}
		write(file, content, durable) {
			try {
				if (content) createPrivate(this.temporary, content, durable);
			} catch (error) {
				remove(this.temporary);
				const isFull = codeOf(error) === 'ENOSPC' || codeOf(error) === 'EDQUOT';
				if (isFull && this.mayWriteInPlace && content && shrinkInPlace(file, content)) return;
				throw error;
			}
			try {
				if (!external_node_fs_namespaceObject.existsSync(this.flag)) throw new Error('this process stalled, and another took over its lock');
				if (content) patiently(() => {
					external_node_fs_namespaceObject.renameSync(this.temporary, file);
				}); else remove(file);
			} catch (error) {
				remove(this.temporary);
				throw error;
			}
		}
		mayWriteInPlace=false;
		drop() {
			if (external_node_fs_namespaceObject.existsSync(this.temporary)) remove(this.temporary);
			remove(this.flag);
		}
		get temporary() {
			return this.flag.replace(/lock$/, 'tmp');
		}
	}
	// CONCATENATED MODULE: ./build/store/merge.js
	function merged(original, leases) {
		if (leases.length === 0) return original;
		const winners = new Map;
		for (const block of blocksOf([ ...leases ].reverse())) if (!winners.has(block.machine)) winners.set(block.machine, block);
		const rest = original ? withoutMachines(edit_closed(original.bytes), new Set(winners.keys())) : '';
		return {
			bytes: withBlocks(rest, [ ...winners.values() ]),
			mode: files_PRIVATE,
			gid: original?.gid
		};
	}
	const blocksOf = leases => [ ...leases.flatMap(lease => lease.blocks), ...leases.flatMap(lease => lease.carried) ];
	const identityOf = entry => `${machineOf(entry)}\n${entry.password?.value ?? ''}`;
	const entriesOf = blocks => blocks.flatMap(block => parseBytes(block.text).entries.slice(0, 1).map(entry => ({
		block,
		entry
	})));
	function unmerged({original, leases}, current) {
		if (!current) return null;
		if (original?.bytes === current.bytes) return current.mode === files_PRIVATE ? original : current;
		if (sameContent(current, merged(original, leases))) return original;
		const ours = entriesOf(blocksOf(leases));
		const blocks = new Map(ours.map(({block, entry}) => [ identityOf(entry), block ]));
		const text = toPlainBytes(current.bytes);
		const found = parseBytes(text).entries.filter(entry => blocks.has(identityOf(entry)));
		const theirs = cut(text, found.map(entry => spanOf(text, entry, blocks.get(identityOf(entry)))));
		const bytes = restored(original?.bytes ?? '', theirs, new Set(found.map(machineOf)), ours);
		if (!original && !bytes.trim()) return null;
		const keepsMode = original && current.mode === files_PRIVATE;
		return {
			bytes,
			mode: keepsMode ? original.mode : current.mode,
			gid: original?.gid ?? current.gid
		};
	}
	function spanOf(text, {start, end}, block) {
		const written = block && text.startsWith(block.text, start) ? block.text.length - 1 : 0;
		return {
			start,
			end: Math.max(end, start + written)
		};
	}
	function restored(original, theirs, found, ours) {
		const before = edit_closed(original);
		const leased = new Set(ours.map(({block}) => block.machine));
		const rest = withoutMachines(before, found);
		if (theirs === rest || theirs === withoutMachines(before, leased)) return original;
		const isAppended = rest !== '' && theirs.startsWith(rest);
		if (isAppended) return before + withoutStrays(theirs.slice(rest.length), ours);
		const rewritten = withoutStrays(theirs, ours, before);
		const replaced = new Set(parseBytes(rewritten).entries.map(machineOf).filter(machine => !found.has(machine)));
		const displaced = parseBytes(before).entries.filter(entry => leased.has(machineOf(entry)) && !replaced.has(machineOf(entry))).map(entry => blockOf(before, entry, entry.outerEnd));
		return displaced.length > 0 ? withBlocks(edit_closed(rewritten), displaced) : rewritten;
	}
	function withoutStrays(text, ours, original = '') {
		const field = /password[ \t]+("(?:\\.|[^"\\\n])*"|[^ \t\r\n]+)/g;
		const spellings = new Set(ours.map(({block, entry}) => block.text.slice(entry.password?.start, entry.password?.end)));
		for (const match of original.matchAll(field)) spellings.delete(match[1] ?? '');
		const inEntries = new Set(parseBytes(text).entries.map(entry => entry.conflictAt ?? entry.password?.end));
		const strays = Array.from(text.matchAll(field)).filter(match => spellings.has(match[1] ?? '')).map(match => ({
			start: match.index,
			end: match.index + match[0].length
		}));
		return cut(text, strays.filter(span => !inEntries.has(span.end)));
	}
	// CONCATENATED MODULE: ./build/store/record.js
	const VERSION = 1;
	class UnusableRecord extends Error {}
	const recordFile = file => `${sidePrefix(file)}json`;
	function encodeRecord(record) {
		if (record.leases.length === 0) return null;
		return {
			bytes: toBytes(JSON.stringify({
				version: VERSION,
				...record
			})),
			mode: files_PRIVATE
		};
	}
	function readRecord(file) {
		const content = readOwn(recordFile(file));
		if (!content) return;
		const {version, ...rest} = decode(content);
		if (version === VERSION && isRecord(rest)) return rest;
		throw new UnusableRecord(typeof version === 'number' && version > VERSION ? `its undo record ${recordFile(file)} is from a newer setup-netrc; upgrade this one` : `its undo record ${recordFile(file)} is damaged; copy from it any entry that the netrc lacks, remove entries of past jobs from the netrc, and delete the record`);
	}
	function decode({bytes}) {
		try {
			if (!isValidUtf8(bytes)) return {};
			return {
				...JSON.parse(encoding_toText(bytes))
			};
		} catch {
			return {};
		}
	}
	const isText = value => typeof value === 'string';
	const isListOf = (list, isItem) => Array.isArray(list) && list.every(item => item && isItem(item));
	const areBlocks = blocks => isListOf(blocks, block => isText(block.machine) && isText(block.text));
	function isRecord(record) {
		const {original, folders, leases} = record;
		return (original === null || isText(original?.bytes) && Number.isInteger(original?.mode)) && isListOf(folders, isText) && isListOf(leases, lease => [ lease.id, lease.host, lease.job ].every(isText) && areBlocks(lease.blocks) && areBlocks(lease.carried));
	}
	const hostFor = ({pid}) => pid ? processSpace() : (0, external_node_os_namespaceObject.hostname)();
	function isDead({host, marker, pid}) {
		if (host !== hostFor({
			pid
		})) return false;
		if (marker === void 0) return pid !== void 0 && !isRunning(pid);
		try {
			return !external_node_fs_namespaceObject.lstatSync(marker, {
				throwIfNoEntry: false
			});
		} catch (error) {
			return codeOf(error) === 'ENOTDIR';
		}
	}
	// CONCATENATED MODULE: ./build/store/remove.js
	const NOTHING = {
		released: false,
		dead: [],
		others: [],
		copied: false
	};
	async function removeLeases(file, removal) {
		if (!mayHoldTraces(file, removal)) return NOTHING;
		const lock = await Lock.take(file).catch(error => {
			if (removal.wrote || removal.needsRecord || ![ 'EACCES', 'EPERM', 'EROFS' ].includes(codeOf(error))) throw error;
		});
		if (!lock) return NOTHING;
		lock.mayWriteInPlace = true;
		let folders = [];
		try {
			const record = usableRecord(file, lock, removal);
			folders = record?.folders ?? [];
			return rewrite(file, lock, removal, record);
		} finally {
			lock.drop();
			removeIfEmpty(folders);
		}
	}
	function mayHoldTraces(file, {wrote}) {
		try {
			return sideFiles(file).length > 0 || !!wrote && external_node_fs_namespaceObject.existsSync(file);
		} catch (error) {
			if (!wrote || codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return false;
			throw error;
		}
	}
	function usableRecord(file, lock, removal) {
		try {
			return readRecord(file);
		} catch (error) {
			if (!removal.wrote && !removal.needsRecord && !codeOf(error)) return;
			if (error instanceof UnusableRecord) rewrite(file, lock, removal);
			throw error;
		}
	}
	function rewrite(file, lock, removal, record) {
		const {leases = [], folders = []} = record ?? {};
		const released = leases.filter(lease => removal.isOurs(lease));
		if (released.length === 0 && !removal.wrote) return {
			...NOTHING,
			others: leases
		};
		const dead = leases.filter(lease => !released.includes(lease) && isDead(lease));
		const others = leases.filter(lease => !released.includes(lease) && !dead.includes(lease));
		const isReplaced = external_node_fs_namespaceObject.lstatSync(file, {
			throwIfNoEntry: false
		})?.isFile() === false;
		const current = isReplaced ? null : readOwn(file);
		const found = record ? unmerged(record, current) : current;
		const original = released.length > 0 ? found : withoutOurs(found, removal);
		const durable = original !== null;
		const save = kept => {
			if (record) lock.write(recordFile(file), encodeRecord({
				original,
				folders,
				leases: kept
			}), durable);
		};
		const isChanged = !sameContent(original, record?.original ?? null);
		if (isChanged && others.length > 0) save(leases);
		const next = merged(original, others);
		if (!isReplaced && !sameContent(next, current)) lock.write(file, next, durable);
		save(others);
		const isNew = secret => !!original?.bytes.includes(secret) && !record?.original?.bytes.includes(secret);
		const copied = isChanged && entriesOf(released.flatMap(lease => lease.blocks)).some(({entry}) => isNew(entry.password?.value ?? ''));
		return {
			released: released.length > 0 || original !== found,
			dead,
			others,
			copied
		};
	}
	function withoutOurs(content, {wrote}) {
		const ours = parseBytes(content?.bytes ?? '').entries.filter(entry => wrote?.(identityOf(entry)));
		if (!content || ours.length === 0) return content;
		const bytes = cut(content.bytes, ours);
		return bytes.trim() ? {
			...content,
			bytes
		} : null;
	}
	// CONCATENATED MODULE: ./build/release.js
	async function release(receipt, log) {
		const hashes = takeFingerprints(receipt);
		const wrote = hashes.size > 0 ? identity => hashes.has(fingerprint(receipt, identity)) : void 0;
		try {
			const files = [ ...receipt.files, ...receipt.paths.map(path => location_realFile(path)) ];
			await removeFrom(files, {
				isOurs: lease => lease.id === receipt.id,
				wrote
			}, log);
		} finally {
			removeIfEmpty(receipt.folders);
		}
	}
	async function removeFrom(files, removal, log) {
		const results = [];
		const failures = [];
		for (const file of new Set(files)) try {
			const result = await removeLeases(file, removal);
			results.push(result);
			if (result.released) log.info(`Removed the credentials from ${file}.`);
			reportDead(result.dead, file, log);
			if (result.copied) log.warn(`${file} still holds a password of this job, in text that another program added. Remove it there.`);
		} catch (error) {
			failures.push(`Credentials may remain in or beside ${file}: ${errors_reasonFor(error)}.`);
		}
		if (failures.length > 0) throw new Error(failures.join('\n'));
		return results;
	}
	function reportDead(dead, file, log) {
		if (dead.length === 0) return;
		const jobs = new Set(dead.map(lease => lease.job)).size;
		log.info(`Removed from ${file} the stale entries left by ${jobs} dead job${jobs > 1 ? 's' : ''} that never cleaned up.`);
	}
	// CONCATENATED MODULE: ./build/action/stdout.js
	function write(text) {
		for (let rest = Buffer.from(text); rest.length > 0; ) try {
			rest = rest.subarray((0, external_node_fs_namespaceObject.writeSync)(1, rest));
		} catch (error) {
			if (codeOf(error) !== 'EAGAIN') return;
			sleep(1);
		}
	}
	Object.defineProperty(process, 'stdout', {
		value: {
			write
		}
	});
	// CONCATENATED MODULE: ./build/action/step.js
	const asText = message => message.replaceAll('##[', '## [');
	const log = {
		info(message) {
			info(asText(message.replace(/[\r\n]/g, ' ')));
		},
		warn(message) {
			warning(asText(message));
		}
	};
	function runStep(step) {
		step().catch(error => {
			setFailed(asText(error.message));
		}).then(() => process.exit());
	}
	// CONCATENATED MODULE: ./build/action/post.js
	async function post() {
		const receipt = getState('receipt');
		if (!receipt) return;
		await release(JSON.parse(receipt), log);
		const inherited = getState('inherited');
		if (inherited) exportVariable('NETRC', inherited);
	}
	runStep(post);
	module.exports = __webpack_exports__;
})();
