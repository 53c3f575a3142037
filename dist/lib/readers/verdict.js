import { memoized } from '../memoized.js';
import { locate } from './place.js';
import { parsesOf, reading } from './reading.js';
import { labelsOf } from './tools.js';
/** Answers, for each tool and host: will it find the file, and get exactly this credential? */
export function judge(uses, place, targetsIn) {
    const rows = new Map();
    const groups = new Map();
    const studied = memoized((text) => ({ targets: targetsIn(text), parses: parsesOf(text) }));
    function note(use, host, { line, problem, fix, unsure }) {
        // `default` is for no host in particular, so no tool has to use it.
        const fatal = use.stake === 'required' && !unsure && host !== 'default';
        const key = `${fatal} ${problem} ${fix} ${place.main.generated ? '' : line}`;
        const group = groups.get(key) ?? { line, problem, fix, fatal, uses: new Set(), hosts: new Set() };
        groups.set(key, group);
        group.uses.add(use);
        group.hosts.add(host);
    }
    for (const use of uses) {
        const { subject, obstacle } = locate(use.reader, place);
        const misplaced = use.stake === 'surveyed' && obstacle?.inherent ? undefined : obstacle;
        const { targets, parses } = studied(subject.text);
        const read = reading(use.reader, subject, parses);
        for (const target of targets) {
            const row = rows.get(target.machine) ?? {};
            rows.set(target.machine, row);
            // Once a tool's main version misreads, its other versions are no news.
            if (row[use.tool] === 'no')
                continue;
            row[use.tool] ??= 'ok';
            for (const found of [misplaced, read(target)]) {
                if (!found)
                    continue;
                if (row[use.tool] !== 'no')
                    row[use.tool] = use.main && !found.unsure ? 'no' : 'partly';
                note(use, target.machine, found);
            }
        }
    }
    return {
        tools: [...new Set(uses.map((use) => use.tool))],
        hosts: Array.from(rows, ([host, status]) => ({ host, status })),
        problems: Array.from(groups.values(), ({ uses, hosts, ...rest }) => ({
            tools: labelsOf([...uses]),
            hosts: [...hosts],
            ...rest,
        })),
        notes: notesFor(uses, place.main.path),
    };
}
function notesFor(uses, path) {
    const notes = uses.flatMap(({ tool, reader, stake }) => {
        if (reader.optionOnly && stake !== 'surveyed') {
            return `${tool} reads this file only when told to: pass ${reader.option ?? ''} ${path}`;
        }
        return reader.note && stake === 'required' ? `${tool} ${reader.note}.` : [];
    });
    return [...new Set(notes)];
}
export function listOf(items, most = 10) {
    const more = items.length > most ? ` and ${items.length - most} more` : '';
    return items.slice(0, most).join(', ') + more;
}
export function describeProblem({ tools, hosts, problem, fix }) {
    const subject = tools.length > 0 ? `${listOf(tools, 30)}, for ${listOf(hosts, 5)}: ` : '';
    return `${subject}${problem}. ${fix}`;
}
