import { type Credential } from '../netrc/spelling.js';
import { type Use } from './tools.js';
/** Returns a function that spells a credential's values. */
export declare function spellerFor(named: readonly Use[]): (credential: Credential) => Credential;
