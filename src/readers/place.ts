import { join } from 'node:path';
import type { Bytes } from '../netrc/encoding.js';
import type { Reader } from './reader.js';

/** A file to be judged, as it is or will be on disk. */
export interface Subject {
  path: string;
  text: Bytes;
  /** Absent on Windows. */
  mode?: number;
  isLink: boolean;
  /** We wrote the entries that are judged, so their line numbers mean nothing to the user. */
  generated?: boolean;
  /** How to name one of its lines to the user. */
  cite(line: number): { line: number; where: string };
}

/** Where the tools will look. */
export interface Place {
  windows: boolean;
  home: string;
  /** The environment that the tools will get. */
  env: Readonly<Record<string, string | undefined>>;
  /** The file that `NETRC` would name. */
  main: Subject;
  /** The user has taken it on to point the tools to the file. */
  pointedByUser?: boolean;
  /** The file may yet be moved, so its place is no reason to fail. */
  movable?: boolean;
  /** One of our files, some `other` file, or nothing. */
  at(path: string): Subject | 'other' | undefined;
}

export interface Obstacle {
  line?: number;
  /** Follows the tool's name. */
  problem: string;
  fix: string;
  /** It may well work: we cannot tell from here. */
  unsure?: boolean;
  /** It lies in the tool's nature, and would be said of every job. */
  inherent?: boolean;
}

/** The file that a reader opens, and what stands in its way. */
export function locate(reader: Reader, place: Place): { subject: Subject; obstacle?: Obstacle } {
  const found = reader.optionOnly ? place.main : search(reader, place);
  if ('text' in found) return { subject: found, obstacle: refusal(reader, found) };
  return { subject: place.main, obstacle: { ...found, unsure: found.unsure ?? place.movable } };
}

function search(reader: Reader, place: Place): Subject | Obstacle {
  const variable = reader.variable && place.env.NETRC;
  const { homes, names } = (place.windows && reader.windows) || { homes: [], names: ['.netrc'] };
  const home = homes.length > 0 ? homes.map((name) => place.env[name]).find(Boolean) : place.home;
  const ours = (paths: string[]): Subject | undefined => {
    const first = paths.map((path) => place.at(path)).find(Boolean);
    return first === 'other' ? undefined : first;
  };
  const inFolder = (folder = ''): Subject | undefined =>
    folder ? ours(names.map((name) => join(folder, name))) : undefined;

  if (reader.variable === 'folder' && variable !== undefined) {
    return (
      inFolder(variable) ?? {
        problem: 'takes NETRC for a folder, and crashes when it names a file',
        fix: 'Use the home file and leave NETRC unset (`export: false`).',
        inherent: true,
      }
    );
  }
  const found = variable ? ours([variable]) : inFolder(home);
  if (found) return found;
  if (reader.variable === 'file') {
    return {
      problem: variable
        ? 'reads the file that NETRC names, which is not this one'
        : 'will not find the file while NETRC is unset',
      fix: `Set NETRC to ${place.main.path} where it runs.`,
      unsure: place.pointedByUser ? true : undefined,
    };
  }
  if (!home) {
    return {
      problem: 'finds no netrc while HOME is unset',
      fix: 'Set HOME to the value of USERPROFILE.',
      inherent: true,
    };
  }
  const option = reader.option ? `, or pass ${reader.option} and leave it out of \`tools\`` : '';
  return {
    problem: `will not find the file: it reads only ${names.join(' or ')} in the home folder`,
    fix: `Use the home file (leave \`path\` empty)${option}.`,
  };
}

function refusal(reader: Reader, { mode = 0o600, isLink, path }: Subject): Obstacle | undefined {
  if (reader.mode && (reader.mode === 'exact' ? mode !== 0o600 : mode & 0o077)) {
    return { problem: `refuses a file with mode 0${mode.toString(8)}`, fix: `Run chmod 600 ${path}.` };
  }
  if (reader.refusesLink && isLink) {
    return { problem: 'refuses a netrc that is a symbolic link', fix: 'Set `path` to a plain file.', inherent: true };
  }
  return undefined;
}
