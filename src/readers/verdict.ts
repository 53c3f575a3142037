import { memoized } from '../memoized.js';
import { locate, type Obstacle, type Place } from './place.js';
import { parsesOf, reading, type Target } from './reading.js';
import { labelsOf, type Use } from './tools.js';

/** `partly`: some versions misread, or it depends on something we cannot see. */
export type Status = 'ok' | 'partly' | 'no';

export interface Problem {
  tools: string[];
  hosts: string[];
  line?: number;
  problem: string;
  fix: string;
  /** A tool that was named will not get its credential. */
  fatal: boolean;
}

/** Holds no secret. */
export interface Report {
  tools: string[];
  /** One status for each tool, by its name. */
  hosts: { host: string; status: Record<string, Status> }[];
  problems: Problem[];
  /** Settings that the named tools need. */
  notes: string[];
}

/** Answers, for each tool and host: will it find the file, and get exactly this credential? */
export function judge(uses: readonly Use[], place: Place, targetsIn: (text: string) => Target[]): Report {
  const rows = new Map<string, Record<string, Status>>();
  const groups = new Map<string, Omit<Problem, 'tools' | 'hosts'> & { uses: Set<Use>; hosts: Set<string> }>();
  const studied = memoized((text: string) => ({ targets: targetsIn(text), parses: parsesOf(text) }));

  function note(use: Use, host: string, { line, problem, fix, unsure }: Obstacle): void {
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
      if (row[use.tool] === 'no') continue;
      row[use.tool] ??= 'ok';
      for (const found of [misplaced, read(target)]) {
        if (!found) continue;
        if (row[use.tool] !== 'no') row[use.tool] = use.main && !found.unsure ? 'no' : 'partly';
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

function notesFor(uses: readonly Use[], path: string): string[] {
  const notes = uses.flatMap(({ tool, reader, stake }) => {
    if (reader.optionOnly && stake !== 'surveyed') {
      return `${tool} reads this file only when told to: pass ${reader.option ?? ''} ${path}`;
    }
    return reader.note && stake === 'required' ? `${tool} ${reader.note}.` : [];
  });
  return [...new Set(notes)];
}

export function listOf(items: readonly string[], most = 10): string {
  const more = items.length > most ? ` and ${items.length - most} more` : '';
  return items.slice(0, most).join(', ') + more;
}

export function describeProblem({ tools, hosts, problem, fix }: Problem): string {
  const subject = tools.length > 0 ? `${listOf(tools, 30)}, for ${listOf(hosts, 5)}: ` : '';
  return `${subject}${problem}. ${fix}`;
}
