import { type ToolUse } from './uses.js';
import type { Shown } from './workspace.js';
/** Why NETRC had better stay unset, if it had. A weaker sign only draws a warning, since the job may rely on NETRC. */
export declare function reasonNotToExport(named: readonly ToolUse[], shown: readonly Shown[]): string | undefined;
/** The tools that a job has, for all we know, when it names none. */
export declare function possibleTools(shown: readonly Shown[], machines: ReadonlySet<string>): ToolUse[];
/** The named tools, or else the possible ones. One that our NETRC would crash counts either way. */
export declare function toolsToJudge(named: readonly ToolUse[], possible: readonly ToolUse[], shown: readonly Shown[], exportIsAuto: boolean): ToolUse[];
