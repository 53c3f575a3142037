/* The job summary. The log says all that it does, so a failure to write it is no matter. */
import { summary } from '@actions/core';
import type { Reports } from '../jobs/provision/frontend.js';
import type { Report } from '../tools/types.js';

const MOST_ROWS = 50;
const CELLS = { ok: '✅', partly: '⚠️', no: '❌' } as const;
const OUTCOMES = {
  accepted: `${CELLS.ok} accepted with the credential, and refused without`,
  unproven: `${CELLS.partly} not proven; the log says why`,
  refused: `${CELLS.no} refused with the credential`,
} as const;

const code = (text: string): string => `\`${text.replace(/[`|]/g, encodeURIComponent)}\``;

export async function summarize({ answers, verdict }: Reports): Promise<void> {
  if (answers.length > 0) {
    const rows = answers.map(({ url, outcome }) => [code(url), OUTCOMES[outcome]]);
    addTable('setup-netrc: live check', [['URL', 'answer'], ...rows], []);
  }
  if (verdict) addVerdict(verdict, verdict.toolsAreNamed);
  if (!summary.isEmptyBuffer()) await summary.write().catch(() => undefined);
}

function addTable(title: string, [head = [], ...body]: readonly string[][], notes: readonly string[]): void {
  const table = [head, head.map(() => '---'), ...body].map((cells) => `| ${cells.join(' | ')} |`);
  summary.addRaw(['', `### ${title}`, '', ...table, '', ...notes, ''].join('\n'));
}

/** Hosts against tools. Without `tools`, only the tools that misread get a column. */
function addVerdict({ tools, hosts, problems }: Report, toolsAreNamed: boolean): void {
  if (!toolsAreNamed && problems.length === 0) return;
  const columns = tools.filter((tool) => toolsAreNamed || hosts.some(({ status }) => status[tool] !== 'ok'));
  const rows = hosts
    .slice(0, MOST_ROWS)
    .map(({ host, status }) => [code(host), ...columns.map((tool) => CELLS[status[tool] ?? 'no'])]);
  const notes = [
    `${CELLS.ok} gets the exact credential. ${CELLS.partly} only in some versions or settings. ${CELLS.no} does not; the log says why.`,
  ];
  if (hosts.length > MOST_ROWS) notes.push(`${hosts.length - MOST_ROWS} more hosts are not shown.`);
  addTable('setup-netrc', [['host', ...columns.map(code)], ...rows], notes);
}
