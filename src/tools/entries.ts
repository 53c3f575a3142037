/* The entries that a job writes. A credential stays a value until `blocks` spells it out. */
import { FIELDS } from '../netrc/dialect.js';
import { type Block, byMachine } from '../netrc/edit.js';
import { type Bytes, toBytes } from '../netrc/encoding.js';
import { splitMachine } from '../netrc/host.js';
import { lookupIn } from '../netrc/lookup.js';
import { type Entry, parseBytes } from '../netrc/parser.js';
import { type Credential, formatEntry } from '../netrc/spelling.js';
import { nameFor, type Target } from './delivery.js';
import { spellerFor } from './spell.js';
import { likelyReaders, type ToolUse } from './uses.js';

export class Entries {
  readonly blocks: Block[];
  readonly machines: string[];
  /** What each tool has to get. */
  readonly targets: Target[];
  private readonly all: { plain: Credential; spelled: Credential }[];

  constructor(
    credentials: readonly Credential[],
    asked: ReadonlySet<Credential>,
    private readonly named: readonly ToolUse[],
  ) {
    const spell = spellerFor(named);
    const plains = [...credentials, ...otherNames(credentials, asked, named)].sort((a, b) => rankOf(a) - rankOf(b));
    this.all = plains.map((plain) => ({ plain, spelled: spell(plain) }));
    this.blocks = byMachine(
      this.all.map(({ spelled }) => ({ machine: toBytes(spelled.machine), text: toBytes(formatEntry(spelled)) })),
    );
    this.machines = this.blocks.map((block) => block.machine);
    this.targets = this.all
      .filter(({ plain }) => asked.has(plain))
      .map(({ plain: { machine, login, password }, spelled }) => ({
        machine,
        login: toBytes(login),
        password: toBytes(password),
        spelled: { login: toBytes(spelled.login), password: toBytes(spelled.password) },
      }));
  }

  /** How the secret values are spelled on disk, where that differs. */
  spellingsOf(secrets: ReadonlySet<string>): string[] {
    const spellings = this.all.flatMap(({ plain, spelled }) =>
      FIELDS.filter((field) => spelled[field] !== plain[field] && secrets.has(plain[field] ?? '')).map(
        (field) => spelled[field] ?? '',
      ),
    );
    return [...new Set(spellings)];
  }

  /** Finds each credential in a text with our own parser. Throws if one is not there. */
  foundIn(text: Bytes): Entry[] {
    const parsed = parseBytes(text);
    const lookup = lookupIn(parsed);
    return this.all.map(({ plain, spelled }) => {
      const entry = lookup(toBytes(plain.machine), toBytes(plain.login));
      if (entry && FIELDS.every((field) => (entry[field]?.value ?? '') === toBytes(plain[field] ?? ''))) return entry;
      // A named tool may need a spelling that means something else to us.
      const start = this.named.length > 0 ? text.indexOf(toBytes(formatEntry(spelled)), entry?.start) : -1;
      const [literal] = start < 0 ? [] : parseBytes(toBytes(formatEntry(spelled))).entries;
      if (literal) return literal;
      throw new Error('verification failed: read back, it does not give the credentials that were written');
    });
  }
}

/** The same hosts as the named tools spell them: some want brackets round an IPv6 address. */
function otherNames(
  credentials: readonly Credential[],
  asked: ReadonlySet<Credential>,
  named: readonly ToolUse[],
): Credential[] {
  const addresses = credentials.filter((credential) => splitMachine(credential.machine).host.includes(':'));
  const machines = new Set(addresses.map((credential) => credential.machine));
  const readers = named.flatMap(likelyReaders);
  return addresses
    .filter((credential) => asked.has(credential))
    .flatMap((credential) => {
      const names = new Set(readers.map((reader) => nameFor(reader, credential.machine)));
      return [...names].filter((machine) => !machines.has(machine)).map((machine) => ({ ...credential, machine }));
    });
}

/** curl and ftp lose the entry behind a value that is a keyword; let that be one they never need. */
function rankOf({ machine, login, password }: Credential): number {
  const isKeyword = (value: string): boolean => ['machine', 'default', 'macdef'].includes(value.toLowerCase());
  if (!isKeyword(login) && !isKeyword(password)) return 0;
  return splitMachine(machine).port ? 2 : 1;
}
