import { parseArgs, type ParseArgsConfig } from 'node:util';
import { INPUTS } from '../inputs/table.js';
import { WINDOWS } from '../system/platform.js';

export class UsageError extends Error {}

export const HELP = `Usage:
  setup-netrc run [options] -- COMMAND...   write the credentials, run COMMAND, clean up
  setup-netrc add [options]                 write the credentials and print the path
  setup-netrc remove [--path FILE] [--job NAME]
                                            undo this job's add
  setup-netrc check [FILE] [--tools LIST] [--test-url URL] [--json]
                                            say how each tool reads a netrc

Secrets never come from arguments:
  NETRC_PASSWORD, NETRC_ACCOUNT   with NETRC_MACHINE and NETRC_LOGIN, or their flags
  NETRC_CONTENT                   a whole netrc, plain or base64
  NETRC_CREDS                     a JSON array of {machine, login, password}
  --password-stdin                read the password from standard input
  --from FILE                     read a whole netrc from FILE

Options:
  --machine HOSTS            hosts or URLs, split on commas or spaces; may be repeated
  --login NAME               also --username; by default x-access-token
  --path FILE                by default the netrc in the home folder
  --tools LIST               tools that must get the exact credential, such as pip,go
  --test-url URL             a private URL that must accept the credential; may be repeated
  --export auto|true|false   whether NETRC names the file; add assumes false
  --cleanup true|false       with false, the entries stay for good
  --if-empty fail|skip       what to do when the secrets are empty
  --job NAME                 pairs add with remove; by default the CI job, else this folder
  --help, --version

Exit status: 0 done, 1 failed, 2 wrong usage. run passes on that of COMMAND.
`;

const INPUT_FLAGS = Object.values(INPUTS).flatMap(({ flag, also }) =>
  flag ? { flag, multiple: also === 'an array of strings' } : [],
);
const OPTIONS: NonNullable<ParseArgsConfig['options']> = {
  ...Object.fromEntries(INPUT_FLAGS.map(({ flag, multiple }) => [flag, { type: 'string', multiple }])),
  'password-stdin': { type: 'boolean' },
  job: { type: 'string' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
};

const PROVISIONING = [...INPUT_FLAGS.map(({ flag }) => flag), 'password-stdin'];
const COMMANDS: Readonly<Record<string, readonly string[]>> = {
  run: PROVISIONING,
  add: [...PROVISIONING, 'job'],
  remove: ['path', 'job'],
  check: ['tools', 'test-url', 'json'],
};

export type Flags = Readonly<Record<string, unknown>>;

/** No error repeats an argument, in case someone has put a secret there after all. */
export function parseArguments(args: string[]): { command: string; flags: Flags; operands: string[] } {
  const { values: flags, positionals, tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  const [command = '', ...operands] = positionals;
  const [, afterCommand] = tokens.filter((token) => token.kind !== 'option');
  if (command === 'run' && afterCommand?.kind === 'positional' && tokens[0]?.kind !== 'option-terminator') {
    // PowerShell drops a bare --, and the options from here on are the command's own.
    if (WINDOWS) return parseArguments(args.toSpliced(afterCommand.index, 0, '--'));
    throw new UsageError("run needs -- before the command. In PowerShell, which drops a bare one, write '--'.");
  }
  const given = tokens.filter((token) => token.kind === 'option');
  const secret = Object.values(INPUTS).find(({ action, flag }) => !flag && given.some(({ name }) => name === action));
  if (secret) {
    throw new UsageError(
      `There is no --${secret.action}, since other users can see arguments. Use ${secret.variable ?? ''}.`,
    );
  }
  if (flags.help ?? flags.version) return { command, flags, operands };
  const allowed = Object.hasOwn(COMMANDS, command) ? COMMANDS[command] : undefined;
  if (!allowed) throw new UsageError('Start with a command: run, add, remove or check.');

  for (const { name, value, index, inlineValue } of given) {
    if (!allowed.includes(name)) {
      throw new UsageError(
        `${/^[a-z-]{2,16}$/.test(name) ? `--${name}` : `Argument ${index + 1}`} is not an option of ${command}.`,
      );
    }
    const needsValue = OPTIONS[name]?.type === 'string';
    const hasValue = value !== undefined && (inlineValue || !value.startsWith('--'));
    if (needsValue !== hasValue) throw new UsageError(`--${name} ${needsValue ? 'needs a' : 'takes no'} value.`);
  }
  if (command === 'run' && operands.length === 0) throw new UsageError('run needs a command after --.');
  if (command !== 'run' && operands.length > (command === 'check' ? 1 : 0)) {
    throw new UsageError(`${command} has an argument too many.`);
  }
  return { command, flags, operands };
}
