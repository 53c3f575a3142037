/* Gathers what stands in the readers' way into problems, each with its tools and hosts. */
import { memoized } from '../system/memoized.js';
import { describeVersions, likelyVersions } from './select.js';
export class Findings {
    linesMatter;
    byText = new Map();
    failure = memoized((obstacle) => this.findingFor(obstacle, true));
    warning = memoized((obstacle) => this.findingFor(obstacle, false));
    /** Line numbers tell problems apart only in a file that the user wrote. */
    constructor(linesMatter) {
        this.linesMatter = linesMatter;
    }
    add(obstacle, fatal, outcome, group) {
        const finding = (fatal ? this.failure : this.warning)(obstacle);
        finding.outcomes.add(outcome);
        finding.groups.add(group);
    }
    /** The fatal ones first. */
    problems(allHosts) {
        const problems = Array.from(this.byText.values(), ({ obstacle: { line, problem, fix }, fatal, outcomes, groups }) => {
            const isConcerned = new Uint8Array(allHosts.length);
            for (const { members } of groups)
                for (const host of members)
                    isConcerned[host] = 1;
            const hosts = allHosts.filter((_, host) => isConcerned[host]);
            return { tools: labelsOf([...outcomes]), hosts, line, problem, fix, fatal };
        });
        return problems.sort((a, b) => Number(b.fatal) - Number(a.fatal));
    }
    findingFor(obstacle, fatal) {
        const text = [fatal, obstacle.problem, obstacle.fix, this.linesMatter && obstacle.line].join(' ');
        const finding = this.byText.get(text) ?? { obstacle, fatal, outcomes: new Set(), groups: new Set() };
        this.byText.set(text, finding);
        return finding;
    }
}
/** Each says which versions are meant, unless the main one or all are. */
function labelsOf(outcomes) {
    const uses = new Map(outcomes.map(({ subject, use }) => [subject, use]));
    return Array.from(uses, ([subject, use]) => {
        const own = outcomes.filter((outcome) => outcome.subject === subject);
        const name = subject === 'python' ? 'python (pip)' : subject;
        if (own.some((outcome) => outcome.isMain) || own.length === likelyVersions(use).length)
            return name;
        const readers = own.map((outcome) => outcome.version);
        return `${name} ${describeVersions(use.tool, readers)}`;
    });
}
