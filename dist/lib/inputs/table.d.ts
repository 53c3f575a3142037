export type Shape = 'text' | 'bytes' | 'list' | 'objects' | 'boolean';
export interface Input {
    /** Its name in action.yml. */
    action: string;
    /** An input with a variable and no flag is a secret, since other users can see arguments. */
    flag?: string;
    variable?: string;
    /** What it may be, beside text. A flag for a list may be repeated. */
    also?: Shape;
    /** The first is the default. */
    choices?: readonly string[];
}
declare const TABLE: {
    machine: {
        action: string;
        flag: string;
        variable: string;
        also: "list";
    };
    login: {
        action: string;
        flag: string;
        variable: string;
    };
    username: {
        action: string;
        flag: string;
    };
    password: {
        action: string;
        variable: string;
        also: "bytes";
    };
    account: {
        action: string;
        variable: string;
    };
    netrc: {
        action: string;
        variable: string;
        also: "bytes";
    };
    netrcFile: {
        action: string;
        flag: string;
    };
    creds: {
        action: string;
        variable: string;
        also: "objects";
    };
    tools: {
        action: string;
        flag: string;
        also: "list";
    };
    testUrls: {
        action: string;
        flag: string;
        also: "list";
    };
    path: {
        action: string;
        flag: string;
    };
    export: {
        action: string;
        flag: string;
        also: "boolean";
        choices: string[];
    };
    cleanup: {
        action: string;
        flag: string;
        also: "boolean";
        choices: string[];
    };
    ifEmpty: {
        action: string;
        flag: string;
        choices: string[];
    };
};
export type InputKey = keyof typeof TABLE;
export declare const INPUTS: Readonly<Record<InputKey, Input>>;
export declare const INPUT_KEYS: InputKey[];
/** The inputs as a front has them, before they are checked. It may have keys that are none. */
export type Given = Partial<Record<string, unknown>>;
/** What a front calls the inputs. */
export interface Names {
    /** As the subject of a message. */
    of: (input: InputKey) => string;
    /** In advice, perhaps with the value to give it. */
    mention: (input: InputKey, value?: string) => string;
}
export declare function namesBy(of: Names['of']): Names;
export declare const LIBRARY_NAMES: Names;
export {};
