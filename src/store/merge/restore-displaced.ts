/* Puts the entries that we displaced back where they were, in a file that others have edited. */
import { extentsOf, spliced, withFinalNewline } from '../../netrc/edit.js';
import { type Entry, type Item, itemize, machineOf, type Parsed } from '../../netrc/parser.js';
import { type Bytes, joined, NEWLINE } from '../../system/bytes.js';

/** An entry or a comment line: something to find again, and to put an entry behind. */
interface Landmark {
  /** It is found again by any of these. */
  names: string[];
  entry?: Entry;
  end: number;
}

function landmarksOf(text: Bytes, { entries, items }: Parsed & { items: Item[] }): Landmark[] {
  const restOfLine = /(?<![\r\n])[ \t]*(?:#[^\r\n]*)?(?:\r\n|\n|\r)/y;
  const entryAt = new Map(entries.map((entry) => [entry.start, entry]));
  const landmarks: Landmark[] = [];
  for (const item of items) {
    const entry = entryAt.get(item.start);
    if (item.start < (landmarks.at(-1)?.end ?? 0) || (!entry && item.kind !== 'comment')) continue;
    const end = (restOfLine.lastIndex = entry?.outerEnd ?? item.end);
    const names = entry ? [machineOf(entry), ` ${entry.password?.value ?? ''}`] : [text.slice(item.start, item.end)];
    landmarks.push({ names, entry, end: end + (restOfLine.exec(text)?.[0].length ?? 0) });
  }
  return landmarks;
}

/** Each entry that `returns` goes behind whatever it followed in `found`, the file before we came. */
export function restoreDisplaced(
  edited: Bytes,
  found: Bytes,
  isDisplaced: (entry: Entry) => boolean,
  returns: (entry: Entry) => boolean,
): Bytes {
  const parsed = itemize(found);
  const returning = parsed.entries.filter((entry) => isDisplaced(entry) && returns(entry));
  if (returning.length === 0) return edited;
  const extents = new Map(extentsOf(found, parsed, returning).map((span, index) => [returning[index], span]));

  const text = withFinalNewline(edited);
  const now = landmarksOf(text, itemize(text));
  const unclaimed = new Map<string, number[]>();
  for (const [index, { names }] of [...now.entries()].reverse()) {
    for (const name of names) {
      const indexes = unclaimed.get(name) ?? [];
      indexes.push(index);
      unclaimed.set(name, indexes);
    }
  }
  const before = landmarksOf(found, parsed).map(({ names, entry }) => {
    const name = names.find((each) => unclaimed.get(each)?.length);
    const extent = extents.get(entry);
    return { isComment: !entry, extent, index: extent || !name ? undefined : unclaimed.get(name)?.pop() };
  });
  const claimed = new Set(before.map(({ index }) => index));

  // What stood first goes before what followed it, and so behind anything that was prepended.
  let anchor = (before.find(({ extent }) => !extent)?.index ?? 0) - 1;
  const insertions = before.flatMap(({ isComment, extent, index }) => {
    const isReworded = isComment && now[anchor + 1] && !now[anchor + 1]?.entry && !claimed.has(anchor + 1);
    if (index !== undefined) anchor = index;
    else if (isReworded) anchor++;
    if (!extent) return [];
    const at = now[anchor]?.end ?? 0;
    const lines = withFinalNewline(found.slice(extent.start, extent.end));
    const startsLine = at === 0 || /[\r\n]/.test(text.charAt(at - 1));
    return { start: at, end: at, text: startsLine ? lines : joined([NEWLINE, lines]) };
  });
  return spliced(text, insertions);
}
