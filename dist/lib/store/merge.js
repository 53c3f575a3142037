/* From the user's file and the leases to the file in force, and back. No I/O. */
import { blockOf, closed, cut, machineOf, withBlocks, withoutMachines } from '../netrc/edit.js';
import { toPlainBytes } from '../netrc/encoding.js';
import { parseBytes } from '../netrc/parser.js';
import { PRIVATE, sameContent } from './files.js';
/** The user's file with the leases' entries in it. For one machine, the latest lease wins. */
export function merged(original, leases) {
    if (leases.length === 0)
        return original;
    const winners = new Map();
    for (const block of blocksOf([...leases].reverse())) {
        if (!winners.has(block.machine))
            winners.set(block.machine, block);
    }
    const rest = original ? withoutMachines(closed(original.bytes), new Set(winners.keys())) : '';
    return { bytes: withBlocks(rest, [...winners.values()]), mode: PRIVATE, gid: original?.gid };
}
const blocksOf = (leases) => [
    ...leases.flatMap((lease) => lease.blocks),
    ...leases.flatMap((lease) => lease.carried),
];
/** An entry stays ours, however another tool lays it out, while it has our host and password. */
export const identityOf = (entry) => `${machineOf(entry)}\n${entry.password?.value ?? ''}`;
export const entriesOf = (blocks) => blocks.flatMap((block) => parseBytes(block.text)
    .entries.slice(0, 1)
    .map((entry) => ({ block, entry })));
/** The file as it would be now without us: the recorded original, with what others have changed. */
export function unmerged({ original, leases }, current) {
    if (!current)
        return null;
    if (original?.bytes === current.bytes)
        return current.mode === PRIVATE ? original : current;
    if (sameContent(current, merged(original, leases)))
        return original;
    const ours = entriesOf(blocksOf(leases));
    const blocks = new Map(ours.map(({ block, entry }) => [identityOf(entry), block]));
    const text = toPlainBytes(current.bytes);
    const found = parseBytes(text).entries.filter((entry) => blocks.has(identityOf(entry)));
    const theirs = cut(text, found.map((entry) => spanOf(text, entry, blocks.get(identityOf(entry)))));
    const bytes = restored(original?.bytes ?? '', theirs, new Set(found.map(machineOf)), ours);
    if (!original && !bytes.trim())
        return null;
    const keepsMode = original && current.mode === PRIVATE;
    return { bytes, mode: keepsMode ? original.mode : current.mode, gid: original?.gid ?? current.gid };
}
/** A spelling chosen for one tool may end later than our own parser thinks. */
function spanOf(text, { start, end }, block) {
    const written = block && text.startsWith(block.text, start) ? block.text.length - 1 : 0;
    return { start, end: Math.max(end, start + written) };
}
/** Puts what we displaced back into `theirs`, the file without the entries that we `found` in it. */
function restored(original, theirs, found, ours) {
    const before = closed(original);
    const leased = new Set(ours.map(({ block }) => block.machine));
    // After a crash, only some of the leases may have reached the file.
    const rest = withoutMachines(before, found);
    if (theirs === rest || theirs === withoutMachines(before, leased))
        return original;
    const isAppended = rest !== '' && theirs.startsWith(rest);
    if (isAppended)
        return before + withoutStrays(theirs.slice(rest.length), ours);
    const rewritten = withoutStrays(theirs, ours, before);
    const replaced = new Set(parseBytes(rewritten)
        .entries.map(machineOf)
        .filter((machine) => !found.has(machine)));
    const displaced = parseBytes(before)
        .entries.filter((entry) => leased.has(machineOf(entry)) && !replaced.has(machineOf(entry)))
        .map((entry) => blockOf(before, entry, entry.outerEnd));
    return displaced.length > 0 ? withBlocks(closed(rewritten), displaced) : rewritten;
}
/** Removes our passwords where an edit left them outside an entry, as in a comment. */
function withoutStrays(text, ours, original = '') {
    const field = /password[ \t]+("(?:\\.|[^"\\\n])*"|[^ \t\r\n]+)/g;
    const spellings = new Set(ours.map(({ block, entry }) => block.text.slice(entry.password?.start, entry.password?.end)));
    for (const match of original.matchAll(field))
        spellings.delete(match[1] ?? '');
    const inEntries = new Set(parseBytes(text).entries.map((entry) => entry.conflictAt ?? entry.password?.end));
    const strays = Array.from(text.matchAll(field))
        .filter((match) => spellings.has(match[1] ?? ''))
        .map((match) => ({ start: match.index, end: match.index + match[0].length }));
    return cut(text, strays.filter((span) => !inEntries.has(span.end)));
}
