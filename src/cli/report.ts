/* The report of `check`, for a person. */
import type { CheckReport } from '../jobs/check/check.js';
import { describeProblem } from '../tools/problems.js';

export function textLines({ file, tools, hosts, problems, notes }: CheckReport): string[] {
  const problemLines = problems.map((problem) => {
    const needsLine = problem.line && !problem.problem.includes(`line ${problem.line}`);
    return `- ${needsLine ? `line ${problem.line}: ` : ''}${describeProblem(problem)}`;
  });
  return [
    file,
    ...(hosts.length > 0 ? ['', ...tableLines(tools, hosts)] : []),
    '',
    ...(problems.length > 0 ? problemLines : ['No problems.']),
    ...(notes.length > 0 ? ['', ...notes] : []),
  ];
}

/** Hosts against tools. With many tools, the table is turned to fit a screen. */
function tableLines(tools: readonly string[], hosts: CheckReport['hosts']): string[] {
  const isTurned = tools.length > 6 && hosts.length < 5;
  const names = hosts.map(({ host }) => host);
  const [columns, rows]: [readonly string[], readonly string[]] = isTurned ? [names, tools] : [tools, names];
  const statusAt = (row: number, column: number): string =>
    hosts[isTurned ? column : row]?.status[tools[isTurned ? row : column] ?? ''] ?? '';
  const firstWidth = rows.reduce((widest, name) => Math.max(widest, name.length), 0);
  const widths = columns.map((name, column) =>
    rows.reduce((widest, _, row) => Math.max(widest, statusAt(row, column).length), name.length),
  );
  const cells = (texts: readonly string[]): string =>
    texts.map((text, column) => `  ${text.padEnd(widths[column] ?? 0)}`).join('');
  const body = rows.map(
    (name, row) => name.padEnd(firstWidth) + cells(columns.map((_, column) => statusAt(row, column))).trimEnd(),
  );
  return [' '.repeat(firstWidth) + cells(columns).trimEnd(), ...body];
}
