import { type Remarks } from './context.js';
import { type FilePlan, type Job } from './planning.js';
export declare function sharingRemarks(job: Job, { file, added }: FilePlan): Remarks;
