/* What the author of a netrc meant each host to get, and the mistakes that are no one tool's matter. */
import { describeFault, unknownKeys } from '../../netrc/faults.js';
import { isMachineName } from '../../netrc/hosts.js';
import { lineNumbers } from '../../netrc/lexer.js';
import { itemize, machineOf } from '../../netrc/parser.js';
import { looksSecret } from '../../netrc/secrets.js';
import { NO_BYTES, toPlainBytes } from '../../system/bytes.js';
import { LIMITS } from '../../system/limits.js';
import { sentences } from '../../system/log.js';
export function fileProblem(problem, fix, line) {
    return { tools: [], hosts: [], line, problem, fix, fatal: false, toolNames: [] };
}
export function readAsMeant(file) {
    const text = toPlainBytes(file);
    const parsed = itemize(text);
    const lineAt = lineNumbers(text);
    const problems = parsed.faults.map((fault) => ({
        ...fileProblem('syntax error', `Here ${sentences(describeFault(fault.cause))}`, lineAt(fault.at)),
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
    return { targets: [...targets.values()], problems };
}
function flawOf(entry) {
    const name = entry.machine?.value ?? 'default';
    if (!entry.password?.value)
        return ['the entry has no password', 'Add one.'];
    if (looksSecret(name, entry.password.value)) {
        return ['the machine looks like a token', 'Check that the host and the password are not swapped.'];
    }
    if (isMachineName(name))
        return undefined;
    return ['the machine is not a host name', 'Write the host alone, with no scheme, path or wildcard.'];
}
