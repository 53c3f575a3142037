import type { Remarks } from './context.js';
import { type Bytes } from './netrc/encoding.js';
import type { Readings } from './netrc/readings.js';
import type { FilePlan, Job } from './planning.js';
import type { Destination } from './store/location.js';
/** Throws if a named tool is sure to misread. Whatever else is wrong makes one warning. */
export declare function verdictOn(job: Job, plans: readonly FilePlan[], { paths, isHome }: Destination, exports: boolean, readingsOf: (text: Bytes) => Readings): Remarks;
