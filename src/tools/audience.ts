/* Which tools a provision has to serve, and what that means for NETRC. */
import { TOOLS } from './table.js';
import type { Tool } from './tool.js';
import { type ToolUse, useOf } from './uses.js';
import type { Shown } from './workspace.js';

/** Such a tool crashes when NETRC names a file. */
const needsFolder = (tool: Tool): boolean => tool.readers.some((reader) => reader.variable === 'folder');

/** Why NETRC had better stay unset, if it had. A weaker sign only draws a warning, since the job may rely on NETRC. */
export function reasonNotToExport(named: readonly ToolUse[], shown: readonly Shown[]): string | undefined {
  if (named.some(({ tool }) => needsFolder(tool))) return 'it is among the tools';
  const sign = shown.find(({ tool, isFirm }) => needsFolder(tool) && isFirm);
  return sign && `the workspace has a ${sign.by}`;
}

/** The tools that a job has, for all we know, when it names none. */
export function possibleTools(shown: readonly Shown[], machines: ReadonlySet<string>): ToolUse[] {
  const isShown = (tool: Tool): boolean => machines.has(tool.host ?? '') || shown.some((each) => each.tool === tool);
  return TOOLS.filter((tool) => tool.isEverywhere === true || isShown(tool)).map((tool) => useOf(tool, 'possible'));
}

/** The named tools, or else the possible ones. One that our NETRC would crash counts either way. */
export function toolsToJudge(
  named: readonly ToolUse[],
  possible: readonly ToolUse[],
  shown: readonly Shown[],
  exportIsAuto: boolean,
): ToolUse[] {
  const isAtRisk = ({ tool }: ToolUse): boolean => {
    const sign = shown.find((each) => each.tool === tool);
    const isSuspected = sign?.isFirm === true || (exportIsAuto && (!!sign || named.length === 0));
    return needsFolder(tool) && isSuspected && !named.some((use) => needsFolder(use.tool));
  };
  const atRisk = possible.filter(isAtRisk).map(({ tool }) => useOf({ ...tool, uses: undefined }, 'likely'));
  return [...atRisk, ...(named.length > 0 ? named : possible.filter((use) => !isAtRisk(use)))];
}
