import type { Reader, Tool } from './reader.js';
/**
 * How much a reader matters to the job: a misread fails it, or is a warning, or is a warning only
 * when it comes from this job's values or path and not from the nature of the tool.
 */
export type Stake = 'required' | 'wanted' | 'surveyed';
export interface Use {
    /** As the user wrote it. */
    tool: string;
    /** The tool, with the versions meant where they are not its main ones. */
    label: string;
    reader: Reader;
    main: boolean;
    stake: Stake;
}
/** The readers behind a list of tools, each with an optional `@version`. */
export declare function namedTools(list?: string | readonly string[], input?: string): Use[];
/** Every tool, the most-used first. */
export declare function allTools(stake: Stake): Use[];
export declare const mainFirst: (uses: readonly Use[]) => Use[];
/** Says which programs a row stands for, such as "from 7.84, before 8.11". */
export declare function versionsOf(tool: Tool, reader: Reader): string;
