import { isPlain } from '../netrc/plain.js';
import { allTools } from '../readers/tools.js';
import { describeProblem, judge } from '../readers/verdict.js';
import { PRIVATE } from '../store/files.js';
import { placeOf } from './survey.js';
/** Undefined when no tool is named and none can misread. */
export function verdicts({ plans, path, isHome, exports, env, named, detected, entries }) {
    const isOrdinary = isHome && exports && plans.every((plan) => isPlain(plan.text));
    if (isOrdinary && named.length + detected.length === 0)
        return undefined;
    const seen = new Map(plans.map((plan) => [plan.file, planned(plan)]));
    const place = placeOf(path, seen, exports ? { ...env, NETRC: path } : env);
    const uses = [...detected, ...(named.length > 0 ? named : allTools('surveyed'))];
    return judge(uses, { ...place, pointedByUser: !exports }, entries.targetsIn);
}
/** Throws if a named tool misreads. Whatever else is wrong makes one warning. */
export function warningOrError({ tools, problems }, toolsAreNamed) {
    const fatal = problems.filter((problem) => problem.fatal).map(describeProblem);
    if (fatal.length > 0) {
        throw new Error([`Nothing was written, because a tool would not get its credential (tools: ${tools.join(', ')}).`, ...fatal].join('\n'));
    }
    if (problems.length === 0)
        return [];
    const lines = ['Some tools may not get their credential.', ...problems.map(describeProblem)];
    if (!toolsAreNamed) {
        lines.push('List what this job uses in `tools`: the file will fit them, and the rest go unmentioned.');
    }
    return [lines.join('\n')];
}
/** Lines are named as in the user's own file, since that is the one they can look at. */
function planned({ text, original }) {
    const linesOf = (file) => file.split(/\r\n|\n|\r/);
    let lines;
    const originalLine = new Map();
    return {
        text,
        mode: PRIVATE,
        generated: true,
        cite(line) {
            if (!lines) {
                lines = linesOf(text);
                linesOf(original).forEach((each, index) => originalLine.set(each, originalLine.get(each) ?? index + 1));
            }
            const own = originalLine.get(lines[line - 1] ?? '');
            return own
                ? { line: own, where: `line ${own} of the existing file` }
                : { line, where: `line ${line} (an added entry)` };
        },
    };
}
