import type { Bytes } from './encoding.js';
/**
 * Whether every tool parses the text just as we do. Most files are that plain, and not parsing
 * them twenty times over is much of the action's speed.
 */
export declare const isPlain: (text: Bytes) => boolean;
