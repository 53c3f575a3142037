/* Where a provision writes, and what each file is to become. */
import type { Names } from '../../inputs/table.js';
import type { Request } from '../../inputs/validate.js';
import type { Owner } from '../../store/disk/files.js';
import { siblingBlocks, withCarried } from '../../store/inherited.js';
import { filterBlocks, isSameJob, type Lease, type LeasedBlock, type NewLease } from '../../store/leases.js';
import { render } from '../../store/merge/merge.js';
import type { NetrcFile, Plan } from '../../store/netrc-file.js';
import { FileError } from '../../store/transaction.js';
import { type Destination, destinationFor, isInside, samePath } from '../../system/paths.js';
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

export type FilePlan = Required<Plan> & { file: NetrcFile };

export const isOwn = ({ lease, frontend }: ProvisionContext, other: Lease): boolean =>
  isSameJob(other, lease, frontend.env, frontend.cwd);

export function checkedDestination(
  { path, source }: Request,
  { env, workspace, names }: Frontend,
): Remarks & { destination: Destination } {
  const destination = destinationFor(path, env);
  const [first] = destination.paths;
  if (!first) {
    throw new Error(
      `There is no home folder: HOME is unset and the account has none. Set HOME, or an absolute ${names.mention('path')}.`,
    );
  }
  if (source && destination.paths.some((each) => samePath(each, source))) {
    throw new Error(
      `${names.of('netrcFile')} is the very file that would be written, and it is never changed. Keep it elsewhere, or set ${names.mention('path')}.`,
    );
  }
  const exposed = `${first} is inside the workspace, where an artifact, a cache, a commit or a Docker build can pick it up. Choose a ${names.mention('path')} outside it.`;
  return { destination, notes: [], warnings: workspace && isInside(workspace, first) ? [exposed] : [] };
}

/** Tries again without the optional files, if one of those is what cannot be written. */
export async function withFallback<Result>(
  destination: Destination,
  install: (where: Destination, remarks: Remarks) => Promise<Result>,
): Promise<Result> {
  try {
    return await install(destination, { notes: [], warnings: [] });
  } catch (error) {
    const { cause } = error as Error;
    if (!(cause instanceof FileError) || !destination.optional.some((path) => samePath(path, cause.path))) throw error;
    const paths = destination.paths.filter((path) => !destination.optional.includes(path));
    const warning = `Cannot write ${cause.path}: ${cause.message}. git looks there while HOME is unset, so set HOME to the value of USERPROFILE.`;
    return install({ ...destination, paths, optional: [] }, { notes: [], warnings: [warning] });
  }
}

export function explainFailure(error: unknown, cleanUpProblems: readonly string[], names: Names): unknown {
  if (!(error instanceof FileError) && cleanUpProblems.length === 0) return error;
  const wayOut = `To use another file, set ${names.mention('path')}, for instance to one in the job's temporary folder.`;
  const message =
    error instanceof FileError ? `Cannot write ${error.path}: ${error.message}. ${wayOut}` : (error as Error).message;
  return new Error([message, ...cleanUpProblems].join('\n'), { cause: error });
}

/** `owner` is to have a file that is written for good. */
export function planFor(
  job: ProvisionContext,
  file: NetrcFile,
  files: readonly NetrcFile[],
  inherited: readonly LeasedBlock[],
  owner?: Owner,
): FilePlan {
  const others = file.leases.living;
  const siblings = siblingBlocks(
    file.userFile,
    files.filter((each) => each !== file).map((each) => each.userFile),
  );
  const added = withCarried(
    job.lease,
    [...inherited, ...siblings],
    others.filter((other) => isOwn(job, other)),
  );
  let { userFile } = file;
  let leases = [...others, added];
  if (job.request.isPermanent) {
    const forGood = render(userFile, [{ blocks: job.lease.blocks, carried: siblings }]);
    const machines = new Set(job.lease.blocks.map((block) => block.machine));
    userFile = forGood && { ...forGood, ...owner };
    leases = others.map((lease) => filterBlocks(lease, (block) => !machines.has(block.machine)));
    // What is carried over stays only for the job.
    if (inherited.length > 0) leases.push(added);
  }
  return { file, userFile, leases, added, content: render(userFile, leases) };
}
