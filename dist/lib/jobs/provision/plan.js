import { siblingBlocks, withCarried } from '../../store/inherited.js';
import { filterBlocks, isSameJob } from '../../store/leases.js';
import { render } from '../../store/merge/merge.js';
import { FileError } from '../../store/transaction.js';
import { destinationFor, isInside, samePath } from '../../system/paths.js';
export const isOwn = ({ lease, frontend }, other) => isSameJob(other, lease, frontend.env, frontend.cwd);
export function checkedDestination({ path, source }, { env, workspace, names }) {
    const destination = destinationFor(path, env);
    const [first] = destination.paths;
    if (!first) {
        throw new Error(`There is no home folder: HOME is unset and the account has none. Set HOME, or an absolute ${names.mention('path')}.`);
    }
    if (source && destination.paths.some((each) => samePath(each, source))) {
        throw new Error(`${names.of('netrcFile')} is the very file that would be written, and it is never changed. Keep it elsewhere, or set ${names.mention('path')}.`);
    }
    const exposed = `${first} is inside the workspace, where an artifact, a cache, a commit or a Docker build can pick it up. Choose a ${names.mention('path')} outside it.`;
    return { destination, notes: [], warnings: workspace && isInside(workspace, first) ? [exposed] : [] };
}
/** Tries again without the optional files, if one of those is what cannot be written. */
export async function withFallback(destination, install) {
    try {
        return await install(destination, { notes: [], warnings: [] });
    }
    catch (error) {
        const { cause } = error;
        if (!(cause instanceof FileError) || !destination.optional.some((path) => samePath(path, cause.path)))
            throw error;
        const paths = destination.paths.filter((path) => !destination.optional.includes(path));
        const warning = `Cannot write ${cause.path}: ${cause.message}. git looks there while HOME is unset, so set HOME to the value of USERPROFILE.`;
        return install({ ...destination, paths, optional: [] }, { notes: [], warnings: [warning] });
    }
}
export function explainFailure(error, cleanUpProblems, names) {
    if (!(error instanceof FileError) && cleanUpProblems.length === 0)
        return error;
    const wayOut = `To use another file, set ${names.mention('path')}, for instance to one in the job's temporary folder.`;
    const message = error instanceof FileError ? `Cannot write ${error.path}: ${error.message}. ${wayOut}` : error.message;
    return new Error([message, ...cleanUpProblems].join('\n'), { cause: error });
}
/** `owner` is to have a file that is written for good. */
export function planFor(job, file, files, inherited, owner) {
    const others = file.leases.living;
    const siblings = siblingBlocks(file.userFile, files.filter((each) => each !== file).map((each) => each.userFile));
    const added = withCarried(job.lease, [...inherited, ...siblings], others.filter((other) => isOwn(job, other)));
    let { userFile } = file;
    let leases = [...others, added];
    if (job.request.isPermanent) {
        const forGood = render(userFile, [{ blocks: job.lease.blocks, carried: siblings }]);
        const machines = new Set(job.lease.blocks.map((block) => block.machine));
        userFile = forGood && { ...forGood, ...owner };
        leases = others.map((lease) => filterBlocks(lease, (block) => !machines.has(block.machine)));
        // What is carried over stays only for the job.
        if (inherited.length > 0)
            leases.push(added);
    }
    return { file, userFile, leases, added, content: render(userFile, leases) };
}
