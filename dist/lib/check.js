/* Judges a netrc that someone else wrote. Only reads. */
import fs from 'node:fs';
import { resolve } from 'node:path';
import { placeOf } from './job/survey.js';
import { machineOf } from './netrc/edit.js';
import { toPlainBytes } from './netrc/encoding.js';
import { describeFault } from './netrc/faults.js';
import { lineNumbers } from './netrc/lexer.js';
import { parseBytes } from './netrc/parser.js';
import { allTools, namedTools } from './readers/tools.js';
import { judge } from './readers/verdict.js';
import { reasonFor } from './store/errors.js';
import { isForeign, readBytes } from './store/files.js';
import { findNetrc, realFile, WINDOWS } from './store/location.js';
/** Anything else in a host's place may be a piece of a password, and is not shown. */
const HOST = /^(?:[\w-]+(?:\.[\w-]+)*\.?|\[[\da-f:.]+\])(?::\d+)?$|^[\da-f.]*:[\da-f.]*:[\da-f:.]*$/;
export function check({ file: given, tools, env = process.env } = {}) {
    const named = namedTools(tools);
    const file = given ? resolve(given) : findNetrc(env);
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
        return { stats: fs.statSync(file), text: readBytes(file) };
    }
    catch (error) {
        const reason = fs.existsSync(file) ? reasonFor(error) : 'it does not exist';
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
