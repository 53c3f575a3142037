import { type ToolUse } from './uses.js';
import type { Shown } from './workspace.js';
/** What we know of a job's tools. */
export interface Audience {
    named: readonly ToolUse[];
    shown: readonly Shown[];
}
/** Why NETRC had better stay unset, if it had. A weaker sign only draws a warning, since the job may rely on NETRC. */
export declare function reasonNotToExport({ named, shown }: Audience): string | undefined;
/** The tools that a job has, for all we know, whatever it names. */
export declare function possibleTools({ shown }: Audience): ToolUse[];
/** The named tools, or else the possible ones. One that our NETRC would crash counts either way. */
export declare function toolsToJudge(audience: Audience, exportIsChosen: boolean): ToolUse[];
