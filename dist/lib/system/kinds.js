/* Checks the types of values that come from outside: arguments of the library, and JSON. */
export const isText = (value) => typeof value === 'string';
export const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Promise);
export function isListOf(isItem) {
    return (value) => Array.isArray(value) && value.every(isItem);
}
export function hasFields(fields) {
    return (value) => isObject(value) && Object.entries(fields).every(([key, fits]) => fits(value[key]));
}
const KINDS = {
    'a string': isText,
    'a boolean': (value) => typeof value === 'boolean',
    'a function': (value) => typeof value === 'function',
    'an object': isObject,
    'a Uint8Array': (value) => value instanceof Uint8Array,
    'an array of strings': isListOf(isText),
    'an array of objects': Array.isArray,
};
/** Says what is wrong if the value is of none of the kinds. Node's own errors would quote the value. */
export function typeProblem(name, value, kinds) {
    if (kinds.some((kind) => KINDS[kind](value)))
        return undefined;
    const type = value === null ? 'null' : typeof value;
    const actual = value instanceof Promise ? 'a promise; await it' : `of type ${type}`;
    return `${name} must be ${kinds.join(' or ')}, but is ${actual}`;
}
