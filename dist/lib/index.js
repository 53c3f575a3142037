import { provision as provisionWith } from './provision.js';
import { release as releaseWith } from './release.js';
export { check } from './check.js';
export { NetrcParseError, parse } from './library/document.js';
export { authorizer, load } from './library/load.js';
export { findNetrc as find } from './store/location.js';
const QUIET = {
    info: () => undefined,
    warn(message) {
        process.stderr.write(`setup-netrc: warning: ${message}\n`);
    },
};
export async function provision(options) {
    const { env = process.env, job, log = QUIET } = options;
    const result = await provisionWith(options, {
        log,
        env,
        cwd: process.cwd(),
        holder: (id) => (job ? { job } : { job: id, pid: process.pid }),
    });
    if (!result)
        return { path: '', machines: [], env: {} };
    const { path, machines, exports, receipt } = result;
    return { path, machines, env: exports ? { NETRC: path } : {}, receipt };
}
export async function release({ receipt }, log = QUIET) {
    if (receipt)
        await releaseWith(receipt, log);
}
