/* Plain JavaScript can pass anything, and Node's own errors would quote it. */
import { typeError } from '../inputs/values.js';
export function expectType(name, value, kind) {
    const isOtherObject = value === null || value instanceof Promise || Array.isArray(value);
    if (typeof value !== kind || isOtherObject) {
        throw typeError(name, kind === 'object' ? 'an object' : `a ${kind}`, value);
    }
}
/** Checks an object, and those of the listed properties that it has. */
export function expectOptions(name, options, kinds) {
    expectType(name, options, 'object');
    for (const [key, kind] of Object.entries(kinds)) {
        const value = options[key];
        if (value !== undefined && value !== null)
            expectType(key, value, kind);
    }
}
