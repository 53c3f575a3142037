import { type Bytes, toPlainBytes } from './encoding.js';
import type { Span } from './lexer.js';
import { type Entry, parseBytes } from './parser.js';

/** One entry as it stands in a file, with its final newline. */
export interface Block {
  /** In lower case; `default` for the default entry. */
  machine: Bytes;
  text: Bytes;
}

export const machineOf = (entry: Entry): Bytes => entry.machine?.value.toLowerCase() ?? 'default';

export function blockOf(text: Bytes, entry: Entry, end = entry.end): Block {
  return { machine: machineOf(entry), text: closed(text.slice(entry.start, end)) };
}

/** The file as plain bytes, ended so that whatever is appended starts afresh. */
export function closed(file: Bytes): Bytes {
  let text = toPlainBytes(file);
  if (text && !text.endsWith('\n')) text += '\n';
  const endsInMacro = /macdef/i.test(text) && parseBytes(text).macros.at(-1)?.closed === false;
  return endsInMacro ? `${text}\n` : text;
}

/** Cuts spans out of a text, and their lines too where nothing else is on them. */
export function cut(text: Bytes, spans: readonly Span[]): Bytes {
  const lineEnd = /[ \t]*(?:\r\n|\n|\r|$)/y;
  let kept = '';
  let from = 0;
  for (const span of spans) {
    let { start, end } = span;
    while (start > from && /[ \t]/.test(text.charAt(start - 1))) start--;
    lineEnd.lastIndex = end;
    const startsLine = start === 0 || /[\r\n]/.test(text.charAt(start - 1));
    if (startsLine && !/[\r\n]/.test(text.charAt(end - 1))) end += lineEnd.exec(text)?.[0].length ?? 0;
    kept += text.slice(from, start);
    from = end;
  }
  return kept + text.slice(from);
}

/** Takes out every entry for these machines, with its macros. All other entries keep their bytes. */
export function withoutMachines(text: Bytes, machines: ReadonlySet<Bytes>): Bytes {
  const { entries, macros } = parseBytes(text);
  const macroEnds = new Set(macros.map((macro) => macro.end));
  const comment = /[ \t]+#[^\r\n]*/y;
  const spans = entries
    .filter((entry) => machines.has(machineOf(entry)))
    .map(({ start, outerEnd }): Span => {
      // The blank lines above go too: Python rejects a comment that comes to follow one.
      let above = start;
      for (let at = start; at > 0 && /[ \t\r\n]/.test(text.charAt(at - 1)); at--) {
        if (text[at - 1] === '\n') above = at;
        if (macroEnds.has(at)) break;
      }
      comment.lastIndex = outerEnd;
      const remark = macroEnds.has(outerEnd) ? undefined : comment.exec(text)?.[0];
      return { start: above, end: outerEnd + (remark?.length ?? 0) };
    });
  return cut(text, spans);
}

/** Adds entries where nothing in the text can hide them: first, but for `default`, which is last. */
export function withBlocks(text: Bytes, blocks: readonly Block[]): Bytes {
  const join = (isDefault: boolean): Bytes =>
    blocks.map((block) => ((block.machine === 'default') === isDefault ? block.text : '')).join('');
  const at = text ? insertionPoint(text) : 0;
  return text.slice(0, at) + join(false) + text.slice(at) + join(true);
}

function insertionPoint(text: Bytes): number {
  const preamble = text.slice(0, parseBytes(text).entries[0]?.start);
  // Behind an entry, a stray field would join it, and a lone # makes Python 3.10 skip a line.
  const mustStayFirst = /^[ \t]*(?:#\r?$|(?:login|user|password|passwd|account)\s)/im.test(preamble);
  return mustStayFirst ? preamble.lastIndexOf('\n') + 1 : 0;
}
