export type Env = Readonly<Record<string, string | undefined>>;
/** Where messages go. None holds a secret. */
export interface Log {
    info(message: string): void;
    warn(message: string): void;
}
/** What a step has to say. Steps return it, and the job logs it. */
export interface Remarks {
    notes: string[];
    warnings: string[];
}
export declare const WINDOWS: boolean;
export declare function logRemarks(log: Log, all: readonly Remarks[]): void;
export declare function listOf(items: readonly string[], most?: number): string;
export declare function requireNode(): void;
