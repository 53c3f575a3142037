/* Whether a version of a tool sends exactly the credential that is meant. */
import type { Field } from '../netrc/dialect.js';
import { formatEntry } from '../netrc/format.js';
import { splitMachine } from '../netrc/hosts.js';
import { lookupIn } from '../netrc/lookup.js';
import { type Entry, parseBytes } from '../netrc/parser.js';
import { type Bytes, toBytes } from '../system/bytes.js';
import type { ToolVersion } from './types.js';

/** The name under which a version of a tool looks for a machine. */
export function nameFor(version: ToolVersion, machine: string): Bytes {
  if (!machine.includes(':')) return machine as Bytes;
  const { host, port } = splitMachine(machine);
  const name = version.ipv6 === 'brackets' && host.includes(':') ? `[${host}]` : host;
  return (version.keepsPort && port ? `${name}:${port}` : name) as Bytes;
}

export type Parsing = Pick<ToolVersion, 'dialect' | 'garbles'>;

export function delivers({ garbles }: Parsing, entry: Entry | undefined, login: string, password: string): boolean {
  const isRead = entry?.password?.value === password && (entry.login?.value ?? '') === login;
  return isRead && !garbles?.test(login) && !garbles?.test(password);
}

/** Whether a version of a tool gets this value from this spelling, in an entry that stands alone. */
export function readsValue(version: Parsing, field: Field, spelling: Bytes, value: Bytes): boolean {
  const text = formatEntry({ machine: 'host', login: 'l', password: 'p', [field]: spelling }) as Bytes;
  const entry = lookupIn(parseBytes(text, version.dialect), version.dialect)(toBytes('host'));
  const meant = { login: 'l', password: 'p', [field]: value };
  return (
    delivers(version, entry, meant.login, meant.password) && (field !== 'account' || entry?.account?.value === value)
  );
}
