/* Gathers what stands in the readers' way into problems, each with its tools and hosts. */
import { memoized } from '../system/memoized.js';
import type { Group } from './groups.js';
import type { Obstacle, Problem } from './report.js';
import { describeVersions, likelyVersions, type SelectedTool } from './select.js';
import type { Misreads } from './simulate.js';
import type { ToolVersion } from './types.js';

/** How one version of a tool fares. */
export interface Outcome {
  /** The tool as a message names it, such as "go through git". */
  subject: string;
  use: SelectedTool;
  version: ToolVersion;
  isMain: boolean;
  misplaced?: Obstacle;
  misreads: Misreads;
}

interface Finding {
  obstacle: Obstacle;
  fatal: boolean;
  outcomes: Set<Outcome>;
  groups: Set<Group>;
}

export class Findings {
  private readonly byText = new Map<string, Finding>();
  private readonly failure = memoized((obstacle: Obstacle) => this.findingFor(obstacle, true));
  private readonly warning = memoized((obstacle: Obstacle) => this.findingFor(obstacle, false));

  /** Line numbers tell problems apart only in a file that the user wrote. */
  constructor(private readonly linesMatter: boolean) {}

  add(obstacle: Obstacle, fatal: boolean, outcome: Outcome, group: Group): void {
    const finding = (fatal ? this.failure : this.warning)(obstacle);
    finding.outcomes.add(outcome);
    finding.groups.add(group);
  }

  /** The fatal ones first. */
  problems(allHosts: readonly string[]): Problem[] {
    const problems = Array.from(
      this.byText.values(),
      ({ obstacle: { line, problem, fix }, fatal, outcomes, groups }) => {
        const isConcerned = new Uint8Array(allHosts.length);
        for (const { members } of groups) for (const host of members) isConcerned[host] = 1;
        const hosts = allHosts.filter((_, host) => isConcerned[host]);
        return { tools: labelsOf([...outcomes]), hosts, line, problem, fix, fatal };
      },
    );
    return problems.sort((a, b) => Number(b.fatal) - Number(a.fatal));
  }

  private findingFor(obstacle: Obstacle, fatal: boolean): Finding {
    const text = [fatal, obstacle.problem, obstacle.fix, this.linesMatter && obstacle.line].join(' ');
    const finding = this.byText.get(text) ?? { obstacle, fatal, outcomes: new Set(), groups: new Set() };
    this.byText.set(text, finding);
    return finding;
  }
}

/** Each says which versions are meant, unless the main one or all are. */
function labelsOf(outcomes: readonly Outcome[]): string[] {
  const uses = new Map(outcomes.map(({ subject, use }) => [subject, use]));
  return Array.from(uses, ([subject, use]) => {
    const own = outcomes.filter((outcome) => outcome.subject === subject);
    const name = subject === 'python' ? 'python (pip)' : subject;
    if (own.some((outcome) => outcome.isMain) || own.length === likelyVersions(use).length) return name;
    const readers = own.map((outcome) => outcome.version);
    return `${name} ${describeVersions(use.tool, readers)}`;
  });
}
