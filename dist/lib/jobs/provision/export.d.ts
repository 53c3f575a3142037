import type { LeasedBlock } from '../../store/types.js';
import { type Destination } from '../../system/paths.js';
import type { ProvisionContext } from './frontend.js';
interface Exporting {
    exports: boolean;
    /** The file that `NETRC` named until now, if it is not ours and we repoint it. */
    inherited?: string;
    carried: LeasedBlock[];
}
export declare function decideExport(context: ProvisionContext, { isHome }: Destination, files: readonly string[]): Exporting;
export {};
