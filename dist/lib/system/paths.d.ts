import { type Env } from './platform.js';
/** A job may have deleted the folder that it runs in. The shell still knows its name. */
export declare const currentFolder: (env: Env) => string;
export declare const accountHome: () => string | undefined;
/** Where git on Windows looks while HOME is unset. On a domain account it is often a network share. */
export declare function driveHome({ HOMEDRIVE, HOMEPATH }: Env): string | undefined;
export declare function homeFolder(env: Env): string | undefined;
/** Where a provision writes. */
export interface Destination {
    /** `NETRC` should name the first. */
    paths: string[];
    /** Those of `paths` that only some tools read, and that a job can do without. */
    optional: string[];
    isHome: boolean;
}
/** One file; or without a path, every file that some tool takes for the user's netrc. */
export declare function destinationFor(path: string | undefined, env: Env): Destination;
export declare function isFile(path: string | undefined): path is string;
/** The user's netrc: the file that `NETRC` names, or if that is unset, the one in the home folder. */
export declare function findNetrc(env: Env): string | undefined;
/** Follows links, even to a file or folder that does not exist yet. */
export declare function realFile(path: string, depth?: number): string;
export declare const samePath: (a: string, b: string) => boolean;
export declare function isInside(folder: string, file: string): boolean;
export interface Owner {
    uid: number;
    gid: number;
}
/** Whether a file is another user's. To root at work in a user's home, that user is no stranger. */
export declare function isForeign({ uid }: {
    uid: number;
}, ownerOfHome?: Owner): boolean;
/** For root at work in someone else's home, as under `sudo -E`: whose home it is. */
export declare function homeOwner(file: string, env: Env): Owner | undefined;
