export interface Shown {
    tool: string;
    /** The file or host that shows it. */
    by: string;
    isFirm: boolean;
}
/** Reads the top two levels whole, and further down within a bound. A home or the root is no project. */
export declare function toolsShownIn(workspace: string, home?: string): Shown[];
export declare function toolsShownByHosts(machines: readonly string[]): Shown[];
