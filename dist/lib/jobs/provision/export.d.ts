import type { LeasedBlock } from '../../store/leases.js';
import { type Destination } from '../../system/paths.js';
import type { Remarks } from '../../system/platform.js';
import type { ProvisionContext } from './plan.js';
export interface Exporting extends Remarks {
    exports: boolean;
    /** The file that `NETRC` named until now, if it is not ours and we repoint it. */
    inherited?: string;
    carried: LeasedBlock[];
}
export declare function decideExport(job: ProvisionContext, { isHome }: Destination, files: readonly string[]): Exporting;
