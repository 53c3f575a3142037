/* Plain JavaScript can pass anything. */
import { type Kind, typeProblem } from '../system/kinds.js';

export function expectType(name: string, value: unknown, ...kinds: Kind[]): void {
  const problem = typeProblem(name, value, kinds);
  if (problem) throw new TypeError(`${problem}.`);
}

/** Checks an object, and those of the listed properties that it has. */
export function expectOptions(name: string, options: unknown, kinds: Readonly<Record<string, Kind>>): void {
  expectType(name, options, 'an object');
  for (const [key, kind] of Object.entries(kinds)) {
    const value = (options as Record<string, unknown>)[key];
    if (value !== undefined && value !== null) expectType(key, value, kind);
  }
}
