import { type Bytes } from '../netrc/encoding.js';
export interface Login {
    login: string | undefined;
    password: string | undefined;
    account: string | undefined;
}
export interface ParseOptions {
    /** Read the text as this tool does, such as `python` or `curl@7.81`. */
    tool?: string;
    /** The name to give in errors. */
    file?: string;
}
/** Says where, and never what: the text there may be a password. */
export declare class NetrcParseError extends Error {
    readonly file: string | undefined;
    readonly line: number;
    readonly column: number;
    readonly name = "NetrcParseError";
    constructor(file: string | undefined, line: number, column: number, reason: string);
}
export declare function parse(text: string | Uint8Array, options?: ParseOptions): Netrc;
/** Its text is in private fields, so logging the object shows no secret. */
export declare class Netrc {
    #private;
    /** Use `parse` or `load`. */
    constructor(source: Bytes, options: ParseOptions);
    /** In the order of the file, without `default`. */
    get entries(): (Login & {
        machine: string;
    })[];
    get default(): Login | undefined;
    /** The lines of each macro, by its name. */
    get macros(): Record<string, string[]>;
    /** The entry for a host, or else the default. */
    lookup(host: string): Login | undefined;
    /** A copy in which the host, or `default`, has these values. */
    with(host: string, values: {
        login: string;
        password: string;
        account?: string;
    }): Netrc;
    /** A copy with no entry for the host, or for `default`. */
    without(host: string): Netrc;
    toString(): string;
    toBuffer(): Uint8Array;
}
