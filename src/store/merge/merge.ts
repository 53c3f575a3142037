/*
 * From the file in force back to the user's file: a three-way merge of what we found, what we last
 * wrote and what is there now. No I/O.
 */
import { type Block, blocksIn, withFinalNewline, withoutMachines } from '../../netrc/edit.js';
import { type Entry, machineOf, parseBytes } from '../../netrc/parser.js';
import { type Bytes, joined, NO_BYTES, toPlainBytes } from '../../system/bytes.js';
import { LIMITS } from '../../system/limits.js';
import { type Content, type Lease, PRIVATE, type UndoRecord } from '../types.js';
import { leftoverRemover } from './remove-ours.js';
import { filterBlocks, identitiesIn, identityOf, rankedBlocks, render } from './render.js';
import { restoreDisplaced } from './restore-displaced.js';

export interface Merged {
  /** The file as it would be now without us. */
  userFile: Content | null;
  /** Without their entries for hosts that someone has since given a newer one. */
  leases: Lease[];
}

export function merge({ original, leases }: Omit<UndoRecord, 'folders'>, current: Content | null): Merged {
  if (!current || leases.length === 0) return { userFile: current, leases };
  const isUntouched = current.bytes === render(original, leases)?.bytes;
  const found = original?.bytes ?? NO_BYTES;
  const merged = isUntouched ? { bytes: found, leases } : mergeEdits(found, leases, current.bytes);
  return { userFile: withAccess(merged.bytes, original, current), leases: merged.leases };
}

/** Only the very text that we found gets its old access back: a change to it may be a secret. */
function withAccess(bytes: Bytes, original: Content | null, current: Content): Content | null {
  if (!original && !bytes.trim()) return null;
  const isModeOurs = current.mode === PRIVATE || current.mode === original?.mode;
  if (bytes !== original?.bytes || !isModeOurs) return { ...current, bytes };
  const hasNewOwner = original.uid !== undefined && original.uid !== current.uid;
  return { ...original, uid: current.uid, gid: hasNewOwner ? current.gid : original.gid };
}

function mergeEdits(found: Bytes, leases: Lease[], now: Bytes): { bytes: Bytes; leases: Lease[] } {
  const ours = rankedBlocks(leases);
  const leased = new Set(ours.map((block) => block.machine));
  const isLeased = (entry: Entry): boolean => leased.has(machineOf(entry));
  const before = withFinalNewline(found);
  // The user's text that stayed in the file. The entries for leased hosts were displaced.
  const undisplaced = withoutMachines(before, leased);

  // Step 1: take out whatever is left of our entries. All else is the user's.
  const plain = toPlainBytes(now);
  const pieces = piecesOf(plain);
  const [theirs = NO_BYTES, ...overflow] = pieces.map(leftoverRemover(ours, undisplaced));

  // Step 2: an entry that is left for a leased host was saved after ours, and so wins.
  const newer = newerEntries(theirs, isLeased, ours, pieces[0] ?? NO_BYTES);

  // Step 3: put the displaced entries back. A newer entry that took the place of ours would have
  // taken that of the displaced one. One that stands beside ours would stand beside that.
  const returns = (entry: Entry): boolean => {
    const rival = newer.get(machineOf(entry));
    return !rival || (rival.isBesideOurs && !rival.identities.has(identityOf(entry)));
  };
  const isOnlyAppended = theirs.startsWith(undisplaced) && newer.size === 0;
  const restored = isOnlyAppended
    ? joined([before, theirs.slice(undisplaced.length)])
    : restoreDisplaced(theirs, before, (entry) => isLeased(entry) && returns(entry));
  const text = joined([restored, ...overflow]);

  // Step 4: where nothing has changed, keep the very bytes, and so their encoding.
  let bytes = text;
  if (text === before) bytes = found;
  else if (text === plain) bytes = now;
  return { bytes, leases: leases.map((lease) => givingWayTo(newer, lease)) };
}

interface NewerEntry {
  block: Block;
  identities: Set<string>;
  /** Our entry for the host is still in the file. */
  isBesideOurs: boolean;
}

function newerEntries(
  theirs: Bytes,
  isLeased: (entry: Entry) => boolean,
  ours: readonly Block[],
  now: Bytes,
): Map<Bytes, NewerEntry> {
  const blocks = blocksIn(theirs, isLeased);
  if (blocks.length === 0) return new Map();
  const ourIdentities = new Set(ours.flatMap((block) => identitiesIn(block.text)));
  const oursNow = parseBytes(now).entries.filter((entry) => ourIdentities.has(identityOf(entry)));
  const stillThere = new Set(oursNow.map(machineOf));
  return new Map(
    blocks.map((block) => [
      block.machine,
      { block, identities: new Set(identitiesIn(block.text)), isBesideOurs: stillThere.has(block.machine) },
    ]),
  );
}

/**
 * A lease drops its entries for the hosts that have a newer one. Where an older entry has returned
 * beside that, the lease carries a copy of the newer, so that the older stays out of the way.
 */
function givingWayTo(newer: ReadonlyMap<Bytes, NewerEntry>, lease: Lease): Lease {
  const kept = filterBlocks(lease, (block) => !newer.has(block.machine));
  const rivals = lease.blocks.flatMap((block) => newer.get(block.machine) ?? []);
  const copies = rivals.filter((rival) => rival.isBesideOurs).map((rival) => rival.block);
  return { ...kept, carried: [...kept.carried, ...copies] };
}

/** Cuts a file that has grown past the limit at line ends, so that it can be cleaned in bounded memory. */
function piecesOf(text: Bytes): Bytes[] {
  const end = text.indexOf('\n', LIMITS.netrcBytes) + 1;
  return end > 0 ? [text.slice(0, end), ...piecesOf(text.slice(end))] : [text];
}
