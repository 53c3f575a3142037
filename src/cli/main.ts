#!/usr/bin/env node
import { check } from '../check.js';
import type { Log } from '../log.js';
import { type Front, provision } from '../provision.js';
import { release, releaseJob } from '../release.js';
import { isFile, targetFiles } from '../store/location.js';
import { type Flags, HELP, parseArguments, UsageError, VARIABLES } from './arguments.js';
import { Supervisor } from './command.js';
import { checkFlagValues, inputName, jobName, optionsFrom } from './inputs.js';
import { formatReport } from './report.js';
import { VERSION } from './version.js';

/** Messages name the action's inputs in backticks; here they are flags. */
const withFlags = (text: string): string =>
  text.replace(/`(path|tools|export|cleanup|if-empty):?( false)?`/g, '--$1$2');

function say(message: string): void {
  process.stderr.write(`setup-netrc: ${withFlags(message)}\n`);
}

const log: Log = {
  info: say,
  warn(message) {
    say(`warning: ${message}`);
  },
};

function front(flags: Flags, holder: Front['holder']): Front {
  const { env } = process;
  const workspace = env.CI_PROJECT_DIR ?? env.BUILDKITE_BUILD_CHECKOUT_PATH ?? env.GITHUB_WORKSPACE ?? env.WORKSPACE;
  return { log, env, cwd: process.cwd(), workspace, holder, nameOf: (input) => inputName(input, flags) };
}

async function run(flags: Flags, command: string[]): Promise<void> {
  const options = await optionsFrom(flags);
  const supervisor = new Supervisor();
  const result = await provision(
    options,
    front(flags, (id) => ({ job: id, pid: process.pid })),
  );
  const secrets: string[] = Object.values(VARIABLES);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !secrets.includes(name.toUpperCase())));
  if (result?.exports) env.NETRC = result.path;
  const ending = await supervisor.run(command, env).finally(() => result && release(result.receipt, log));
  supervisor.end(ending);
}

async function add(flags: Flags): Promise<void> {
  // We cannot set a variable in the caller's shell, so unless it says it will, it stays as it is.
  const options = { ...(await optionsFrom(flags)), export: flags.export ?? false };
  const result = await provision(
    options,
    front(flags, () => ({ job: jobName(flags) })),
  );
  if (result) process.stdout.write(`${result.path}\n`);
}

async function remove(flags: Flags): Promise<void> {
  const { files } = targetFiles(flags.path ?? '', process.env, process.cwd());
  if (!flags.path && isFile(process.env.NETRC)) files.push(process.env.NETRC);
  const job = jobName(flags);
  const { released, otherJobs } = await releaseJob(job, files, log);
  if (released) return;
  log.info(`Job ${job} has nothing to remove in ${files.join(', ')}. If add had a --path, give the same one here.`);
  if (otherJobs.length > 0) {
    log.warn(`The entries of other jobs stay: ${otherJobs.join(', ')}. To remove one's, pass its name as --job.`);
  }
}

function checkFile(flags: Flags, file?: string): void {
  const report = check({ file, tools: flags.tools });
  process.stdout.write(withFlags(flags.json ? `${JSON.stringify(report, null, 2)}\n` : formatReport(report)));
  if (!report.ok) process.exitCode = 1;
}

async function main(): Promise<void> {
  const { command, flags, operands } = parseArguments(process.argv.slice(2));
  if (flags.help || flags.version) {
    process.stdout.write(flags.help ? HELP : `${VERSION}\n`);
    return;
  }
  checkFlagValues(flags);
  if (command === 'run') await run(flags, operands);
  else if (command === 'add') await add(flags);
  else if (command === 'remove') await remove(flags);
  else checkFile(flags, operands[0]);
}

// A closed terminal or pipe must not end the process before it has cleaned up.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

main().catch((error: unknown) => {
  const isUsage = error instanceof UsageError;
  say(`error: ${(error as Error).message}${isUsage ? ' See setup-netrc --help.' : ''}`);
  process.exitCode = isUsage ? 2 : 1;
});
