/* One input's type, size and choices. No message holds the value. */
import { attempt } from '../system/io.js';
import { LIMITS, overLimit } from '../system/limits.js';
import { INPUTS } from './table.js';
const SHAPES = {
    text: ['a string', (value) => typeof value === 'string'],
    bytes: ['a Uint8Array', (value) => value instanceof Uint8Array],
    list: ['an array of strings', (value) => Array.isArray(value) && value.every((item) => typeof item === 'string')],
    objects: ['an array of objects', Array.isArray],
    boolean: ['a boolean', (value) => typeof value === 'boolean'],
};
export function typeError(name, expected, value) {
    const type = value instanceof Promise ? 'a promise; await it' : `of type ${value === null ? 'null' : typeof value}`;
    return new TypeError(`${name} must be ${expected}, but is ${type}.`);
}
/** What is wrong with a value as such, if anything. */
export function faultIn(input, value, names) {
    const { also, choices } = INPUTS[input];
    if (value === undefined || value === null || value === '')
        return undefined;
    const shapes = also ? [SHAPES.text, SHAPES[also]] : [SHAPES.text];
    if (!shapes.some(([, fits]) => fits(value))) {
        return typeError(names.of(input), shapes.map(([name]) => name).join(' or '), value);
    }
    if (sizeOf(value) > LIMITS.inputBytes) {
        return new Error(`${names.of(input)} is ${overLimit(LIMITS.inputBytes)}. Give only what this job needs.`);
    }
    if (choices && !choices.includes(choiceOf(input, value))) {
        return new Error(`${names.of(input)} has an unknown value. Use one of: ${choices.join(', ')}.`);
    }
    return undefined;
}
export function sizeOf(value) {
    if (value instanceof Uint8Array)
        return value.length;
    return Buffer.byteLength(typeof value === 'string' ? value : (attempt(() => JSON.stringify(value)) ?? ''));
}
/** A checked value as trimmed text. A list has white space between its items. */
export function textOf(value) {
    if (Array.isArray(value))
        return value.join(' ').trim();
    return typeof value === 'string' || typeof value === 'boolean' ? String(value).trim() : '';
}
export function choiceOf(input, value) {
    return textOf(value).toLowerCase() || (INPUTS[input].choices?.[0] ?? '');
}
