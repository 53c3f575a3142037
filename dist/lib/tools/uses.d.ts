import type { Reader, Tool } from './tool.js';
/**
 * How much a tool matters to the job. If it is `named`, a certain misread fails the step; otherwise it
 * is a warning. For one that is only `possible`, we keep quiet about what would be said of every job.
 */
export type Weight = 'named' | 'likely' | 'possible';
/** A tool in this job. */
export interface ToolUse {
    /** As the user wrote it. */
    label: string;
    tool: Tool;
    weight: Weight;
    /** The reader that `@version` means. */
    pinned?: Reader;
    /** Runs the program, at most once, to learn its reader. */
    ask?: () => Reader | undefined;
}
/** Gives the version that an installed tool prints, if it does. */
export type Asker = (tool: Tool) => string | undefined;
export declare function namedTools(list: string, input: string, asker?: Asker): ToolUse[];
export declare const useOf: (tool: Tool, weight: Weight) => ToolUse;
/** The most-used first. */
export declare const allTools: (weight: Weight) => ToolUse[];
/** The tools through which one fetches. Only where the user named those too do we know their versions. */
export declare function helpersOf({ tool }: ToolUse, uses: readonly ToolUse[]): ToolUse[];
/** What the name means first of all. */
export declare function mainReaders({ tool, pinned }: ToolUse): Reader[];
/** The main readers, then the others that hosted runners have. */
export declare function likelyReaders(use: ToolUse): Reader[];
/** Says which programs some of a tool's readers stand for, such as "7.84 to 8.10". */
export declare function versionsOf({ readers }: Tool, some: readonly Reader[]): string;
