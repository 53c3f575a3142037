/* What a user should hear about the other entries of the file that ours went into. */
import type { Dialect } from '../../netrc/dialect.js';
import { textsOf, withFinalNewline } from '../../netrc/edit.js';
import { describeFault } from '../../netrc/faults.js';
import { lineNumbers } from '../../netrc/lexer.js';
import { lookupIn } from '../../netrc/lookup.js';
import { type Entry, machineOf, parseBytes } from '../../netrc/parser.js';
import { reapingRemarks } from '../../store/expiry.js';
import type { Lease } from '../../store/leases.js';
import { identitiesIn, identityOf } from '../../store/merge/merge.js';
import type { NetrcFile } from '../../store/netrc-file.js';
import { type Bytes, joined, NO_BYTES, toBytes, toText } from '../../system/bytes.js';
import { LIMITS } from '../../system/limits.js';
import { memoized } from '../../system/memoized.js';
import { listOf, type Remarks } from '../../system/platform.js';
import { possibleTools } from '../../tools/audience.js';
import { likelyVersions } from '../../tools/select.js';
import { type FilePlan, isOwn, type ProvisionContext } from './plan.js';

export function sharingRemarks(job: ProvisionContext, { file, added }: FilePlan): Remarks {
  const { notes, warnings } = reapingRemarks(file.path, file.leases, Date.now());
  if (!file.userFile && file.leases.living.length === 0) return { notes, warnings };
  const usersOwn = aboutUsersEntries(job, file.path, withFinalNewline(file.userFile?.bytes ?? NO_BYTES), added);
  return {
    notes: [...notes, ...usersOwn.notes],
    warnings: [
      ...warnings,
      ...usersOwn.warnings,
      ...conflictWarnings(job, file),
      ...hiddenEntryWarnings(job, file.path),
    ],
  };
}

function aboutUsersEntries(
  { lease, request, named }: ProvisionContext,
  path: string,
  text: Bytes,
  added: Lease,
): Remarks {
  const { entries, faults } = parseBytes(text);
  const lineAt = lineNumbers(text);
  const remarks = (some: Entry[], remark: (entry: Entry) => string): string[] =>
    some.slice(0, LIMITS.messages).map((entry) => `${path}, line ${lineAt(entry.start)}: ${remark(entry)}`);
  const ours = new Set<string>(lease.blocks.map((block) => block.machine));
  const carried = new Map(
    [...added.blocks, ...added.carried]
      .filter(({ from, machine }) => from && !ours.has(machine))
      .map((block) => [block.machine, block]),
  );
  const carriedIdentities = new Set([...carried.values()].flatMap((block) => identitiesIn(block.text)));

  const displaced = entries.filter((entry) => ours.has(machineOf(entry)));
  const givingWay = entries.filter(
    (entry) => carried.has(machineOf(entry)) && !carriedIdentities.has(identityOf(entry)),
  );
  const readsPaths = named.length === 0 || named.flatMap(likelyVersions).some((version) => version.matchesPaths);
  const hostBeforePath = (entry: Entry): string => /^(?:https:\/\/)?([^/]+)\/./.exec(machineOf(entry))?.[1] ?? '';
  const withPaths = readsPaths ? entries.filter((entry) => ours.has(hostBeforePath(entry))) : [];
  const fate = request.isPermanent ? 'is replaced for good' : 'is displaced for this job, and comes back afterwards';
  return {
    notes: remarks(displaced, (entry) => `the existing entry for ${machineOf(entry)} ${fate}.`),
    warnings: [
      ...faults
        .slice(0, 1)
        .map(
          (fault) =>
            `${path} has a syntax error on line ${lineAt(fault.at)}, so some tools may ignore it: ${describeFault(fault)}`,
        ),
      ...remarks(
        givingWay,
        () => 'for this job, the entry gives way to one for the same host from the file that NETRC named.',
      ),
      ...remarks(
        withPaths,
        (entry) =>
          `Go 1.24 and later prefer this entry, which has a path, to ours for ${hostBeforePath(entry)}. Remove it if it is stale.`,
      ),
    ],
  };
}

/** A later step of one job means to replace an earlier one's credential. A process that still runs is using its own. */
function conflictWarnings(job: ProvisionContext, file: NetrcFile): string[] {
  const ours = new Map(job.lease.blocks.map((block) => [block.machine, block.text]));
  const hosts = file.leases.living
    .flatMap((other) => (!other.pid && isOwn(job, other) ? [] : other.blocks))
    .filter((block) => (ours.get(block.machine) ?? block.text) !== block.text)
    .map((block) => toText(block.machine));
  if (hosts.length === 0) return [];
  return [
    `Another job on this machine has a different credential for ${listOf([...new Set(hosts)])} in the same netrc. Both jobs now get this one. Give each job its own ${job.frontend.names.mention('path')}.`,
  ];
}

/** A spelling chosen for the named tools may make others lose the entries behind it. */
function hiddenEntryWarnings(job: ProvisionContext, path: string): string[] {
  const { lease, named, frontend } = job;
  const [ours] = textsOf(lease.blocks);
  if (named.length === 0 || !/["\\#,\x80-\xff]| (?:account|machine|default|macdef)\b/i.test(ours)) return [];
  if (ours.length > LIMITS.everyToolBytes) return [];
  const text = joined([ours, toBytes('machine probe\n  login l\n  password p\n')]);
  const misses = memoized(
    (dialect: Dialect) => lookupIn(parseBytes(text, dialect), dialect)(toBytes('probe'))?.password?.value !== 'p',
  );
  const tools = possibleTools(job)
    .filter((use) => likelyVersions(use).some((version) => misses(version.dialect)))
    .map((use) => use.label);
  if (tools.length === 0) return [];
  return [
    `While the new entries are in ${path}, its other entries are lost to ${tools.join(', ')}, in some versions at least. If another step or job needs them, give this one its own ${frontend.names.mention('path')}.`,
  ];
}
