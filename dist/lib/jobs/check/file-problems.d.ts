import type { Names } from '../../inputs/table.js';
import { type Env } from '../../system/platform.js';
import type { Report, SelectedTool } from '../../tools/types.js';
import { type CheckedFile } from './checked-file.js';
/** Advice for a file, which has fields where a provision has inputs. */
export declare function namesForFile(names: Names): Names;
/** All that a provision would say of this text as its `netrc` input, and what it would mend but a tool would not. */
export declare function examineFile(file: CheckedFile, tools: readonly SelectedTool[], names: Names, env: Env): Pick<Report, 'problems' | 'notes'>;
