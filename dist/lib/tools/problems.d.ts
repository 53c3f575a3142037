import type { Obstacle, Problem, SelectedTool, ToolVersion } from './types.js';
/** Who meets an obstacle. `program` is the tool itself, or one that it fetches through. */
interface Affected {
    tool: SelectedTool;
    program: SelectedTool;
    version: ToolVersion;
    isMain: boolean;
}
export declare class ProblemList {
    private readonly linesMatter;
    private readonly byText;
    /** One obstacle can stand for thousands of hosts, so its text is put together once. */
    private readonly failureFor;
    private readonly warningFor;
    constructor(linesMatter: boolean);
    add(obstacle: Obstacle, fatal: boolean, who: Affected, host: string): void;
    /** The fatal ones first. */
    grouped(allHosts: readonly string[]): Problem[];
    private groupFor;
}
export declare function describeProblem(problem: Problem): string;
export {};
