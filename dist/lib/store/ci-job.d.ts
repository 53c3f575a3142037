import type { Env } from '../system/platform.js';
export declare function ciJob(env: Env): string | undefined;
/** The name that pairs `add` with `remove` when `--job` is not given. */
export declare function defaultJobName(env: Env, cwd: string): string;
/** The same for all uses in one CI job, whichever front they come through. */
export declare function scopeOf(env: Env, cwd: string): string;
