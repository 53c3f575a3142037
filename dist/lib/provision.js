/* inputs → credentials → spelled entries → merged text → verdict per tool → private file → read back */
import { collect } from './credentials/collect.js';
import { entriesFor } from './job/entries.js';
import { decideExport } from './job/exporting.js';
import { choice } from './job/options.js';
import { verdicts, warningOrError } from './job/verdicts.js';
import { warningsFor } from './job/warnings.js';
import { namedTools } from './readers/tools.js';
import { listOf } from './readers/verdict.js';
import { release, reportDead } from './release.js';
import { addLease } from './store/add.js';
import { missingFolders } from './store/files.js';
import { uniqueId } from './store/identity.js';
import { isInside, realFile, targetFiles } from './store/location.js';
import { entriesOf, identityOf } from './store/merge.js';
import { createMarker, keepFingerprints } from './store/receipt.js';
import { hostFor } from './store/record.js';
/** Resolves to undefined when the secrets are empty and are to be skipped. */
export async function provision(options, front) {
    const { log, env, cwd, workspace } = front;
    const nameOf = (input) => front.nameOf?.(input) ?? input;
    const masked = new Set();
    const mask = (secrets) => {
        for (const secret of secrets) {
            if (secret.trim() && !masked.has(secret))
                front.mask?.(secret);
            masked.add(secret);
        }
    };
    const skipsEmpty = () => choice('if-empty', options.ifEmpty, nameOf('if-empty')) === 'skip';
    const collected = collect(options, { skipsEmpty, nameOf, mask });
    const { notes, warnings } = collected;
    const setting = choice('export', options.export, nameOf('export'));
    const permanent = choice('cleanup', options.cleanup, nameOf('cleanup')) === 'false';
    const named = namedTools(options.tools, nameOf('tools'));
    if (collected.credentials.length === 0) {
        log.info('The secrets are empty and `if-empty` is `skip`, so nothing is written.');
        return undefined;
    }
    const entries = entriesFor(collected, named);
    mask(entries.spellings((value) => masked.has(value)));
    const { files: paths, isHome } = targetFiles(options.path?.trim() ?? '', env, cwd);
    const [path = ''] = paths;
    const files = [...new Set(paths.map((each) => realFile(each)))];
    const id = uniqueId();
    const holder = front.holder(id);
    const { exports, inherited, carried, detected } = decideExport({ setting, files, isHome, named, env, workspace: workspace ?? cwd, holder }, notes);
    const lease = { id, host: hostFor(holder), ...holder, blocks: entries.blocks, carried };
    const receipt = { id, paths, files, folders: files.flatMap(missingFolders), marker: holder.marker };
    if (workspace && isInside(workspace, path)) {
        warnings.push(`${path} is inside the workspace, where an artifact, a cache, a commit or a Docker build can pick it up. Choose a \`path\` outside it.`);
    }
    function approve(plans) {
        const shared = plans.filter((plan) => plan.original || plan.others.length > 0);
        warnings.push(...shared.flatMap((plan) => warningsFor(plan, lease, named)));
        const report = verdicts({ plans, path, isHome, exports, env, named, detected, entries });
        if (report) {
            front.judged?.(report);
            notes.push(...report.notes);
            warnings.push(...warningOrError(report, named.length > 0));
        }
    }
    front.remember?.(receipt, inherited);
    try {
        createMarker(receipt);
        const plans = await addLease({ files, folders: receipt.folders, lease, permanent, approve, verify: entries.areIn });
        for (const plan of plans)
            reportDead(plan.dead, plan.file, log);
        if (!permanent) {
            keepFingerprints(receipt, entriesOf(lease.blocks).map(({ entry }) => identityOf(entry)));
        }
    }
    catch (error) {
        await release(receipt, log).catch((failure) => {
            log.warn(failure.message);
        });
        throw error;
    }
    const machines = lease.blocks.map((block) => block.machine);
    log.info(`Wrote ${paths.join(', ')} for ${listOf(machines, 50)}.`);
    if (permanent)
        log.info('`cleanup` is false, so the entries stay.');
    for (const note of notes)
        log.info(note);
    for (const warning of new Set(warnings))
        log.warn(warning);
    return { path, machines, exports, receipt };
}
