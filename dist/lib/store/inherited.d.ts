import type { Block } from '../netrc/edit.js';
import { type Holder } from './record.js';
/** The entries of the file that `NETRC` named so far, without those of other jobs. Only reads. */
export declare function inheritedEntries(path: string, holder: Holder): Block[];
