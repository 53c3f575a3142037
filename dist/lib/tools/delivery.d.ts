import type { Field } from '../netrc/dialect.js';
import { type Entry } from '../netrc/parser.js';
import { type Bytes } from '../system/bytes.js';
import type { ToolVersion } from './types.js';
/** A credential that a host should get. */
export interface ExpectedCredential {
    machine: string;
    login: Bytes;
    password: Bytes;
    spelled: Record<'login' | 'password', Bytes>;
    /** Missing it is no reason to fail. */
    isOptional?: boolean;
}
/** The name under which a reader looks for a machine. */
export declare function nameFor(version: ToolVersion, machine: string): Bytes;
export type Parsing = Pick<ToolVersion, 'dialect' | 'garbles'>;
export declare function delivers({ garbles }: Parsing, entry: Entry | undefined, login: string, password: string): boolean;
/** Whether a reader gets this value from this spelling, in an entry that stands alone. */
export declare function readsValue(version: Parsing, field: Field, spelling: Bytes, value: Bytes): boolean;
