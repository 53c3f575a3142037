/*
 * The undo record: the user's own file, and one lease for each use that has entries in it.
 * Every release must read what every other writes, so fields are only ever added.
 */
import type { Block } from '../netrc/edit.js';
import { isValidUtf8, toBytes, toText } from '../system/bytes.js';
import { attempt } from '../system/io.js';
import { type Content, PRIVATE, Refusal } from './disk/files.js';
import { sidePrefix } from './disk/lock.js';
import type { Lease } from './leases.js';

const VERSION = 1;

export interface UndoRecord {
  /** The file as it would be without us, when we last looked; null if there would be none. */
  original: Content | null;
  /** Made by us, to be removed when empty. */
  folders: string[];
  /** The oldest first. */
  leases: Lease[];
}

export const NO_RECORD: UndoRecord = { original: null, folders: [], leases: [] };

export const recordFile = (file: string): string => `${sidePrefix(file)}json`;

export function encodeRecord({ original, folders, leases }: UndoRecord): Content | null {
  if (leases.length === 0) return null;
  return { bytes: toBytes(JSON.stringify({ version: VERSION, original, folders, leases })), mode: PRIVATE };
}

/** Gives the refusal rather than throwing it, since a clean-up goes on without the record. */
export function decodeRecord(file: string, content: Content | null): UndoRecord | Refusal {
  if (!content) return NO_RECORD;
  // The parser's own message would quote the text.
  const value = isValidUtf8(content.bytes) && attempt(() => JSON.parse(toText(content.bytes)) as unknown);
  const { version, ...rest }: Partial<UndoRecord & { version: unknown }> = { ...(value as object) };
  if (version === VERSION && isRecord(rest)) return rest;
  return new Refusal(
    typeof version === 'number' && version > VERSION
      ? `its undo record ${recordFile(file)} is from a newer setup-netrc; upgrade this one`
      : `its undo record ${recordFile(file)} is damaged; copy from it any entry that the netrc lacks, remove entries of past jobs from the netrc, and delete the record`,
  );
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isListOf = <Item>(list: Item[] | undefined, isItem: (item: Partial<Item>) => boolean): boolean =>
  Array.isArray(list) && list.every((item) => item && isItem(item));
const areBlocks = (blocks?: Block[]): boolean =>
  isListOf(blocks, (block) => isText(block.machine) && isText(block.text));

function isRecord(record: Partial<UndoRecord>): record is UndoRecord {
  const { original, folders, leases } = record;
  return (
    (original === null || (isText(original?.bytes) && Number.isInteger(original?.mode))) &&
    isListOf(folders, isText) &&
    isListOf(
      leases,
      (lease) => [lease.id, lease.host, lease.job].every(isText) && areBlocks(lease.blocks) && areBlocks(lease.carried),
    )
  );
}
