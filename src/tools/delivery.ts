/* Whether a reader sends exactly the credential that is meant. */
import type { Field } from '../netrc/dialect.js';
import { type Bytes, toBytes } from '../netrc/encoding.js';
import { splitMachine } from '../netrc/host.js';
import { lookupIn } from '../netrc/lookup.js';
import { type Entry, parseBytes } from '../netrc/parser.js';
import { formatEntry } from '../netrc/spelling.js';
import type { Reader } from './tool.js';

/** A credential that a host should get. */
export interface Target {
  machine: string;
  login: Bytes;
  password: Bytes;
  spelled: Record<'login' | 'password', Bytes>;
  /** Missing it is no reason to fail. */
  isOptional?: boolean;
}

/** The name under which a reader looks for a machine. */
export function nameFor(reader: Reader, machine: string): Bytes {
  if (!machine.includes(':')) return machine as Bytes;
  const { host, port } = splitMachine(machine);
  const name = reader.ipv6 === 'brackets' && host.includes(':') ? `[${host}]` : host;
  return (reader.keepsPort && port ? `${name}:${port}` : name) as Bytes;
}

export type Parsing = Pick<Reader, 'dialect' | 'garbles'>;

export function delivers({ garbles }: Parsing, entry: Entry | undefined, login: string, password: string): boolean {
  const isRead = entry?.password?.value === password && (entry.login?.value ?? '') === login;
  return isRead && !garbles?.test(login) && !garbles?.test(password);
}

/** Whether a reader gets this value from this spelling, in an entry that stands alone. */
export function readsValue(reader: Parsing, field: Field, spelling: Bytes, value: Bytes): boolean {
  const text = formatEntry({ machine: 'host', login: 'l', password: 'p', [field]: spelling }) as Bytes;
  const entry = lookupIn(parseBytes(text, reader.dialect), reader.dialect)(toBytes('host'));
  const meant = { login: 'l', password: 'p', [field]: value };
  return (
    delivers(reader, entry, meant.login, meant.password) && (field !== 'account' || entry?.account?.value === value)
  );
}
