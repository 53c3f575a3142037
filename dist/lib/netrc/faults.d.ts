import type { Fault } from './lexer.js';
/** Never holds the text, which may be a password. */
export declare function describeFault({ cause }: Fault): string;
