import { type InputKey, type Names } from './table.js';
export declare function typeError(name: string, expected: string, value: unknown): TypeError;
/** What is wrong with a value as such, if anything. */
export declare function faultIn(input: InputKey, value: unknown, names: Names): Error | undefined;
export declare function sizeOf(value: unknown): number;
/** A checked value as trimmed text. A list has white space between its items. */
export declare function textOf(value: unknown): string;
export declare function choiceOf(input: InputKey, value: unknown): string;
