import { type Kind } from '../system/kinds.js';
import type { Findings } from './findings.js';
export interface Input {
    /** Its name in action.yml. */
    action: string;
    /** An input with a variable and no flag is a secret, since other users can see arguments. */
    flag?: string;
    variable?: string;
    /** What it may be, beside text. A flag for a list may be repeated. */
    also?: Kind;
    /** The first is the default. */
    choices?: readonly string[];
}
declare const TABLE: {
    machine: {
        action: string;
        flag: string;
        variable: string;
        also: "an array of strings";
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
        also: "a Uint8Array";
    };
    account: {
        action: string;
        variable: string;
    };
    netrc: {
        action: string;
        variable: string;
        also: "a Uint8Array";
    };
    netrcFile: {
        action: string;
        flag: string;
    };
    creds: {
        action: string;
        variable: string;
        also: "an array of objects";
    };
    tools: {
        action: string;
        flag: string;
        also: "an array of strings";
    };
    testUrls: {
        action: string;
        flag: string;
        also: "an array of strings";
    };
    path: {
        action: string;
        flag: string;
    };
    export: {
        action: string;
        flag: string;
        also: "a boolean";
        choices: string[];
    };
    cleanup: {
        action: string;
        flag: string;
        also: "a boolean";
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
/** What a front calls the inputs, and how it words advice. */
export interface Names extends Terms {
    /** As the subject of a message. */
    of: (input: InputKey) => string;
    /** In advice, perhaps with the value to give it. */
    mention: (input: InputKey, value?: string) => string;
}
/** Advice that differs between a workflow, a shell, a program and a file. */
export interface Terms {
    /** For a value that is still a variable. */
    unexpanded: string;
    /** For an empty secret. */
    noSecret: string;
    /** For JSON that a secret has broken. */
    insertSecrets: string;
    /** A way to keep two credentials apart. */
    secondFile: string;
    /** The text is a file that stays as it is, so nothing is dropped from it and no input can be named. */
    isFileAsItStands?: boolean;
}
/** For a front whose inputs are keys with values. */
export declare function mentionBy(of: Names['of']): Names['mention'];
/** A checked value as trimmed text. A list has white space between its items. */
export declare function textOf(value: unknown): string;
export declare function choiceOf(input: InputKey, value: unknown): string;
/** Holds a value to its row of the table, and to the limit on size. Returns whether it can be used. */
export declare function checkValue(input: InputKey, value: unknown, names: Names, findings: Findings): boolean;
export {};
