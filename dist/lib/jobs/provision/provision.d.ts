import type { Given } from '../../inputs/table.js';
import { type Frontend, type Installed, type Reports } from './frontend.js';
/** Nothing is installed when the secrets are empty and are to be skipped. */
export declare function provisionNetrc(given: Given, frontend: Frontend): Promise<{
    installed?: Installed;
    reports: Reports;
}>;
