import type { FilePlan } from '../../store/add.js';
import type { ProvisionContext } from './frontend.js';
export declare function describeOtherEntries(context: ProvisionContext, { file, expiry, added }: FilePlan): void;
