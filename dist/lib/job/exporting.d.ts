import type { Block } from '../netrc/edit.js';
import { type Use } from '../readers/tools.js';
import { type Env } from '../store/location.js';
import type { Holder } from '../store/record.js';
export interface Exporting {
    exports: boolean;
    /** The file that `NETRC` named until now, if it is not ours and we repoint it. */
    inherited?: string;
    carried: Block[];
    /** The Ruby gem, if the workspace uses it and `tools` does not say so. */
    detected: Use[];
}
interface Situation {
    setting: 'auto' | 'true' | 'false';
    files: string[];
    isHome: boolean;
    named: readonly Use[];
    env: Env;
    workspace: string;
    holder: Holder;
}
export declare function decideExport(situation: Situation, notes: string[]): Exporting;
export {};
