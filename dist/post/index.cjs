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
 // CONCATENATED MODULE: ./build/limits.js
 const MIB = 1024 * 1024;
 const LIMITS = {
  inputBytes: MIB,
  netrcBytes: 4 * MIB,
  recordBytes: 32 * MIB,
  surveyBytes: MIB / 4,
  entries: 35e3,
  testUrls: 50,
  messages: 20
 };
 const overLimit = bytes => `over the limit of ${bytes / MIB} MiB`;
 // CONCATENATED MODULE: ./build/io.js
 const codeOf = error => error?.code ?? '';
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
  EBUSY: 'it is mounted or in use'
 };
 function io_reasonFor(error) {
  const code = codeOf(error);
  return code ? `${SYSTEM_ERRORS[code] ?? 'the system reports an error'} (${code})` : error.message;
 }
 function io_attempt(action) {
  try {
   return action();
  } catch {
   return;
  }
 }
 function sleep(ms) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
 }
 function whenReady(transfer) {
  for (;;) try {
   return transfer();
  } catch (error) {
   if (codeOf(error) === 'EOF') return 0;
   if (codeOf(error) !== 'EAGAIN') throw error;
   sleep(1);
  }
 }
 const reading = {};
 const STANDARD_INPUT = '/dev/stdin';
 function readBytes(file, limit) {
  const descriptor = file === STANDARD_INPUT ? 0 : external_node_fs_namespaceObject.openSync(file, 'r');
  const chunk = Buffer.allocUnsafe(65536);
  let bytes = '';
  try {
   for (let count; count = whenReady(() => external_node_fs_namespaceObject.readSync(descriptor, chunk, 0, chunk.length, null)); ) {
    bytes += chunk.toString('latin1', 0, count);
    if (bytes.length > limit) throw new RangeError(`it is ${overLimit(limit)}`);
   }
   if (bytes.length > chunk.length) reading.onLarge?.();
   return bytes;
  } finally {
   if (descriptor !== 0) external_node_fs_namespaceObject.closeSync(descriptor);
  }
 }
 function io_print(descriptor, text) {
  io_attempt(() => {
   let done = text ? whenReady(() => external_node_fs_namespaceObject.writeSync(descriptor, text)) : 0;
   if (done === Buffer.byteLength(text)) return;
   const buffer = Buffer.from(text);
   while (done < buffer.length) done += whenReady(() => external_node_fs_namespaceObject.writeSync(descriptor, buffer, done));
  });
 }
 // CONCATENATED MODULE: ./build/processes.js
 let space;
 function processes_processSpace() {
  return space ??= ((0, external_node_os_namespaceObject.hostname)() + pidNamespace()).replace(/[^a-z\d]+/gi, '-');
 }
 function pidNamespace() {
  const link = io_attempt(() => external_node_fs_namespaceObject.readlinkSync('/proc/self/ns/pid'));
  return link ? `-${link.slice('pid:['.length, -1)}` : '';
 }
 function processes_statusOf(pid) {
  return io_attempt(() => {
   if (external_node_fs_namespaceObject.readlinkSync('/proc/self') !== String(process.pid)) return;
   const line = external_node_fs_namespaceObject.readFileSync(`/proc/${pid}/stat`, 'utf8');
   const fields = line.slice(line.lastIndexOf(')') + 2).split(' ');
   return {
    isZombie: fields[0] === 'Z',
    parent: Number(fields[1]),
    group: Number(fields[2]),
    started: fields[19]
   };
  });
 }
 function isRunning(pid, started) {
  const status = processes_statusOf(pid);
  if (status) return !status.isZombie && (started === void 0 || started === status.started);
  try {
   return process.kill(pid, 0);
  } catch (error) {
   return codeOf(error) !== 'ESRCH';
  }
 }
 const processes_uniqueId = () => Date.now().toString(36) + Math.random().toString(36).slice(2);
 const randomUUID = processes_uniqueId;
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
 function getState(name) {
  return process.env[`STATE_${name}`] || '';
 }
 // CONCATENATED MODULE: ./build/context.js
 const context_WINDOWS = process.platform === 'win32';
 function logRemarks(log, all) {
  for (const note of new Set(all.flatMap(remarks => remarks.notes))) log.info(note);
  for (const warning of new Set(all.flatMap(remarks => remarks.warnings))) log.warn(warning);
 }
 function nodeIsTooOld() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major > 20 || major === 20 && (minor >= 16 || !context_WINDOWS)) return;
  return `setup-netrc needs Node 20.16 or later, and this is Node ${process.versions.node}. Install a newer one; under act, choose an image that has one.`;
 }
 // CONCATENATED MODULE: external "node:buffer"
 const external_node_buffer_namespaceObject = require("node:buffer");
 // CONCATENATED MODULE: ./build/netrc/encoding.js
 const NO_BYTES = '';
 const NEWLINE = '\n';
 const UTF8_MARK = '\xef\xbb\xbf';
 const joined = parts => parts.join('');
 const isAscii = text => Buffer.byteLength(text) === text.length;
 const toBuffer = bytes => Buffer.from(bytes, 'latin1');
 const isValidUtf8 = bytes => isAscii(bytes) || (0, external_node_buffer_namespaceObject.isUtf8)(toBuffer(bytes));
 function toBytes(data) {
  if (typeof data === 'string' && isAscii(data)) return data;
  return Buffer.from(data).toString('latin1');
 }
 const WINDOWS_1252_FROM_0X80 = '\u20ac\x81\u201a\u0192\u201e\u2026\u2020\u2021\u02c6\u2030\u0160\u2039\u0152\x8d\u017d\x8f\x90\u2018\u2019\u201c\u201d\u2022\u2013\u2014\u02dc\u2122\u0161\u203a\u0153\x9d\u017e\u0178';
 function encoding_toText(bytes) {
  if (isAscii(bytes)) return bytes;
  if (isValidUtf8(bytes)) return toBuffer(bytes).toString();
  return bytes.replace(/[\x80-\x9f]/g, byte => WINDOWS_1252_FROM_0X80.charAt(byte.charCodeAt(0) - 128));
 }
 function toPlainBytes(bytes) {
  let plain = decodeWide(bytes) ?? bytes;
  while (plain.startsWith(UTF8_MARK)) plain = plain.slice(UTF8_MARK.length);
  return plain;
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
 // CONCATENATED MODULE: ./build/memoized.js
 function memoized(compute) {
  const known = new Map;
  return key => {
   if (!known.has(key)) known.set(key, compute(key));
   return known.get(key);
  };
 }
 // CONCATENATED MODULE: ./build/netrc/dialect.js
 const FIELDS = [ 'login', 'password', 'account' ];
 class Traits {
  separators='';
  wideSpaces;
  anyLineEnd;
  asciiWords;
  quotes;
  spansLines;
  openQuote;
  quotesWholeWords;
  dropsAfterQuote;
  bareEscapes;
  escapesLineEnd;
  comments;
  commentNeedsSpace;
  hashTakesLine;
  readBuffer;
  keywords={};
  anyKeywordCase;
  machineEndsWord;
  namesAreKeys;
  unknownWords;
  strayField;
  pairsByLine;
  blanksEndValue;
  seesMissingValues;
  missingValueFault;
  entryShape;
  skims;
  rereads;
  repeatedField;
  loginClearsPassword;
  endsWhenComplete;
  endsAt;
  incomplete;
  macroEnd;
  macroMustEnd;
  macroStartsBelow;
  rejects;
  needsUtf8;
  limits;
  faultLoses;
  anyHostCase;
  lastDuplicateWins;
  choosesByLogin;
  defaultEntry;
  afterDefault;
 }
 const uniform = memoized(dialect => Object.assign(new Traits, dialect));
 const KEYWORDS = {
  machine: 'machine',
  default: 'default',
  login: 'login',
  password: 'password',
  account: 'account',
  macdef: 'macdef'
 };
 const dialect_isKnownElsewhere = key => /^(?:port|protocol|force|method|org|sso|skipsyst)$/i.test(key);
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
  anyHostCase: true,
  choosesByLogin: true
 };
 function wholeFileFaults(text, {rejects = {}, limits = {}, needsUtf8}) {
  const {line: longestLine = 1 / 0, file: longestFile = 1 / 0} = limits;
  if (text.length > longestFile) return [ {
   at: 0,
   cause: 'size'
  } ];
  const faults = Object.entries(rejects).map(([cause, find]) => ({
   at: find instanceof RegExp ? text.search(find) : find(text),
   cause
  }));
  let seeksEncoding = needsUtf8 && !isValidUtf8(text);
  for (let at = 0; at < text.length && (seeksEncoding || text.length > longestLine); ) {
   const end = text.includes('\n', at) ? text.indexOf('\n', at) : text.length;
   if (end - at > longestLine) faults.push({
    at,
    cause: 'line'
   });
   if (seeksEncoding && !isValidUtf8(text.slice(at, end))) {
    faults.push({
     at,
     cause: 'encoding'
    });
    seeksEncoding = false;
   }
   at = end + 1;
  }
  return faults.filter(fault => fault.at >= 0);
 }
 // CONCATENATED MODULE: ./build/netrc/unescaper.js
 class Unescaper {
  text;
  buffer;
  length=0;
  from=0;
  constructor(text) {
   this.text = text;
  }
  begin(at) {
   this.from = at;
   this.length = 0;
  }
  drop(at, replacement) {
   const buffer = this.buffer ??= Buffer.allocUnsafe(this.text.length);
   while (this.from < at) buffer[this.length++] = this.text.charCodeAt(this.from++);
   if (replacement) buffer[this.length++] = replacement;
   this.from = at + 1;
  }
  end(at) {
   const rest = this.text.slice(this.from, at);
   return this.buffer && this.length > 0 ? this.buffer.toString('latin1', 0, this.length) + rest : rest;
  }
 }
 // CONCATENATED MODULE: ./build/netrc/lexer.js
 const CONTROL_ESCAPES = new Map(Object.entries({
  n: 10,
  r: 13,
  t: 9
 }));
 const HASH = 35;
 const [ORDINARY, SEPARATOR, SPECIAL] = [ 0, 1, 2 ];
 const classesFor = memoized(separators => {
  const classes = new Uint8Array(256).fill(SPECIAL, 128);
  for (const byte of '#\\') classes[byte.charCodeAt(0)] = SPECIAL;
  for (const byte of separators) classes[byte.charCodeAt(0)] = SEPARATOR;
  return classes;
 });
 const wordOf = (start, end, value) => ({
  start,
  end,
  value
 });
 class Lexer {
  text;
  dialect;
  position=0;
  afterQuote=-1;
  faults=[];
  onComment;
  hidden={
   start: 0,
   end: 0
  };
  buffer;
  longestWord;
  unescaper;
  classes;
  constructor(text, dialect) {
   this.text = text;
   this.dialect = dialect;
   this.buffer = {
    start: 0,
    end: dialect.readBuffer ?? text.length + 1
   };
   this.longestWord = dialect.limits?.word ?? text.length + 1;
   this.unescaper = new Unescaper(text);
   this.classes = classesFor(dialect.separators);
  }
  next(role) {
   for (;;) {
    const gapStart = this.position;
    for (let width; width = this.separatorAt(this.position); ) this.position += width;
    const start = this.position;
    if (start >= this.text.length) return;
    if (start < this.hidden.end && start > this.hidden.start) {
     this.position = this.hidden.end;
     continue;
    }
    const hash = this.text[start] === '#';
    const comment = hash && this.startsComment(start, role);
    const word = comment || hash && this.dialect.hashTakesLine ? this.line() : this.word();
    if (word.end >= this.buffer.end && this.fallsOffBuffer(gapStart, word) && role === 'value') {
     this.position = start;
     return {
      start,
      end: start,
      value: NO_BYTES
     };
    }
    if (comment) {
     this.onComment?.(word);
     continue;
    }
    if (word.value.length > this.longestWord) this.fault(start, 'length');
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
   if (this.faults.length < LIMITS.messages) this.faults.push({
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
   if (at >= this.text.length) return 0;
   const code = this.text.charCodeAt(at);
   if (this.classes[code] === SEPARATOR) return 1;
   const wideSpaces = code >= 194 && this.dialect.wideSpaces;
   if (!wideSpaces) return 0;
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
   let end = this.position;
   while (' \t\r'.includes(this.text.charAt(end - 1))) end--;
   return {
    start,
    end: this.position,
    value: this.text.slice(start, end)
   };
  }
  word() {
   const opensQuote = this.text[this.position] === '"' && this.dialect.quotes;
   let quoted = opensQuote ? this.quoted() : void 0;
   if (quoted && this.dialect.quotesWholeWords && !this.endsWord(quoted.end)) quoted = void 0;
   const word = quoted ?? this.bare();
   if (quoted) this.afterQuote = quoted.end;
   this.position = word.end + (quoted && this.dialect.dropsAfterQuote ? 1 : 0);
   return word;
  }
  quoted() {
   const {text, dialect, unescaper, position: start} = this;
   let at = start + 1;
   unescaper.begin(at);
   for (;at < text.length && text[at] !== '"' && (dialect.spansLines || !this.endsLine(at)); at++) {
    if (text[at] !== '\\' || dialect.quotes === 'raw' || this.endsLine(at + 1)) continue;
    unescaper.drop(at++);
    const control = dialect.quotes === 'controls' ? CONTROL_ESCAPES.get(text[at]) : void 0;
    if (control) unescaper.drop(at, control);
   }
   const value = unescaper.end(at);
   if (text[at] === '"') return wordOf(start, at + 1, value);
   if (dialect.openQuote === 'fault') this.fault(start, 'quote');
   const last = value.lastIndexOf('"');
   if (dialect.openQuote === 'backtracks' && last >= 0) return wordOf(start, text.lastIndexOf('"', at) + 1, `${value.slice(0, last)}\\`);
   return dialect.openQuote === 'swallows' ? wordOf(start, at, value + text.charAt(at)) : void 0;
  }
  bare() {
   const {text, dialect, classes, unescaper, position: start} = this;
   if (text.charCodeAt(start) > 127 && dialect.asciiWords) return this.character();
   let at = start;
   unescaper.begin(at);
   do {
    if (text[at] === '\\' && (dialect.bareEscapes === 'always' || dialect.bareEscapes && at > start)) {
     if (dialect.escapesLineEnd && text[at + 1] === '\n') return wordOf(start, at + 1, `${unescaper.end(at)}\n`);
     if (dialect.anyLineEnd && text.startsWith('\r\n', at + 1)) unescaper.drop(at++);
     if (dialect.spansLines || text[at + 1] !== '\n') unescaper.drop(at++);
    }
    for (at++; at < text.length && classes[text.charCodeAt(at)] === ORDINARY; ) at++;
   } while (!this.endsWord(at));
   return wordOf(start, Math.min(at, text.length), unescaper.end(at));
  }
  endsWord(at) {
   if (at >= this.text.length) return true;
   const code = this.text.charCodeAt(at);
   if (code > 127) return !!this.dialect.asciiWords || this.separatorAt(at) > 0;
   return this.classes[code] === SEPARATOR || code === HASH && this.dialect.comments === 'anywhere';
  }
  character() {
   const start = this.position;
   if (this.dialect.asciiWords === 'fault') this.fault(start, 'word');
   const value = /^.[\x80-\xbf]*/.exec(this.text.slice(start, start + 4))?.[0] ?? '';
   return wordOf(start, start + value.length, value);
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
 function parseBytes(text, dialect = OWN_DIALECT, known = []) {
  return new Parser(text, uniform(dialect), known).file();
 }
 function itemize(text, dialect = OWN_DIALECT) {
  const found = [];
  const parsed = new Parser(text, uniform(dialect), [], found).file();
  found.sort((a, b) => a.start - b.start);
  return {
   ...parsed,
   items: found.filter((item, index) => item.start !== found[index - 1]?.start)
  };
 }
 const isComplete = entry => !!entry.login?.value && !!entry.password?.value;
 const machineOf = entry => entry.machine?.value.toLowerCase() ?? 'default';
 const isField = kind => kind === 'login' || kind === 'password' || kind === 'account';
 const keywordsOf = memoized(dialect => new Map(Object.entries(dialect.keywords)));
 class Parser {
  text;
  dialect;
  known;
  items;
  lexer;
  keywords;
  entries=[];
  macros=[];
  sawDefault=false;
  bytesReread=0;
  nextKnown=0;
  constructor(text, dialect, known, items) {
   this.text = text;
   this.dialect = dialect;
   this.known = known;
   this.items = items;
   this.lexer = new Lexer(text, dialect);
   this.keywords = keywordsOf(dialect);
   if (items) this.lexer.onComment = ({start, end}) => items.push({
    kind: 'comment',
    start,
    end
   });
  }
  file() {
   const {lexer, dialect} = this;
   const faults = wholeFileFaults(this.text, dialect);
   const isLost = faults.some(fault => !dialect.faultLoses || fault.cause === 'size');
   for (let word; !isLost && !this.hasGivenUp() && (word = this.key(false)); ) {
    const keyword = this.keyword(word);
    if (dialect.skims && !(keyword && dialect.skims.includes(keyword))) continue;
    if (keyword === 'machine' || keyword === 'default') this.entry(word, keyword); else if (keyword === 'macdef' && dialect.unknownWords !== 'outside') this.macro(word); else if (isField(keyword) && dialect.strayField === 'pair') this.pair(keyword, word); else if (isField(keyword) && dialect.strayField === 'fault') lexer.fault(word.start, 'word'); else this.unknown(word);
   }
   faults.push(...lexer.faults);
   return {
    entries: this.entries,
    macros: this.macros,
    faults: faults.sort((a, b) => a.at - b.at)
   };
  }
  hasGivenUp() {
   const fault = this.lexer.faults[0];
   return !!fault && this.dialect.faultLoses !== 'nothing' && fault.at < this.lexer.position;
  }
  entry(opening, keyword) {
   const {lexer, dialect} = this;
   if (this.sawDefault && dialect.afterDefault === 'fault') lexer.fault(opening.start, 'default');
   let machine = this.pair(keyword, opening);
   if (keyword === 'machine' && !machine?.value && dialect.namesAreKeys) lexer.fault(opening.start, 'value');
   if (keyword === 'machine' && !machine) return;
   const {end} = machine ?? opening;
   if (dialect.namesAreKeys && machine?.value === 'default') machine = void 0;
   this.sawDefault ||= !machine;
   const entry = {
    machine,
    login: void 0,
    password: void 0,
    start: opening.start,
    end,
    outerEnd: end
   };
   this.fields(entry);
   this.entries.push(this.knownAs(entry));
   if (dialect.skims) this.goBackTo(end);
   const lacksPassword = dialect.incomplete === 'passwordFault' && !entry.password;
   if (lacksPassword || dialect.incomplete === 'fault' && !isComplete(entry)) lexer.fault(entry.start, 'incomplete');
  }
  knownAs(entry) {
   while ((this.known[this.nextKnown]?.start ?? entry.start) < entry.start) this.nextKnown++;
   const other = this.known[this.nextKnown];
   if (other?.start !== entry.start || other.end !== entry.end || other.outerEnd !== entry.outerEnd) return entry;
   const isSame = (a, b) => a?.start === b?.start && a?.value === b?.value;
   const hasSameFields = isSame(other.login, entry.login) && isSame(other.password, entry.password) && isSame(other.account, entry.account);
   return hasSameFields && isSame(other.machine, entry.machine) ? other : entry;
  }
  goBackTo(position) {
   this.bytesReread += this.lexer.position - position;
   if (this.bytesReread > 4096 + 4 * this.text.length) this.lexer.faults.unshift({
    at: 0,
    cause: 'size'
   });
   this.lexer.position = position;
  }
  fields(entry) {
   const {lexer, dialect} = this;
   const visibleUntil = this.shapeEnd(entry.start);
   while (!(dialect.endsWhenComplete && isComplete(entry)) && !this.hasGivenUp()) {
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
   const value = this.pair(field, key);
   const earlier = entry[field];
   if (earlier && this.dialect.repeatedField === 'fault') this.lexer.fault(key.start, 'repeated');
   if (!value && this.dialect.incomplete === 'passwordFault') entry[field] = void 0;
   if (!value || value.end > visibleUntil) return;
   if (earlier && earlier.value !== value.value) entry.conflictAt ??= key.start;
   if (earlier && this.dialect.repeatedField === 'first') return;
   if (field === 'login' && this.dialect.loginClearsPassword) entry.password = void 0;
   entry[field] = value;
   entry.end = value.end;
  }
  pair(kind, key) {
   const word = kind === 'default' ? void 0 : this.value(key);
   this.items?.push({
    kind,
    start: key.start,
    end: (word ?? key).end,
    value: word?.value
   });
   return word;
  }
  macro(key) {
   const {lexer, text, dialect} = this;
   const name = this.value(key);
   if (!name || !dialect.macroEnd || name.end <= lexer.hidden.start) return;
   const bodyStart = dialect.macroEnd.lastIndex = lexer.lineEnd(name.end);
   const blank = dialect.macroEnd.exec(text);
   if (!blank && dialect.macroMustEnd) lexer.fault(key.start, 'macro');
   const end = blank ? blank.index + blank[0].length : text.length;
   if (dialect.macroStartsBelow) lexer.hidden = {
    start: bodyStart,
    end
   }; else lexer.position = end;
   const body = text.slice(bodyStart, blank?.index);
   this.macros.push({
    start: key.start,
    end,
    name: name.value,
    body,
    closed: !!blank
   });
   this.items?.push({
    kind: 'macro',
    start: key.start,
    end
   });
  }
  unknown(word, entry) {
   const {lexer} = this;
   const treatment = this.dialect.unknownWords;
   if (treatment === 'pair') {
    if (entry || this.dialect.pairsByLine) this.value(word);
   } else if (treatment === 'foreign') this.foreignKey(word, entry); else if (treatment && !(treatment === 'outside' && (entry ?? this.entries.length > 0))) lexer.fault(word.start, 'word');
  }
  foreignKey(key, entry) {
   const {lexer} = this;
   const isFlag = this.keyword(key) === 'flag';
   const next = lexer.peek();
   const hasValue = !isFlag && next && lexer.onOneLine(key.end, next.start) && !this.keyword(next);
   if (hasValue) lexer.position = next.end;
   const followsField = entry && entry.end === entry.outerEnd && lexer.onOneLine(entry.end, key.start);
   if (followsField) entry.end = lexer.position;
   if (!entry || followsField && !hasValue && !isFlag) lexer.fault(key.start, 'word');
   this.items?.push({
    kind: 'foreign',
    start: key.start,
    end: lexer.position,
    value: key.value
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
   BLANKS_TO_LINE_END.lastIndex = key.end;
   if (dialect.blanksEndValue && BLANKS_TO_LINE_END.test(this.text)) return this.missingValue(key);
   const word = lexer.next('value');
   if (dialect.seesMissingValues && (!word || this.cannotBeValue(key, word))) return this.missingValue(key);
   if (dialect.pairsByLine && !(word && lexer.onOneLine(key.end, word.start))) {
    lexer.position = key.end;
    return;
   }
   if (!word && dialect.missingValueFault) lexer.fault(key.start, 'value');
   const keyword = word && dialect.rereads && this.keyword(word);
   if (keyword && dialect.rereads?.includes(keyword)) lexer.position = key.end;
   return word;
  }
  missingValue({end}) {
   this.lexer.position = end;
   return {
    start: end,
    end,
    value: NO_BYTES
   };
  }
  cannotBeValue(key, word) {
   const {lexer, text} = this;
   const spelled = text.slice(word.start, word.end);
   if (!/^(?:#|(?:machine|default|login|password|account|macdef)$)/i.test(spelled)) return false;
   if (word.start > key.end + 1 || !lexer.onOneLine(key.end, word.start)) return true;
   const next = lexer.peek();
   return !!next && lexer.onOneLine(word.end, next.start) && !this.keyword(next);
  }
  keyword(word) {
   const {anyKeywordCase, pairsByLine, machineEndsWord} = this.dialect;
   const name = word.value;
   if (pairsByLine && name === 'default') {
    const next = this.lexer.peek();
    if (next && this.lexer.onOneLine(word.end, next.start)) return;
   }
   if (machineEndsWord && name.endsWith('machine')) return 'machine';
   if (name.length < 4 || name.length > 8) return;
   return this.keywords.get(name) ?? (anyKeywordCase ? this.keywords.get(name.toLowerCase()) : void 0);
  }
  shapeEnd(start) {
   const {entryShape} = this.dialect;
   if (!entryShape) return 1 / 0;
   FEW_ENTRIES.lastIndex = start;
   const nearby = this.text.slice(start, FEW_ENTRIES.test(this.text) ? FEW_ENTRIES.lastIndex : void 0);
   entryShape.lastIndex = 0;
   return start + (entryShape.test(nearby) ? entryShape.lastIndex : 0);
  }
 }
 const BLANKS_TO_LINE_END = /[ \t\r\n][ \t\r]*\n/y;
 const FEW_ENTRIES = /(?:[^]*?(?:machine\s|default\s|$)){4}/y;
 // CONCATENATED MODULE: ./build/netrc/edit.js
 function byMachine(blocks) {
  const texts = new Map;
  for (const {machine, text} of blocks) texts.set(machine, `${texts.get(machine) ?? ''}${text}`);
  return Array.from(texts, ([machine, text]) => ({
   machine,
   text
  }));
 }
 function blocksIn(text, isWanted = () => true) {
  const entries = parseBytes(text).entries.filter(entry => (entry.login ?? entry.password) && isWanted(entry));
  return byMachine(entries.map(entry => ({
   machine: machineOf(entry),
   text: edit_closed(text.slice(entry.start, entry.end))
  })));
 }
 function edit_closed(file) {
  let text = toPlainBytes(file);
  if (text && !text.endsWith('\n')) text = joined([ text, NEWLINE ]);
  const endsInMacro = /macdef/i.test(text) && parseBytes(text).macros.at(-1)?.closed === false;
  return endsInMacro ? joined([ text, NEWLINE ]) : text;
 }
 function widened(text, spans) {
  const lineEnd = /[ \t]*(?:\r\n|\n|\r|$)/y;
  let from = 0;
  return spans.map(({start, end}) => {
   while (start > from && /[ \t]/.test(text.charAt(start - 1))) start--;
   lineEnd.lastIndex = end;
   const startsLine = start === 0 || /[\r\n]/.test(text.charAt(start - 1));
   if (startsLine && !/[\r\n]/.test(text.charAt(end - 1))) end += lineEnd.exec(text)?.[0].length ?? 0;
   from = end;
   return {
    start,
    end
   };
  });
 }
 function spliced(text, edits) {
  const parts = [];
  let from = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
   parts.push(text.slice(from, Math.max(from, edit.start)));
   if (edit.text) parts.push(edit.text);
   from = Math.max(from, edit.end);
  }
  return joined([ ...parts, text.slice(from) ]);
 }
 function extentsOf(text, {macros}, entries) {
  const macroEnds = new Set(macros.map(macro => macro.end));
  const comment = /[ \t]+#[^\r\n]*/y;
  const spans = entries.map(({start, outerEnd}) => {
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
  return widened(text, spans);
 }
 function withoutMachines(text, machines) {
  const parsed = parseBytes(text);
  const entries = parsed.entries.filter(entry => machines.has(machineOf(entry)));
  return entries.length > 0 ? spliced(text, extentsOf(text, parsed, entries)) : text;
 }
 function withBlocks(text, blocks) {
  const textOf = isDefault => joined(blocks.filter(block => block.machine === 'default' === isDefault).map(block => block.text));
  const at = insertionPoint(text);
  return joined([ text.slice(0, at), textOf(false), text.slice(at), textOf(true) ]);
 }
 function insertionPoint(text) {
  if (!text || text.startsWith('machine ')) return 0;
  const preamble = text.slice(0, parseBytes(text).entries[0]?.start);
  const mustStayFirst = /^[ \t]*(?:#\r?$|(?:login|user|password|passwd|account)\s)/im.test(preamble);
  return mustStayFirst ? preamble.lastIndexOf('\n') + 1 : 0;
 }
 // CONCATENATED MODULE: ./build/netrc/secrets.js
 const VENDOR_PREFIX = /^(?:gh[pousr]_|github_pat_|gl(?:pat|dt|cbt|ptt|rt|oas)-|pypi-Ag|(?:pypi-|npm_|hf_)(?=[A-Za-z\d]{16})|dckr_pat_|xox[abps]-|HRKU-|ATBB|ATATT|ATCTT|AKCp|cmVmdGtu|ya29\.|[sp]k\.eyJ|eyJ)[\w.+/=-]{16}/;
 const NAMED_FILLERS = [ 'x-oauth-basic', 'x-oauth-token', 'api_token' ];
 const SHORT_FILLER = /^(?:.{1,3}|none|null|empty|unused|dummy|token|password|anything)$/i;
 const hasVendorPrefix = text => text.length >= 20 && VENDOR_PREFIX.test(text);
 function isToken(text) {
  return hasVendorPrefix(text) || text.length >= 32 && /^[a-z\d]+$/i.test(text) && /\d/.test(text);
 }
 function isFiller(login, password) {
  if (NAMED_FILLERS.includes(password.toLowerCase())) return true;
  return login.length >= 20 && (password === 'x' || SHORT_FILLER.test(password) && isToken(login));
 }
 // CONCATENATED MODULE: external "node:path"
 const external_node_path_namespaceObject = require("node:path");
 // CONCATENATED MODULE: ./build/store/files.js
 const files_PRIVATE = 384;
 class Refusal extends Error {}
 const isForeign = ({uid}) => !context_WINDOWS && uid !== process.getuid?.();
 const sameContent = (a, b) => a?.bytes === b?.bytes && (context_WINDOWS || a?.mode === b?.mode);
 function readContent(file, limit, mayBeOwnedBy) {
  const stats = external_node_fs_namespaceObject.lstatSync(file, {
   throwIfNoEntry: false
  });
  if (!stats) return null;
  const {uid, gid, mode, ino} = stats;
  if (!stats.isFile()) throw new Refusal(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
  if (isForeign(stats) && !mayBeOwnedBy(uid)) throw new Refusal('it belongs to another user');
  return {
   bytes: readBytes(file, limit),
   mode: mode & 511,
   uid,
   gid,
   inode: String(ino)
  };
 }
 const mayHaveAcl = ({mode}) => (mode >> 3 & ~mode & 7) !== 0;
 function modeOfCopy({mode, inode}) {
  const everyoneAsGroup = (mode & 7) << 3;
  return mode & (inode === void 0 ? 511 : 455 | everyoneAsGroup);
 }
 function fillPrivate(file, content, durable) {
  const descriptor = external_node_fs_namespaceObject.openSync(file, context_WINDOWS ? 'r+' : 'wx', files_PRIVATE);
  try {
   const stats = external_node_fs_namespaceObject.fstatSync(descriptor);
   if (!context_WINDOWS && stats.mode & 63) throw new Error('its file system ignores permissions');
   external_node_fs_namespaceObject.writeFileSync(descriptor, toBuffer(content.bytes));
   const {uid = stats.uid, gid = stats.gid} = content;
   const isOtherOwner = uid !== stats.uid || gid !== stats.gid;
   if (isOtherOwner && stats.uid === 0) external_node_fs_namespaceObject.fchownSync(descriptor, uid, gid); else if (isOtherOwner && process.getgroups?.().includes(gid)) external_node_fs_namespaceObject.fchownSync(descriptor, stats.uid, gid);
   external_node_fs_namespaceObject.fchmodSync(descriptor, modeOfCopy(content));
   if (durable) external_node_fs_namespaceObject.fsyncSync(descriptor);
  } finally {
   external_node_fs_namespaceObject.closeSync(descriptor);
  }
 }
 function overwrite(file, {bytes, mode}) {
  const descriptor = external_node_fs_namespaceObject.openSync(file, external_node_fs_namespaceObject.constants.O_RDWR | external_node_fs_namespaceObject.constants.O_NOFOLLOW);
  try {
   external_node_fs_namespaceObject.writeSync(descriptor, bytes.padEnd(external_node_fs_namespaceObject.fstatSync(descriptor).size, '\n'), 0, 'latin1');
   external_node_fs_namespaceObject.ftruncateSync(descriptor, bytes.length);
   external_node_fs_namespaceObject.fchmodSync(descriptor, mode & 511);
  } finally {
   external_node_fs_namespaceObject.closeSync(descriptor);
  }
 }
 function patiently(change) {
  for (let triesLeft = context_WINDOWS ? 100 : 0; ;triesLeft--) try {
   change();
   return;
  } catch (error) {
   if (triesLeft === 0 || ![ 'EPERM', 'EBUSY', 'EACCES' ].includes(codeOf(error))) throw error;
   sleep(50);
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
   } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
   }
  });
 }
 function files_missingFolders(file) {
  const folder = (0, external_node_path_namespaceObject.dirname)(file);
  return folder === file || external_node_fs_namespaceObject.existsSync(folder) ? [] : [ ...files_missingFolders(folder), folder ];
 }
 function makeFolders(folders, owner) {
  for (const folder of folders) try {
   external_node_fs_namespaceObject.mkdirSync(folder, 448);
   external_node_fs_namespaceObject.chmodSync(folder, 448);
   if (owner) external_node_fs_namespaceObject.lchownSync(folder, owner.uid, owner.gid);
  } catch (error) {
   if (codeOf(error) !== 'EEXIST') throw error;
  }
 }
 function removeIfEmpty(folders) {
  for (const folder of [ ...new Set(folders) ].sort().reverse()) try {
   external_node_fs_namespaceObject.rmdirSync(folder);
  } catch {}
 }
 // CONCATENATED MODULE: ./build/store/jobs.js
 const JOB_VARIABLES = [ [ 'CI_JOB_ID' ], [ 'BUILDKITE_JOB_ID' ], [ 'BUILD_TAG', 'EXECUTOR_NUMBER' ], [ 'CIRCLE_WORKFLOW_JOB_ID', 'CIRCLE_NODE_INDEX' ], [ 'SYSTEM_JOBID', 'BUILD_BUILDID' ], [ 'GITHUB_RUN_ID', 'RUNNER_TEMP', 'RUNNER_NAME' ] ];
 function jobs_ciJob(env) {
  const isJenkins = env.JENKINS_URL ?? env.EXECUTOR_NUMBER ?? env.BUILD_TAG?.startsWith('jenkins-');
  const names = JOB_VARIABLES.find(([first]) => env[first] && (first !== 'BUILD_TAG' || isJenkins));
  const values = names?.map(name => env[name]);
  return values?.filter(Boolean).join('-');
 }
 function jobs_scopeOf(env, cwd) {
  if (!env.RUNNER_TEMP) return jobs_ciJob(env) ?? cwd;
  const instance = env.RUNNER_TRACKING_ID ? env.RUNNER_TRACKING_ID : processes_processSpace();
  return [ instance, env.RUNNER_TEMP, jobs_ciJob(env) ].join(' ');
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
  file;
  stem;
  constructor(file, stem) {
   this.file = file;
   this.stem = stem;
  }
  static async take(file) {
   const firstSeen = new Map;
   const started = Date.now();
   const allFlags = () => sideFiles(file).filter(flag => flag.endsWith('.lock'));
   while (Date.now() - started < GIVE_UP_AFTER_MS) {
    const flags = allFlags();
    if (flags.length === 0) {
     const lock = new Lock(file, `${sidePrefix(file)}${processes_processSpace()}.${process.pid}.${processes_uniqueId()}.`);
     try {
      external_node_fs_namespaceObject.closeSync(external_node_fs_namespaceObject.openSync(lock.flag, 'wx', files_PRIVATE));
      if (allFlags().every(flag => flag === lock.flag)) return lock;
     } catch (error) {
      if (external_node_fs_namespaceObject.existsSync(lock.flag)) lock.drop();
      throw error;
     }
     lock.drop();
    }
    for (const flag of flags) {
     if (!firstSeen.has(flag)) firstSeen.set(flag, Date.now());
     const [space, pid] = flag.split('.').slice(-4);
     const isStale = Date.now() - (firstSeen.get(flag) ?? 0) > STALE_AFTER_MS;
     const isDead = space === processes_processSpace() && !isRunning(Number(pid));
     if (isStale || isDead) new Lock(file, flag.slice(0, -'lock'.length)).drop();
    }
    await new Promise(resolve => setTimeout(resolve, 2 + Math.random() * 30));
   }
   throw new Error('other jobs kept it locked for two minutes');
  }
  get isHeld() {
   return external_node_fs_namespaceObject.existsSync(this.flag);
  }
  drop() {
   for (const file of sideFiles(this.file)) if (file.startsWith(this.stem) && file !== this.flag) remove(file);
   remove(this.flag);
  }
  get flag() {
   return `${this.stem}lock`;
  }
 }
 // CONCATENATED MODULE: ./build/store/kept.js
 const keptFile = file => `${sidePrefix(file)}orig`;
 const readKept = file => io_attempt(() => readContent(keptFile(file), 1 / 0, () => true)) ?? null;
 function keep(file) {
  io_attempt(() => {
   if (external_node_fs_namespaceObject.existsSync(keptFile(file))) remove(keptFile(file));
   external_node_fs_namespaceObject.linkSync(file, keptFile(file));
  });
 }
 function hideKept(file) {
  io_attempt(() => {
   setKeptMode(file, files_PRIVATE);
  });
 }
 function restoreKept(file, wanted) {
  const kept = readKept(file);
  if (!kept || kept.inode !== wanted.inode || kept.bytes !== wanted.bytes || kept.uid !== wanted.uid) return false;
  if (kept.mode !== wanted.mode) setKeptMode(file, wanted.mode);
  rename(keptFile(file), file);
  return true;
 }
 function dropKeptUnless(file, neededInode) {
  const stats = external_node_fs_namespaceObject.lstatSync(keptFile(file), {
   throwIfNoEntry: false
  });
  if (stats && String(stats.ino) !== neededInode) remove(keptFile(file));
 }
 function setKeptMode(file, mode) {
  if (context_WINDOWS) return;
  const descriptor = external_node_fs_namespaceObject.openSync(keptFile(file), external_node_fs_namespaceObject.constants.O_RDONLY | external_node_fs_namespaceObject.constants.O_NOFOLLOW);
  try {
   if (external_node_fs_namespaceObject.fstatSync(descriptor).nlink === 1) external_node_fs_namespaceObject.fchmodSync(descriptor, mode & 511);
  } finally {
   external_node_fs_namespaceObject.closeSync(descriptor);
  }
 }
 const leases_isHeldByName = lease => !lease.marker && !lease.pid;
 const DAY_MS = 864e5;
 const EXPIRY_DAYS = 7;
 const BEFORE_ANY_RELEASE = Date.UTC(2026, 0);
 function timeOf({id, seen}, now) {
  const time = parseInt(id.slice(0, 8), 36);
  return time > BEFORE_ANY_RELEASE && time <= now ? time : seen;
 }
 function standings(leases, scope, now) {
  const tracked = leases.filter(lease => lease.isTracked && markerState(lease) === 'there');
  const liveScopes = new Set([ scope, ...tracked.map(lease => lease.scope) ]);
  return lease => {
   if (leases_isHeldByName(lease)) return 'alive';
   if (lease.pid && lease.host === processes_processSpace()) return isRunning(lease.pid, lease.started) ? 'alive' : 'dead';
   if (now - (timeOf(lease, now) ?? now) > EXPIRY_DAYS * DAY_MS) return 'dead';
   if (lease.isTracked && liveScopes.has(lease.scope)) return 'alive';
   if (lease.pid || lease.host !== (0, external_node_os_namespaceObject.hostname)()) return 'unjudged';
   return {
    there: 'alive',
    gone: 'dead',
    unknown: 'unjudged'
   }[markerState(lease)];
  };
 }
 function markerState({marker}) {
  try {
   return marker && external_node_fs_namespaceObject.lstatSync(marker, {
    throwIfNoEntry: false
   }) ? 'there' : 'gone';
  } catch (error) {
   return codeOf(error) === 'ENOTDIR' ? 'gone' : 'unknown';
  }
 }
 function keeping(lease, isKept) {
  return {
   ...lease,
   blocks: lease.blocks.filter(isKept),
   carried: lease.carried.filter(isKept)
  };
 }
 function location_realFile(path, depth = 0) {
  try {
   if (external_node_fs_namespaceObject.existsSync(path)) return external_node_fs_namespaceObject.realpathSync.native(path);
   if ((0, external_node_path_namespaceObject.dirname)(path) === path) return path;
   const folder = location_realFile((0, external_node_path_namespaceObject.dirname)(path), depth);
   const file = (0, external_node_path_namespaceObject.join)(folder, (0, external_node_path_namespaceObject.basename)(path));
   const isLink = depth < 40 && external_node_fs_namespaceObject.lstatSync(file, {
    throwIfNoEntry: false
   })?.isSymbolicLink();
   return isLink ? location_realFile((0, external_node_path_namespaceObject.resolve)(folder, external_node_fs_namespaceObject.readlinkSync(file)), depth + 1) : file;
  } catch {
   return path;
  }
 }
 // CONCATENATED MODULE: ./build/store/displaced.js
 function landmarksOf(text, {entries, items}) {
  const restOfLine = /(?<![\r\n])[ \t]*(?:#[^\r\n]*)?(?:\r\n|\n|\r)/y;
  const entryAt = new Map(entries.map(entry => [ entry.start, entry ]));
  const landmarks = [];
  for (const item of items) {
   const entry = entryAt.get(item.start);
   if (item.start < (landmarks.at(-1)?.end ?? 0) || !entry && item.kind !== 'comment') continue;
   const end = restOfLine.lastIndex = entry?.outerEnd ?? item.end;
   const names = entry ? [ machineOf(entry), ` ${entry.password?.value ?? ''}` ] : [ text.slice(item.start, item.end) ];
   landmarks.push({
    names,
    entry,
    end: end + (restOfLine.exec(text)?.[0].length ?? 0)
   });
  }
  return landmarks;
 }
 function withDisplaced(edited, found, isDisplaced, returns) {
  const parsed = itemize(found);
  const returning = parsed.entries.filter(entry => isDisplaced(entry) && returns(entry));
  if (returning.length === 0) return edited;
  const extents = new Map(extentsOf(found, parsed, returning).map((span, index) => [ returning[index], span ]));
  const text = edit_closed(edited);
  const now = landmarksOf(text, itemize(text));
  const unclaimed = new Map;
  for (const [index, {names}] of [ ...now.entries() ].reverse()) for (const name of names) unclaimed.set(name, unclaimed.get(name) ?? []).get(name)?.push(index);
  const before = landmarksOf(found, parsed).map(({names, entry}) => {
   const name = names.find(each => unclaimed.get(each)?.length);
   const extent = extents.get(entry);
   return {
    isComment: !entry,
    extent,
    index: extent || !name ? void 0 : unclaimed.get(name)?.pop()
   };
  });
  const claimed = new Set(before.map(({index}) => index));
  let anchor = (before.find(({extent}) => !extent)?.index ?? 0) - 1;
  const insertions = before.flatMap(({isComment, extent, index}) => {
   const isReworded = isComment && now[anchor + 1] && !now[anchor + 1]?.entry && !claimed.has(anchor + 1);
   if (index !== void 0) anchor = index; else if (isReworded) anchor++;
   if (!extent) return [];
   const at = now[anchor]?.end ?? 0;
   const lines = edit_closed(found.slice(extent.start, extent.end));
   const startsLine = at === 0 || /[\r\n]/.test(text.charAt(at - 1));
   return {
    start: at,
    end: at,
    text: startsLine ? lines : joined([ NEWLINE, lines ])
   };
  });
  return spliced(text, insertions);
 }
 // CONCATENATED MODULE: ./build/store/remnants.js
 const DAMAGED = {
  ...OWN_DIALECT,
  quotesWholeWords: true,
  strayField: 'pair',
  seesMissingValues: true
 };
 const isKey = ({kind}) => kind === 'machine' || kind === 'default' || isField(kind);
 function fragmentsOf(items) {
  const fragments = [];
  for (const item of items) {
   const {kind, value = ''} = item;
   const last = fragments.at(-1);
   if (kind === 'machine' || kind === 'default') fragments.push({
    items: [ item ],
    machine: kind === 'default' ? kind : value.toLowerCase()
   }); else if (isField(kind) && (!last || last[kind] !== void 0)) fragments.push({
    items: [ item ],
    [kind]: value
   }); else if (last) {
    last.items.push(item);
    if (isField(kind)) last[kind] = value;
   }
  }
  return fragments;
 }
 function layersOf(text) {
  const layer = (part, offset, isComment) => ({
   text: part,
   offset,
   isComment,
   fragments: fragmentsOf(itemize(part, DAMAGED).items)
  });
  const layers = [ layer(text, 0, false) ];
  for (const {0: run, index} of text.matchAll(/(?:^[ \t]*#.*[\r\n]{0,2}){1,1000}/gm)) {
   if (!/machine|default|login|password|account/i.test(run)) continue;
   layers.push(layer(run.replace(/^[ \t#]+/gm, marks => ' '.repeat(marks.length)), index, true));
  }
  return layers;
 }
 const signatureOf = ({machine, login, password, account}) => [ machine, login, password, account ].join('\n');
 function remnantRemover(blocks, usersText) {
  const known = new Set;
  const keyOf = (machine = '', role, value = '') => `${machine}\n${role}\n${value}`;
  for (const entry of blocks.flatMap(block => fragmentsOf(itemize(block.text, DAMAGED).items))) {
   const {login = '', password = ''} = entry;
   for (const machine of [ entry.machine, '' ]) {
    for (const field of FIELDS) known.add(keyOf(machine, field, entry[field])).add(keyOf(machine, field));
    known.add(isFiller(login, password) ? keyOf(machine, 'secret login', login) : keyOf(machine, 'secret', password));
   }
  }
  const has = (machine, role, value) => !!value && known.has(keyOf(machine, role, value));
  const usersOwn = new Map;
  for (const signature of layersOf(usersText).flatMap(layer => layer.fragments.map(signatureOf))) usersOwn.set(signature, (usersOwn.get(signature) ?? 0) + 1);
  const preamble = preambleOf(usersText);
  function spansIn(fragment, layer) {
   const {machine, login, password, account, items} = fragment;
   const timesInUsersText = usersOwn.get(signatureOf(fragment)) ?? 0;
   if (timesInUsersText > 0) {
    usersOwn.set(signatureOf(fragment), timesInUsersText - 1);
    return [];
   }
   const holdsSecret = has(machine, 'secret', password) || has(machine, 'secret login', login);
   const holdsOnlyOurs = FIELDS.every(field => known.has(keyOf(machine, field, fragment[field])));
   const isProse = layer.isComment && items.some(item => !isKey(item) && !dialect_isKnownElsewhere(item.value ?? ''));
   if (holdsSecret || holdsOnlyOurs && !isProse) return wholeEntry(items, layer, preamble);
   const isUsersBut = usersOwn.has(signatureOf({
    machine,
    login,
    password
   }));
   const hasOurAccount = has(isUsersBut ? '' : machine, 'account', account);
   return hasOurAccount ? items.filter(item => item.kind === 'account') : [];
  }
  return text => {
   const cuts = layersOf(text).flatMap(layer => {
    const spans = layer.fragments.flatMap(fragment => spansIn(fragment, layer));
    const extents = widened(layer.text, coalesced(layer.text, spans));
    return extents.map(({start, end}) => ({
     start: start + layer.offset,
     end: end + layer.offset
    }));
   });
   return spliced(text, cuts);
  };
 }
 const labelOf = (text, {kind, value, start, end}) => kind === 'comment' ? text.slice(start, end) : `${kind} ${value ?? ''}`;
 function preambleOf(text) {
  const {items} = itemize(text, DAMAGED);
  const firstKey = items.findIndex(isKey);
  return new Set(items.slice(0, firstKey < 0 ? void 0 : firstKey).map(item => labelOf(text, item)));
 }
 function wholeEntry(items, {text, isComment}, preamble) {
  const lastKey = items.findLastIndex(isKey);
  const taken = [];
  for (const [index, item] of items.entries()) {
   const before = items[index - 1];
   const gap = text.slice((before?.end ?? 0) - 1, item.start);
   const isOnOurLine = before === taken.at(-1) && !/[\r\n]/.test(gap);
   const looksLikeKey = /[ \t]$/.test(gap) || /^[a-z_-]+[ \t]+\S+$/.test(text.slice(item.start, item.end));
   const isFurtherKey = dialect_isKnownElsewhere(item.value ?? '') || !isComment && item.kind !== 'comment' && looksLikeKey;
   const isUsers = !isKey(item) && !isOnOurLine && preamble.has(labelOf(text, item));
   if (!isUsers && (index <= lastKey || isOnOurLine || isFurtherKey)) taken.push(item); else if (index > lastKey && item.kind !== 'comment') break;
  }
  return taken;
 }
 function coalesced(text, spans) {
  const joinedSpans = [];
  for (const {start, end} of spans) {
   const last = joinedSpans.at(-1);
   if (last && /^[ \t\r\n]*$/.test(text.slice(last.end, start))) last.end = end; else joinedSpans.push({
    start,
    end
   });
  }
  return joinedSpans;
 }
 // CONCATENATED MODULE: ./build/store/merge.js
 function ranked(leases) {
  const latestFirst = leases.toReversed();
  return [ ...latestFirst.flatMap(lease => lease.blocks), ...latestFirst.flatMap(lease => lease.carried) ];
 }
 function blocksInForce(leases) {
  const winners = new Map;
  for (const block of ranked(leases)) if (!winners.has(block.machine)) winners.set(block.machine, block);
  return winners;
 }
 function render(userFile, leases) {
  if (leases.length === 0) return userFile;
  const winners = blocksInForce(leases);
  const rest = userFile ? withoutMachines(edit_closed(userFile.bytes), new Set(winners.keys())) : NO_BYTES;
  return {
   bytes: withBlocks(rest, [ ...winners.values() ]),
   mode: files_PRIVATE,
   uid: userFile?.uid,
   gid: userFile?.gid
  };
 }
 const identityOf = entry => `${machineOf(entry)}\n${entry.password?.value ?? ''}`;
 const identitiesIn = text => parseBytes(text).entries.map(identityOf);
 function merge({original, leases}, current) {
  if (!current || leases.length === 0) return {
   userFile: current,
   leases
  };
  const isUntouched = current.bytes === render(original, leases)?.bytes;
  const found = original?.bytes ?? NO_BYTES;
  const merged = isUntouched ? {
   bytes: found,
   leases
  } : mergeEdits(found, leases, current.bytes);
  return {
   userFile: withAccess(merged.bytes, original, current),
   leases: merged.leases
  };
 }
 function withAccess(bytes, original, current) {
  if (!original && !bytes.trim()) return null;
  const isModeOurs = current.mode === files_PRIVATE || current.mode === original?.mode;
  if (bytes !== original?.bytes || !isModeOurs) return {
   ...current,
   bytes
  };
  const hasNewOwner = original.uid !== void 0 && original.uid !== current.uid;
  return {
   ...original,
   uid: current.uid,
   gid: hasNewOwner ? current.gid : original.gid
  };
 }
 function mergeEdits(found, leases, now) {
  const blocks = ranked(leases);
  const leased = new Set(blocks.map(block => block.machine));
  const before = edit_closed(found);
  const rest = withoutMachines(before, leased);
  const plain = toPlainBytes(now);
  const pieces = piecesOf(plain);
  const [theirs = NO_BYTES, ...overflow] = pieces.map(remnantRemover(blocks, rest));
  const newer = new Map(blocksIn(theirs, entry => leased.has(machineOf(entry))).map(each => [ each.machine, each ]));
  const theirIdentities = new Set(newer.size > 0 ? identitiesIn(theirs) : []);
  const entriesNow = newer.size > 0 ? parseBytes(pieces[0] ?? NO_BYTES).entries : [];
  const ours = new Set(newer.size > 0 ? blocks.flatMap(block => identitiesIn(block.text)) : []);
  const besideOurs = new Set(entriesNow.filter(entry => ours.has(identityOf(entry))).map(machineOf));
  const returns = entry => !newer.has(machineOf(entry)) || besideOurs.has(machineOf(entry)) && !theirIdentities.has(identityOf(entry));
  const isAppended = theirs.startsWith(rest) && newer.size === 0;
  const head = isAppended ? joined([ before, theirs.slice(rest.length) ]) : withDisplaced(theirs, before, entry => leased.has(machineOf(entry)), returns);
  const text = joined([ head, ...overflow ]);
  const inPlaceOf = ({machine}) => besideOurs.has(machine) && newer.get(machine) || [];
  return {
   bytes: text === before ? found : text === plain ? now : text,
   leases: leases.map(lease => {
    const kept = keeping(lease, block => !newer.has(block.machine));
    return {
     ...kept,
     carried: [ ...kept.carried, ...lease.blocks.flatMap(inPlaceOf) ]
    };
   })
  };
 }
 function piecesOf(text) {
  const end = text.indexOf('\n', LIMITS.netrcBytes) + 1;
  return end > 0 ? [ text.slice(0, end), ...piecesOf(text.slice(end)) ] : [ text ];
 }
 // CONCATENATED MODULE: ./build/store/reaping.js
 function reap(leases, current, scope, now) {
  const standingOf = standings(leases, scope, now);
  const reaped = {
   living: [],
   unjudged: [],
   dead: []
  };
  for (const found of leases) {
   const lease = timeOf(found, now) === void 0 ? {
    ...found,
    seen: now
   } : found;
   const standing = standingOf(lease);
   if (standing === 'dead') reaped.dead.push(lease);
   if (standing === 'alive') reaped.living.push(lease);
   if (standing !== 'unjudged') continue;
   const left = stillInForce(lease, current);
   if (left.blocks.length + left.carried.length === 0) continue;
   reaped.living.push(left);
   reaped.unjudged.push(left);
  }
  return reaped;
 }
 function stillInForce(lease, current) {
  const {entries} = parseBytes(toPlainBytes(current));
  if (markerState(lease) === 'there') {
   const machines = new Set(entries.map(machineOf));
   return keeping(lease, block => machines.has(block.machine));
  }
  const identities = new Set(entries.map(identityOf));
  return keeping(lease, block => identitiesIn(block.text).every(identity => identities.has(identity)));
 }
 function reapingRemarks(file, {dead, unjudged}, now) {
  const remarks = {
   notes: [],
   warnings: []
  };
  const jobs = new Set(dead.map(lease => lease.job)).size;
  if (jobs > 0) {
   const whose = jobs > 1 ? `${jobs} dead jobs` : '1 dead job';
   remarks.notes.push(`Removed from ${file} the stale entries left by ${whose} that never cleaned up.`);
  }
  for (const lease of unjudged) {
   const list = now - (timeOf(lease, now) ?? now) > DAY_MS ? remarks.warnings : remarks.notes;
   list.push(`${file} has entries of a job on ${lease.host}, which cannot be seen from here. They expire after ${EXPIRY_DAYS} days. If that job has ended, run: setup-netrc remove --job ${shellWord(lease.id)} --path ${shellWord(file)}`);
  }
  return remarks;
 }
 function shellWord(text) {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
 }
 const fingerprints = new Map;
 function fingerprint(id, identity) {
  const text = id + identity;
  let hash = 2166136261;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 16777619);
  return (hash >>> 0).toString(16);
 }
 function takeFingerprints({id, marker}) {
  let hashes = fingerprints.get(id) ?? [];
  fingerprints.delete(id);
  if (marker) {
   hashes = io_attempt(() => readBytes(marker, LIMITS.inputBytes).split('\n')) ?? [];
   io_attempt(() => {
    remove(marker);
   });
  }
  const known = new Set(hashes.filter(Boolean));
  return known.size > 0 ? identity => known.has(fingerprint(id, identity)) : void 0;
 }
 // CONCATENATED MODULE: ./build/store/record.js
 const VERSION = 1;
 const NO_RECORD = {
  original: null,
  folders: [],
  leases: []
 };
 const recordFile = file => `${sidePrefix(file)}json`;
 function encodeRecord({original, folders, leases}) {
  if (leases.length === 0) return null;
  return {
   bytes: toBytes(JSON.stringify({
    version: VERSION,
    original,
    folders,
    leases
   })),
   mode: files_PRIVATE
  };
 }
 function decodeRecord(file, content) {
  if (!content) return NO_RECORD;
  const value = isValidUtf8(content.bytes) && io_attempt(() => JSON.parse(encoding_toText(content.bytes)));
  const {version, ...rest} = {
   ...value
  };
  if (version === VERSION && isRecord(rest)) return rest;
  return new Refusal(typeof version === 'number' && version > VERSION ? `its undo record ${recordFile(file)} is from a newer setup-netrc; upgrade this one` : `its undo record ${recordFile(file)} is damaged; copy from it any entry that the netrc lacks, remove entries of past jobs from the netrc, and delete the record`);
 }
 const isText = value => typeof value === 'string';
 const isListOf = (list, isItem) => Array.isArray(list) && list.every(item => item && isItem(item));
 const areBlocks = blocks => isListOf(blocks, block => isText(block.machine) && isText(block.text));
 function isRecord(record) {
  const {original, folders, leases} = record;
  return (original === null || isText(original?.bytes) && Number.isInteger(original?.mode)) && isListOf(folders, isText) && isListOf(leases, lease => [ lease.id, lease.host, lease.job ].every(isText) && areBlocks(lease.blocks) && areBlocks(lease.carried));
 }
 // CONCATENATED MODULE: ./build/store/acl.js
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
  AC: 'S-1-15-2-1'
 };
 const MAY_STAY = [ ALIASES.SY, ALIASES.BA, ALIASES.OW, ALIASES.CO ];
 function system(program, ...args) {
  const {execFileSync} = process.getBuiltinModule('node:child_process');
  const {SystemRoot = 'C:\\Windows'} = process.env;
  const path = (0, external_node_path_namespaceObject.join)(SystemRoot, 'System32', program);
  try {
   return execFileSync(path, args, {
    env: {
     SystemRoot
    },
    encoding: 'latin1',
    stdio: 'pipe',
    windowsHide: true,
    timeout: 15e3
   });
  } catch (error) {
   const {status, stderr, stdout} = error;
   const said = [ stderr, stdout ].join(' ').replace(/\s+/g, ' ').trim().slice(0, 400);
   const failed = `failed with ${status ? `exit status ${status}` : codeOf(error)}: ${said}`;
   throw new Error(`it cannot be made private, because ${path} ${codeOf(error) === 'ENOENT' ? 'is missing' : failed}`);
  }
 }
 let user;
 function userSid() {
  user ??= {
   sid: io_attempt(() => /S-1-[\d-]+(?="?\s*$)/.exec(system('whoami.exe', '/user', '/fo', 'csv', '/nh'))?.[0])
  };
  return user.sid;
 }
 function strangers(pattern, listing) {
  const saved = io_attempt(() => {
   external_node_fs_namespaceObject.rmSync(listing, {
    force: true
   });
   system('icacls.exe', pattern, '/save', listing);
   return toPlainBytes(readBytes(listing, LIMITS.inputBytes));
  });
  if (!saved || !/^(?:[OG]:.*)?D:/m.test(saved)) return;
  const sddl = saved.replaceAll('NO_ACCESS_CONTROL', '(A;;FA;;;WD)');
  const grants = Array.from(sddl.matchAll(/\([OX]?A;(\w*);[^;]*;[^;]*;[^;]*;([\w-]+)/g), ([, flags = '', name = '']) => ({
   sid: ALIASES[name] ?? name,
   isInherited: /^(?:..)*ID/.test(flags)
  }));
  return grants.filter(({sid}) => !MAY_STAY.includes(sid) && !mayBeUser(sid));
 }
 function mayBeUser(sid) {
  const own = userSid();
  return sid === 'LA' || (own ? sid === own : /^S-1-(?:5-(?:19|20|21|8\d|9\d)|12)\b/.test(sid));
 }
 function restrictToUser(pattern, listing) {
  const sid = userSid();
  const grant = [ '/inheritance:r', '/grant:r', `${sid ? `*${sid}` : (0, external_node_os_namespaceObject.userInfo)().username}:F` ];
  let others = strangers(pattern, listing);
  for (let round = 1; round <= 2; round++) {
   const stubborn = others?.filter(each => !each.isInherited || Object.values(ALIASES).includes(each.sid)) ?? [];
   const removals = [ ...new Set(stubborn.map(each => `*${each.sid}`)) ];
   system('icacls.exe', pattern, ...grant, ...removals.length > 0 ? [ '/remove', ...removals ] : []);
   others = strangers(pattern, listing);
   if (!others?.length) return others !== void 0;
  }
  const sids = new Set(others?.map(each => each.sid));
  throw new Error(`verification failed: it is not private, since its ACL still lets in ${[ ...sids ].join(', ')}`);
 }
 // CONCATENATED MODULE: ./build/store/writer.js
 const WRITES_PER_NETRC = 3;
 class Writer {
  netrcCount;
  warnings=[];
  blanks=new Map;
  batches=0;
  constructor(netrcCount) {
   this.netrcCount = netrcCount;
  }
  write(lock, file, content, durable) {
   if (!content) {
    assertHeld(lock);
    remove(file);
    return;
   }
   const temporary = context_WINDOWS ? this.blank(lock) : `${lock.stem}tmp`;
   try {
    fillPrivate(temporary, content, durable);
    assertHeld(lock);
    rename(temporary, file);
   } catch (error) {
    remove(temporary);
    throw error;
   }
  }
  writeOrShrink(lock, file, content, durable) {
   try {
    this.write(lock, file, content, durable);
   } catch (error) {
    const isFull = codeOf(error) === 'ENOSPC' || codeOf(error) === 'EDQUOT';
    const size = io_attempt(() => external_node_fs_namespaceObject.lstatSync(file).size) ?? -1;
    if (!isFull || !content || size < content.bytes.length) throw error;
    overwrite(file, content);
   }
  }
  blank(lock) {
   const volume = external_node_fs_namespaceObject.statSync((0, external_node_path_namespaceObject.dirname)(lock.file)).dev;
   const ready = this.blanks.get(volume)?.pop();
   if (ready) return ready;
   const stem = `${lock.stem}${++this.batches}`;
   const batch = Array.from({
    length: WRITES_PER_NETRC * this.netrcCount
   }, (_, index) => `${stem}-${index}.tmp`);
   for (const file of batch) external_node_fs_namespaceObject.closeSync(external_node_fs_namespaceObject.openSync(file, 'wx'));
   if (!restrictToUser(`${stem}-*.tmp`, `${stem}.acl`)) this.warnings.push(`The ACL of ${lock.file} was set, but icacls could not read it back. If others use this machine, check that only you can open the file.`);
   this.blanks.set(volume, batch);
   return this.blank(lock);
  }
 }
 function assertHeld(lock) {
  if (!lock.isHeld) throw new Error('this process stalled, and another took over its lock');
 }
 // CONCATENATED MODULE: ./build/store/locked-netrc.js
 class LockedNetrc {
  lock;
  writer;
  intent;
  path;
  record;
  recordFault;
  userFile;
  leases;
  isReplaced;
  current;
  savedRecord;
  neededInode;
  isTouched=false;
  constructor(lock, writer, intent, newFolders) {
   this.lock = lock;
   this.writer = writer;
   this.intent = intent;
   const path = this.path = lock.file;
   this.isReplaced = intent.isRemoval && external_node_fs_namespaceObject.lstatSync(path, {
    throwIfNoEntry: false
   })?.isFile() === false;
   this.current = this.isReplaced ? null : this.read(path, LIMITS.netrcBytes);
   if (!intent.isRemoval && this.current && !(this.current.mode & 128)) throw new Refusal('it is read-only');
   this.savedRecord = this.read(recordFile(path), LIMITS.recordBytes);
   const decoded = decodeRecord(path, this.savedRecord);
   if (decoded instanceof Refusal && !intent.isRemoval) throw decoded;
   if (decoded instanceof Refusal) this.recordFault = decoded;
   const record = decoded instanceof Refusal ? NO_RECORD : decoded;
   this.record = {
    ...record,
    folders: [ ...new Set([ ...record.folders, ...newFolders ]) ]
   };
   this.neededInode = record.original?.inode;
   const merged = merge(record, this.current);
   this.userFile = merged.userFile;
   this.leases = reap(merged.leases, this.current?.bytes ?? NO_BYTES, intent.scope, Date.now());
  }
  write({userFile, leases, added, content = render(userFile, leases)}) {
   const isLeased = !!added || leases.length > 0;
   if (added && content && content.bytes.length > LIMITS.netrcBytes) throw new Refusal(`with the new entries it would be ${overLimit(LIMITS.netrcBytes)}`);
   const isUsersOwn = this.current?.inode === this.userFile?.inode && sameContent(this.current, this.userFile);
   const keepsFile = isLeased && isUsersOwn && this.current !== null;
   this.isTouched = true;
   if (keepsFile) keep(this.path);
   if (added) this.save(this.userFile, [ ...this.record.leases, added ]); else if (isLeased && !sameContent(this.userFile, this.record.original)) this.save(this.userFile, this.record.leases);
   if (!this.isReplaced && !isLeased) this.giveBack(userFile); else if (!this.isReplaced && (added || !sameContent(content, this.current))) this.put(this.path, content);
   if (keepsFile) hideKept(this.path);
   this.save(userFile, leases);
  }
  readBack() {
   const written = this.read(this.path, LIMITS.netrcBytes);
   if (written && (context_WINDOWS || written.mode === files_PRIVATE)) return written.bytes;
   throw new Error('verification failed: read back, it is not private to its owner');
  }
  undo() {
   if (!this.isTouched) return;
   this.current = this.read(this.path, 1 / 0);
   this.write({
    userFile: this.userFile,
    leases: this.leases.living
   });
  }
  tidy() {
   if (this.lock.isHeld && !this.recordFault) dropKeptUnless(this.path, this.neededInode);
  }
  giveBack(userFile) {
   const {current, path} = this;
   const isSameFile = userFile?.inode === current?.inode;
   assertHeld(this.lock);
   if (userFile && !isSameFile && restoreKept(path, userFile)) return;
   if (sameContent(userFile, current)) return;
   if (userFile && isSameFile && mayHaveAcl(userFile) && userFile.mode & 128) overwrite(path, userFile); else this.put(path, userFile);
  }
  save(userFile, leases) {
   if (this.recordFault) return;
   const original = userFile && (leases.some(lease => lease.scope) ? userFile : {
    ...userFile,
    inode: void 0
   });
   const encoded = encodeRecord({
    original,
    folders: this.record.folders,
    leases
   });
   if (!this.intent.isRemoval && encoded && encoded.bytes.length > LIMITS.recordBytes) throw new Refusal(`its undo record would be ${overLimit(LIMITS.recordBytes)}`);
   if (encoded?.bytes !== this.savedRecord?.bytes) this.put(recordFile(this.path), encoded);
   this.savedRecord = encoded;
   this.neededInode = encoded ? original?.inode : void 0;
  }
  put(file, content) {
   const owner = this.current ?? this.savedRecord;
   const owned = content && {
    ...content,
    uid: content.uid ?? owner?.uid,
    gid: content.gid ?? owner?.gid
   };
   const durable = this.userFile !== null;
   if (this.intent.isRemoval) this.writer.writeOrShrink(this.lock, file, owned, durable); else this.writer.write(this.lock, file, owned, durable);
  }
  read(file, limit) {
   const {isRemoval, homeOwner} = this.intent;
   const mayBeOwnedBy = uid => isRemoval ? process.getuid?.() === 0 : uid === homeOwner?.uid;
   return readContent(file, isRemoval ? 1 / 0 : limit, mayBeOwnedBy);
  }
 }
 // CONCATENATED MODULE: ./build/store/transaction.js
 class FileError extends Error {
  path;
  constructor(path, cause) {
   super(io_reasonFor(cause), {
    cause
   });
   this.path = path;
  }
 }
 function concerning(path, step) {
  try {
   return step();
  } catch (error) {
   throw new FileError(path, error);
  }
 }
 class Transaction {
  paths;
  intent;
  locks=new Map;
  files=[];
  writer;
  constructor(paths, intent) {
   this.paths = paths;
   this.intent = intent;
   this.writer = new Writer(paths.length);
  }
  async open() {
   const {paths, intent, locks, writer, files} = this;
   const newFolders = intent.isRemoval ? [] : paths.flatMap(files_missingFolders);
   for (const path of paths.toSorted()) locks.set(path, await this.lock(path));
   for (const lock of paths.flatMap(path => locks.get(path) ?? [])) files.push(concerning(lock.file, () => new LockedNetrc(lock, writer, intent, newFolders)));
   return files;
  }
  write(plans) {
   for (const plan of plans) concerning(plan.file.path, plan.file.write.bind(plan.file, plan));
   return this.writer.warnings;
  }
  close() {
   try {
    for (const file of this.files) concerning(file.path, file.tidy.bind(file));
   } finally {
    for (const lock of this.locks.values()) concerning(lock.file, lock.drop.bind(lock));
   }
  }
  abort() {
   if (!this.intent.isRemoval) for (const file of this.files) io_attempt(file.undo.bind(file));
   io_attempt(this.close.bind(this));
  }
  async lock(path, triesLeft = 3) {
   try {
    if (!this.intent.isRemoval) makeFolders(files_missingFolders(path), this.intent.homeOwner);
    return await Lock.take(path);
   } catch (error) {
    if (triesLeft > 0 && files_missingFolders(path).length > 0) return this.lock(path, triesLeft - 1);
    throw new FileError(path, error);
   }
  }
 }
 // CONCATENATED MODULE: ./build/release.js
 async function release(receipt, log, env) {
  const wrote = takeFingerprints(receipt);
  const files = [ ...receipt.files, ...receipt.paths.map(path => location_realFile(path)) ];
  try {
   await removeFrom(files, {
    isOurs: lease => lease.id === receipt.id,
    wrote,
    mustReach: !!wrote
   }, log, env);
  } finally {
   removeIfEmpty(receipt.folders);
  }
 }
 async function removeFrom(paths, removal, log, env) {
  const intent = {
   isRemoval: true,
   scope: jobs_scopeOf(env, '')
  };
  const results = [];
  const failures = [];
  for (const path of new Set(paths)) {
   const transaction = new Transaction([ path ], intent);
   try {
    if (!mayHoldTraces(path, removal)) continue;
    const files = await transaction.open();
    results.push(...files.map(file => removeLeases(transaction, file, removal)));
    transaction.close();
    removeIfEmpty(files.flatMap(file => file.record.folders));
   } catch (error) {
    transaction.abort();
    const cause = error instanceof FileError ? error.cause : error;
    const isRefused = cause instanceof Refusal || [ 'EACCES', 'EPERM', 'EROFS' ].includes(codeOf(cause));
    if (removal.mustReach || !isRefused) failures.push(`Credentials may remain in or beside ${path}: ${io_reasonFor(cause)}.`);
   }
  }
  logRemarks(log, results);
  if (failures.length > 0) throw new Error(failures.join('\n'));
  return results;
 }
 function mayHoldTraces(path, {wrote}) {
  try {
   return sideFiles(path).length > 0 || !!wrote && external_node_fs_namespaceObject.existsSync(path);
  } catch (error) {
   if (!wrote || codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return false;
   throw error;
  }
 }
 function removeLeases(transaction, file, removal) {
  const released = file.record.leases.filter(lease => removal.isOurs(lease, file));
  const stays = lease => !released.some(({id}) => id === lease.id);
  const {living, dead, unjudged} = file.leases;
  const others = living.filter(stays);
  const userFile = withoutUnrecorded(file, released, removal);
  const writeWarnings = transaction.write([ {
   file,
   userFile,
   leases: others
  } ]);
  if (file.recordFault) throw file.recordFault;
  const isReleased = released.length > 0 || userFile !== file.userFile;
  const {notes, warnings} = reapingRemarks(file.path, {
   dead: dead.filter(stays),
   unjudged: unjudged.filter(stays)
  }, Date.now());
  if (isReleased) notes.unshift(`Removed the credentials from ${file.path}.`);
  if (holdsCopy(userFile, file.record.original, released)) warnings.push(`${file.path} still holds a password of this job, in text that another program added. Remove it there.`);
  return {
   notes,
   warnings: [ ...warnings, ...writeWarnings ],
   isReleased,
   others
  };
 }
 function withoutUnrecorded(file, released, {wrote}) {
  const {userFile, record} = file;
  const isAccountedFor = released.length > 0 && userFile?.bytes === record.original?.bytes;
  if (!wrote || !userFile || isAccountedFor) return userFile;
  const recorded = new Set(released.flatMap(lease => lease.blocks.map(block => block.machine)));
  const found = blocksIn(toPlainBytes(userFile.bytes).slice(0, LIMITS.netrcBytes), entry => wrote(identityOf(entry)));
  const blocks = found.filter(block => !recorded.has(block.machine));
  if (blocks.length === 0) return userFile;
  const original = record.leases.length === 0 ? readKept(file.path) : null;
  return merge({
   original,
   leases: [ {
    id: '',
    host: '',
    job: '',
    blocks,
    carried: []
   } ]
  }, userFile).userFile;
 }
 function holdsCopy(userFile, original, released) {
  if (!userFile || userFile.bytes === original?.bytes) return false;
  const entries = released.flatMap(lease => lease.blocks.flatMap(block => parseBytes(block.text).entries));
  const secrets = entries.map(({login, password}) => {
   const [name, word] = [ login?.value ?? NO_BYTES, password?.value ?? NO_BYTES ];
   return isFiller(name, word) ? name : word;
  });
  const some = [ ...new Set(secrets) ].slice(0, 100);
  return some.some(secret => userFile.bytes.includes(secret) && !original?.bytes.includes(secret));
 }
 // CONCATENATED MODULE: ./build/heap.js
 function keepHeapSmall() {
  if (parseInt(process.versions.node, 10) > 24) return;
  io_attempt(() => {
   process.getBuiltinModule('node:v8').setFlagsFromString('--semi-space-growth-factor=1');
  });
 }
 // CONCATENATED MODULE: ./build/action/step.js
 const command = (name, data) => `::${name}::${data.replaceAll('%', '%25').replaceAll('\r', '%0D').replaceAll('\n', '%0A')}${external_node_os_namespaceObject.EOL}`;
 const asText = message => message.replaceAll('##[', '## [');
 const log = {
  info(message) {
   io_print(1, asText(message.replaceAll('\r', ' ').replaceAll('\n', ' ')) + external_node_os_namespaceObject.EOL);
  },
  warn(message) {
   io_print(1, command('warning', asText(message)));
  }
 };
 function requireNode() {
  const reason = nodeIsTooOld();
  if (reason) throw new Error(reason);
 }
 function runStep(step) {
  reading.onLarge = keepHeapSmall;
  step().then(() => process.exit(), error => {
   io_print(1, command('error', asText(error.message)));
   process.exit(1);
  });
 }
 // CONCATENATED MODULE: ./build/action/post.js
 async function post() {
  const receipt = getState('receipt');
  if (!receipt) return;
  requireNode();
  await release(JSON.parse(receipt), log, process.env);
  const inherited = getState('inherited');
  if (inherited) exportVariable('NETRC', inherited);
 }
 runStep(post);
 module.exports = __webpack_exports__;
})();
