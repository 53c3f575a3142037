import type { Readings } from '../netrc/readings.js';
import type { Bytes } from '../system/bytes.js';
import { type Env } from '../system/platform.js';
import type { Obstacle } from './report.js';
import type { Mention, ToolVersion } from './types.js';
/** A netrc to be judged, as it is or will be on disk. */
export interface JudgedFile {
    readings: Readings;
    mode: number;
    /** If we write the entries that are judged: the user's own text, whose lines are the ones to cite. */
    usersText?: Bytes;
    /** The weight of the entries that we write. */
    written?: number;
}
/** Where the tools will look. */
export interface ToolEnvironment {
    /** The path that `NETRC` would name. */
    path: string;
    /** By their real paths. The first is the one at `path`. */
    files: ReadonlyMap<string, JudgedFile>;
    /** The environment that the tools will get. */
    env: Env;
    mention: Mention;
    /** The user has taken it on to set NETRC. */
    isPointedByUser?: boolean;
    /** The file may yet be moved, so its place is no reason to fail. */
    isMovable?: boolean;
}
/** Returns a function that gives the file that a reader opens, and what stands in its way. */
export declare function locator(place: ToolEnvironment): (version: ToolVersion) => {
    file: JudgedFile;
    obstacle?: Obstacle;
};
