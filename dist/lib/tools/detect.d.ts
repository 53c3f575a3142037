export interface DetectedTool {
    tool: string;
    /** The file or host that shows it. */
    by: string;
    isFirm: boolean;
}
/** Reads the top two levels whole, and further down within a bound. A home or the root is no project. */
export declare function detectInWorkspace(workspace: string, home?: string): DetectedTool[];
export declare function detectByHosts(machines: readonly string[]): DetectedTool[];
