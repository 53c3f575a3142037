import type { Bytes } from './encoding.js';

const PLAIN_FILE = /^(?:machine [\w.-]+(?::\d+)?\n +login [\w.:+/=@%~-]+\n +password [\w.:+/=@%~-]+\n+)*$/;
const KEYWORD_AS_VALUE = /\w (?:machine|default|macdef|login|password|account)\n/i;
/** Below every reader's limits and buffers, but for those that are judged only when named. */
const PLAIN_SIZE = 4000;

/**
 * Whether every tool parses the text just as we do. Most files are that plain, and not parsing
 * them twenty times over is much of the action's speed.
 */
export const isPlain = (text: Bytes): boolean =>
  text.length < PLAIN_SIZE && PLAIN_FILE.test(text) && !KEYWORD_AS_VALUE.test(text);
