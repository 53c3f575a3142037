/* Plain JavaScript can pass anything, and Node's own errors would quote it. */
import { typeError } from '../inputs/values.js';

type Kind = 'string' | 'object' | 'function' | 'boolean';

export function expectType(name: string, value: unknown, kind: Kind): void {
  const isOtherObject = value === null || value instanceof Promise || Array.isArray(value);
  if (typeof value !== kind || isOtherObject) {
    throw typeError(name, kind === 'object' ? 'an object' : `a ${kind}`, value);
  }
}

/** Checks an object, and those of the listed properties that it has. */
export function expectOptions(name: string, options: unknown, kinds: Readonly<Record<string, Kind>>): void {
  expectType(name, options, 'object');
  for (const [key, kind] of Object.entries(kinds)) {
    const value = (options as Record<string, unknown>)[key];
    if (value !== undefined && value !== null) expectType(key, value, kind);
  }
}
