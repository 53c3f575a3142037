import type { Field } from '../netrc/dialect.js';
import { type Bytes } from '../netrc/encoding.js';
import { type Entry } from '../netrc/parser.js';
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
export declare function nameFor(reader: Reader, machine: string): Bytes;
export type Parsing = Pick<Reader, 'dialect' | 'garbles'>;
export declare function delivers({ garbles }: Parsing, entry: Entry | undefined, login: string, password: string): boolean;
/** Whether a reader gets this value from this spelling, in an entry that stands alone. */
export declare function readsValue(reader: Parsing, field: Field, spelling: Bytes, value: Bytes): boolean;
