/* What each reader makes of one file, and why, when that is not the credential. */
import { LIMITS } from '../limits.js';
import { memoized } from '../memoized.js';
import type { Cause, Dialect } from '../netrc/dialect.js';
import { toBytes, toText } from '../netrc/encoding.js';
import { isIpv6, splitMachine } from '../netrc/host.js';
import { type Fault, lineNumbers } from '../netrc/lexer.js';
import { faultFor } from '../netrc/lookup.js';
import type { Entry, Parsed } from '../netrc/parser.js';
import { publicLogin } from '../netrc/secrets.js';
import { spellingsOf } from '../netrc/spelling.js';
import { delivers, nameFor, readsValue, type Target } from './delivery.js';
import type { JudgedFile } from './place.js';
import { isPlain, isWithinLimits } from './plain.js';
import type { Obstacle } from './report.js';
import type { Mention, Reader } from './tool.js';

const CAUSES: Readonly<Record<Cause, readonly [what: string, fix: string]>> = {
  word: ['text that it cannot parse', 'Keep to plain machine, login and password lines'],
  quote: ['text that it cannot parse', 'Correct that line'],
  value: ['a key with no value', 'Complete that line'],
  comment: ['a comment', 'Remove the comment'],
  layout: ['a layout that it cannot parse', 'Write one key and its value on each line, with LF line ends'],
  incomplete: ['an entry that lacks a field', 'Give that entry a login and a password'],
  repeated: ['a field that is given twice', 'Remove the repeat'],
  default: ['an entry that follows `default`', 'Move `default` to the end'],
  macro: ['a macro that does not end', 'End the macro with an empty line'],
  length: ['a word over its length limit', 'Use a shorter token'],
  line: ['a line over its length limit', 'Use a shorter token'],
  size: ['the start of a file over its size limit', 'Remove entries'],
  empty: ['the start of an empty file', 'Add an entry'],
  encoding: ['text that is not UTF-8', 'Save the file as UTF-8'],
};
const UNEXPLAINED: Obstacle = { problem: 'misses more entries than are explained here', fix: 'Mend the others first.' };
const NOT_JUDGED: Obstacle = {
  problem: 'is not judged, because the file is too large to read in so many ways',
  fix: 'Name fewer tools, or remove entries.',
  isUnsure: true,
};
/** What other work costs, next to the reading of one entry. */
const [READS_PER_WRITE, BYTES_PER_READ] = [5, 64];
const NO_SUCH_HOST = toBytes('\0');

const hostOf = ({ machine }: Target): string => splitMachine(machine).host;

/** For each target, what keeps a reader from it. Empty if nothing does. */
export type Misreads = readonly (Obstacle | undefined)[];

export class FileReading {
  private readonly known = memoized<Dialect, Map<string, Misreads>>(() => new Map());
  private readonly lineAt: (offset: number) => number;
  private readonly usersLineAt: (offset: number) => number;
  private readonly isPlain: boolean;
  private readonly longestEntry: number;
  private readsLeft: number;
  private byLogin?: ReadonlyMap<string, Target>;
  private readonly forAll = memoized((obstacle: Obstacle): Misreads => this.targets.map(() => obstacle));

  constructor(
    private readonly file: JudgedFile,
    private readonly targets: readonly Target[],
    private readonly mention: Mention,
  ) {
    const { text, own } = file.readings;
    this.lineAt = lineNumbers(text);
    this.usersLineAt = lineNumbers(file.usersText ?? '');
    this.readsLeft = LIMITS.entriesJudged - READS_PER_WRITE * (file.written ?? 0);
    this.isPlain = isPlain(file.readings);
    this.longestEntry = own.parsed.entries.reduce((longest, { start, end }) => Math.max(longest, end - start), 0);
  }

  misreads(reader: Reader): Misreads {
    const { dialect, variable, keepsPort, ipv6, needsLogin, garbles } = reader;
    if (this.isPlain && isWithinLimits(this.file.readings.text, this.longestEntry, dialect)) return [];
    const traits = [variable === 'file', keepsPort, ipv6, needsLogin, garbles?.source].join();
    const misreads = this.known(dialect).get(traits) ?? this.read(reader);
    this.known(dialect).set(traits, misreads);
    return misreads;
  }

  private read(reader: Reader): Misreads {
    const { readings } = this.file;
    const { dialect } = reader;
    if (readings.text.length > (dialect.limits?.file ?? Infinity)) {
      return this.forAll(this.givesUp(reader, { at: 0, cause: 'size' }));
    }
    if (this.readsLeft < 0) return this.forAll(NOT_JUDGED);
    const { parsed, lookup } = readings.in(dialect);
    this.readsLeft -= Math.max(parsed.entries.length, readings.text.length / BYTES_PER_READ);
    const byLogin = (this.byLogin ??= severalLogins(this.targets));
    const misreads: (Obstacle | undefined)[] = [];
    const [explainMiss, explainChoice] = [capped(), capped(true)];
    const ipv6 = ipv6Obstacle(reader);
    this.targets.forEach((target, index) => {
      const { machine, login, password } = target;
      const name = machine === 'default' ? NO_SUCH_HOST : nameFor(reader, machine);
      const found = lookup(name, byLogin.size > 0 ? login : undefined);
      let obstacle = ipv6 && isIpv6(machine) ? ipv6 : undefined;
      if (!delivers(reader, found, login, password) || (reader.needsLogin && !login)) {
        const taken = byLogin.size > 0 ? byLogin.get(`${hostOf(target)} ${found?.login?.value ?? ''}`) : undefined;
        const takesAnother = taken && taken.login !== login && delivers(reader, found, taken.login, taken.password);
        obstacle =
          takesAnother && (this.file.usersText !== undefined || target.isOptional)
            ? explainChoice(() => oneLoginOnly(reader, taken))
            : explainMiss(() => this.explain(reader, parsed, target, found));
      }
      if (obstacle && misreads.length === 0) misreads.length = this.targets.length;
      if (obstacle) misreads[index] = obstacle;
    });
    return misreads;
  }

  private explain(reader: Reader, parsed: Parsed, target: Target, found?: Entry): Obstacle {
    const { text, own } = this.file.readings;
    const isOurs = this.file.usersText !== undefined;
    const entry = own.lookup(toBytes(target.machine), target.login) ?? {
      start: 0,
      end: text.length,
      outerEnd: text.length,
    };
    if (reader.needsLogin && !target.login) {
      return this.on(entry.start, () => 'needs a login', 'Add one: with a token, most servers take any name.');
    }
    for (const field of ['login', 'password'] as const) {
      const [word, value] = [entry[field], target[field]];
      if (!word || readsValue(reader, field, target.spelled[field], value)) continue;
      const filler = toBytes('x'.repeat(value.length));
      if (!readsValue(reader, field, filler, filler)) {
        return this.on(word.start, () => `cannot take a ${field} this long`, 'Use a shorter token.');
      }
      let fix = `Use a token of letters and digits, or give that tool a second step with its own ${this.mention('path')}.`;
      if (!isOurs) {
        const canBeSpelled = spellingsOf(toText(value)).some((each) => readsValue(reader, field, toBytes(each), value));
        fix = canBeSpelled
          ? 'Spell it the other way, bare or in double quotes, or use a token.'
          : 'Use a token of letters and digits.';
      }
      return this.on(word.start, () => `does not read the ${field} exactly as it is spelled`, fix);
    }
    const fault = faultFor(entry, parsed, reader.dialect);
    if (fault) return this.givesUp(reader, fault);
    if (found && found.start !== entry.start) {
      return this.on(
        found.start,
        (where) => `takes the entry on ${where} instead`,
        `Keep one entry for each host, with \`default\` last${this.orPath(reader)}.`,
      );
    }
    if (target.machine === 'default') {
      return this.on(entry.start, () => 'does not use the `default` entry', 'Name each host.');
    }
    const name = nameFor(reader, target.machine);
    if (!found && name !== entry.machine?.value) {
      const fix = isOurs
        ? `Name the tool in ${this.mention('tools')}, and that name is written too.`
        : `Give it an entry as "machine ${name}".`;
      return this.on(entry.start, () => 'looks for this host under another name', fix);
    }
    return this.on(
      entry.start,
      (where) => `misses or misreads the entry on ${where}, for its layout or what stands round it`,
      'Put it first in the file, as machine, login and password on three lines, the last two indented.',
    );
  }

  private givesUp(reader: Reader, { at, cause }: Fault): Obstacle {
    const { text } = this.file.readings;
    const isComment = cause !== 'size' && /^[ \t]*#/.test(text.slice(text.lastIndexOf('\n', at) + 1));
    const [what, fix] = CAUSES[isComment ? 'comment' : cause];
    return this.on(at, (where) => `gives up on the file at ${where}, ${what}`, `${fix}${this.orPath(reader)}.`);
  }

  private orPath({ variable }: Reader): string {
    const helps = this.file.usersText !== undefined && variable === 'file';
    return helps ? `, or give this job a file of its own with ${this.mention('path')}` : '';
  }

  private on(offset: number, problem: (where: string) => string, fix: string): Obstacle {
    const { line, where } = this.cite(offset);
    return { line, problem: problem(where), fix };
  }

  /** Lines are named as in the user's own file, since that is the one they can look at. */
  private cite(offset: number): { line: number; where: string } {
    const { usersText } = this.file;
    const { text } = this.file.readings;
    const line = this.lineAt(offset);
    if (usersText === undefined) return { line, where: `line ${line}` };
    const start = text.lastIndexOf('\n', offset - 1) + 1;
    const end = text.includes('\n', offset) ? text.indexOf('\n', offset) : undefined;
    const at = `\n${usersText}\n`.indexOf(`\n${text.slice(start, end)}\n`);
    if (at < 0) return { line, where: `line ${line} (an added entry)` };
    const own = this.usersLineAt(at + offset - start);
    return { line: own, where: `line ${own} of the existing file` };
  }
}

/** Each target by its host and login. Empty unless some host has more than one. */
function severalLogins(targets: readonly Target[]): Map<string, Target> {
  const hasSeveral = new Set(targets.map(hostOf)).size < targets.length;
  return new Map(hasSeveral ? targets.map((target) => [`${hostOf(target)} ${target.login}`, target]) : []);
}

/** Explains the first few. The rest share their explanation if those agree, so that cost and output stay small. */
function capped(isUnsure = false): (explain: () => Obstacle) => Obstacle {
  const explained: Obstacle[] = [];
  let rest: Obstacle | undefined;
  return (explain) => {
    if (rest) return rest;
    const obstacle = explain();
    if (explained.push(obstacle) < LIMITS.messages) return obstacle;
    const allAgree = explained.every(({ problem, fix }) => problem === obstacle.problem && fix === obstacle.fix);
    rest = allAgree ? obstacle : { ...UNEXPLAINED, isUnsure };
    return obstacle;
  };
}

function oneLoginOnly({ dialect }: Reader, { login, password }: Target): Obstacle {
  const shown = publicLogin(login, password);
  const name = shown && /^[\w.@+-]{1,64}$/.test(shown) ? ` (login ${shown})` : '';
  return {
    problem: `does not choose among the host's logins, and always takes the ${dialect.lastDuplicateWins ? 'last' : 'first'} entry${name}`,
    fix: 'Order the credentials so that this is the one it needs, or give it a file of its own.',
    isUnsure: true,
  };
}

function ipv6Obstacle({ ipv6 }: Reader): Obstacle | undefined {
  if (!ipv6 || ipv6 === 'brackets') return undefined;
  const isUnsure = ipv6 === 'dependsOnLibrary';
  return {
    problem: `cannot look up an IPv6 address${isUnsure ? ' with requests before 2.32.4' : ''}`,
    fix: 'Use a host name.',
    isUnsure,
  };
}
