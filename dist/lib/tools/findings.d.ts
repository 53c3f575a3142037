import type { Group } from './groups.js';
import type { Obstacle, Problem } from './report.js';
import { type SelectedTool } from './select.js';
import type { Misreads } from './simulate.js';
import type { ToolVersion } from './types.js';
/** How one version of a tool fares. */
export interface Outcome {
    /** The tool as a message names it, such as "go through git". */
    subject: string;
    use: SelectedTool;
    version: ToolVersion;
    isMain: boolean;
    misplaced?: Obstacle;
    misreads: Misreads;
}
export declare class Findings {
    private readonly linesMatter;
    private readonly byText;
    private readonly failure;
    private readonly warning;
    /** Line numbers tell problems apart only in a file that the user wrote. */
    constructor(linesMatter: boolean);
    add(obstacle: Obstacle, fatal: boolean, outcome: Outcome, group: Group): void;
    /** The fatal ones first. */
    problems(allHosts: readonly string[]): Problem[];
    private findingFor;
}
