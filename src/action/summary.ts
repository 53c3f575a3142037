import { appendFileSync } from 'node:fs';
import type { Report } from '../readers/verdict.js';

const MOST_ROWS = 50;
const CELLS = { ok: '✅', partly: '⚠️', no: '❌' } as const;

/** Hosts against tools. Without `tools`, only the tools that misread get a column. */
export function writeSummary(report: Report, toolsAreNamed: boolean): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (!file || (!toolsAreNamed && report.problems.length === 0)) return;
  const tools = report.tools.filter(
    (tool) => toolsAreNamed || report.hosts.some(({ status }) => status[tool] !== 'ok'),
  );
  // Hosts and tools have been checked, and can hold neither a backtick nor a bar.
  const row = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  const lines = [
    '### setup-netrc',
    '',
    row(['host', ...tools.map((tool) => `\`${tool}\``)]),
    row(['---', ...tools.map(() => ':-:')]),
    ...report.hosts
      .slice(0, MOST_ROWS)
      .map(({ host, status }) => row([`\`${host}\``, ...tools.map((tool) => CELLS[status[tool] ?? 'no'])])),
    '',
    `${CELLS.ok} gets the exact credential. ${CELLS.partly} only in some versions or settings. ${CELLS.no} does not; the log says why.`,
  ];
  if (report.hosts.length > MOST_ROWS) lines.push(`${report.hosts.length - MOST_ROWS} more hosts are not shown.`);
  try {
    appendFileSync(file, `\n${lines.join('\n')}\n`);
  } catch {
    // The log says all that the table does.
  }
}
