import type { Env } from '../system/platform.js';
import type { SelectedTool, Tool } from './types.js';
export interface DetectedTool {
    tool: Tool;
    /** The sign that shows it, as a clause. */
    reason: string;
    isFirm: boolean;
}
/** What we know of a job's tools. */
export interface JobTools {
    named: readonly SelectedTool[];
    detected: readonly DetectedTool[];
}
/** Reads the top two levels whole, and further down within a bound. A home or the root is no project. */
export declare function detectInWorkspace(workspace: string, home?: string): DetectedTool[];
export declare function detectByHosts(machines: readonly string[]): DetectedTool[];
/** The names of the tools that are installed or that the workspace shows. No program is run. */
export declare function toolsFoundHere(env: Env, workspace: string): string[];
/** Why NETRC had better stay unset, if it had. A weaker sign only draws a warning, since the job may rely on NETRC. */
export declare function reasonNotToExport({ named, detected }: JobTools): string | undefined;
/** The tools that a job has, for all we know, whatever it names. */
export declare function possibleTools({ detected }: JobTools): SelectedTool[];
/** The named tools, or else the possible ones. One that our NETRC would crash counts either way. */
export declare function toolsToJudge(tools: JobTools, isExportChosen: boolean): SelectedTool[];
