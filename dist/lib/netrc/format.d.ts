/** An entry's values, or their spellings. `machine` is `default` for the default entry. */
export interface Credential {
    machine: string;
    login: string;
    password: string;
    account?: string;
}
export interface Requested extends Credential {
    /** True of `host:8443`, but not of the `host` that only goes with it. */
    isAsked: boolean;
    /** It repeats another entry under the name as it was typed, which is what Go and requests look for. */
    isAsTyped?: boolean;
}
export declare const hasControl: (text: string) => boolean;
/** Every reader takes such a value bare, or not at all. */
export declare const isPlainValue: (value: string) => boolean;
/** Every way we may write a value, the plainest first. */
export declare function spellingsOf(value: string): string[];
/** One key and one value a line, indented: the only layout that every reader accepts. */
export declare function formatEntry({ machine, login, password, account }: Credential): string;
