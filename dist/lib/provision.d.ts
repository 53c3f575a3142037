import type { Front, Result } from './front.js';
import type { Given } from './inputs/table.js';
/** Resolves to undefined when the secrets are empty and are to be skipped. */
export declare function provision(given: Given, front: Front): Promise<Result | undefined>;
