import { isIpv6, splitMachine } from '../netrc/hosts.js';
import { toBytes } from '../system/bytes.js';
import { LIMITS } from '../system/limits.js';
import { memoized } from '../system/memoized.js';
import { delivers, nameFor } from './delivery.js';
import { Explainer, ipv6Obstacle, oneLoginOnly } from './explain.js';
import { isPlain, isWithinLimits } from './plain.js';
const UNEXPLAINED = { problem: 'misses more entries than are explained here', fix: 'Mend the others first.' };
const NOT_JUDGED = {
    problem: 'is not judged, because the file is too large to read in so many ways',
    fix: 'Name fewer tools, or remove entries.',
    isUnsure: true,
};
/** A read is of one entry in one grammar. Writing an entry costs as much as several, and so does a long one. */
const [READS_PER_WRITE, BYTES_PER_READ] = [5, 64];
const NO_SUCH_HOST = toBytes('\0');
const hostOf = ({ machine }) => splitMachine(machine).host;
export class FileReading {
    file;
    targets;
    known = memoized(() => new Map());
    forAll = memoized((obstacle) => this.targets.map(() => obstacle));
    explainer;
    isPlain;
    longestEntry;
    readsLeft;
    byLogin;
    constructor(file, targets, mention) {
        this.file = file;
        this.targets = targets;
        const { entries } = file.readings.own.parsed;
        this.explainer = new Explainer(file, mention);
        this.isPlain = isPlain(file.readings);
        this.longestEntry = entries.reduce((longest, { start, end }) => Math.max(longest, end - start), 0);
        this.readsLeft = LIMITS.entriesJudged - READS_PER_WRITE * (file.written ?? 0);
    }
    misreads(version) {
        const { dialect, variable, keepsPort, ipv6, needsLogin, garbles } = version;
        if (this.isPlain && isWithinLimits(this.file.readings.text, this.longestEntry, dialect))
            return [];
        const traits = [variable === 'file', keepsPort, ipv6, needsLogin, garbles?.source].join();
        const misreads = this.known(dialect).get(traits) ?? this.read(version);
        this.known(dialect).set(traits, misreads);
        return misreads;
    }
    read(version) {
        const { readings } = this.file;
        if (readings.text.length > (version.dialect.limits?.file ?? Infinity)) {
            return this.forAll(this.explainer.givesUp(version, { at: 0, cause: 'size' }));
        }
        if (this.readsLeft < 0)
            return this.forAll(NOT_JUDGED);
        const reading = readings.in(version.dialect);
        this.readsLeft -= Math.max(reading.parsed.entries.length, readings.text.length / BYTES_PER_READ);
        return this.misreadsIn(reading, version);
    }
    misreadsIn({ parsed, lookup }, version) {
        const byLogin = (this.byLogin ??= severalLogins(this.targets));
        const misreads = [];
        const [explainMiss, explainChoice] = [capped(), capped(true)];
        const ipv6 = ipv6Obstacle(version);
        this.targets.forEach((target, index) => {
            const { machine, login, password } = target;
            const name = machine === 'default' ? NO_SUCH_HOST : nameFor(version, machine);
            const found = lookup(name, byLogin.size > 0 ? login : undefined);
            let obstacle = ipv6 && isIpv6(machine) ? ipv6 : undefined;
            if (!delivers(version, found, login, password) || (version.needsLogin && !login)) {
                const taken = byLogin.size > 0 ? byLogin.get(`${hostOf(target)} ${found?.login?.value ?? ''}`) : undefined;
                const takesAnother = taken && taken.login !== login && delivers(version, found, taken.login, taken.password);
                obstacle =
                    takesAnother && (this.file.usersText !== undefined || target.isOptional)
                        ? explainChoice(() => oneLoginOnly(version, taken))
                        : explainMiss(() => this.explainer.miss(version, parsed, target, found));
            }
            if (obstacle && misreads.length === 0)
                misreads.length = this.targets.length;
            if (obstacle)
                misreads[index] = obstacle;
        });
        return misreads;
    }
}
/** Each target by its host and login. Empty unless some host has more than one. */
function severalLogins(targets) {
    const hasSeveral = new Set(targets.map(hostOf)).size < targets.length;
    return new Map(hasSeveral ? targets.map((target) => [`${hostOf(target)} ${target.login}`, target]) : []);
}
/** Explains the first few. The rest share their explanation if those agree, so that cost and output stay small. */
function capped(isUnsure = false) {
    const explained = [];
    let rest;
    return (explain) => {
        if (rest)
            return rest;
        const obstacle = explain();
        if (explained.push(obstacle) < LIMITS.messages)
            return obstacle;
        const allAgree = explained.every(({ problem, fix }) => problem === obstacle.problem && fix === obstacle.fix);
        rest = allAgree ? obstacle : { ...UNEXPLAINED, isUnsure };
        return obstacle;
    };
}
