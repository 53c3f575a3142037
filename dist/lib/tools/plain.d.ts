import type { Bytes } from '../netrc/encoding.js';
/**
 * Whether a text is just what we would write for some ordinary hosts and tokens, which every reader
 * gets right. Most files are, and not parsing them for each reader is much of the action's speed.
 */
export declare function isPlain(text: Bytes): boolean;
