/* Has the planned files judged. */
import type { Readings } from '../../netrc/readings.js';
import { PRIVATE } from '../../store/disk/files.js';
import { type Bytes, NO_BYTES, toPlainBytes } from '../../system/bytes.js';
import type { Destination } from '../../system/paths.js';
import type { Remarks } from '../../system/platform.js';
import { toolsToJudge } from '../../tools/audience.js';
import { judge } from '../../tools/judge.js';
import type { JudgedFile } from '../../tools/locate.js';
import { isPlain, SMALL_FILE } from '../../tools/plain.js';
import { describeProblem } from '../../tools/report.js';
import type { FilePlan, ProvisionContext } from './plan.js';

/** Throws if a named tool is sure to misread. Whatever else is wrong makes one warning. */
export function verdictOn(
  job: ProvisionContext,
  plans: readonly FilePlan[],
  { paths, isHome }: Destination,
  exports: boolean,
  readingsOf: (text: Bytes) => Readings,
): Remarks {
  const { frontend, request, entries, named, shown } = job;
  const { mention } = frontend.names;
  const [path = ''] = paths;
  const files = new Map<string, JudgedFile>();
  for (const { file, content } of plans) {
    files.set(file.path, {
      readings: readingsOf(content?.bytes ?? NO_BYTES),
      mode: PRIVATE,
      written: entries.weight,
      usersText: toPlainBytes(file.userFile?.bytes ?? NO_BYTES),
    });
  }
  const isUsualJob = isHome && exports && named.length + shown.length === 0;
  if (
    isUsualJob &&
    [...files.values()].every(({ readings }) => readings.text.length < SMALL_FILE && isPlain(readings))
  ) {
    return { notes: [], warnings: [] };
  }

  const env = exports ? { ...frontend.env, NETRC: path } : frontend.env;
  const report = judge(
    entries.targets,
    { path, files, env, mention, isPointedByUser: !exports },
    toolsToJudge(job, request.export === 'true'),
  );
  const { tools, problems, notes } = report;
  frontend.judged?.(report, named.length > 0);
  const fatal = problems.filter((problem) => problem.fatal).map(describeProblem);
  if (fatal.length > 0) {
    const lead = `Nothing was written, because a tool would not get its credential (tools: ${tools.join(', ')}).`;
    throw new Error([lead, ...fatal].join('\n'));
  }
  const lines = ['Some tools may not get their credential.', ...problems.map(describeProblem)];
  if (named.length === 0) {
    lines.push(`List what this job uses in ${mention('tools')}: the file will fit them, and the rest go unmentioned.`);
  }
  return { notes, warnings: problems.length > 0 ? [lines.join('\n')] : [] };
}
