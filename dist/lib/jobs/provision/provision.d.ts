import type { Given } from '../../inputs/table.js';
import type { Frontend, Result } from './frontend.js';
/** Resolves to undefined when the secrets are empty and are to be skipped. */
export declare function provisionNetrc(given: Given, frontend: Frontend): Promise<Result | undefined>;
