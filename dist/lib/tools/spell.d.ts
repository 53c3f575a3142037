import { type Credential } from '../netrc/spelling.js';
import { type ToolUse } from './uses.js';
/** Returns a function that spells a credential's values. */
export declare function spellerFor(named: readonly ToolUse[]): (credential: Credential) => Credential;
