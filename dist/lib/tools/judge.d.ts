import type { ExpectedCredential } from './delivery.js';
import { type ToolEnvironment } from './locate.js';
import type { Report } from './report.js';
import { type SelectedTool } from './select.js';
export declare function judge(targets: readonly ExpectedCredential[], place: ToolEnvironment, uses: readonly SelectedTool[]): Report;
