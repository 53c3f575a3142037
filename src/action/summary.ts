/* The job summary. The log says all that it does, so a failure to write it is no matter. */
import fs from 'node:fs';
import type { Answer } from '../registry/verdict.js';
import { attempt } from '../system/io.js';
import type { Report } from '../tools/report.js';

const MOST_ROWS = 50;
const CELLS = { ok: '✅', partly: '⚠️', no: '❌' } as const;
const OUTCOMES = {
  accepted: `${CELLS.ok} accepted with the credential, and refused without`,
  unproven: `${CELLS.partly} not proven; the log says why`,
  refused: `${CELLS.no} refused with the credential`,
} as const;

const code = (text: string): string => `\`${text.replace(/[`|]/g, encodeURIComponent)}\``;

function appendTable(title: string, rows: readonly string[][], notes: readonly string[]): void {
  const [head = [], ...body] = rows;
  const table = [head, head.map(() => '---'), ...body].map((cells) => `| ${cells.join(' | ')} |`);
  attempt(() => {
    fs.appendFileSync(
      process.env.GITHUB_STEP_SUMMARY ?? '',
      ['', `### ${title}`, '', ...table, '', ...notes, ''].join('\n'),
    );
  });
}

export function summarizeAnswers(answers: readonly Answer[]): void {
  const rows = answers.map(({ url, outcome }) => [code(url), OUTCOMES[outcome]]);
  appendTable('setup-netrc: live check', [['URL', 'answer'], ...rows], []);
}

/** Hosts against tools. Without `tools`, only the tools that misread get a column. */
export function summarizeTools({ tools, hosts, problems }: Report, toolsAreNamed: boolean): void {
  if (!toolsAreNamed && problems.length === 0) return;
  const columns = tools.filter((tool) => toolsAreNamed || hosts.some(({ status }) => status[tool] !== 'ok'));
  const rows = hosts
    .slice(0, MOST_ROWS)
    .map(({ host, status }) => [code(host), ...columns.map((tool) => CELLS[status[tool] ?? 'no'])]);
  const notes = [
    `${CELLS.ok} gets the exact credential. ${CELLS.partly} only in some versions or settings. ${CELLS.no} does not; the log says why.`,
  ];
  if (hosts.length > MOST_ROWS) notes.push(`${hosts.length - MOST_ROWS} more hosts are not shown.`);
  appendTable('setup-netrc', [['host', ...columns.map(code)], ...rows], notes);
}
