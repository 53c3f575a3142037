import type { Tool, ToolVersion } from './types.js';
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
export declare function namedTools(list: string, input: string, asker?: Asker): SelectedTool[];
export declare const selected: (tool: Tool, relevance: Relevance) => SelectedTool;
/** The most-used first. */
export declare const allTools: (relevance: Relevance) => SelectedTool[];
/** The tools through which one fetches. Only where the user named those too do we know their versions. */
export declare function helpersOf({ tool }: SelectedTool, uses: readonly SelectedTool[]): SelectedTool[];
/** What the name means first of all. */
export declare function mainVersions({ tool, pinned }: SelectedTool): ToolVersion[];
/** The main readers, then the others that hosted runners have. */
export declare function likelyVersions(use: SelectedTool): ToolVersion[];
/** Says which programs some of a tool's readers stand for, such as "7.84 to 8.10". */
export declare function describeVersions({ versions: readers }: Tool, some: readonly ToolVersion[]): string;
