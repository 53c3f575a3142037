/* What a user should hear about the other entries of the file that ours go into. */
import type { Dialect } from '../../netrc/dialect.js';
import { textsOf, withFinalNewline } from '../../netrc/edit.js';
import { describeFault } from '../../netrc/faults.js';
import { hostBeforePath } from '../../netrc/hosts.js';
import { lineNumbers } from '../../netrc/lexer.js';
import { lookupIn } from '../../netrc/lookup.js';
import { type Entry, machineOf, parseBytes } from '../../netrc/parser.js';
import type { FilePlan } from '../../store/add.js';
import { logExpiry } from '../../store/expiry.js';
import { isSameJob } from '../../store/leases.js';
import { identitiesIn, identityOf } from '../../store/merge/render.js';
import type { Lease } from '../../store/types.js';
import { type Bytes, joined, NO_BYTES, toBytes, toText } from '../../system/bytes.js';
import { LIMITS } from '../../system/limits.js';
import { listOf, sentences } from '../../system/log.js';
import { memoized } from '../../system/memoized.js';
import { possibleTools } from '../../tools/detect.js';
import { likelyVersions } from '../../tools/select.js';
import type { ProvisionContext } from './frontend.js';

export function describeOtherEntries(context: ProvisionContext, { file, expiry, added }: FilePlan): void {
  logExpiry(file.path, expiry, context.log);
  if (!file.userFile && expiry.living.length === 0) return;
  describeUsersEntries(context, file.path, withFinalNewline(file.userFile?.bytes ?? NO_BYTES), added);
  warnOfConflicts(context, expiry.living);
  warnOfHiddenEntries(context, file.path);
}

function describeUsersEntries(
  { lease, request, named, log }: ProvisionContext,
  path: string,
  text: Bytes,
  added: Lease,
): void {
  const { entries, faults } = parseBytes(text);
  const lineAt = lineNumbers(text);
  const where = (entry: Entry): string => `${path}, line ${lineAt(entry.start)}`;
  const firstFew = (isWanted: (entry: Entry) => boolean): Entry[] => entries.filter(isWanted).slice(0, LIMITS.messages);
  const [fault] = faults;
  if (fault) {
    log.warn(
      `${path} has a syntax error on line ${lineAt(fault.at)}, so some tools may ignore it: ${sentences(describeFault(fault.cause))}`,
    );
  }

  const ours = new Set<string>(lease.blocks.map((block) => block.machine));
  const fate = request.isPermanent ? 'is replaced for good' : 'is displaced for this job, and comes back afterwards';
  for (const entry of firstFew((each) => ours.has(machineOf(each)))) {
    log.info(`${where(entry)}: the existing entry for ${machineOf(entry)} ${fate}.`);
  }

  const inherited = [...added.blocks, ...added.carried].filter(({ from, machine }) => from && !ours.has(machine));
  const machines = new Set(inherited.map((block) => block.machine));
  const identities = new Set(inherited.flatMap((block) => identitiesIn(block.text)));
  for (const entry of firstFew((each) => machines.has(machineOf(each)) && !identities.has(identityOf(each)))) {
    log.warn(
      `${where(entry)}: for this job, the entry gives way to one for the same host from the file that NETRC named.`,
    );
  }

  if (named.length > 0 && !named.flatMap(likelyVersions).some((version) => version.matchesPaths)) return;
  for (const entry of firstFew((each) => ours.has(hostBeforePath(machineOf(each))))) {
    const host = hostBeforePath(machineOf(entry));
    log.warn(
      `${where(entry)}: Go 1.24 and later prefer this entry, which has a path, to ours for ${host}. Remove it if it is stale.`,
    );
  }
}

/** A later step of one job means to replace an earlier one's credential. A process that still runs is using its own. */
function warnOfConflicts({ lease, frontend, log }: ProvisionContext, others: readonly Lease[]): void {
  const ours = new Map(lease.blocks.map((block) => [block.machine, block.text]));
  const hosts = others
    .flatMap((other) => (!other.pid && isSameJob(other, lease, frontend.env, frontend.cwd) ? [] : other.blocks))
    .filter((block) => (ours.get(block.machine) ?? block.text) !== block.text)
    .map((block) => toText(block.machine));
  if (hosts.length === 0) return;
  log.warn(
    `Another job on this machine has a different credential for ${listOf([...new Set(hosts)])} in the same netrc. Both jobs now get this one. Give each job its own ${frontend.names.mention('path')}.`,
  );
}

/** A spelling that is chosen for the named tools may make other tools lose the entries behind it. */
function warnOfHiddenEntries(context: ProvisionContext, path: string): void {
  const { lease, named, frontend, log } = context;
  const [ours] = textsOf(lease.blocks);
  const hasOddText = /["\\#,\x80-\xff]| (?:account|machine|default|macdef)\b/i.test(ours);
  if (named.length === 0 || !hasOddText || ours.length > LIMITS.judgedBytes) return;
  const text = joined([ours, toBytes('machine probe\n  login l\n  password p\n')]);
  const missesProbe = memoized(
    (dialect: Dialect) => lookupIn(parseBytes(text, dialect), dialect)(toBytes('probe'))?.password?.value !== 'p',
  );
  const tools = possibleTools(context).filter((tool) =>
    likelyVersions(tool).some(({ dialect }) => missesProbe(dialect)),
  );
  if (tools.length === 0) return;
  const labels = tools.map(({ label }) => label).join(', ');
  log.warn(
    `While the new entries are in ${path}, its other entries are lost to ${labels}, in some versions at least. If another step or job needs them, give this one its own ${frontend.names.mention('path')}.`,
  );
}
