import { join, resolve, sep } from 'node:path';
import { hasControl } from '../netrc/format.js';
import { LIMITS } from '../system/limits.js';
import type { Env } from '../system/platform.js';

export interface PathContext {
  env: Env;
  /** Relative paths start here. */
  cwd: string;
  home?: string;
}

const LEADING_VARIABLE = /^(?:\$env:(\w+)|\$([A-Za-z_]\w*)|\$\{(\w+)\}|%(\w+)%)/;

/** The absolute path that a typed one means. No shell has seen it, so `~` and a leading variable are ours to expand. */
export function pathFrom(typed: string, name: string, { env, cwd, home }: PathContext): string {
  const match = LEADING_VARIABLE.exec(typed);
  const variable = match?.slice(1).find(Boolean);
  const value = variable && env[variable];
  if (variable && !value) {
    throw new Error(
      `${name} starts with the variable ${variable.slice(0, 64)}, which is not set. Set it, or write the path out.`,
    );
  }
  if (!match && /^~[^/\\]|^\$[{(]/.test(typed)) {
    throw new Error(`${name} starts with ~user or an expression, which is not expanded here. Write ~/ or $NAME/.`);
  }
  const path = (value ?? '') + typed.slice(match?.[0].length);
  if (path.length > LIMITS.pathLength) {
    throw new Error(`${name} is longer than the limit of ${LIMITS.pathLength} characters. Give one file name.`);
  }
  if (hasControl(path)) throw new Error(`${name} has a line break or control character. Give one file name.`);
  if (path.endsWith('/') || path.endsWith(sep)) {
    throw new Error(`${name} names a folder. Add a file name, such as netrc.`);
  }
  if (!path.startsWith('~')) return resolve(cwd, path);
  if (!home) throw new Error(`${name} starts with ~, but there is no home folder. Set HOME, or write the path out.`);
  return join(home, path.slice(1));
}
