import type { DetectedTool } from './detect.js';
import { type SelectedTool } from './select.js';
/** What we know of a job's tools. */
export interface JobTools {
    named: readonly SelectedTool[];
    shown: readonly DetectedTool[];
}
/** Why NETRC had better stay unset, if it had. A weaker sign only draws a warning, since the job may rely on NETRC. */
export declare function reasonNotToExport({ named, shown }: JobTools): string | undefined;
/** The tools that a job has, for all we know, whatever it names. */
export declare function possibleTools({ shown }: JobTools): SelectedTool[];
/** The named tools, or else the possible ones. One that our NETRC would crash counts either way. */
export declare function toolsToJudge(audience: JobTools, exportIsChosen: boolean): SelectedTool[];
