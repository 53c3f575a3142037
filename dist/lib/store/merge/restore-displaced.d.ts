import { type Entry } from '../../netrc/parser.js';
import { type Bytes } from '../../system/bytes.js';
/** Each entry that `returns` goes behind whatever it followed in `found`, the file before we came. */
export declare function restoreDisplaced(edited: Bytes, found: Bytes, returns: (entry: Entry) => boolean): Bytes;
