import type { Target } from './delivery.js';
import { type Place } from './place.js';
import type { Report } from './report.js';
import { type ToolUse } from './uses.js';
export declare function judge(targets: readonly Target[], place: Place, uses: readonly ToolUse[]): Report;
