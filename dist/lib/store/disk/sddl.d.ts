/** The short names that SDDL has for the principals likely to be on a file. */
export declare const ALIASES: Readonly<Record<string, string>>;
export interface Grant {
    sid: string;
    isInherited: boolean;
}
/** Who is let in by the descriptors of a listing. Undefined if there is no access list in it. */
export declare function grantsIn(listing: string): Grant[] | undefined;
