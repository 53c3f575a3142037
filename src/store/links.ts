/*
 * `remove` has no receipt, and finds the file through the link that `add` followed. A tool may replace
 * that link, so a note beside it names the file too. It holds no secret.
 */
import fs from 'node:fs';
import { toText } from '../system/bytes.js';
import { attempt, readBytes } from '../system/io.js';
import { LIMITS } from '../system/limits.js';
import { homeOwner, realFile } from '../system/paths.js';
import type { Env } from '../system/platform.js';
import { remove, writeNote } from './disk/files.js';
import { sideFiles, sidePrefix } from './disk/lock.js';
import type { Receipt } from './receipt.js';

const noteFile = (path: string, id: string): string => `${sidePrefix(path)}${id}.link`;

export function noteLinks({ id, paths }: Receipt, env: Env): void {
  // If no file can be made beside the link, nothing can replace it either.
  for (const path of paths) {
    const note = noteFile(path, id);
    if (attempt(() => fs.readlinkSync(path))) {
      attempt(() => writeNote(note, realFile(path), 'wx', homeOwner(note, env)));
    }
  }
}

export function notedLinks(path: string): { path: string; id: string; target: string }[] {
  return (attempt(() => sideFiles(path)) ?? []).flatMap((note) => {
    const id = /\.(\w+)\.link$/.exec(note)?.[1];
    const target = id && attempt(() => toText(readBytes(note, LIMITS.inputBytes)));
    return id && target !== undefined ? { path, id, target } : [];
  });
}

export function forgetLink(path: string, id: string): void {
  attempt(() => remove(noteFile(path, id)));
}
