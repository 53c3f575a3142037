/* inputs → credentials → registry's answer → spelled entries → lock → planned file → verdict per tool → write → read back */
import { listOf, logRemarks, type Remarks } from './context.js';
import { decideExport } from './exporting.js';
import type { Front, Result } from './front.js';
import { gather } from './inputs/gather.js';
import { requestFrom } from './inputs/request.js';
import type { Given } from './inputs/table.js';
import { askRegistries } from './live-check.js';
import { checkedDestination, explainWriteFailure, type Job, planFor, withFallback } from './planning.js';
import { release } from './release.js';
import { sharingRemarks } from './sharing.js';
import { missingFolders } from './store/files.js';
import { newLease } from './store/leases.js';
import { type Destination, homeFolder, homeOwner, realFile } from './store/location.js';
import type { LockedNetrc } from './store/locked-netrc.js';
import { identityOf } from './store/merge.js';
import { createMarker, keepFingerprints } from './store/receipt.js';
import { concerning, transact } from './store/transaction.js';
import { Entries } from './tools/entries.js';
import { askerFor } from './tools/installed.js';
import { namedTools } from './tools/uses.js';
import { toolsShownByHosts, toolsShownIn } from './tools/workspace.js';
import { verdictOn } from './verdict.js';

/** Resolves to undefined when the secrets are empty and are to be skipped. */
export async function provision(given: Given, front: Front): Promise<Result | undefined> {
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
  const entries = new Entries(request.credentials, request.asked, named);
  front.mask?.(entries.spellingsOf(gathered.secrets));

  const answers = await askRegistries(request.testUrls, request.credentials, env);
  if (answers.all.length > 0) front.tested?.(answers.all);
  if (answers.refusals.length > 0) throw new Error(['Nothing was written.', ...answers.refusals].join('\n'));

  const shown = toolsShownIn(workspace, whereabouts.home);
  if (named.length === 0) shown.push(...toolsShownByHosts(entries.machines));
  const lease = { ...newLease(front.hold, env, cwd), blocks: entries.blocks };
  const job = { front, request, entries, lease, named, shown };
  return withFallback(destination, (where, fallback) => install(job, where, [request, placement, answers, fallback]));
}

async function install(job: Job, destination: Destination, remarks: readonly Remarks[]): Promise<Result> {
  const { front, request, entries, lease } = job;
  const { env, log, names } = front;
  const { paths } = destination;
  const [path = ''] = paths;
  const realPaths = [...new Set(paths.map((each) => realFile(each)))];
  const exporting = decideExport(job, destination, realPaths);
  const receipt = {
    id: lease.id,
    paths,
    files: realPaths,
    folders: realPaths.flatMap(missingFolders),
    marker: lease.marker,
  };
  const result = { path, machines: entries.machines, exports: exporting.exports, receipt };
  const owner = homeOwner(path, env);

  function change(files: LockedNetrc[], writeWarnings: string[]): void {
    const plans = files.map((file) => planFor(job, file, files, exporting.carried, owner));
    const verdict = verdictOn(job, plans, destination, exporting.exports);
    for (const plan of plans)
      concerning(plan.file.path, () => {
        plan.file.write(plan);
      });
    const [written = []] = files.map((file) => concerning(file.path, () => entries.foundIn(file.readBack())));
    if (!request.isPermanent)
      concerning(lease.marker ?? path, () => {
        keepFingerprints(receipt, written.map(identityOf));
      });

    log.info(`Wrote ${paths.join(', ')} for ${listOf(result.machines, 50)}.`);
    if (request.isPermanent) log.info(`With ${names.mention('cleanup', 'false')}, the entries stay.`);
    const sharing = plans.map((plan) => sharingRemarks(job, plan));
    logRemarks(log, [...remarks, exporting, ...sharing, verdict, { notes: [], warnings: writeWarnings }]);
    front.publish?.(result);
  }

  front.remember?.(receipt, exporting.inherited);
  try {
    createMarker(receipt);
    await transact(realPaths, { isRemoval: false, scope: lease.scope ?? '', homeOwner: owner }, change);
    return result;
  } catch (error) {
    const problems: string[] = [];
    // Not the user's log, which may be what has thrown.
    await release(receipt, { info: String, warn: String }, env).catch((failure: unknown) =>
      problems.push((failure as Error).message),
    );
    throw explainWriteFailure(error, problems, names);
  }
}
