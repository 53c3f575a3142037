/* Puts a lease's entries in force, in all of its files or in none. */
import { type Block, blockOf, closed } from '../netrc/edit.js';
import type { Bytes } from '../netrc/encoding.js';
import { parseBytes } from '../netrc/parser.js';
import { type Content, isPrivate, makeFolders, missingFolders, readOwn, sameContent } from './files.js';
import { explained } from './errors.js';
import { Lock } from './lock.js';
import { merged, unmerged } from './merge.js';
import { encodeRecord, isDead, type Lease, readRecord, recordFile, type UndoRecord } from './record.js';

/** What is about to happen to one file. */
export interface Plan {
  file: string;
  /** The user's own text. */
  original: Bytes;
  text: Bytes;
  others: Lease[];
  dead: Lease[];
}

export interface Addition {
  /** With links followed. */
  files: string[];
  folders: string[];
  lease: Lease;
  /** The lease's own entries become part of the user's file. */
  permanent: boolean;
  /** Throws to leave everything as it is. */
  approve(plans: Plan[]): void;
  /** Is given each file as read back. Returns false to undo the write. */
  verify(text: Bytes): boolean;
}

interface Slot {
  file: string;
  lock: Lock;
  current: Content | null;
  saved: Content | null;
  record: UndoRecord;
}

export async function addLease(addition: Addition): Promise<Plan[]> {
  const locks = new Map<string, Lock>();
  try {
    // Always in one order, so that two jobs cannot wait for each other.
    for (const file of [...addition.files].sort()) locks.set(file, await lockIn(file));
    const slots = Array.from(locks, ([file, lock]) => explained(file, () => open(file, lock)));
    const changes = slots.map((slot) => changeFor(slot, slots, addition));
    addition.approve(changes.map((change) => change.plan));
    try {
      for (const change of changes) explained(change.plan.file, change.write);
      for (const change of changes) explained(change.plan.file, change.settle);
    } catch (error) {
      for (const slot of slots) undo(slot);
      throw error;
    }
    return changes.map((change) => change.plan);
  } finally {
    for (const [file, lock] of locks) {
      explained(file, () => {
        lock.drop();
      });
    }
  }
}

async function lockIn(file: string, triesLeft = 3): Promise<Lock> {
  try {
    makeFolders(missingFolders(file));
    return await Lock.take(file);
  } catch (error) {
    // Another job's clean-up may have removed the folder, still empty, in between.
    if (triesLeft > 0 && missingFolders(file).length > 0) return lockIn(file, triesLeft - 1);
    return explained(file, () => {
      throw error;
    });
  }
}

function open(file: string, lock: Lock): Slot {
  const current = readOwn(file);
  if (current && !(current.mode & 0o200)) throw new Error('it is read-only');
  const record = readRecord(file);
  const original = record ? unmerged(record, current) : current;
  const saved = record ? encodeRecord(record) : null;
  return { file, lock, current, saved, record: { folders: [], leases: [], ...record, original } };
}

function changeFor(
  slot: Slot,
  slots: readonly Slot[],
  addition: Addition,
): { plan: Plan; write: () => void; settle: () => void } {
  const { file, lock, record } = slot;
  const { original } = record;
  const { blocks, carried } = addition.lease;
  const fromSiblings = siblingEntries(slot, slots);
  const lease = { ...addition.lease, carried: [...carried, ...fromSiblings] };
  const dead = record.leases.filter(isDead);
  const others = record.leases.filter((each) => !dead.includes(each));
  const next = merged(original, [...others, lease]);
  const folders = [...new Set([...record.folders, ...addition.folders])];
  // Waiting for the disk is slow, and needed only where a power cut could cost the user's text.
  const durable = original !== null;
  const save = (changed: Partial<UndoRecord>): void => {
    lock.write(recordFile(file), encodeRecord({ ...record, folders, ...changed }), durable);
  };

  return {
    plan: { file, original: original ? closed(original.bytes) : '', text: next?.bytes ?? '', others, dead },
    write() {
      // The record goes first and names every lease that the file may hold, old or new.
      save({ leases: [...record.leases, lease] });
      lock.write(file, next, durable);
      const written = readOwn(file);
      if (!written || !isPrivate(file, written)) {
        throw new Error('verification failed: read back, it is not private to its owner');
      }
      if (written.bytes !== next?.bytes || !addition.verify(written.bytes)) {
        throw new Error('verification failed: read back, it does not give the credentials that were written');
      }
    },
    settle() {
      if (addition.permanent) {
        const machines = new Set(blocks.map((block) => block.machine));
        const outranked = (list: Block[]): Block[] => list.filter((block) => !machines.has(block.machine));
        const leases = [...others, ...(carried.length > 0 ? [addition.lease] : [])].map((each) => ({
          ...each,
          blocks: outranked(each.blocks),
          carried: outranked(each.carried),
        }));
        save({ original: merged(original, [{ blocks, carried: fromSiblings }]), leases });
      } else if (dead.length > 0) {
        save({ leases: [...others, lease] });
      }
    },
  };
}

/** On Windows a tool reads the first name it finds, so a file we add must not hide the others. */
function siblingEntries(slot: Slot, slots: readonly Slot[]): Block[] {
  if (slots.length === 1) return [];
  const blocksIn = ({ record }: Slot): Block[] => entryBlocks(record.original?.bytes ?? '');
  const own = new Set(blocksIn(slot).map((block) => block.machine));
  return slots.flatMap(blocksIn).filter((block) => !own.has(block.machine));
}

/** The entries of a file that are worth copying, each as it is spelled there. */
export function entryBlocks(file: Bytes): Block[] {
  const text = closed(file);
  const entries = parseBytes(text).entries.filter((entry) => entry.login ?? entry.password);
  return entries.map((entry) => blockOf(text, entry));
}

function undo({ file, lock, current, saved }: Slot): void {
  try {
    lock.mayWriteInPlace = true;
    if (!sameContent(readOwn(file), current)) lock.write(file, current, true);
    lock.write(recordFile(file), saved, true);
  } catch {
    // The record is still there, so the release that follows a failure can try again.
  }
}
