/* Judges the files that are about to be written. */
import type { Bytes } from '../netrc/encoding.js';
import { isPlain } from '../netrc/plain.js';
import { allTools, type Use } from '../readers/tools.js';
import { describeProblem, judge, type Report } from '../readers/verdict.js';
import type { Plan } from '../store/add.js';
import { PRIVATE } from '../store/files.js';
import type { Env } from '../store/location.js';
import type { Entries } from './entries.js';
import { placeOf, type Seen } from './survey.js';

interface Case {
  plans: readonly Plan[];
  path: string;
  isHome: boolean;
  exports: boolean;
  env: Env;
  named: readonly Use[];
  detected: readonly Use[];
  entries: Entries;
}

/** Undefined when no tool is named and none can misread. */
export function verdicts({ plans, path, isHome, exports, env, named, detected, entries }: Case): Report | undefined {
  const isOrdinary = isHome && exports && plans.every((plan) => isPlain(plan.text));
  if (isOrdinary && named.length + detected.length === 0) return undefined;
  const seen = new Map(plans.map((plan) => [plan.file, planned(plan)]));
  const place = placeOf(path, seen, exports ? { ...env, NETRC: path } : env);
  const uses = [...detected, ...(named.length > 0 ? named : allTools('surveyed'))];
  return judge(uses, { ...place, pointedByUser: !exports }, entries.targetsIn);
}

/** Throws if a named tool misreads. Whatever else is wrong makes one warning. */
export function warningOrError({ tools, problems }: Report, toolsAreNamed: boolean): string[] {
  const fatal = problems.filter((problem) => problem.fatal).map(describeProblem);
  if (fatal.length > 0) {
    throw new Error(
      [`Nothing was written, because a tool would not get its credential (tools: ${tools.join(', ')}).`, ...fatal].join(
        '\n',
      ),
    );
  }
  if (problems.length === 0) return [];
  const lines = ['Some tools may not get their credential.', ...problems.map(describeProblem)];
  if (!toolsAreNamed) {
    lines.push('List what this job uses in `tools`: the file will fit them, and the rest go unmentioned.');
  }
  return [lines.join('\n')];
}

/** Lines are named as in the user's own file, since that is the one they can look at. */
function planned({ text, original }: Plan): Seen {
  const linesOf = (file: Bytes): Bytes[] => file.split(/\r\n|\n|\r/);
  let lines: Bytes[] | undefined;
  const originalLine = new Map<Bytes, number>();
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
