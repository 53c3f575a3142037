import { type Env } from '../system/platform.js';
import type { Asker } from './select.js';
/** The first on PATH, which is the one that the job will run. */
export declare function findProgram(name: string, env: Env, workspace: string): string | undefined;
/** A pull request can put anything in the workspace, so nothing from there is run, or is on the PATH of what is. */
export declare function askerFor(env: Env, workspace: string): Asker;
