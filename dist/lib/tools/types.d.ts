import type { Dialect } from '../netrc/dialect.js';
/** How one range of versions finds a netrc, reads it, and sends what it read. */
export interface ToolVersion {
    /** The first version that behaves like this. Without it, the row covers all older ones. */
    since?: string;
    /** Tells apart programs that share a name. */
    variant?: string;
    /** What a name without a version means: `current` must work, `hosted` should. */
    prevalence?: 'current' | 'hosted';
    dialect: Dialect;
    /** `NETRC` names the file, or a folder that holds it. Otherwise it is ignored. */
    variable?: 'file' | 'folder';
    /** The variables that give the home folder on Windows, and the names tried there, in order. */
    windows?: {
        homes: readonly string[];
        names: readonly string[];
    };
    /** It asks the account for its home folder, and not HOME. */
    ignoresHome?: boolean;
    /** The setting that names another file. With `optionOnly`, no file is read without it. */
    option?: string;
    optionOnly?: boolean;
    /** Jobs commonly use that setting, so a file elsewhere is no reason to fail. */
    optionIsUsual?: boolean;
    /** The file must be closed to others (at least when NETRC does not name it), or have exactly mode 0600. */
    mode?: 'private' | 'privateAtHome' | 'exact';
    refusesLink?: boolean;
    /** The port of the URL is part of the name it looks up. */
    keepsPort?: boolean;
    /** It prefers an entry for `host/path`. */
    matchesPaths?: boolean;
    /** How it looks up an IPv6 address, if not as the plain address. */
    ipv6?: 'brackets' | 'never' | 'dependsOnLibrary';
    needsLogin?: boolean;
    /** Values that it parses but does not send intact. */
    garbles?: RegExp;
    /** `ci`: the real program runs in the differential test. `source`: nothing in this repository runs it. */
    evidence: {
        kind: 'ci' | 'source';
        detail: string;
    };
}
export interface Tool {
    name: string;
    /** It reads as that tool does, and is not listed beside it. */
    aliasOf?: string;
    /** Newest first. */
    versions: readonly ToolVersion[];
    /** The other tools through which it fetches. */
    fetchesThrough?: readonly string[];
    /** The versions that are its reader's. Any other is its own, which says nothing of how it reads. */
    versionPattern?: RegExp;
    /** The arguments that make it print its reader's version, and where that stands. */
    probe?: {
        args: readonly string[];
        version: RegExp;
    };
    /** No version is likelier than another, so only what all of them misread is certain. */
    anyVersion?: boolean;
    /** Nearly every job has it. */
    isEverywhere?: boolean;
    /** What else the user has to do or know. */
    note?: string;
}
/** What the front calls an input, in advice. */
export type Mention = (input: 'path' | 'tools' | 'export', value?: string) => string;
