/* Which tools a provision has to serve, and what that means for NETRC. */
import { knownTools } from './table.js';
import type { Tool } from './tool.js';
import { type ToolUse, useOf } from './uses.js';
import type { Shown } from './workspace.js';

/** What we know of a job's tools. */
export interface Audience {
  named: readonly ToolUse[];
  shown: readonly Shown[];
}

/** Such a tool crashes when NETRC names a file. */
const needsFolder = (tool: Tool): boolean => tool.readers.some((reader) => reader.variable === 'folder');

/** Why NETRC had better stay unset, if it had. A weaker sign only draws a warning, since the job may rely on NETRC. */
export function reasonNotToExport({ named, shown }: Audience): string | undefined {
  if (named.some(({ tool }) => needsFolder(tool))) return 'it is among the tools';
  const sign = shown.find(({ isFirm }) => isFirm);
  return sign && `the workspace has a ${sign.by}`;
}

/** The tools that a job has, for all we know, whatever it names. */
export function possibleTools({ shown }: Audience): ToolUse[] {
  const isPossible = (tool: Tool): boolean =>
    tool.isEverywhere === true || shown.some((each) => each.tool === tool.name);
  return knownTools()
    .filter(isPossible)
    .map((tool) => useOf(tool, 'possible'));
}

/** The named tools, or else the possible ones. One that our NETRC would crash counts either way. */
export function toolsToJudge(audience: Audience, exportIsChosen: boolean): ToolUse[] {
  const { named, shown } = audience;
  const isAtRisk = ({ tool }: ToolUse): boolean => {
    const isSuspected = !exportIsChosen || shown.some((each) => each.isFirm);
    return needsFolder(tool) && isSuspected && !named.some((use) => needsFolder(use.tool));
  };
  const possible = possibleTools(audience);
  const atRisk = possible.filter(isAtRisk).map(({ tool }) => useOf({ ...tool, uses: undefined }, 'likely'));
  return [...atRisk, ...(named.length > 0 ? named : possible.filter((use) => !isAtRisk(use)))];
}
