import fs from 'node:fs';
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { INPUTS } from '../inputs/table.js';
import { parseHost } from '../netrc/hosts.js';
import { isPlainlyHost } from '../netrc/secrets.js';
import { nearest } from '../system/nearest.js';
import { WINDOWS } from '../system/platform.js';

export class UsageError extends Error {}

export const HELP = `Usage:
  setup-netrc run [options] -- COMMAND...   write the credentials, run COMMAND, clean up
  setup-netrc add [options]                 write the credentials and print the path
  setup-netrc remove [--path FILE] [--job NAME]
                                            undo this job's add
  setup-netrc check [FILE] [URL] [--tools LIST] [--test-url URL] [--json]
                                            say how each tool reads a netrc,
                                            or which entry it sends to URL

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
  const allowed = Object.hasOwn(COMMANDS, command) ? COMMANDS[command] : undefined;
  const [, afterCommand] = tokens.filter((token) => token.kind !== 'option');
  const lacksDashes =
    command === 'run' && afterCommand?.kind === 'positional' && tokens[0]?.kind !== 'option-terminator';
  // PowerShell drops a bare --, and the options from there on are the command's own.
  if (lacksDashes && WINDOWS) return parseArguments(args.toSpliced(afterCommand.index, 0, '--'));
  const given = tokens
    .filter((token) => token.kind === 'option')
    .filter(({ index }) => !lacksDashes || index < afterCommand.index);

  const secret = Object.values(INPUTS).find(({ action, flag }) => !flag && given.some(({ name }) => name === action));
  if (secret) {
    throw new UsageError(
      `There is no --${secret.action}, since other users can see arguments. Use ${secret.variable ?? ''}.`,
    );
  }
  if (command === 'help') return { command, flags: { help: true }, operands };
  if (!lacksDashes && (flags.help ?? flags.version)) return { command, flags, operands };
  if (!allowed) {
    const meant = nearest(command, [...Object.keys(COMMANDS), 'help']);
    throw new UsageError(`Start with a command: run, add, remove or check.${meant ? ` Did you mean ${meant}?` : ''}`);
  }

  for (const { name, value, index, inlineValue } of given) {
    if (!allowed.includes(name)) throw notAnOption(args[index] ?? '', index, command, allowed);
    const needsValue = OPTIONS[name]?.type === 'string';
    const hasValue = value !== undefined && (inlineValue || !value.startsWith('--'));
    if (needsValue !== hasValue) throw new UsageError(`--${name} ${needsValue ? 'needs a' : 'takes no'} value.`);
  }
  if (lacksDashes) {
    throw new UsageError("run needs -- before the command. In PowerShell, which drops a bare one, write '--'.");
  }
  if (command === 'run' && operands.length === 0) throw new UsageError('run needs a command after --.');
  if (command !== 'run' && operands.length > (command === 'check' ? 2 : 0)) {
    throw new UsageError(`${command} has an argument too many.`);
  }
  return { command, flags, operands };
}

function notAnOption(argument: string, index: number, command: string, allowed: readonly string[]): UsageError {
  const name = argument.replace(/^-+|=[^]*/g, '');
  if (argument.startsWith('--') && Object.hasOwn(OPTIONS, name)) {
    return new UsageError(`--${name} is not an option of ${command}.`);
  }
  const meant = nearest(name, [...allowed, 'help', 'version']);
  return new UsageError(
    `Argument ${index + 1} is not an option of ${command}.${meant ? ` Did you mean --${meant}?` : ''}`,
  );
}

/** An operand of check is an address if it has a scheme, or if it is no file and could be a host. */
export function fileAndUrl(operands: readonly string[]): { file?: string; url?: string } {
  const isAddress = (operand: string): boolean => {
    if (operand.includes('://')) return true;
    const { names, secrets } = parseHost(operand);
    const [first = ''] = operand.split(/[/\\]/);
    const isPath =
      fs.existsSync(first) ||
      /(?:^|[._-])netrc$/i.test(operand) ||
      (first !== operand && !isPlainlyHost(names.at(-1) ?? ''));
    // A token goes this way too, where it is refused and not printed.
    return !isPath && (names.length > 0 || !!secrets?.length);
  };
  const [urls, files] = [operands.filter(isAddress), operands.filter((operand) => !isAddress(operand))];
  if (urls.length > 1 || files.length > 1) {
    throw new UsageError('check takes one file that exists, and one URL or host, at most.');
  }
  return { file: files[0], url: urls[0] };
}
