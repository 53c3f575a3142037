import type { Dialect } from '../netrc/dialect.js';
import type { Readings } from '../netrc/readings.js';
import { type Bytes } from '../system/bytes.js';
/** Below every reader's buffers and limits, but for some limits on a word. */
export declare const SMALL_FILE = 4000;
/**
 * Whether a text is just what we would write for some ordinary hosts and tokens. Within its limits
 * every reader gets that right. Most files are, and not parsing them for each is much of our speed.
 */
export declare function isPlain({ text, own }: Readings): boolean;
export declare function isWithinLimits(text: Bytes, longestEntry: number, { limits, readBuffer }: Dialect): boolean;
