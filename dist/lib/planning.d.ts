import type { Remarks } from './context.js';
import type { Front } from './front.js';
import type { Request } from './inputs/request.js';
import type { Names } from './inputs/table.js';
import type { Owner } from './store/files.js';
import { type Lease, type LeasedBlock, type NewLease } from './store/leases.js';
import { type Destination } from './store/location.js';
import type { LockedNetrc, Plan } from './store/locked-netrc.js';
import type { Audience } from './tools/audience.js';
import type { Entries } from './tools/entries.js';
/** One provision, as far as it is known before the lock is taken. */
export interface Job extends Audience {
    front: Front;
    request: Request;
    entries: Entries;
    lease: NewLease;
}
export type FilePlan = Required<Plan> & {
    file: LockedNetrc;
};
export declare const isOwn: ({ lease, front }: Job, other: Lease) => boolean;
export declare function checkedDestination({ path, source }: Request, { env, workspace, names }: Front): Remarks & {
    destination: Destination;
};
/** Tries again without the optional files, if one of those is what cannot be written. */
export declare function withFallback<Result>(destination: Destination, install: (where: Destination, remarks: Remarks) => Promise<Result>): Promise<Result>;
export declare function explainFailure(error: unknown, cleanUpProblems: readonly string[], names: Names): unknown;
/** `owner` is to have a file that is written for good. */
export declare function planFor(job: Job, file: LockedNetrc, files: readonly LockedNetrc[], inherited: readonly LeasedBlock[], owner?: Owner): FilePlan;
