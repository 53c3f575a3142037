import type { Reader, Tool } from './reader.js';
import { TOOLS } from './table.js';

/**
 * How much a reader matters to the job: a misread fails it, or is a warning, or is a warning only
 * when it comes from this job's values or path and not from the nature of the tool.
 */
export type Stake = 'required' | 'wanted' | 'surveyed';

export interface Use {
  /** As the user wrote it. */
  tool: string;
  /** The tool's rows, this one among them. */
  rows: readonly Reader[];
  reader: Reader;
  /** It is what the name means first of all, not another version on hosted runners. */
  main: boolean;
  stake: Stake;
}

const namesOf = (tool: Tool): string[] => [tool.name, ...(tool.aliases ?? [])];

/** The readers behind a list of tools, each with an optional `@version`. */
export function namedTools(list: string | readonly string[] = '', input = 'tools'): Use[] {
  const words = [list]
    .flat()
    .join(',')
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  return [...new Set(words)].flatMap((word, index) => {
    const [, name = '', version] = /^([^@]*)(?:@(.*))?$/.exec(word) ?? [];
    const tool = TOOLS.find((known) => namesOf(known).includes(name));
    if (!tool) {
      const what = /^[a-z][a-z\d-]{0,11}$/.test(name) ? `"${name}"` : `item ${index + 1}`;
      const known = TOOLS.flatMap(namesOf).join(', ');
      throw new Error(`${input}: ${what} is not a known tool. Choose from ${known}.`);
    }
    if (version !== undefined && !/^v?\d+(?:\.\d+)*(?:\.x)?$/.test(version)) {
      throw new Error(`${input}: the version of ${name} is not a number. Write it as ${name}@1.2.`);
    }
    if (version === undefined || tool.ignoresVersion) return usesOf(tool, word, 'required');
    const reader = tool.readers.find(({ since }) => !since || reaches(version, since));
    if (!reader) {
      throw new Error(`${input}: ${word} is older than any ${name} we know. Use a later version.`);
    }
    return [{ tool: word, rows: tool.readers, reader, main: true, stake: 'required' }];
  });
}

/** Every tool, the most-used first. */
export function allTools(stake: Stake): Use[] {
  return TOOLS.flatMap((tool) => usesOf(tool, tool.name, stake)).filter(
    (use) => stake !== 'surveyed' || !use.reader.onlyWhenNamed,
  );
}

function usesOf(tool: Tool, name: string, stake: Stake): Use[] {
  const uses = tool.readers.flatMap((reader): Use[] => {
    if (!reader.use) return [];
    const main = reader.use === 'current';
    return [{ tool: name, rows: tool.readers, reader, main, stake: !main && stake === 'required' ? 'wanted' : stake }];
  });
  return mainFirst(uses);
}

export const mainFirst = (uses: readonly Use[]): Use[] => [...uses].sort((a, b) => Number(b.main) - Number(a.main));

/** Names each tool once, with the versions meant where its main one is not among them. */
export function labelsOf(uses: readonly Use[]): string[] {
  return [...new Set(uses.map((use) => use.tool))].map((tool) => {
    const own = uses.filter((use) => use.tool === tool);
    const name = tool === 'python' ? 'python (pip)' : tool;
    if (own.some((use) => use.main)) return name;
    return `${name} ${versionsOf(
      own[0]?.rows ?? [],
      own.map((use) => use.reader),
    )}`;
  });
}

/** Says which programs some of a tool's rows stand for, such as "7.84 to 8.10". */
export function versionsOf(rows: readonly Reader[], some: readonly Reader[]): string {
  const ranges: { first?: string; last?: string }[] = [];
  let isOpen = false;
  for (const [index, row] of rows.entries()) {
    // A row that is never judged does not break a range.
    if (!some.includes(row)) isOpen &&= !row.use;
    else {
      const last = rows[index - 1]?.since?.replace(/\d+$/, (part) => String(Number(part) - 1));
      ranges.push({ last: isOpen ? ranges.pop()?.last : last, first: row.since });
      isOpen = true;
    }
  }
  const texts = ranges.map(({ first, last }) => (last ? `${first ?? 'up'} to ${last}` : first && `from ${first}`));
  return [some[0]?.variant, texts.filter(Boolean).join(' or ')].filter(Boolean).join(' ');
}

/** A version with fewer parts stands for the newest of its kind: 3 reaches 3.11. */
function reaches(version: string, since: string): boolean {
  const parts = version.match(/\d+/g) ?? [];
  const differences = since.split('.').map((part, i) => Number(parts[i] ?? Infinity) - Number(part));
  return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
}
