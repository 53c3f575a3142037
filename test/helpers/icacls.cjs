// Preloaded into a step: stands in for Windows' icacls and whoami, as Microsoft documents them.
// ICACLS names a JSON file with the state: `fresh` is the ACL of a new file, `acls` the others by
// inode, `calls` each run so far. `fault` is missing, denied, silent, deaf, no-whoami or converts.
// On another system it also makes the step believe that it is on Windows.
const childProcess = require('node:child_process');
const fs = require('node:fs');
const { basename, dirname, join } = require('node:path');

const USER = 'S-1-5-21-1-2-3-1001';
const ALIASES = { 'S-1-5-18': 'SY', 'S-1-5-32-544': 'BA', 'S-1-5-32-545': 'BU', 'S-1-1-0': 'WD', 'S-1-5-11': 'AU' };
const ORPHAN = 'S-1-5-21-9-9-9-9';

Object.defineProperty(process, 'platform', { value: 'win32' });

function fail(status, stderr) {
  throw Object.assign(new Error('Command failed'), { status, stderr, stdout: 'Failed processing 1 files' });
}

function matching(pattern) {
  const [start, end = ''] = basename(pattern).split('*');
  const names = fs
    .readdirSync(dirname(pattern))
    .filter((name) => (pattern.includes('*') ? name.startsWith(start) && name.endsWith(end) : name === start));
  if (names.length === 0) fail(2, 'The system cannot find the file specified.');
  return names.map((name) => join(dirname(pattern), name));
}

function changed(acl, args, fault) {
  let operation;
  for (const arg of args) {
    const sid = arg.startsWith('*') ? arg.slice(1).replace(/:F$/, '') : USER;
    if (arg === '/inheritance:r')
      acl = fault === 'converts' ? acl.map(({ sid: each }) => ({ sid: each })) : acl.filter((ace) => !ace.isInherited);
    else if (arg === '/grant:r' || arg === '/remove') operation = arg;
    else if (arg.startsWith('/') || !operation) fail(87, `Invalid parameter "${arg}"`);
    else if (sid === ORPHAN) fail(1332, 'No mapping between account names and security IDs was done.');
    else
      acl = [
        ...acl.filter((ace) => ace.sid !== sid || ace.isInherited),
        ...(operation === '/grant:r' ? [{ sid }] : []),
      ];
  }
  return acl;
}

function icacls(state, [pattern, ...args]) {
  if (state.fault === 'missing') throw Object.assign(new Error('spawnSync ENOENT'), { code: 'ENOENT' });
  if (state.fault === 'denied') fail(5, 'Access is denied.');
  if (state.fault === 'silent') return '';
  const files = matching(pattern).map((file) => ({ file, ...fs.statSync(file) }));
  state.calls.at(-1).sizes = files.map(({ size }) => size);
  const keyOf = ({ ino, birthtimeMs }) => `${ino} ${birthtimeMs}`;
  const aclOf = (file) => state.acls[keyOf(file)] ?? state.fresh;
  if (args[0] === '/save') {
    const sddl = ({ sid, isInherited }) => `(A;${isInherited ? 'ID' : ''};FA;;;${ALIASES[sid] ?? sid})`;
    const lines = files.map(
      (file) => `${basename(file.file)}\r\nD:AI${aclOf(file).map(sddl).join('')}S:PAINO_ACCESS_CONTROL\r\n`,
    );
    fs.writeFileSync(args[1], lines.join(''), 'utf16le');
  } else if (state.fault !== 'deaf') {
    for (const file of files) state.acls[keyOf(file)] = changed(aclOf(file), args, state.fault);
  }
  return `Successfully processed ${files.length} files; Failed processing 0 files\r\n`;
}

childProcess.execFileSync = (program, args, { env }) => {
  const state = { acls: {}, calls: [], fresh: [], ...JSON.parse(fs.readFileSync(process.env.ICACLS, 'utf8')) };
  state.calls.push({ program: basename(program), args, variables: Object.keys(env) });
  try {
    if (program.endsWith('icacls.exe')) return icacls(state, args);
    return program.endsWith('whoami.exe') && state.fault !== 'no-whoami' ? `"pc\\me","${USER}"\r\n` : fail(1, '');
  } finally {
    fs.writeFileSync(process.env.ICACLS, JSON.stringify(state));
  }
};
