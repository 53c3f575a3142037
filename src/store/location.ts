import { existsSync, lstatSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { userInfo } from 'node:os';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { hasControl } from '../netrc/spelling.js';

export type Env = Readonly<Record<string, string | undefined>>;

export const WINDOWS = process.platform === 'win32';

export function homeFolder(env: Env): string {
  const onDrive = env.HOMEDRIVE && env.HOMEPATH && env.HOMEDRIVE + env.HOMEPATH;
  const home = (WINDOWS ? [env.USERPROFILE, onDrive, env.HOME] : [env.HOME]).find(Boolean);
  try {
    return home ? resolve(home) : userInfo().homedir;
  } catch {
    throw new Error(
      'There is no home folder: HOME is unset and the account has none. Set HOME, or an absolute `path`.',
    );
  }
}

/** Every file that some tool takes for the user's netrc. `NETRC` should name the first. */
function homeFiles(env: Env): string[] {
  const home = homeFolder(env);
  if (!WINDOWS) return [join(home, '.netrc')];
  const other = env.HOME && existsSync(env.HOME) && !samePath(env.HOME, home) ? [resolve(env.HOME)] : [];
  return [home, ...other].flatMap((folder) => [join(folder, '_netrc'), join(folder, '.netrc')]);
}

export function isFile(path: string | undefined): path is string {
  try {
    return !!path && statSync(path).isFile();
  } catch {
    // The error would quote the variable, in which some people keep the netrc itself.
    return false;
  }
}

/** The user's netrc: the file that `NETRC` names, or if that is unset, the one in the home folder. */
export function findNetrc(env: Env = process.env): string | undefined {
  if (env.NETRC) return isFile(env.NETRC) ? resolve(env.NETRC) : undefined;
  const { HOMEDRIVE, HOMEPATH } = env;
  const onDrive = WINDOWS && HOMEDRIVE && HOMEPATH ? homeFiles({ HOMEDRIVE, HOMEPATH }) : [];
  return [...homeFiles(env), ...onDrive].find(isFile);
}

/** The files to write for the `path` option. */
export function targetFiles(path: string, env: Env, cwd: string): { files: string[]; isHome: boolean } {
  if (!path) return { files: homeFiles(env), isHome: true };
  if (hasControl(path)) throw new Error('path has a line break or control character. Give one file name.');
  if (/^~[^/\\]|^\$\{?HOME\b|^%\w+%/.test(path)) {
    throw new Error('path starts with a variable or ~user, which is not expanded here. Write ~/ for the home folder.');
  }
  if (path.endsWith('/') || path.endsWith(sep)) throw new Error('path names a folder. Add a file name, such as netrc.');
  const file = path.startsWith('~') ? join(homeFolder(env), path.slice(1)) : resolve(cwd, path);
  const home = /^[._]netrc$/i.test(basename(file)) ? homeFiles(env) : [];
  const isHome = home.some((each) => samePath(each, file));
  return { files: isHome ? home : [file], isHome };
}

/** Follows links, even to a file or folder that does not exist yet. */
export function realFile(path: string, depth = 0): string {
  try {
    if (existsSync(path)) return realpathSync.native(path);
    if (dirname(path) === path) return path;
    const folder = realFile(dirname(path), depth);
    const file = join(folder, basename(path));
    const isLink = depth < 40 && lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? realFile(resolve(folder, readlinkSync(file)), depth + 1) : file;
  } catch {
    // Whoever opens the path will get the same error, and can explain it.
    return path;
  }
}

export const samePath = (a: string, b: string): boolean => relative(realFile(a), realFile(b)) === '';

export function isInside(folder: string, file: string): boolean {
  const path = relative(realFile(folder), realFile(file));
  return path !== '..' && !path.startsWith(`..${sep}`) && !isAbsolute(path);
}
