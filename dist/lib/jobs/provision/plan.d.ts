import type { Names } from '../../inputs/table.js';
import type { Request } from '../../inputs/validate.js';
import type { Owner } from '../../store/disk/files.js';
import { type Lease, type LeasedBlock, type NewLease } from '../../store/leases.js';
import type { NetrcFile, Plan } from '../../store/netrc-file.js';
import { type Destination } from '../../system/paths.js';
import type { Remarks } from '../../system/platform.js';
import type { JobTools } from '../../tools/audience.js';
import type { Entries } from '../../tools/entries.js';
import type { Frontend } from './frontend.js';
/** One provision, as far as it is known before the lock is taken. */
export interface ProvisionContext extends JobTools {
    frontend: Frontend;
    request: Request;
    entries: Entries;
    lease: NewLease;
}
export type FilePlan = Required<Plan> & {
    file: NetrcFile;
};
export declare const isOwn: ({ lease, frontend }: ProvisionContext, other: Lease) => boolean;
export declare function checkedDestination({ path, source }: Request, { env, workspace, names }: Frontend): Remarks & {
    destination: Destination;
};
/** Tries again without the optional files, if one of those is what cannot be written. */
export declare function withFallback<Result>(destination: Destination, install: (where: Destination, remarks: Remarks) => Promise<Result>): Promise<Result>;
export declare function explainFailure(error: unknown, cleanUpProblems: readonly string[], names: Names): unknown;
/** `owner` is to have a file that is written for good. */
export declare function planFor(job: ProvisionContext, file: NetrcFile, files: readonly NetrcFile[], inherited: readonly LeasedBlock[], owner?: Owner): FilePlan;
