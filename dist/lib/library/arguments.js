/* Plain JavaScript can pass anything. */
import { typeProblem } from '../system/kinds.js';
export function expectType(name, value, ...kinds) {
    const problem = typeProblem(name, value, kinds);
    if (problem)
        throw new TypeError(`${problem}.`);
}
/** Checks an object, and those of the listed properties that it has. */
export function expectOptions(name, options, kinds) {
    expectType(name, options, 'an object');
    for (const [key, kind] of Object.entries(kinds)) {
        const value = options[key];
        if (value !== undefined && value !== null)
            expectType(key, value, kind);
    }
}
