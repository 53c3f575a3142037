import { machineNames } from '../credentials/hosts.js';
import { type Dialect, FIELDS, OWN_DIALECT } from '../netrc/dialect.js';
import { closed, machineOf, withBlocks, withoutMachines } from '../netrc/edit.js';
import { type Bytes, toBuffer, toBytes, toPlainBytes, toText } from '../netrc/encoding.js';
import { describeFault } from '../netrc/faults.js';
import { type Lookup, lookupIn } from '../netrc/lookup.js';
import { type Parsed, parseBytes, valuesOf } from '../netrc/parser.js';
import { formatEntry, hasControl } from '../netrc/spelling.js';
import { spellerFor } from '../readers/choose.js';
import { namedTools, type Use } from '../readers/tools.js';

export interface Login {
  login: string | undefined;
  password: string | undefined;
  account: string | undefined;
}

export interface ParseOptions {
  /** Read the text as this tool does, such as `python` or `curl@7.81`. */
  tool?: string;
  /** The name to give in errors. */
  file?: string;
}

/** Says where, and never what: the text there may be a password. */
export class NetrcParseError extends Error {
  override readonly name = 'NetrcParseError';

  constructor(
    readonly file: string | undefined,
    readonly line: number,
    readonly column: number,
    reason: string,
  ) {
    super(`${file ?? 'netrc'}:${line}:${column}: ${reason}`);
  }
}

export function parse(text: string | Uint8Array, options: ParseOptions = {}): Netrc {
  return new Netrc(toBytes(text), options);
}

/** Its text is in private fields, so logging the object shows no secret. */
export class Netrc {
  readonly #source: Bytes;
  readonly #options: ParseOptions;
  readonly #text: Bytes;
  readonly #uses: Use[];
  readonly #parsed: Parsed;
  readonly #lookup: Lookup;

  /** Use `parse` or `load`. */
  constructor(source: Bytes, options: ParseOptions) {
    this.#source = source;
    this.#options = options;
    this.#uses = namedTools(options.tool, 'tool');
    const dialect: Dialect = this.#uses[0]?.reader.dialect ?? OWN_DIALECT;
    this.#text = options.tool ? source : toPlainBytes(source);
    this.#parsed = parseBytes(this.#text, dialect);
    this.#lookup = lookupIn(this.#parsed, dialect);
    const [fault] = this.#parsed.faults;
    // A tool that reads up to a fault still uses the entries before it.
    if (fault && (!options.tool || !dialect.faultLoses)) {
      const lines = toText(this.#text.slice(0, fault.at)).split(/\r\n|\n|\r/);
      const column = Array.from(lines.at(-1) ?? '').length + 1;
      throw new NetrcParseError(options.file, lines.length, column, describeFault(fault));
    }
  }

  /** In the order of the file, without `default`. */
  get entries(): (Login & { machine: string })[] {
    return this.#parsed.entries.flatMap((entry) =>
      entry.machine ? { machine: toText(entry.machine.value), ...valuesOf(entry) } : [],
    );
  }

  get default(): Login | undefined {
    const entry = this.#parsed.entries.find((each) => !each.machine);
    return entry && valuesOf(entry);
  }

  /** The lines of each macro, by its name. */
  get macros(): Record<string, string[]> {
    const lines = (body: Bytes): string[] =>
      toText(body)
        .split(/[\r\n]+/)
        .filter(Boolean);
    return Object.fromEntries(this.#parsed.macros.map(({ name, body }) => [toText(name), lines(body)]));
  }

  /** The entry for a host, or else the default. */
  lookup(host: string): Login | undefined {
    const entry = this.#lookup(toBytes(host));
    return entry && valuesOf(entry);
  }

  /** A copy in which the host, or `default`, has these values. */
  with(host: string, values: { login: string; password: string; account?: string }): Netrc {
    if (!values.login || !values.password || hasControl(Object.values(values).join(''))) {
      throw new Error('The login and password must not be empty, and no value may have a control character.');
    }
    const machine = host === 'default' ? host : (machineNames(host, 'host')[0] ?? '');
    const spelled = spellerFor(this.#uses)({ ...values, machine });
    const text = toPlainBytes(this.#source);
    const [entry, duplicate] = parseBytes(text).entries.filter((each) => machineOf(each) === machine);
    if (!entry?.login || !entry.password || duplicate || (spelled.account && !entry.account)) {
      const account = spelled.account ?? (entry?.account && toText(text.slice(entry.account.start, entry.account.end)));
      const rest = withoutMachines(machine === 'default' ? closed(text) : text, new Set([machine]));
      return this.#edited(withBlocks(rest, [{ machine, text: toBytes(formatEntry({ ...spelled, account })) }]));
    }
    const changes = FIELDS.flatMap((field) => {
      const [word, value] = [entry[field], values[field]];
      return word && value && word.value !== toBytes(value) ? { ...word, value: toBytes(spelled[field] ?? '') } : [];
    });
    changes.sort((a, b) => b.start - a.start);
    return this.#edited(
      changes.reduce((all, { start, end, value }) => all.slice(0, start) + value + all.slice(end), text),
    );
  }

  /** A copy with no entry for the host, or for `default`. */
  without(host: string): Netrc {
    return this.#edited(withoutMachines(toPlainBytes(this.#source), new Set([toBytes(host).toLowerCase()])));
  }

  toString(): string {
    return toText(this.#byteOrderMark + toPlainBytes(this.#source));
  }

  toBuffer(): Uint8Array {
    return toBuffer(this.#source);
  }

  get #byteOrderMark(): Bytes {
    return this.#source.startsWith('\xef\xbb\xbf') ? '\xef\xbb\xbf' : '';
  }

  #edited(text: Bytes): Netrc {
    return new Netrc(this.#byteOrderMark + text, this.#options);
  }
}
