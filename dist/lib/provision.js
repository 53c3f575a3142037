/* inputs → credentials → spelled entries → registry's answer → lock → planned file → verdict per tool → write → read back */
import { listOf, logRemarks } from './context.js';
import { decideExport } from './exporting.js';
import { keepHeapSmallFor } from './heap.js';
import { gather } from './inputs/gather.js';
import { requestFrom } from './inputs/request.js';
import { askRegistries } from './live-check.js';
import { memoized } from './memoized.js';
import { Readings } from './netrc/readings.js';
import { checkedDestination, explainFailure, planFor, withFallback } from './planning.js';
import { releaseQuietly } from './release.js';
import { sharingRemarks } from './sharing.js';
import { newLease } from './store/leases.js';
import { homeFolder, homeOwner } from './store/location.js';
import { identityOf } from './store/merge.js';
import { createMarker, keepFingerprints, receiptFor } from './store/receipt.js';
import { concerning, Transaction } from './store/transaction.js';
import { Entries } from './tools/entries.js';
import { askerFor } from './tools/installed.js';
import { namedTools } from './tools/uses.js';
import { toolsShownByHosts, toolsShownIn } from './tools/workspace.js';
import { verdictOn } from './verdict.js';
/** Resolves to undefined when the secrets are empty and are to be skipped. */
export async function provision(given, front) {
    const { env, cwd, names, workspace = cwd } = front;
    const whereabouts = { env, cwd, home: homeFolder(env) };
    const gathered = gather(given, names, whereabouts);
    front.mask?.([...gathered.secrets]);
    const request = requestFrom(gathered, names, whereabouts, !!front.mask);
    const named = namedTools(request.tools, names.of('tools'), askerFor(env, workspace));
    if (request.credentials.length === 0) {
        front.log.info(`The secrets are empty, so with ${names.mention('ifEmpty', 'skip')} nothing is written.`);
        return undefined;
    }
    const { destination, ...placement } = checkedDestination(request, front);
    const entries = new Entries(request.credentials, named);
    front.mask?.(entries.spellingsOf(gathered.secrets));
    const answers = await askRegistries(request.testUrls, request.credentials, env);
    if (answers.all.length > 0)
        front.tested?.(answers.all);
    if (answers.refusals.length > 0)
        throw new Error(['Nothing was written.', ...answers.refusals].join('\n'));
    const shown = toolsShownIn(workspace, whereabouts.home);
    if (named.length === 0)
        shown.push(...toolsShownByHosts(entries.machines));
    const lease = { ...newLease(front.hold, env, cwd), blocks: entries.blocks };
    const job = { front, request, entries, lease, named, shown };
    return withFallback(destination, (where, fallback) => install(job, where, [request, placement, answers, fallback]));
}
/** Writes all of the files or none. `remarks` are logged only once it has. */
async function install(job, destination, remarks) {
    const { front, request, entries, lease } = job;
    const [path = ''] = destination.paths;
    const receipt = receiptFor(lease, destination.paths);
    const exporting = decideExport(job, destination, receipt.files);
    const result = { path, machines: entries.machines, exports: exporting.exports, receipt };
    const owner = homeOwner(path, front.env);
    const transaction = new Transaction(receipt.files, { isRemoval: false, scope: lease.scope, homeOwner: owner });
    front.remember?.(receipt, exporting.inherited);
    try {
        createMarker(receipt);
        const files = await transaction.open();
        keepHeapSmallFor(entries.bytes);
        const plans = files.map((file) => planFor(job, file, files, exporting.carried, owner));
        const readingsOf = memoized((text) => new Readings(text));
        const verdict = verdictOn(job, plans, destination, exporting.exports, readingsOf);
        const warnings = transaction.write(plans);
        const [written = []] = files.map((file) => concerning(file.path, () => entries.foundIn(readingsOf(file.readBack()))));
        if (!request.isPermanent)
            keepFingerprints(receipt, written.map(identityOf));
        const notes = [`Wrote ${destination.paths.join(', ')} for ${listOf(result.machines, 50)}.`];
        if (request.isPermanent)
            notes.push(`With ${front.names.mention('cleanup', 'false')}, the entries stay.`);
        const sharing = plans.map((plan) => sharingRemarks(job, plan));
        logRemarks(front.log, [{ notes, warnings }, ...remarks, exporting, ...sharing, verdict]);
        front.publish?.(result);
        transaction.close();
        return result;
    }
    catch (error) {
        transaction.abort();
        throw explainFailure(error, await releaseQuietly(receipt, front.env), front.names);
    }
}
