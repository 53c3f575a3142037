import type { CheckReport } from '../check.js';
import { describeProblem } from '../readers/verdict.js';

/** Hosts against tools, then each problem. With many tools, the table is turned to fit a screen. */
export function formatReport({ file, tools, hosts, problems, notes }: CheckReport): string {
  const byHost = [
    ['', ...tools],
    ...hosts.map(({ host, status }) => [host, ...tools.map((tool) => status[tool] ?? '')]),
  ];
  const byTool = ['', ...tools].map((_, column) => byHost.map((row) => row[column] ?? ''));
  const rows = tools.length > 6 && hosts.length < 5 ? byTool : byHost;
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const table = rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
  const findings = problems.map(
    (problem) =>
      `- ${problem.line && !problem.problem.includes(`line ${problem.line}`) ? `line ${problem.line}: ` : ''}${describeProblem(problem)}`,
  );
  const parts = [[file], hosts.length > 0 ? table : [], findings.length > 0 ? findings : ['No problems.'], notes];
  return `${parts
    .filter((part) => part.length > 0)
    .map((part) => part.join('\n'))
    .join('\n\n')}\n`;
}
