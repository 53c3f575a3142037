/* inputs → credentials → spelled entries → registry's answer → lock → planned file → verdict per tool → write → read back */
import { readInputs } from '../../inputs/read.js';
import { requestFrom } from '../../inputs/validate.js';
import { Readings } from '../../netrc/readings.js';
import { askRegistries } from '../../registry/ask.js';
import { newLease } from '../../store/leases.js';
import { identityOf } from '../../store/merge/merge.js';
import { createMarker, keepFingerprints, receiptFor } from '../../store/receipt.js';
import { asFileError, Transaction } from '../../store/transaction.js';
import { keepHeapSmallFor } from '../../system/heap.js';
import { memoized } from '../../system/memoized.js';
import { homeFolder, homeOwner } from '../../system/paths.js';
import { listOf, logRemarks } from '../../system/platform.js';
import { detectByHosts, detectInWorkspace } from '../../tools/detect.js';
import { Entries } from '../../tools/entries.js';
import { askerFor } from '../../tools/installed.js';
import { namedTools } from '../../tools/select.js';
import { releaseQuietly } from '../release.js';
import { decideExport } from './export.js';
import { verdictOn } from './judge-files.js';
import { sharingRemarks } from './other-entries.js';
import { checkedDestination, explainFailure, planFor, withFallback } from './plan.js';
/** Resolves to undefined when the secrets are empty and are to be skipped. */
export async function provisionNetrc(given, frontend) {
    const { env, cwd, names, workspace = cwd } = frontend;
    const pathContext = { env, cwd, home: homeFolder(env) };
    const gathered = readInputs(given, names, pathContext);
    for (const secret of gathered.secrets)
        frontend.mask?.(secret);
    const request = requestFrom(gathered, names, pathContext, !!frontend.mask);
    const named = namedTools(request.tools, names.of('tools'), askerFor(env, workspace));
    if (request.credentials.length === 0) {
        frontend.log.info(`The secrets are empty, so with ${names.mention('ifEmpty', 'skip')} nothing is written.`);
        return undefined;
    }
    const { destination, ...placement } = checkedDestination(request, frontend);
    const entries = new Entries(request.credentials, named);
    for (const spelling of entries.spellingsOf(gathered.secrets))
        frontend.mask?.(spelling);
    const answers = await askRegistries(request.testUrls, request.credentials, env);
    if (answers.all.length > 0)
        frontend.tested?.(answers.all);
    if (answers.refusals.length > 0)
        throw new Error(['Nothing was written.', ...answers.refusals].join('\n'));
    const shown = detectInWorkspace(workspace, pathContext.home);
    if (named.length === 0)
        shown.push(...detectByHosts(entries.machines));
    const lease = { ...newLease(frontend.lifetime, env, cwd), blocks: entries.blocks };
    const job = { frontend, request, entries, lease, named, shown };
    return withFallback(destination, (where, fallback) => install(job, where, [request, placement, answers, fallback]));
}
/** Writes all of the files or none. `remarks` are logged only once it has. */
async function install(job, destination, remarks) {
    const { frontend, request, entries, lease } = job;
    const [path = ''] = destination.paths;
    const receipt = receiptFor(lease, destination.paths);
    const exporting = decideExport(job, destination, receipt.files);
    const result = { path, machines: entries.machines, exports: exporting.exports, receipt };
    const owner = homeOwner(path, frontend.env);
    const transaction = new Transaction(receipt.files, { isRemoval: false, scope: lease.scope, homeOwner: owner });
    frontend.remember?.(receipt, exporting.inherited);
    try {
        createMarker(receipt);
        const files = await transaction.open();
        keepHeapSmallFor(entries.bytes);
        const plans = files.map((file) => planFor(job, file, files, exporting.carried, owner));
        const readingsOf = memoized((text) => new Readings(text));
        const verdict = verdictOn(job, plans, destination, exporting.exports, readingsOf);
        const warnings = transaction.write(plans);
        const [written = []] = files.map((file) => asFileError(file.path, () => entries.foundIn(readingsOf(file.readBack()))));
        if (!request.isPermanent)
            keepFingerprints(receipt, written.map(identityOf));
        const notes = [`Wrote ${destination.paths.join(', ')} for ${listOf(result.machines, 50)}.`];
        if (request.isPermanent)
            notes.push(`With ${frontend.names.mention('cleanup', 'false')}, the entries stay.`);
        const sharing = plans.map((plan) => sharingRemarks(job, plan));
        logRemarks(frontend.log, [{ notes, warnings }, ...remarks, exporting, ...sharing, verdict]);
        frontend.publish?.(result);
        transaction.close();
        return result;
    }
    catch (error) {
        transaction.abort();
        throw explainFailure(error, await releaseQuietly(receipt, frontend.env), frontend.names);
    }
}
