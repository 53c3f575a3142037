/* Describes the disk, as it is or is about to be, to the code that judges it. */
import fs from 'node:fs';
import { memoized } from '../memoized.js';
import type { Place, Subject } from '../readers/place.js';
import { type Env, homeFolder, realFile, WINDOWS } from '../store/location.js';

export type Seen = Pick<Subject, 'text' | 'mode' | 'cite' | 'generated'>;

/** `files` has an item for each real file; `main` must lead to one of them. */
export function placeOf(main: string, files: ReadonlyMap<string, Seen>, env: Env): Place {
  const at: Place['at'] = memoized((path) => {
    const seen = files.get(path) ?? files.get(realFile(path));
    if (!seen) return fs.existsSync(path) ? 'other' : undefined;
    const isLink = fs.existsSync(path) && fs.lstatSync(path).isSymbolicLink();
    return { ...seen, mode: WINDOWS ? undefined : seen.mode, path, isLink };
  });
  const subject = at(main);
  if (typeof subject !== 'object') throw new Error(`${main} was moved while in use. Try again.`);
  return { windows: WINDOWS, home: homeOrNone(env), env, main: subject, at };
}

function homeOrNone(env: Env): string {
  try {
    return homeFolder(env);
  } catch {
    // An absolute `path` works without one.
    return '';
  }
}
