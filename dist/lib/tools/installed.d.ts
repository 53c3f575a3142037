import { type Env } from '../context.js';
import type { Asker } from './uses.js';
/** A pull request can put anything in the workspace, so nothing from there is run, or is on the PATH of what is. */
export declare function askerFor(env: Env, workspace: string): Asker;
