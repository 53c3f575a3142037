import type { Readings } from '../../netrc/readings.js';
import { type Bytes } from '../../system/bytes.js';
import type { Destination } from '../../system/paths.js';
import type { Remarks } from '../../system/platform.js';
import type { FilePlan, ProvisionContext } from './plan.js';
/** Throws if a named tool is sure to misread. Whatever else is wrong makes one warning. */
export declare function verdictOn(job: ProvisionContext, plans: readonly FilePlan[], { paths, isHome }: Destination, exports: boolean, readingsOf: (text: Bytes) => Readings): Remarks;
