import { type Use } from '../readers/tools.js';
import type { Plan } from '../store/add.js';
import type { Lease } from '../store/record.js';
export declare function warningsFor({ file, original, others }: Plan, lease: Lease, named: readonly Use[]): string[];
