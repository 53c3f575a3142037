// Preloaded into a step. FAULT is "kill:N", "ENOSPC:N" or the like for the Nth file system call
// under FAULT_ROOT; "full:N" for a disk that fills there; "corrupt:0" or "loosen:0" to spoil the netrc.
const fs = require('node:fs');

const [kind, at] = process.env.FAULT.split(':');
const real = { ...fs };
const descriptors = new Map();
let [calls, depth] = [0, 0];

function strike(name, args) {
  if (++calls < Number(at) || ['corrupt', 'loosen'].includes(kind)) return;
  if (kind === 'full' ? !(name === 'writeFileSync' && typeof args[0] === 'number') : calls > Number(at)) return;
  real.writeSync(2, 'FAULT\n');
  if (kind === 'kill') {
    if (name === 'writeFileSync' && typeof args[0] === 'number')
      real.writeSync(args[0], args[1].subarray(0, args[1].length >> 1));
    process.kill(process.pid, 'SIGKILL');
  }
  throw Object.assign(new Error(`${kind}: injected`), { code: kind === 'full' ? 'ENOSPC' : kind });
}

let spoiled = false;
function spoil(name, [, target]) {
  if (spoiled || name !== 'renameSync' || !target.endsWith('.netrc')) return;
  spoiled = true;
  if (kind === 'corrupt')
    real.writeFileSync(target, real.readFileSync(target, 'utf8').replace('password ', 'password X'));
  if (kind === 'loosen') real.chmodSync(target, 0o644);
}

// existsSync cannot throw.
for (const name of Object.keys(fs).filter((each) => each.endsWith('Sync') && each !== 'existsSync')) {
  const wrapped = (...args) => {
    const path = String(descriptors.get(args[0]) ?? args[0]);
    const counts =
      depth === 0 && path.startsWith(process.env.FAULT_ROOT) && !/\/(?:ENV|OUTPUT|STATE|STEP_SUMMARY)-/.test(path);
    if (counts) strike(name, args);
    depth++;
    try {
      const result = real[name](...args);
      if (name === 'openSync') descriptors.set(result, args[0]);
      if (counts) spoil(name, args);
      return result;
    } finally {
      depth--;
    }
  };
  fs[name] = Object.assign(wrapped, real[name]);
}
