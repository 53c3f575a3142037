/* Answers, for each tool and host: will it find the file, and get exactly this credential? */
import { memoized } from '../memoized.js';
import { FileReading } from './misreads.js';
import { locator } from './place.js';
import { helpersOf, likelyReaders, mainReaders, versionsOf } from './uses.js';
const STATUSES = ['ok', 'partly', 'no'];
const [PARTLY, NO] = [1, 2];
export function judge(targets, place, uses) {
    const locate = locator(place);
    const readingOf = memoized((file) => new FileReading(file, targets, place.mention));
    const outcomesOf = memoized((use) => likelyOutcomes(use, (reader) => {
        const { file, obstacle } = locate(reader);
        return { reader, isMain: false, misplaced: obstacle, misreads: readingOf(file).misreads(reader) };
    }));
    const findings = new Findings([...place.files.values()].every((file) => file.usersText === undefined));
    const columns = uses.map((use) => {
        const grades = new Uint8Array(targets.length);
        grade(use, use, outcomesOf(use), targets, grades, findings);
        // Of a tool that is only possible, the helpers are judged under their own names.
        for (const helper of use.weight === 'possible' ? [] : helpersOf(use, uses)) {
            grade(use, helper, outcomesOf(helper), targets, grades, findings);
        }
        return grades;
    });
    return {
        tools: uses.map((use) => use.label),
        hosts: rowsOf(targets, uses, columns),
        problems: findings.problems(targets).sort((a, b) => Number(b.fatal) - Number(a.fatal)),
        notes: uses.flatMap((use) => notesFor(use, place.path)),
    };
}
/** Asks the machine only if the tool's versions fare differently. */
function likelyOutcomes(use, outcomeOf) {
    const all = use.ask ? use.tool.readers.map(outcomeOf) : [];
    const installed = all.some((outcome) => !faresAlike(outcome, all[0] ?? outcome)) && use.ask?.();
    if (installed) {
        const { misplaced, ...outcome } = outcomeOf(installed);
        // The job may well pass the option. Only a version that the user gave makes that a failure.
        const isUnsure = misplaced?.isUnsure === true || misplaced?.isMendedByOption;
        return [{ ...outcome, isMain: true, misplaced: misplaced && { ...misplaced, isUnsure } }];
    }
    const main = use.tool.anyVersion && !use.pinned ? [] : mainReaders(use);
    return likelyReaders(use).map((reader) => ({ ...outcomeOf(reader), isMain: main.includes(reader) }));
}
function faresAlike(a, b) {
    const missesAlike = (one, other) => one.misreads.every((_, index) => other.misreads[index]);
    return !a.misplaced === !b.misplaced && missesAlike(a, b) && missesAlike(b, a);
}
/** Raises the grade of each target that `reading`, the tool itself or a helper, may miss. */
function grade(use, reading, outcomes, targets, grades, findings) {
    const troubled = outcomes
        .map((outcome) => use.weight === 'possible' && outcome.misplaced?.isInherent ? { ...outcome, misplaced: undefined } : outcome)
        .filter(({ misplaced, misreads }) => misplaced ?? misreads.length > 0);
    if (troubled.length === 0)
        return;
    const subject = reading === use ? use.label : `${use.label} through ${reading.tool.name}`;
    const isSure = (obstacle) => !!obstacle && !obstacle.isUnsure;
    targets.forEach((target, index) => {
        // Once a tool is sure to miss, its helpers and other versions are no news.
        if (grades[index] === NO)
            return;
        const misses = ({ misplaced, misreads }) => isSure(misplaced) || isSure(misreads[index]);
        const allMiss = troubled.length === outcomes.length && troubled.every(misses);
        const mainMisses = troubled.some((outcome) => outcome.isMain && misses(outcome));
        const isCertain = reading === use && (allMiss || mainMisses) && !target.isOptional;
        // `default` is for no host in particular, so no tool has to use it.
        const fails = isCertain && use.weight === 'named' && target.machine !== 'default';
        for (const outcome of troubled) {
            if (mainMisses && !outcome.isMain)
                continue;
            for (const obstacle of [outcome.misplaced, outcome.misreads[index]]) {
                if (!obstacle)
                    continue;
                grades[index] = isCertain ? NO : PARTLY;
                findings.add(obstacle, fails && isSure(obstacle), subject, reading, outcome, index);
            }
        }
    });
}
class Findings {
    linesMatter;
    byText = new Map();
    byObstacle = [new Map(), new Map()];
    /** Line numbers tell problems apart only in a file that the user wrote. */
    constructor(linesMatter) {
        this.linesMatter = linesMatter;
    }
    add(obstacle, fatal, subject, use, outcome, target) {
        const known = this.byObstacle[fatal ? 1 : 0];
        let finding = known.get(obstacle);
        if (!finding) {
            const text = [fatal, obstacle.problem, obstacle.fix, this.linesMatter && obstacle.line].join(' ');
            finding = this.byText.get(text) ?? { obstacle, fatal, readers: new Map(), targets: [] };
            this.byText.set(text, finding);
            known.set(obstacle, finding);
        }
        if (!finding.readers.has(subject))
            finding.readers.set(subject, { use, outcomes: new Set() });
        finding.readers.get(subject)?.outcomes.add(outcome);
        if (finding.targets.at(-1) !== target)
            finding.targets.push(target);
    }
    problems(targets) {
        return Array.from(this.byText.values(), ({ obstacle: { line, problem, fix }, fatal, readers, targets: indexes }) => {
            const hosts = new Set();
            for (const index of indexes)
                hosts.add(targets[index]?.machine ?? '');
            const tools = Array.from(readers, ([subject, { use, outcomes }]) => labelOf(subject, use, [...outcomes]));
            return { tools, hosts: [...hosts], line, problem, fix, fatal };
        });
    }
}
/** Says which versions are meant, unless the main one or all are. */
function labelOf(subject, use, outcomes) {
    const name = subject === 'python' ? 'python (pip)' : subject;
    if (outcomes.some((outcome) => outcome.isMain) || outcomes.length === likelyReaders(use).length)
        return name;
    const readers = outcomes.map((outcome) => outcome.reader);
    return `${name} ${versionsOf(use.tool, readers)}`;
}
/** A host with several logins gets its worst grade. Hosts that fare alike share one object. */
function rowsOf(targets, uses, columns) {
    const rows = new Map();
    const statusesOf = memoized((row) => Object.fromEntries(uses.map(({ label }, column) => [label, STATUSES[row.charCodeAt(column)] ?? 'no'])));
    targets.forEach(({ machine }, index) => {
        const earlier = rows.get(machine);
        const row = columns.map((grades, column) => Math.max(grades[index] ?? NO, earlier?.charCodeAt(column) ?? 0));
        rows.set(machine, String.fromCharCode(...row));
    });
    return Array.from(rows, ([host, row]) => ({ host, status: statusesOf(row) }));
}
function notesFor(use, path) {
    const [reader] = mainReaders(use);
    if (reader?.optionOnly && use.weight !== 'possible') {
        return [`${use.label} reads this file only when told to: pass ${reader.option ?? ''} ${path}`];
    }
    return use.tool.note && use.weight === 'named' ? [`${use.label} ${use.tool.note}.`] : [];
}
