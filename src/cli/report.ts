/* The report of `check`, a line at a time, since that of a large file is many times larger. */
import type { CheckReport } from '../jobs/check/check.js';
import { describeProblem } from '../tools/report.js';

export function* textLines({ file, tools, hosts, problems, notes }: CheckReport): Generator<string> {
  yield file;
  if (hosts.length > 0) yield* ['', ...tableLines(tools, hosts)];
  yield '';
  for (const problem of problems) {
    const needsLine = problem.line && !problem.problem.includes(`line ${problem.line}`);
    yield `- ${needsLine ? `line ${problem.line}: ` : ''}${describeProblem(problem)}`.trimEnd();
  }
  if (problems.length === 0) yield 'No problems.';
  if (notes.length > 0) yield* ['', ...notes];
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
  const known = new Map<unknown, string>();
  const body = rows.map((name, row) => {
    const key = isTurned ? row : hosts[row]?.status;
    if (!known.has(key)) known.set(key, cells(columns.map((_, column) => statusAt(row, column))).trimEnd());
    return name.padEnd(firstWidth) + (known.get(key) ?? '');
  });
  return [' '.repeat(firstWidth) + cells(columns).trimEnd(), ...body];
}

/** One line for each host and problem. */
export function* jsonLines({ hosts, problems, ...rest }: CheckReport): Generator<string> {
  yield `${JSON.stringify(rest, null, 2).slice(0, -2)},`;
  for (const [name, list] of Object.entries<readonly unknown[]>({ hosts, problems })) {
    yield `  "${name}": [`;
    for (const [index, item] of list.entries()) {
      yield `    ${JSON.stringify(item)}${index < list.length - 1 ? ',' : ''}`;
    }
    yield list === hosts ? '  ],' : '  ]';
  }
  yield '}';
}
