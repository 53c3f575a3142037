import type { Bytes } from '../netrc/encoding.js';
import type { Reader } from './reader.js';
/** A file to be judged, as it is or will be on disk. */
export interface Subject {
    path: string;
    text: Bytes;
    /** Absent on Windows. */
    mode?: number;
    isLink: boolean;
    /** We wrote the entries that are judged, so their line numbers mean nothing to the user. */
    generated?: boolean;
    /** How to name one of its lines to the user. */
    cite(line: number): {
        line: number;
        where: string;
    };
}
/** Where the tools will look. */
export interface Place {
    windows: boolean;
    home: string;
    /** The environment that the tools will get. */
    env: Readonly<Record<string, string | undefined>>;
    /** The file that `NETRC` would name. */
    main: Subject;
    /** The user has taken it on to point the tools to the file. */
    pointedByUser?: boolean;
    /** The file may yet be moved, so its place is no reason to fail. */
    movable?: boolean;
    /** One of our files, some `other` file, or nothing. */
    at(path: string): Subject | 'other' | undefined;
}
export interface Obstacle {
    line?: number;
    /** Follows the tool's name. */
    problem: string;
    fix: string;
    /** It may well work: we cannot tell from here. */
    unsure?: boolean;
    /** It lies in the tool's nature, and would be said of every job. */
    inherent?: boolean;
}
/** The file that a reader opens, and what stands in its way. */
export declare function locate(reader: Reader, place: Place): {
    subject: Subject;
    obstacle?: Obstacle;
};
