import { type Remarks } from '../../system/platform.js';
import { type FilePlan, type ProvisionContext } from './plan.js';
export declare function sharingRemarks(job: ProvisionContext, { file, added }: FilePlan): Remarks;
