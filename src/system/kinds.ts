/* Checks the types of values that come from outside: arguments of the library, and JSON. */

type Test = (value: unknown) => boolean;

export const isText = (value: unknown): value is string => typeof value === 'string';

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Promise);

export function isListOf(isItem: Test): Test {
  return (value) => Array.isArray(value) && value.every(isItem);
}

export function hasFields(fields: Readonly<Record<string, Test>>): Test {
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
} satisfies Record<string, Test>;

export type Kind = keyof typeof KINDS;

/** Says what is wrong if the value is of none of the kinds. Node's own errors would quote the value. */
export function typeProblem(name: string, value: unknown, kinds: readonly Kind[]): string | undefined {
  if (kinds.some((kind) => KINDS[kind](value))) return undefined;
  const type = value === null ? 'null' : typeof value;
  const actual = value instanceof Promise ? 'a promise; await it' : `of type ${type}`;
  return `${name} must be ${kinds.join(' or ')}, but is ${actual}`;
}
