/* From the names that people give to the readers that are judged. */
import { memoized } from '../system/memoized.js';
import { knownTools } from './table.js';
import type { Tool, ToolVersion } from './types.js';
import { whyUnknown } from './unknown.js';

/**
 * How much a tool matters to the job. If it is `named`, a certain misread fails the step; otherwise it
 * is a warning. For one that is only `possible`, we keep quiet about what would be said of every job.
 */
export type Relevance = 'named' | 'likely' | 'possible';

/** A tool in this job. */
export interface SelectedTool {
  /** As the user wrote it. */
  label: string;
  tool: Tool;
  relevance: Relevance;
  /** The reader that `@version` means. */
  pinned?: ToolVersion;
  /** Runs the program, at most once, to learn its reader. */
  ask?: () => ToolVersion | undefined;
}

/** Gives the version that an installed tool prints, if it does. */
export type Asker = (tool: Tool) => string | undefined;

export function namedTools(list: string, input: string, asker?: Asker): SelectedTool[] {
  if (!list) return [];
  const words = new Set(list.toLowerCase().split(/[\s,]+/));
  words.delete('');
  const asked = memoized((tool: Tool) => {
    const version = asker?.(tool);
    return version ? versionFor(tool, version) : undefined;
  });
  return [...words].map((label, index): SelectedTool => {
    const [, name = '', version] = /^([^@]*)(?:@v?(.*))?$/.exec(label) ?? [];
    const tool = knownTools().find((known) => known.name === name);
    if (index >= MOST_NAMED) {
      throw new Error(`${input}: there are more than ${MOST_NAMED}. Name those that this job uses.`);
    }
    if (!tool) throw new Error(`${input}: ${whyUnknown(name, index)}`);
    if (version !== undefined && !/^\d{1,9}(?:\.\d{1,9}){0,9}(?:\.x)?$/.test(version)) {
      throw new Error(`${input}: the version of ${name} is not a number. Write it as ${name}@1.2.`);
    }
    if (version === undefined || tool.versionPattern?.test(version) === false) {
      return { label, tool, relevance: 'named', ask: tool.probe && (() => asked(tool)) };
    }
    const pinned = versionFor(tool, version);
    if (!pinned) throw new Error(`${input}: ${label} is older than any ${name} we know. Use a later version.`);
    return { label, tool, relevance: 'named', pinned };
  });
}

const MOST_NAMED = 100;

export const selected = (tool: Tool, relevance: Relevance): SelectedTool => ({ label: tool.name, tool, relevance });

/** The most-used first. */
export const allTools = (relevance: Relevance): SelectedTool[] =>
  knownTools()
    .filter((tool) => !tool.aliasOf)
    .map((tool) => selected(tool, relevance));

/** The tools through which one fetches. Only where the user named those too do we know their versions. */
export function helpersOf({ tool }: SelectedTool, uses: readonly SelectedTool[]): SelectedTool[] {
  return knownTools()
    .filter(({ name }) => tool.fetchesThrough?.includes(name))
    .map((helper) => uses.find((use) => use.tool === helper) ?? selected(helper, 'likely'));
}

/** What the name means first of all. */
export function mainVersions({ tool, pinned }: SelectedTool): ToolVersion[] {
  return pinned ? [pinned] : tool.versions.filter((reader) => reader.prevalence === 'current');
}

/** The main readers, then the others that hosted runners have. */
export function likelyVersions(use: SelectedTool): ToolVersion[] {
  return [
    ...mainVersions(use),
    ...(use.pinned ? [] : use.tool.versions.filter((reader) => reader.prevalence === 'hosted')),
  ];
}

/** A version with fewer parts stands for the newest of its kind: 3 reaches 3.11. */
function versionFor(tool: Tool, version: string): ToolVersion | undefined {
  const parts = version.match(/\d+/g) ?? [];
  return tool.versions.find(({ since = '0' }) => {
    const differences = since.split('.').map((part, i) => Number(parts[i] ?? Infinity) - Number(part));
    return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
  });
}

/** Says which programs some of a tool's readers stand for, such as "7.84 to 8.10". */
export function describeVersions({ versions: readers }: Tool, some: readonly ToolVersion[]): string {
  const ranges: { first?: string; last?: string }[] = [];
  let isOpen = false;
  for (const [index, reader] of readers.entries()) {
    // A reader that is never judged does not break a range.
    if (!some.includes(reader)) isOpen &&= !reader.prevalence;
    else {
      const last = readers[index - 1]?.since?.replace(/\d+$/, (part) => String(Number(part) - 1));
      ranges.push({ last: isOpen ? ranges.pop()?.last : last, first: reader.since });
      isOpen = true;
    }
  }
  const texts = ranges.map(({ first, last }) => (last ? `${first ?? 'up'} to ${last}` : first && `from ${first}`));
  return [some[0]?.variant, texts.filter(Boolean).join(' or ')].filter(Boolean).join(' ');
}
