import type { Remarks } from './context.js';
import type { Job } from './planning.js';
import type { LeasedBlock } from './store/leases.js';
import { type Destination } from './store/location.js';
export interface Exporting extends Remarks {
    exports: boolean;
    /** The file that `NETRC` named until now, if it is not ours and we repoint it. */
    inherited?: string;
    carried: LeasedBlock[];
}
export declare function decideExport(job: Job, { isHome }: Destination, files: readonly string[]): Exporting;
