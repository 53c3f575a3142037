import { type Bytes, UTF8_MARK } from '../system/bytes.js';
import type { Dialect } from './dialect.js';
import { type HostNumbers, type Lookup, lookupIn } from './lookup.js';
import { parseBytes, type Parsed } from './parser.js';

export interface Reading {
  parsed: Parsed;
  lookup: Lookup;
}

/** One text as we read it, and as any dialect does. What they agree on is held once, since a parse is large. */
export class Readings {
  readonly own: Reading;
  private readonly hosts: HostNumbers = new Map();
  private last?: Reading & { dialect: Dialect };

  /** `parsed` is our own parse, if the caller has it already. */
  constructor(
    readonly text: Bytes,
    parsed: Parsed = parseBytes(text.startsWith(UTF8_MARK) ? (text.replace(UTF8_MARK, '   ') as Bytes) : text),
  ) {
    const entries = parsed.entries.filter((entry) => entry.password);
    this.own = { parsed, lookup: lookupIn({ ...parsed, entries }, undefined, this.hosts) };
  }

  in(dialect: Dialect): Reading {
    if (this.last?.dialect === dialect) return this.last;
    this.last = undefined;
    const parsed = parseBytes(this.text, dialect, this.own.parsed.entries);
    this.last = { dialect, parsed, lookup: lookupIn(parsed, dialect, this.hosts) };
    return this.last;
  }
}
