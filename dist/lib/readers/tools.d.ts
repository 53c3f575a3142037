import type { Reader } from './reader.js';
/**
 * How much a reader matters to the job: a misread fails it, or is a warning, or is a warning only
 * when it comes from this job's values or path and not from the nature of the tool.
 */
export type Stake = 'required' | 'wanted' | 'surveyed';
export interface Use {
    /** As the user wrote it. */
    tool: string;
    /** The tool's rows, this one among them. */
    rows: readonly Reader[];
    reader: Reader;
    /** It is what the name means first of all, not another version on hosted runners. */
    main: boolean;
    stake: Stake;
}
/** The readers behind a list of tools, each with an optional `@version`. */
export declare function namedTools(list?: string | readonly string[], input?: string): Use[];
/** Every tool, the most-used first. */
export declare function allTools(stake: Stake): Use[];
export declare const mainFirst: (uses: readonly Use[]) => Use[];
/** Names each tool once, with the versions meant where its main one is not among them. */
export declare function labelsOf(uses: readonly Use[]): string[];
/** Says which programs some of a tool's rows stand for, such as "7.84 to 8.10". */
export declare function versionsOf(rows: readonly Reader[], some: readonly Reader[]): string;
