import { parseArgs } from 'node:util';

export class UsageError extends Error {}

export const HELP = `Usage:
  setup-netrc run [options] -- COMMAND...   write the credentials, run COMMAND, clean up
  setup-netrc add [options]                 write the credentials and print the path
  setup-netrc remove [--path FILE]          undo this job's add
  setup-netrc check [FILE] [--tools LIST] [--json]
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
  --export auto|true|false   whether NETRC names the file; add assumes false
  --cleanup true|false       with false, the entries stay for good
  --if-empty fail|skip       what to do when the secrets are empty
  --job NAME                 pairs add with remove; by default the CI job, else this folder
  --help, --version

Exit status: 0 done, 1 failed, 2 wrong usage. run passes on that of COMMAND.
`;

const text = { type: 'string' } as const;
const list = { type: 'string', multiple: true } as const;
const flag = { type: 'boolean' } as const;
const OPTIONS = {
  machine: list,
  login: text,
  username: text,
  'password-stdin': flag,
  from: text,
  path: text,
  tools: list,
  export: text,
  cleanup: text,
  'if-empty': text,
  job: text,
  json: flag,
  help: { ...flag, short: 'h' },
  version: flag,
} as const;

const PROVISIONING = [
  'machine',
  'login',
  'username',
  'password-stdin',
  'from',
  'path',
  'tools',
  'export',
  'cleanup',
  'if-empty',
];
const COMMANDS: Readonly<Record<string, readonly string[]>> = {
  run: PROVISIONING,
  add: [...PROVISIONING, 'job'],
  remove: ['path', 'job'],
  check: ['tools', 'json'],
};

export const VARIABLES = {
  machine: 'NETRC_MACHINE',
  login: 'NETRC_LOGIN',
  password: 'NETRC_PASSWORD',
  account: 'NETRC_ACCOUNT',
  netrc: 'NETRC_CONTENT',
  creds: 'NETRC_CREDS',
} as const;
const SECRET_FLAGS = ['password', 'account', 'netrc', 'creds'] as const;

export type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];

/** No error repeats an argument, in case someone has put a secret there after all. */
export function parseArguments(args: string[]): { command: string; flags: Flags; operands: string[] } {
  const { values, positionals, tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  const [command = '', ...operands] = positionals;
  const flags = values as Flags;
  const given = tokens.filter((token) => token.kind === 'option');
  const [secret] = given.flatMap(({ name }) => SECRET_FLAGS.filter((flag) => flag === name));
  if (secret) {
    throw new UsageError(`There is no --${secret}, since other users can see arguments. Use ${VARIABLES[secret]}.`);
  }
  const dashes = tokens.find((token) => token.kind === 'option-terminator');
  const isCommandBare = command === 'run' && operands.length > (dashes ? args.length - dashes.index - 1 : 0);
  if ((flags.help || flags.version) && !isCommandBare) return { command, flags, operands };
  const allowed = Object.hasOwn(COMMANDS, command) ? COMMANDS[command] : undefined;
  if (!allowed) throw new UsageError('Start with a command: run, add, remove or check.');
  if (isCommandBare && !dashes) throw new UsageError('run needs -- before the command.');

  for (const { name, value, index, inlineValue } of given) {
    if (!allowed.includes(name)) {
      throw new UsageError(
        `${/^[a-z-]{2,16}$/.test(name) ? `--${name}` : `Argument ${index + 1}`} is not an option of ${command}.`,
      );
    }
    const needsValue = OPTIONS[name as keyof typeof OPTIONS].type === 'string';
    const hasValue = value !== undefined && (inlineValue || !value.startsWith('--'));
    if (needsValue !== hasValue) throw new UsageError(`--${name} ${needsValue ? 'needs a' : 'takes no'} value.`);
  }
  if (command === 'run' && operands.length === 0) throw new UsageError('run needs a command after --.');
  if (command === 'run' ? isCommandBare : operands.length > (command === 'check' ? 1 : 0)) {
    throw new UsageError(`${command} has an argument too many.`);
  }
  return { command, flags, operands };
}
