/* Judges a netrc that someone else wrote. Only reads. */
import fs from 'node:fs';
import { resolve } from 'node:path';
import { Findings } from '../../inputs/findings.js';
import { checkedUrls } from '../../inputs/test-urls.js';
import { askRegistries } from '../../registry/ask.js';
import { toText } from '../../system/bytes.js';
import { readBytes, reasonFor, STANDARD_INPUT } from '../../system/io.js';
import { LIMITS } from '../../system/limits.js';
import { findNetrc, homeOwner, isForeign, realFile } from '../../system/paths.js';
import { WINDOWS } from '../../system/platform.js';
import { askerFor } from '../../tools/installed.js';
import { judgeFiles } from '../../tools/judge.js';
import { ALL_TOOLS, namedTools } from '../../tools/select.js';
import { fileProblem, readAsMeant } from './file-problems.js';
export function checkNetrc({ file: given, tools, env, workspace, names }) {
    const named = namedTools(tools, names.of('tools'), askerFor(env, workspace));
    const file = given === STANDARD_INPUT ? given : given ? resolve(given) : usersNetrc(env);
    const { text, stats } = read(file);
    const mode = stats.isFile() ? stats.mode & 0o777 : 0o600;
    const { targets, problems } = readAsMeant(text);
    const judged = { text, mode };
    const where = {
        path: file,
        file: judged,
        files: new Map([[realFile(file), judged]]),
        env,
        wording: names,
        isMovable: !!given,
    };
    const report = judgeFiles(named.length > 0 ? named : ALL_TOOLS, targets, where);
    if (!WINDOWS && mode & 0o077) {
        problems.push(fileProblem(`other users can access the file (mode 0${mode.toString(8)})`, `Run chmod 600 ${file}.`));
    }
    if (stats.isFile() && isForeign(stats, homeOwner(file, env))) {
        problems.push(fileProblem('the file belongs to another user', 'Use a file of your own.'));
    }
    report.problems.unshift(...problems);
    const ok = named.length === 0 || !report.problems.some((problem) => problem.fatal);
    return { report: { file, ok, ...report }, targets };
}
/** The same, and then tries the file's credentials on the URLs. */
export async function checkLive(request, urls) {
    const { report, targets } = checkNetrc(request);
    const credentials = targets.map(({ machine, login, password }) => ({
        machine,
        login: toText(login),
        password: toText(password),
    }));
    const findings = new Findings();
    const checked = checkedUrls(urls, credentials, [], request.names.of('testUrls'), findings);
    findings.throwFirstError();
    const answers = await askRegistries(checked, credentials, request.env);
    for (const outcome of ['refused', 'unproven', 'accepted']) {
        for (const answer of answers.filter((each) => each.outcome === outcome)) {
            const problem = `${answer.url}: ${answer.problem}`;
            if (outcome === 'accepted')
                report.notes.push(`${problem}.`);
            else
                report.problems.push({ ...fileProblem(problem, answer.fix), fatal: outcome === 'refused' });
        }
    }
    for (const { problem, fix } of answers.flatMap((answer) => answer.warnings)) {
        report.problems.push(fileProblem(problem, fix));
    }
    return { ...report, ok: report.ok && !answers.some((answer) => answer.outcome === 'refused') };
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
            stats: file === STANDARD_INPUT ? fs.fstatSync(0) : fs.statSync(file),
            text: readBytes(file, LIMITS.netrcBytes),
        };
    }
    catch (error) {
        const name = /\spassword\s/.test(file) ? 'the file, whose name looks like a netrc itself' : file;
        throw new Error(`Cannot read ${name}: ${reasonFor(error)}. Name a netrc that you can read.`);
    }
}
