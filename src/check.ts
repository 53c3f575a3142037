/* Judges a netrc that someone else wrote. Only reads. */
import fs from 'node:fs';
import { resolve } from 'node:path';
import { placeOf } from './job/survey.js';
import { machineOf } from './netrc/edit.js';
import { type Bytes, toPlainBytes } from './netrc/encoding.js';
import { describeFault } from './netrc/faults.js';
import { lineNumbers, type Span } from './netrc/lexer.js';
import { type Entry, parseBytes } from './netrc/parser.js';
import type { Target } from './readers/reading.js';
import { allTools, namedTools } from './readers/tools.js';
import { judge, type Problem, type Report } from './readers/verdict.js';
import { reasonFor } from './store/errors.js';
import { isForeign, readBytes } from './store/files.js';
import { type Env, findNetrc, realFile, WINDOWS } from './store/location.js';

export interface CheckOptions {
  /** By default, the user's netrc. */
  file?: string;
  /** By default all are judged, and none has to pass. */
  tools?: string | readonly string[];
  env?: Env;
}

export interface CheckReport extends Report {
  file: string;
  /** No named tool misreads. */
  ok: boolean;
}

/** Anything else in a host's place may be a piece of a password, and is not shown. */
const HOST = /^(?:[\w-]+(?:\.[\w-]+)*\.?|\[[\da-f:.]+\])(?::\d+)?$|^[\da-f.]*:[\da-f.]*:[\da-f:.]*$/;

export function check({ file: given, tools, env = process.env }: CheckOptions = {}): CheckReport {
  const named = namedTools(tools);
  const file = given ? resolve(given) : findNetrc(env);
  if (!file) {
    throw new Error(
      env.NETRC
        ? 'NETRC is set but names no file, so most tools read no netrc. Set it to the path of one, or unset it.'
        : 'There is no netrc in the home folder. Name the file to check.',
    );
  }
  const { text, stats } = read(file);
  const mode = stats.mode & 0o777;
  const cite = (line: number): { line: number; where: string } => ({ line, where: `line ${line}` });
  const place = placeOf(file, new Map([[realFile(file), { text, mode, cite }]]), env);
  const { targets, problems } = readAsMeant(text);
  const report = judge(named.length > 0 ? named : allTools('wanted'), { ...place, movable: !!given }, () => targets);

  if (!WINDOWS && mode & 0o077) {
    problems.push(general(`other users can access the file (mode 0${mode.toString(8)})`, `Run chmod 600 ${file}.`));
  }
  if (isForeign(stats)) problems.push(general('the file belongs to another user', 'Use a file of your own.'));
  if (targets.length === 0) {
    problems.push({
      ...general('the file has no usable entry', 'Add machine, login and password lines.'),
      fatal: true,
    });
  }
  report.problems.unshift(...problems);
  return { file, ok: named.length === 0 || !report.problems.some((problem) => problem.fatal), ...report };
}

function read(file: string): { text: Bytes; stats: fs.Stats } {
  try {
    return { stats: fs.statSync(file), text: readBytes(file) };
  } catch (error) {
    const reason = fs.existsSync(file) ? reasonFor(error) : 'it does not exist';
    throw new Error(`Cannot read ${file}: ${reason}. Name a netrc that you can read.`, { cause: error });
  }
}

const general = (problem: string, fix: string, line?: number): Problem => ({
  tools: [],
  hosts: [],
  line,
  problem,
  fix,
  fatal: false,
});

/** What the file's author meant each host to get, and the mistakes that are no one tool's matter. */
function readAsMeant(file: Bytes): { targets: Target[]; problems: Problem[] } {
  const text = toPlainBytes(file);
  const { entries, faults } = parseBytes(text);
  const lineAt = lineNumbers(text);
  const problems = faults.map((fault) => ({
    ...general('syntax error', `Here ${describeFault(fault)}`, lineAt(fault.at)),
    // To a tool that knows no quotes, an unclosed one is just a character.
    fatal: fault.cause !== 'quote',
  }));
  if (text !== file) {
    problems.push(general('the file has a byte-order mark or is UTF-16', 'Save it as UTF-8 without a mark.', 1));
  }
  // Behind a UTF-8 mark, positions in the file are off by its length.
  let shifted = entries;
  if (text !== file) shifted = file.endsWith(text) ? parseBytes(text.padStart(file.length)).entries : [];

  const targets = new Map<string, Target>();
  for (const [index, entry] of entries.entries()) {
    const machine = machineOf(entry);
    const flaw = flawOf(entry);
    if (flaw) {
      problems.push({
        ...general(...flaw, lineAt(entry.start)),
        fatal: !!entry.machine && (!!entry.password || !entry.login),
      });
    }
    if (flaw || targets.has(machine)) continue;
    const raw = (span?: Span): Bytes => (span ? text.slice(span.start, span.end) : '');
    targets.set(machine, {
      machine,
      login: entry.login?.value ?? '',
      password: entry.password?.value ?? '',
      spelled: { login: raw(entry.login), password: raw(entry.password) },
      entry: shifted[index],
    });
  }
  return { targets: [...targets.values()], problems };
}

function flawOf(entry: Entry): [problem: string, fix: string] | undefined {
  if (!entry.password?.value) return ['the entry has no password', 'Add one.'];
  if (HOST.test(machineOf(entry))) return undefined;
  return ['the machine is not a host name', 'Write the host alone, with no scheme, path or wildcard.'];
}
