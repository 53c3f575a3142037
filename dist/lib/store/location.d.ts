export type Env = Readonly<Record<string, string | undefined>>;
export declare const WINDOWS: boolean;
export declare function homeFolder(env: Env): string;
export declare function isFile(path: string | undefined): path is string;
/** The user's netrc: the file that `NETRC` names, or if that is unset, the one in the home folder. */
export declare function findNetrc(env?: Env): string | undefined;
/** The files to write for the `path` option. */
export declare function targetFiles(path: string, env: Env, cwd: string): {
    files: string[];
    isHome: boolean;
};
/** Follows links, even to a file or folder that does not exist yet. */
export declare function realFile(path: string, depth?: number): string;
export declare const samePath: (a: string, b: string) => boolean;
export declare function isInside(folder: string, file: string): boolean;
