import { type Credential } from '../netrc/spelling.js';
import { type ToolUse } from './uses.js';
/** Returns a function that spells a credential's values. */
export declare function spellerFor(named: readonly ToolUse[]): (credential: Credential) => Credential;
/** A value that is spelled in the same way, with the same first and last character and kinds of special one. Many share it. */
export declare function shapeOf(value: string): string;
