/* Answers, for each tool and host: will it find the file, and get exactly this credential? */
import { memoized } from '../system/memoized.js';
import type { ExpectedCredential } from './delivery.js';
import { Findings, type Outcome } from './findings.js';
import { type Group, groupsOf } from './groups.js';
import { type JudgedFile, locator, type ToolEnvironment } from './locate.js';
import type { Obstacle, Report, Status } from './report.js';
import { helpersOf, likelyVersions, mainVersions, type SelectedTool } from './select.js';
import { FileReading } from './simulate.js';
import type { ToolVersion } from './types.js';

type Fate = Omit<Outcome, 'subject' | 'use'>;

const STATUSES: readonly Status[] = ['ok', 'partly', 'no'];
const [OK, PARTLY, NO] = [0, 1, 2];
const UNGRADED: readonly number[] = [];

export function judge(
  targets: readonly ExpectedCredential[],
  place: ToolEnvironment,
  uses: readonly SelectedTool[],
): Report {
  const locate = locator(place);
  const readingOf = memoized((file: JudgedFile) => new FileReading(file, targets, place.mention));
  const fatesOf = memoized((use: SelectedTool) =>
    likelyFates(use, (version) => {
      const { file, obstacle } = locate(version);
      return { version, isMain: false, misplaced: obstacle, misreads: readingOf(file).misreads(version) };
    }),
  );
  const programsOf = (use: SelectedTool): Outcome[][] => {
    // Of a tool that is only possible, the helpers are judged under their own names.
    const helpers = use.relevance === 'possible' ? [] : helpersOf(use, uses);
    return [use, ...helpers].map((program) => {
      const subject = program === use ? use.label : `${use.label} through ${program.tool.name}`;
      return fatesOf(program).map((fate) => ({ ...fate, subject, use: program }));
    });
  };
  const judged = uses.map((use) => ({ use, programs: programsOf(use) }));
  const misreads = judged.flatMap(({ programs }) => programs.flat()).map((outcome) => outcome.misreads);
  const { hosts, groups } = groupsOf(targets, misreads);

  const findings = new Findings([...place.files.values()].every((file) => file.usersText === undefined));
  const columns = judged.map(({ use, programs }) => {
    const grades = new Map<Group, number>();
    for (const outcomes of programs) grade(use, outcomes, groups, grades, findings);
    return grades;
  });
  return {
    tools: uses.map((use) => use.label),
    hosts: rowsOf(hosts, groups, uses, columns),
    problems: findings.problems(hosts),
    notes: uses.flatMap((use) => notesFor(use, place.path)),
  };
}

/** Asks the machine only if the tool's versions fare differently. */
function likelyFates(use: SelectedTool, fateOf: (version: ToolVersion) => Fate): Fate[] {
  const all = use.ask ? use.tool.versions.map(fateOf) : [];
  const installed = all.some((fate) => !faresAlike(fate, all[0] ?? fate)) && use.ask?.();
  if (installed) {
    const { misplaced, ...fate } = fateOf(installed);
    // The job may well pass the option. Only a version that the user gave makes that a failure.
    const isUnsure = misplaced?.isUnsure === true || misplaced?.isMendedByOption;
    return [{ ...fate, isMain: true, misplaced: misplaced && { ...misplaced, isUnsure } }];
  }
  const main = use.tool.anyVersion && !use.pinned ? [] : mainVersions(use);
  return likelyVersions(use).map((version) => ({ ...fateOf(version), isMain: main.includes(version) }));
}

const isSure = (obstacle?: Obstacle): boolean => !!obstacle && !obstacle.isUnsure;

function faresAlike(a: Fate, b: Fate): boolean {
  const missesAlike = (one: Fate, other: Fate): boolean =>
    one.misreads.every(
      (obstacle, index) => other.misreads[index] && isSure(obstacle) === isSure(other.misreads[index]),
    );
  return !a.misplaced === !b.misplaced && missesAlike(a, b) && missesAlike(b, a);
}

/** Raises the grade of each group that the versions of one program, the tool itself or a helper, may miss. */
function grade(
  use: SelectedTool,
  outcomes: readonly Outcome[],
  groups: readonly Group[],
  grades: Map<Group, number>,
  findings: Findings,
): void {
  const troubled = outcomes
    .map((outcome) =>
      use.relevance === 'possible' && outcome.misplaced?.isInherent ? { ...outcome, misplaced: undefined } : outcome,
    )
    .filter(({ misplaced, misreads }) => misplaced ?? misreads.length > 0);
  if (troubled.length === 0) return;
  const isItself = outcomes.every((outcome) => outcome.use === use);
  for (const group of groups) {
    // Once a tool is sure to miss, its helpers and other versions are no news.
    if (grades.get(group) === NO) continue;
    const { target, index } = group;
    const misses = ({ misplaced, misreads }: Outcome): boolean => isSure(misplaced) || isSure(misreads[index]);
    const allMiss = troubled.length === outcomes.length && troubled.every(misses);
    const mainMisses = troubled.some((outcome) => outcome.isMain && misses(outcome));
    const isCertain = isItself && (allMiss || mainMisses) && !target.isOptional;
    // `default` is for no host in particular, so no tool has to use it.
    const fails = isCertain && use.relevance === 'named' && target.machine !== 'default';
    for (const outcome of troubled) {
      if (mainMisses && !outcome.isMain) continue;
      for (const obstacle of [outcome.misplaced, outcome.misreads[index]]) {
        if (!obstacle) continue;
        grades.set(group, isCertain ? NO : PARTLY);
        findings.add(obstacle, fails && isSure(obstacle), outcome, group);
      }
    }
  }
}

/** A host with several logins gets its worst grade. Hosts that fare alike share one object. */
function rowsOf(
  hosts: readonly string[],
  groups: readonly Group[],
  uses: readonly SelectedTool[],
  columns: readonly ReadonlyMap<Group, number>[],
): Report['hosts'] {
  const rows = hosts.map(() => UNGRADED);
  for (const group of groups) {
    const raised = memoized((earlier: readonly number[]) =>
      columns.map((grades, column) => Math.max(grades.get(group) ?? OK, earlier[column] ?? OK)),
    );
    for (const host of group.members) rows[host] = raised(rows[host] ?? UNGRADED);
  }
  const statusesOf = memoized((row: readonly number[]) =>
    Object.fromEntries(uses.map(({ label }, column) => [label, STATUSES[row[column] ?? NO] ?? 'no'])),
  );
  return hosts.map((host, index) => ({ host, status: statusesOf(rows[index] ?? UNGRADED) }));
}

function notesFor(use: SelectedTool, path: string): string[] {
  const [version] = mainVersions(use);
  if (version?.optionOnly && use.relevance !== 'possible') {
    return [`${use.label} reads this file only when told to: pass ${version.option ?? ''} ${path}`];
  }
  return use.tool.note && use.relevance === 'named' ? [`${use.label} ${use.tool.note}.`] : [];
}
