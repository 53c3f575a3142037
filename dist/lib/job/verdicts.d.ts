import { type Use } from '../readers/tools.js';
import { type Report } from '../readers/verdict.js';
import type { Plan } from '../store/add.js';
import type { Env } from '../store/location.js';
import type { Entries } from './entries.js';
interface Case {
    plans: readonly Plan[];
    path: string;
    isHome: boolean;
    exports: boolean;
    env: Env;
    named: readonly Use[];
    detected: readonly Use[];
    entries: Entries;
}
/** Undefined when no tool is named and none can misread. */
export declare function verdicts({ plans, path, isHome, exports, env, named, detected, entries }: Case): Report | undefined;
/** Throws if a named tool misreads. Whatever else is wrong makes one warning. */
export declare function warningOrError({ tools, problems }: Report, toolsAreNamed: boolean): string[];
export {};
