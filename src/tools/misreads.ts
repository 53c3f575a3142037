/* What each reader makes of one file, where that is not the credential. */
import { LIMITS } from '../limits.js';
import { memoized } from '../memoized.js';
import type { Dialect } from '../netrc/dialect.js';
import { toBytes } from '../netrc/encoding.js';
import { isIpv6, splitMachine } from '../netrc/host.js';
import type { Reading } from '../netrc/readings.js';
import { delivers, nameFor, type Target } from './delivery.js';
import { Explainer, ipv6Obstacle, oneLoginOnly } from './explain.js';
import type { JudgedFile } from './place.js';
import { isPlain, isWithinLimits } from './plain.js';
import type { Obstacle } from './report.js';
import type { Mention, Reader } from './tool.js';

const UNEXPLAINED: Obstacle = { problem: 'misses more entries than are explained here', fix: 'Mend the others first.' };
const NOT_JUDGED: Obstacle = {
  problem: 'is not judged, because the file is too large to read in so many ways',
  fix: 'Name fewer tools, or remove entries.',
  isUnsure: true,
};
/** A read is of one entry in one grammar. Writing an entry costs as much as several, and so does a long one. */
const [READS_PER_WRITE, BYTES_PER_READ] = [5, 64];
const NO_SUCH_HOST = toBytes('\0');

const hostOf = ({ machine }: Target): string => splitMachine(machine).host;

/** For each target, what keeps a reader from it. Empty if nothing does. */
export type Misreads = readonly (Obstacle | undefined)[];

export class FileReading {
  private readonly known = memoized<Dialect, Map<string, Misreads>>(() => new Map());
  private readonly forAll = memoized((obstacle: Obstacle): Misreads => this.targets.map(() => obstacle));
  private readonly explainer: Explainer;
  private readonly isPlain: boolean;
  private readonly longestEntry: number;
  private readsLeft: number;
  private byLogin?: ReadonlyMap<string, Target>;

  constructor(
    private readonly file: JudgedFile,
    private readonly targets: readonly Target[],
    mention: Mention,
  ) {
    const { entries } = file.readings.own.parsed;
    this.explainer = new Explainer(file, mention);
    this.isPlain = isPlain(file.readings);
    this.longestEntry = entries.reduce((longest, { start, end }) => Math.max(longest, end - start), 0);
    this.readsLeft = LIMITS.entriesJudged - READS_PER_WRITE * (file.written ?? 0);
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
    if (readings.text.length > (reader.dialect.limits?.file ?? Infinity)) {
      return this.forAll(this.explainer.givesUp(reader, { at: 0, cause: 'size' }));
    }
    if (this.readsLeft < 0) return this.forAll(NOT_JUDGED);
    const reading = readings.in(reader.dialect);
    this.readsLeft -= Math.max(reading.parsed.entries.length, readings.text.length / BYTES_PER_READ);
    return this.misreadsIn(reading, reader);
  }

  private misreadsIn({ parsed, lookup }: Reading, reader: Reader): Misreads {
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
            : explainMiss(() => this.explainer.miss(reader, parsed, target, found));
      }
      if (obstacle && misreads.length === 0) misreads.length = this.targets.length;
      if (obstacle) misreads[index] = obstacle;
    });
    return misreads;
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
