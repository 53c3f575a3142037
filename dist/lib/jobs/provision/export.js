/* Whether to point NETRC at the file, and what must come along if we do. */
import { inheritedBlocks } from '../../store/inherited.js';
import { reasonFor } from '../../system/io.js';
import { isFile, samePath } from '../../system/paths.js';
import { reasonNotToExport } from '../../tools/audience.js';
export function decideExport(job, { isHome }, files) {
    const { request, frontend, lease } = job;
    const { NETRC } = frontend.env;
    const { mention } = frontend.names;
    const inherited = isFile(NETRC) && !files.some((file) => samePath(file, NETRC)) ? NETRC : undefined;
    const plain = { exports: request.export !== 'false', carried: [], notes: [], warnings: [] };
    const reason = request.export === 'auto' && isHome && !inherited && reasonNotToExport(job);
    if (reason) {
        const note = `NETRC is not exported: the Ruby netrc gem, and so CocoaPods, crashes when it names a file, and ${reason}. Tools find the home file without it.`;
        return { ...plain, exports: false, notes: [note] };
    }
    if (!plain.exports || !inherited)
        return plain;
    if (request.isPermanent && !frontend.releases) {
        const warning = `NETRC named ${inherited}. Its entries are not carried over, since with ${mention('cleanup', 'false')} nothing would take them out again. To keep them for good, give that file as ${mention('netrcFile')}.`;
        return { ...plain, warnings: [warning] };
    }
    try {
        // What began in our own file is there still, or has since been replaced.
        const blocks = inheritedBlocks(inherited, lease, frontend.env, frontend.cwd);
        const carried = blocks.filter((block) => !files.includes(block.from ?? ''));
        return {
            ...plain,
            inherited,
            carried,
            notes: [`NETRC named ${inherited}. Its entries are carried over, and that file is not changed.`],
        };
    }
    catch (error) {
        throw new Error(`NETRC names ${inherited}, whose entries cannot be carried over: ${reasonFor(error)}. Unset NETRC, or set ${mention('export', 'false')}.`, { cause: error });
    }
}
