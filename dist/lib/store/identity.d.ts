/** Names the place where our pids mean what we think. Fit for a file name. */
export declare function processSpace(): string;
export declare function isRunning(pid: number): boolean;
/** Unique, but not secret. */
export declare const uniqueId: () => string;
