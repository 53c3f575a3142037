import type { Dialect } from '../netrc/dialect.js';
/** How one range of versions of a tool finds a netrc, reads it, and sends what it read. */
export interface Reader {
    /** The first version that behaves like this. Without it, the row covers all older ones. */
    since?: string;
    /** Tells apart programs that share a name. */
    variant?: string;
    /** What a name without a version means: `current` must work, `hosted` should. */
    use?: 'current' | 'hosted';
    /** Left out of the warning for a job that names no tools. */
    onlyWhenNamed?: boolean;
    dialect: Dialect;
    /** `NETRC` names the file, or a folder that holds it. Otherwise it is ignored. */
    variable?: 'file' | 'folder';
    /** The variables that give the home folder on Windows, and the names tried there, in order. */
    windows?: {
        homes: readonly string[];
        names: readonly string[];
    };
    /** The option that names another file. With `optionOnly`, no file is read without it. */
    option?: string;
    optionOnly?: boolean;
    /** What else the user has to do or know. */
    note?: string;
    /** The file must be closed to others, or have exactly mode 0600. */
    mode?: 'private' | 'exact';
    refusesLink?: boolean;
    /** The port of the URL is part of the name it looks up. */
    keepsPort?: boolean;
    /** How it looks up an IPv6 address, if not as the plain address. */
    ipv6?: 'brackets' | 'never' | 'dependsOnLibrary';
    needsLogin?: boolean;
    /** Values that it parses but does not send intact. */
    garbles?: RegExp;
    /**
     * `ci`: the real program runs in the differential test. `run`: that test was run against it once,
     * outside CI. `source`: only read.
     */
    evidence: {
        kind: 'ci' | 'run' | 'source';
        detail: string;
    };
}
export interface Tool {
    name: string;
    aliases?: readonly string[];
    /** Its own version says nothing of how it reads a netrc. */
    ignoresVersion?: boolean;
    /** Newest first. */
    readers: readonly Reader[];
}
