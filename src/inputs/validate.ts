/* From drafts to a checked request: what was plainly meant, or an error with the real cause. */
import { FIELDS } from '../netrc/dialect.js';
import { hasControl, type Requested } from '../netrc/format.js';
import { isFiller, isKeyword, isToken, looksSecret } from '../netrc/secrets.js';
import { attempt } from '../system/io.js';
import { LIMITS } from '../system/limits.js';
import type { Env, Remarks } from '../system/platform.js';
import { credentialsFrom } from './credentials.js';
import type { Draft } from './draft.js';
import { machineNames } from './hosts.js';
import { type PathContext, pathFrom } from './paths.js';
import { type ReadInputs, SHORT_MASK } from './read.js';
import type { Names } from './table.js';
import { checkedUrls } from './test-urls.js';
import { choiceOf, textOf } from './values.js';

export interface Request extends Remarks {
  /** One for each machine name and login to write. Empty only when empty secrets are to be skipped. */
  credentials: Requested[];
  path?: string;
  /** The netrc that was read, if it is a file. */
  source?: string;
  tools: string;
  testUrls: URL[];
  export: string;
  isPermanent: boolean;
}

export function requestFrom(gathered: ReadInputs, names: Names, pathContext: PathContext, masks: boolean): Request {
  const { values, drafts, errors } = gathered;
  if (errors[0]) throw errors[0];
  for (const draft of drafts) refuseMisplacedSecret(draft, names);
  const skipsEmpty = choiceOf('ifEmpty', values.ifEmpty) === 'skip';
  const isEmpty = ({ login, password }: Draft): boolean =>
    !password.trim() || (skipsEmpty && !login && isFiller('', password));
  const [filled, empty] = [drafts.filter((draft) => !isEmpty(draft)), drafts.filter(isEmpty)];
  if (!skipsEmpty && (empty[0] || filled.length === 0)) throw emptyError(empty[0], names);

  for (const draft of filled) refuseBadValues(draft);
  const { credentials, notes, warnings } = credentialsFrom(filled, names);
  const skips =
    filled.length > 0
      ? empty.map((draft) => `${draft.nameOf('password')} is empty, so that credential is skipped.`)
      : [];
  const doubts: string[] = [];
  for (const draft of filled) {
    if (doubts.length <= LIMITS.messages) doubts.push(...doubtsAbout(draft, pathContext.env, masks));
  }
  const skipped = empty.flatMap(({ machine = '' }) => attempt(() => machineNames(machine, String)) ?? []);
  const pathOf = (input: 'path' | 'netrcFile'): string | undefined =>
    filled.length > 0 && textOf(values[input])
      ? pathFrom(textOf(values[input]), names.of(input), pathContext)
      : undefined;
  return {
    credentials,
    path: pathOf('path'),
    source: pathOf('netrcFile'),
    tools: textOf(values.tools),
    testUrls: filled.length > 0 ? checkedUrls(textOf(values.testUrls), credentials, skipped, names) : [],
    export: choiceOf('export', values.export),
    isPermanent: choiceOf('cleanup', values.cleanup) === 'false',
    notes,
    warnings: fewOf([...gathered.warnings, ...skips, ...doubts, ...warnings]),
  };
}

function fewOf(warnings: readonly string[]): string[] {
  const distinct = [...new Set(warnings)];
  const more = distinct.length - LIMITS.messages;
  return more > 0 ? [...distinct.slice(0, LIMITS.messages), 'More warnings about the inputs are not shown.'] : distinct;
}

function emptyError(draft: Draft | undefined, { of, mention }: Names): Error {
  const ways = `${of('machine')} and ${of('password')}, or ${of('netrc')}, ${of('netrcFile')} or ${of('creds')}`;
  const what = draft ? `${draft.nameOf('password')} is empty` : `No credentials. Give ${ways}`;
  return new Error(
    `${what}. Check the name of the secret. Pull requests from forks and Dependabot get no secrets; to go on without them, set ${mention('ifEmpty', 'skip')}.`,
  );
}

/** Comes before the check for an empty password, which is only a symptom of these. */
function refuseMisplacedSecret({ nameOf, machine = '', login, password }: Draft, { mention }: Names): void {
  if (isKeyword(machine)) {
    throw new Error(
      `${nameOf('machine')} is a netrc keyword, not a host. A whole netrc line goes in ${mention('netrc')}.`,
    );
  }
  if (looksSecret(machine, password)) {
    throw new Error(
      `${nameOf('machine')} looks like a token, not a host. Check that the host and the password are not swapped.`,
    );
  }
  if (!password.trim() && isToken(login)) {
    throw new Error(
      `${nameOf('login')} is a token, and there is no password. Give the token as ${mention('password')}; the login can stay empty.`,
    );
  }
}

function refuseBadValues(draft: Draft): void {
  for (const field of FIELDS) {
    if (hasControl(draft[field])) {
      throw new Error(
        `${draft.nameOf(field)} has a line break or control character, which a netrc cannot hold. Save it again as one line.`,
      );
    }
    if (!draft[field].isWellFormed() || draft[field].includes('\ufffd')) {
      throw new Error(`${draft.nameOf(field)} was damaged by a change of encoding. Save it again as UTF-8.`);
    }
  }
  if (draft.machine === '') {
    throw new Error(`${draft.nameOf('machine')} is empty. Give the host that the password is for.`);
  }
}

/** Values that are written as they stand, but may not be what was meant. */
function doubtsAbout(draft: Draft, env: Env, masks: boolean): string[] {
  const { nameOf, login, password } = draft;
  const doubts: string[] = [];
  for (const field of FIELDS) {
    const value = draft[field];
    if (isVariable(value, env)) {
      doubts.push(
        `${nameOf(field)} looks like a variable that nothing has expanded, and is sent as it stands. Give its value, as with \${{ secrets.NAME }}.`,
      );
    } else if (value.length > 2 && ['"', "'"].some((quote) => value.startsWith(quote) && value.endsWith(quote))) {
      doubts.push(
        `${nameOf(field)} is sent with the quotes round it. If they are no part of it, save it again without them.`,
      );
    }
    // A login such as DOMAIN\nick is ordinary.
    if (field === 'login' ? value.endsWith('\\n') : value.includes('\\n')) {
      doubts.push(
        `${nameOf(field)} holds a literal \\n, and is sent with it. If that stood for a line break, as for echo -e, save it again without.`,
      );
    }
    const isMasked = masks && (field === 'account' || (field === 'password' && !isFiller(login, password)));
    if (isMasked && value && value.length < SHORT_MASK) {
      doubts.push(
        `${nameOf(field)} is very short. Its mask blanks that text all over the log, and the runner drops job outputs that hold it. Use a longer one.`,
      );
    }
  }
  if (!login && isFiller('', password)) {
    doubts.push(
      `${nameOf('login')} is empty, and the password is only a filler. Check the name of the secret that holds the token.`,
    );
  }
  if (login.includes(':')) {
    doubts.push(
      `${nameOf('login')} cannot be sent whole by HTTP Basic authentication. Use a login of letters and digits.`,
    );
  }
  return doubts;
}

/** Many real passwords start with $, so a bare name counts only in capitals, or if it is set. */
function isVariable(value: string, env: Env): boolean {
  if (!value.startsWith('$') && !value.startsWith('%')) return false;
  return (
    /^(?:\$[A-Z_][A-Z\d_]+|\$\{.+\}|\$\(.+\)|\$env:\w+|%[A-Z_]\w+%)$/.test(value) || Object.hasOwn(env, value.slice(1))
  );
}
