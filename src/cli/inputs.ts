/* From flags, variables and standard input to the options of a provision. */
import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { choice, type RawOptions } from '../job/options.js';
import { toBytes, toPlainBytes, toText } from '../netrc/encoding.js';
import { namedTools } from '../readers/tools.js';
import { codeOf } from '../store/files.js';
import { type Flags, UsageError, VARIABLES } from './arguments.js';

/** Each is the same in a job's before and after scripts, and differs between jobs. */
const JOB_VARIABLES = [
  ['NETRC_JOB'],
  ['CI_JOB_ID'],
  ['BUILDKITE_JOB_ID'],
  ['BUILD_TAG', 'EXECUTOR_NUMBER'],
  ['CIRCLE_WORKFLOW_JOB_ID'],
  ['SYSTEM_JOBID', 'BUILD_BUILDID'],
  ['GITHUB_RUN_ID', 'RUNNER_TEMP'],
];

export function jobName(flags: Flags): string {
  const values = JOB_VARIABLES.map((names) => names.map((name) => process.env[name]));
  return (
    [
      flags.job,
      values
        .find(([id]) => id)
        ?.filter(Boolean)
        .join('-'),
    ].find(Boolean) ?? process.cwd()
  );
}

export function checkFlagValues(flags: Flags): void {
  try {
    for (const name of ['export', 'cleanup', 'if-empty'] as const) choice(name, flags[name], `--${name}`);
    namedTools(flags.tools, '--tools');
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

export function inputName(input: string, flags: Flags): string {
  if (input === 'password' && flags['password-stdin']) return 'the password on standard input';
  if (input === 'netrc' && flags.from) return '--from';
  const variable = (VARIABLES as Record<string, string>)[input];
  const isFlag = !variable || ((input === 'machine' || input === 'login') && !process.env[variable]);
  return isFlag || input in flags ? `--${input}` : variable;
}

export async function optionsFrom(flags: Flags): Promise<RawOptions> {
  const { env } = process;
  const typed = flags['password-stdin'] && toText(toPlainBytes(toBytes(await buffer(process.stdin))));
  return {
    machine: flags.machine?.join(',') ?? env[VARIABLES.machine],
    login: flags.login ?? (flags.username ? undefined : env[VARIABLES.login]),
    username: flags.username,
    password: typeof typed === 'string' ? typed : env[VARIABLES.password],
    account: env[VARIABLES.account],
    netrc: flags.from === undefined ? env[VARIABLES.netrc] : readFrom(flags.from),
    creds: env[VARIABLES.creds],
    path: flags.path,
    tools: flags.tools,
    export: flags.export,
    cleanup: flags.cleanup,
    ifEmpty: flags['if-empty'],
  };
}

function readFrom(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    // The argument is not repeated: it may be the netrc itself.
    throw new Error(
      `--from names no file that can be read (${codeOf(error)}). Give the path of a netrc, or its text in NETRC_CONTENT.`,
    );
  }
}
