/** A credential as the user gave it, not yet checked. */
export interface Draft {
    /** The input and place, for messages. */
    origin: string;
    /** What to call a field in messages, where it is an input of its own. */
    inputs?: Readonly<Record<string, string>>;
    /** One or more hosts or URLs; absent in a `default` entry. */
    machines?: string;
    login: string;
    password: string;
    account: string;
}
/** Reading an input never throws, so that all its secrets can be masked before an error is shown. */
export interface Drafts {
    drafts: Draft[];
    /** Text that may be secret but is no part of a credential. */
    strays: string[];
    warnings: string[];
    errors: string[];
}
export declare const noDrafts: () => Drafts;
