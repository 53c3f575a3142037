import type { Tool } from './tool.js';
export interface Shown {
    tool: Tool;
    /** The name of the file that shows it. */
    by: string;
    isFirm: boolean;
}
/** Reads the top two levels whole, and further down within a bound. A home or the root is no project. */
export declare function toolsShownIn(workspace: string, home?: string): Shown[];
