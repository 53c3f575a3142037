import { type Bytes } from '../netrc/encoding.js';
import { type Entry } from '../netrc/parser.js';
/** Each entry that `returns` goes behind whatever it followed in `found`, the file before we came. */
export declare function withDisplaced(edited: Bytes, found: Bytes, isDisplaced: (entry: Entry) => boolean, returns: (entry: Entry) => boolean): Bytes;
