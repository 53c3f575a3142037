import { LIBRARY_NAMES } from '../inputs/table.js';
import { faultIn, textOf } from '../inputs/values.js';
import { checkLive, checkNetrc } from '../jobs/check/check.js';
import { provisionNetrc } from '../jobs/provision/provision.js';
import { releaseReceipt } from '../jobs/release.js';
import { expectOptions, expectType } from './arguments.js';
const QUIET = {
    info: () => undefined,
    warn(message) {
        process.stderr.write(`setup-netrc: warning: ${message}\n`);
    },
};
export async function provision(options) {
    expectOptions('options', options, { env: 'object', job: 'string' });
    const { env = process.env, job, log = QUIET, ...inputs } = options;
    const lifetime = job ? { by: 'name', name: job } : { by: 'process' };
    const result = await provisionNetrc(inputs, { log, env, cwd: process.cwd(), names: LIBRARY_NAMES, lifetime });
    if (!result)
        return { path: '', machines: [], env: {} };
    const { path, machines, exports, receipt } = result;
    return { path, machines, env: exports ? { NETRC: path } : {}, receipt };
}
export async function release(provisioned, log = QUIET) {
    expectType('The argument of release', provisioned, 'object');
    const { path, receipt } = provisioned;
    if (path === '' && !receipt)
        return;
    if (!isReceipt(receipt)) {
        throw new TypeError('release takes the whole object that provision resolved to, with its receipt.');
    }
    await releaseReceipt(receipt, log, process.env);
}
function isReceipt(value) {
    const { id, paths, files, folders } = { ...value };
    const isTexts = (list) => Array.isArray(list) && list.every((item) => typeof item === 'string');
    return typeof id === 'string' && [paths, files, folders].every(isTexts);
}
export function check(options = {}) {
    expectOptions('options', options, { file: 'string', env: 'object' });
    const { file, tools, testUrls, env = process.env } = options;
    const fault = faultIn('tools', tools, LIBRARY_NAMES) ?? faultIn('testUrls', testUrls, LIBRARY_NAMES);
    if (fault)
        throw fault;
    const request = { file, tools: textOf(tools), env, workspace: process.cwd(), names: LIBRARY_NAMES };
    return testUrls === undefined ? checkNetrc(request).report : checkLive(request, textOf(testUrls));
}
