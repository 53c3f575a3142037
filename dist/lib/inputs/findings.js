/* The one way in which reading and validating report. Neither throws, so that every secret is masked before an error is shown. */
import { LIMITS } from '../system/limits.js';
import { sentences } from '../system/log.js';
export class Findings {
    /** Text that may be secret, but is no part of a credential. */
    extraMasks = [];
    byLevel = {
        error: new Map(),
        warning: new Map(),
        note: new Map(),
    };
    refuse(problem, fix, place) {
        this.add({ level: 'error', problem, fix, place });
    }
    warn(problem, fix, place) {
        this.add({ level: 'warning', problem, fix, place });
    }
    note(problem, fix = '', place) {
        this.add({ level: 'note', problem, fix, place });
    }
    /** Past the limit on messages, one more says that there are more. */
    add(finding) {
        const { level } = finding;
        const known = this.byLevel[level];
        const text = describeFinding(finding);
        if (known.size < LIMITS.messages || known.has(text))
            known.set(text, finding);
        else
            known.set('more', { level, problem: `More ${level}s about the inputs are not shown`, fix: '' });
    }
    of(level) {
        return [...this.byLevel[level].values()];
    }
    throwFirstError() {
        const [error] = this.of('error');
        if (error)
            throw error.isTypeError ? new TypeError(describeFinding(error)) : new Error(describeFinding(error));
    }
}
export const describePlace = ({ input, line }) => line === undefined ? input : `${input}, line ${line}`;
export function describeFinding(finding) {
    return (finding.place ? `${describePlace(finding.place)}: ` : '') + sentences(finding);
}
