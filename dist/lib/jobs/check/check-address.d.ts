import { type ToolEnvironment } from '../../tools/locate.js';
import type { Problem, SelectedTool } from '../../tools/types.js';
import { type Address } from './address.js';
import { CheckedFile } from './checked-file.js';
import { type CheckReport } from './report.js';
export declare function checkAddress(address: Address, file: CheckedFile, problemsOfFile: readonly Problem[], tools: readonly SelectedTool[], where: ToolEnvironment): CheckReport;
