import type { Field } from '../netrc/dialect.js';
import { type Entry } from '../netrc/parser.js';
import { type Bytes } from '../system/bytes.js';
import type { ToolVersion } from './types.js';
/** The name under which a version of a tool looks for a machine. */
export declare function nameFor(version: ToolVersion, machine: string): Bytes;
export type Parsing = Pick<ToolVersion, 'dialect' | 'garbles'>;
export declare function delivers({ garbles }: Parsing, entry: Entry | undefined, login: string, password: string): boolean;
/** Whether a version of a tool gets this value from this spelling, in an entry that stands alone. */
export declare function readsValue(version: Parsing, field: Field, spelling: Bytes, value: Bytes): boolean;
