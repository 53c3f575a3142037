import { type Bytes } from '../system/bytes.js';
/** Pasted with the quotes that the shell needed, or with a Markdown fence. */
declare function unquoted(text: Bytes): Bytes;
export declare const REPAIRS: (typeof unquoted)[];
export {};
