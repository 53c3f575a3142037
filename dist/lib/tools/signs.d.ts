/** A file in the workspace. A name may start with `*.`. */
export interface Sign {
    name: string;
    holds?: RegExp;
    /** Near the top of the workspace, it is enough to keep NETRC unset for a tool that would crash on it. */
    isFirm?: boolean;
}
export declare const SIGNS: Readonly<Record<string, readonly Sign[]>>;
/** Hosts whose users commonly have a tool. */
export declare const HOST_SIGNS: Readonly<Record<string, string>>;
