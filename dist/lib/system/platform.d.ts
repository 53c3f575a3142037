export type Env = Readonly<Record<string, string | undefined>>;
export declare const WINDOWS: boolean;
export declare const isRoot: () => boolean;
export declare function requireNode(): void;
