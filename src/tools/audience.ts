/* Which tools a provision has to serve, and what that means for NETRC. */
import type { DetectedTool } from './detect.js';
import { selected, type SelectedTool } from './select.js';
import { knownTools } from './table.js';
import type { Tool } from './types.js';

/** What we know of a job's tools. */
export interface JobTools {
  named: readonly SelectedTool[];
  shown: readonly DetectedTool[];
}

/** Such a tool crashes when NETRC names a file. */
const needsFolder = (tool: Tool): boolean => tool.versions.some((version) => version.variable === 'folder');

/** Why NETRC had better stay unset, if it had. A weaker sign only draws a warning, since the job may rely on NETRC. */
export function reasonNotToExport({ named, shown }: JobTools): string | undefined {
  if (named.some(({ tool }) => needsFolder(tool))) return 'it is among the tools';
  const sign = shown.find(({ isFirm }) => isFirm);
  return sign && `the workspace has a ${sign.by}`;
}

/** The tools that a job has, for all we know, whatever it names. */
export function possibleTools({ shown }: JobTools): SelectedTool[] {
  const isPossible = (tool: Tool): boolean =>
    tool.isEverywhere === true || shown.some((each) => each.tool === tool.name);
  return knownTools()
    .filter(isPossible)
    .map((tool) => selected(tool, 'possible'));
}

/** The named tools, or else the possible ones. One that our NETRC would crash counts either way. */
export function toolsToJudge(audience: JobTools, exportIsChosen: boolean): SelectedTool[] {
  const { named, shown } = audience;
  const isAtRisk = ({ tool }: SelectedTool): boolean => {
    const isSuspected = !exportIsChosen || shown.some((each) => each.isFirm);
    return needsFolder(tool) && isSuspected && !named.some((use) => needsFolder(use.tool));
  };
  const possible = possibleTools(audience);
  const atRisk = possible
    .filter(isAtRisk)
    .map(({ tool }) => selected({ ...tool, fetchesThrough: undefined }, 'likely'));
  return [...atRisk, ...(named.length > 0 ? named : possible.filter((use) => !isAtRisk(use)))];
}
