/* Answers, for each tool and host: will it find the file, and get exactly this credential? */
import { memoized } from '../memoized.js';
import type { Target } from './delivery.js';
import { FileReading, type Misreads } from './misreads.js';
import { type JudgedFile, locator, type Place } from './place.js';
import type { Obstacle, Problem, Report, Status } from './report.js';
import type { Reader } from './tool.js';
import { helpersOf, likelyReaders, mainReaders, type ToolUse, versionsOf } from './uses.js';

/** How one version of a tool fares. */
interface Outcome {
  reader: Reader;
  isMain: boolean;
  misplaced?: Obstacle;
  misreads: Misreads;
}

/** One problem, with the readers and targets that have it. */
interface Finding {
  obstacle: Obstacle;
  fatal: boolean;
  readers: Map<string, { use: ToolUse; outcomes: Set<Outcome> }>;
  targets: number[];
}

const STATUSES: readonly Status[] = ['ok', 'partly', 'no'];
const [PARTLY, NO] = [1, 2];

export function judge(targets: readonly Target[], place: Place, uses: readonly ToolUse[]): Report {
  const locate = locator(place);
  const readingOf = memoized((file: JudgedFile) => new FileReading(file, targets, place.mention));
  const outcomesOf = memoized((use: ToolUse) =>
    likelyOutcomes(use, (reader) => {
      const { file, obstacle } = locate(reader);
      return { reader, isMain: false, misplaced: obstacle, misreads: readingOf(file).misreads(reader) };
    }),
  );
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
function likelyOutcomes(use: ToolUse, outcomeOf: (reader: Reader) => Outcome): Outcome[] {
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

function faresAlike(a: Outcome, b: Outcome): boolean {
  const missesAlike = (one: Outcome, other: Outcome): boolean =>
    one.misreads.every((_, index) => other.misreads[index]);
  return !a.misplaced === !b.misplaced && missesAlike(a, b) && missesAlike(b, a);
}

/** Raises the grade of each target that `reading`, the tool itself or a helper, may miss. */
function grade(
  use: ToolUse,
  reading: ToolUse,
  outcomes: readonly Outcome[],
  targets: readonly Target[],
  grades: Uint8Array,
  findings: Findings,
): void {
  const troubled = outcomes
    .map((outcome) =>
      use.weight === 'possible' && outcome.misplaced?.isInherent ? { ...outcome, misplaced: undefined } : outcome,
    )
    .filter(({ misplaced, misreads }) => misplaced ?? misreads.length > 0);
  if (troubled.length === 0) return;
  const subject = reading === use ? use.label : `${use.label} through ${reading.tool.name}`;
  const isSure = (obstacle?: Obstacle): boolean => !!obstacle && !obstacle.isUnsure;
  targets.forEach((target, index) => {
    // Once a tool is sure to miss, its helpers and other versions are no news.
    if (grades[index] === NO) return;
    const misses = ({ misplaced, misreads }: Outcome): boolean => isSure(misplaced) || isSure(misreads[index]);
    const allMiss = troubled.length === outcomes.length && troubled.every(misses);
    const mainMisses = troubled.some((outcome) => outcome.isMain && misses(outcome));
    const isCertain = reading === use && (allMiss || mainMisses) && !target.isOptional;
    // `default` is for no host in particular, so no tool has to use it.
    const fails = isCertain && use.weight === 'named' && target.machine !== 'default';
    for (const outcome of troubled) {
      if (mainMisses && !outcome.isMain) continue;
      for (const obstacle of [outcome.misplaced, outcome.misreads[index]]) {
        if (!obstacle) continue;
        grades[index] = isCertain ? NO : PARTLY;
        findings.add(obstacle, fails && isSure(obstacle), subject, reading, outcome, index);
      }
    }
  });
}

class Findings {
  private readonly byText = new Map<string, Finding>();
  private readonly byObstacle = [new Map<Obstacle, Finding>(), new Map<Obstacle, Finding>()] as const;

  /** Line numbers tell problems apart only in a file that the user wrote. */
  constructor(private readonly linesMatter: boolean) {}

  add(obstacle: Obstacle, fatal: boolean, subject: string, use: ToolUse, outcome: Outcome, target: number): void {
    const known = this.byObstacle[fatal ? 1 : 0];
    let finding = known.get(obstacle);
    if (!finding) {
      const text = [fatal, obstacle.problem, obstacle.fix, this.linesMatter && obstacle.line].join(' ');
      finding = this.byText.get(text) ?? { obstacle, fatal, readers: new Map(), targets: [] };
      this.byText.set(text, finding);
      known.set(obstacle, finding);
    }
    if (!finding.readers.has(subject)) finding.readers.set(subject, { use, outcomes: new Set() });
    finding.readers.get(subject)?.outcomes.add(outcome);
    if (finding.targets.at(-1) !== target) finding.targets.push(target);
  }

  problems(targets: readonly Target[]): Problem[] {
    return Array.from(
      this.byText.values(),
      ({ obstacle: { line, problem, fix }, fatal, readers, targets: indexes }) => {
        const hosts = new Set<string>();
        for (const index of indexes) hosts.add(targets[index]?.machine ?? '');
        const tools = Array.from(readers, ([subject, { use, outcomes }]) => labelOf(subject, use, [...outcomes]));
        return { tools, hosts: [...hosts], line, problem, fix, fatal };
      },
    );
  }
}

/** Says which versions are meant, unless the main one or all are. */
function labelOf(subject: string, use: ToolUse, outcomes: readonly Outcome[]): string {
  const name = subject === 'python' ? 'python (pip)' : subject;
  if (outcomes.some((outcome) => outcome.isMain) || outcomes.length === likelyReaders(use).length) return name;
  const readers = outcomes.map((outcome) => outcome.reader);
  return `${name} ${versionsOf(use.tool, readers)}`;
}

/** A host with several logins gets its worst grade. Hosts that fare alike share one object. */
function rowsOf(targets: readonly Target[], uses: readonly ToolUse[], columns: readonly Uint8Array[]): Report['hosts'] {
  const rows = new Map<string, string>();
  const statusesOf = memoized((row: string) =>
    Object.fromEntries(uses.map(({ label }, column) => [label, STATUSES[row.charCodeAt(column)] ?? 'no'])),
  );
  targets.forEach(({ machine }, index) => {
    const earlier = rows.get(machine);
    const row = columns.map((grades, column) => Math.max(grades[index] ?? NO, earlier?.charCodeAt(column) ?? 0));
    rows.set(machine, String.fromCharCode(...row));
  });
  return Array.from(rows, ([host, row]) => ({ host, status: statusesOf(row) }));
}

function notesFor(use: ToolUse, path: string): string[] {
  const [reader] = mainReaders(use);
  if (reader?.optionOnly && use.weight !== 'possible') {
    return [`${use.label} reads this file only when told to: pass ${reader.option ?? ''} ${path}`];
  }
  return use.tool.note && use.weight === 'named' ? [`${use.label} ${use.tool.note}.`] : [];
}
